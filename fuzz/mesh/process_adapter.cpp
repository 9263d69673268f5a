#include <brepbench/fuzz/mesh/process_adapter.hpp>

#include <brepbench/fuzz/mesh/wire.hpp>
#include <brepbench/fuzz/report_text.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <algorithm>

namespace brepbench::meshes {
namespace {

using Event = fuzz::LineProcess::Event;

/// An interpreter with a large library needs longer to start than to answer a call.
constexpr double start_factor = 5;
constexpr double hurried_seconds = 0.1;

}  // namespace

ProcessAdapter::ProcessAdapter(std::vector<std::string> command, const fuzz::Allowance& allowance)
    : command_(std::move(command)), allowance_(allowance) {
  if (command_.empty()) throw InputError("adapter", "its command is empty");
  if (allowance_.hang_seconds <= 0) throw InputError("--hang-seconds", "must be above 0");
  profile_ = start();
}

Answer ProcessAdapter::load(const PolygonMesh& mesh) {
  Answer answer = ask(load_line(mesh, profile_.holds));
  if (answer.status == Status::garbled && !has_answered_) give_up("load", answer.reason);
  has_answered_ = true;
  return answer;
}

Answer ProcessAdapter::call(const Call& call) { return ask(call_line(call)); }

std::optional<std::string> ProcessAdapter::finish() {
  std::optional<std::string> notice = process_ ? process_->finish() : std::nullopt;
  if (notice)
    notice = printable_lines(with_output("When the adapter's input was closed, " + *notice));
  process_.reset();
  return notice;
}

Profile ProcessAdapter::start() {
  process_ = std::make_unique<fuzz::LineProcess>(command_);
  fuzz::Allowance patient = allowance_;
  patient.hang_seconds = std::max(start_factor * patient.hang_seconds, 3.0);
  const fuzz::LineProcess::Reply reply = process_->ask(hello_line(), patient);
  if (reply.event != Event::answered) give_up("hello", with_output(reply.text));
  try {
    Profile profile = parse_profile(reply.text);
    if (!profile.operators.empty()) return profile;
    throw WireError("\"operators\" lists none that this program knows" +
                    (profile.notices.empty() ? "" : ". " + profile.notices.back()));
  } catch (const WireError& error) {
    give_up("hello", with_output(error.what()));
  }
}

Answer ProcessAdapter::ask(std::string line) {
  if (!process_) start();
  fuzz::Allowance allowance = allowance_;
  if (is_hurried_) allowance.hang_seconds = std::min(allowance.hang_seconds, hurried_seconds);
  const fuzz::LineProcess::Reply reply = process_->ask(std::move(line), allowance);
  Answer answer{Status::garbled, reply.text};
  if (reply.event == Event::exited) answer.status = Status::exited;
  if (reply.event == Event::exceeded) answer.status = Status::hung;
  try {
    if (reply.event == Event::answered) answer = parse_answer(reply.text, profile_.holds);
  } catch (const WireError& error) {
    answer.reason = error.what();
  }
  if (answer.status == Status::done || answer.status == Status::refused) return answer;
  answer.reason = with_output(answer.reason);
  if (answer.status != Status::failed) process_.reset();
  return answer;
}

std::string ProcessAdapter::with_output(const std::string& clause) const {
  std::string text = clause;
  if (const std::string& line = process_->last_ignored_line(); !line.empty()) {
    text += "\nits last line that does not start with '{': " + in_quotes(line);
  }
  if (const std::string errors = process_->errors(); !errors.empty()) {
    text += "\nits stderr:\n" + fuzz::indented(errors);
    text.pop_back();
  }
  return text;
}

void ProcessAdapter::give_up(const std::string& request, const std::string& cause) const {
  std::string place = "the adapter";
  for (const std::string& word : command_) place += ' ' + fuzz::shell_word(word);
  throw InputError(printable(place),
                   printable_lines("no usable answer to `" + request + "`: " + cause));
}

}  // namespace brepbench::meshes
