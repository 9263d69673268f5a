#include <brepbench/operators/checking/script/script.hpp>
#include <brepbench/operators/checking/script/start_model.hpp>
#include <brepbench/operators/checking/script/values.hpp>

#include <algorithm>

namespace brepbench {
namespace {

std::string with_arguments(std::string name, const std::string& arguments) {
  if (!arguments.empty()) name.append(" ").append(arguments);
  return name;
}

std::string action_text(const Operator& op) { return to_string(op); }
std::string action_text(Undo /*undo*/) { return "undo"; }
std::string action_text(const ProcedureCall& call) {
  return with_arguments("call " + call.name, call.arguments);
}

/// On one line, so that no part of it reads as a step, and trimmed as the parser would.
std::string comment_text(std::string comment) {
  std::replace_if(comment.begin(), comment.end(), [](unsigned char c) { return c < ' '; }, ' ');
  comment.erase(comment.find_last_not_of(' ') + 1);
  comment.erase(0, comment.find_first_not_of(' '));
  return with_arguments("#", comment);
}

}  // namespace

std::string to_string(const Operator& op) {
  return with_arguments(std::string{info_of(op).name},
                        std::visit([](const auto& call) { return write_fields(call); }, op));
}

std::string to_string(const ScriptStep& step) {
  std::string text;
  if (step.refused) text.append("refuse ").append(to_string(*step.refused)).append(": ");
  text += std::visit([](const auto& action) { return action_text(action); }, step.action);
  if (const std::string comment = comment_text(step.comment); comment != "#") {
    text.append("  ").append(comment);
  }
  return text;
}

std::string to_string(const Script& script) {
  std::string text = "brepbench script " + std::to_string(script_format) + '\n';
  for (const std::string& line : script.heading) text.append(comment_text(line)).append("\n");
  if (script.start) text += start_model_text(*script.start);
  for (const ScriptStep& step : script.steps) text.append(to_string(step)).append("\n");
  return text;
}

}  // namespace brepbench
