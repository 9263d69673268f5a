#include <brepbench/bench/heap/heap_counter.hpp>
#include <brepbench/cli/frame/findings.hpp>
#include <brepbench/cli/frame/parser.hpp>
#include <brepbench/cli/run.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>
#include <csignal>
#include <iostream>
#include <system_error>

namespace brepbench::cli {
namespace {

void print_overview(std::FILE* out, const std::string& program,
                    const std::vector<Command>& commands) {
  fmt::print(out,
             "Benchmarks and fuzzing for boundary-representation topology structures\n"
             "Usage: {} COMMAND [ARGUMENTS]\n\nCommands:\n",
             program);
  for (const Command& command : commands) {
    fmt::print(out, "  {:<12}{}\n", command.name, command.summary);
  }
  fmt::print(out,
             "\nOptions:\n"
             "  -h, --help  Print this; after a command, its options and examples\n"
             "  --version   Print the version\n\nExamples:\n");
  for (const Command& command : commands) {
    if (!command.examples.empty()) fmt::print(out, "  {} {}\n", program, command.examples.front());
  }
  fmt::print(out, "\nExit status: 0 done, 1 a fault was found, 2 bad usage or input.\n");
}

const Command& find_command(const std::vector<Command>& commands, const std::string& name) {
  std::vector<std::string_view> names;
  for (const Command& command : commands) {
    if (command.name == name) return command;
    names.emplace_back(command.name);
  }
  throw InputError("usage", unknown_name("command", name, names));
}

Status dispatch(const std::string& program, std::vector<std::string> words) {
  const std::vector<Command> commands = all_commands();
  if (words.empty()) {
    print_overview(stderr, program, commands);
    return Status::bad_input;
  }
  if (words[0] == "--version") {
    fmt::print("brepbench {}\n", BREPBENCH_VERSION);
    return Status::done;
  }
  if (words[0] == "help" || words[0] == "--help" || words[0] == "-h") {
    if (words.size() == 1) {
      print_overview(stdout, program, commands);
      return Status::done;
    }
    words = {words[1], "--help"};
  }
  const Command& command = find_command(commands, words[0]);
  const bool is_to_run = parse_arguments(program, command, std::span{words}.subspan(1));
  return is_to_run ? command.action->run() : Status::done;
}

void flush_results() {
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0 || !std::cout.flush()) {
    throw InputError("standard output", "cannot write: " + std::generic_category().message(errno));
  }
}

}  // namespace

int run(int argc, const char* const* argv) {
  bench::link_counting_new();
  // A limit on file size then fails the write, which cleans up, instead of ending the process.
  std::signal(SIGXFSZ, SIG_IGN);
  const std::string path = argc > 0 ? argv[0] : "brepbench";
  set_program_path(path);
  const std::string program = path.substr(path.rfind('/') + 1);
  const auto fail = [&](Status status, const char* preface, const char* cause) {
    std::fflush(stdout);
    std::fprintf(stderr, "%s: %s%s\n", program.c_str(), preface, printable_lines(cause).c_str());
    return static_cast<int>(status);
  };
  try {
    const Status status = dispatch(program, {argv + std::min(argc, 1), argv + argc});
    flush_results();
    return static_cast<int>(status);
  } catch (const InputError& error) {
    return fail(Status::bad_input, "", error.what());
  } catch (const std::system_error& error) {
    return fail(Status::bad_input, "", error.what());
  } catch (const std::bad_alloc&) {
    return fail(Status::bad_input, "", "out of memory");
  } catch (const std::exception& error) {
    return fail(Status::fault, "internal fault: ", error.what());
  }
}

}  // namespace brepbench::cli
