#include <brepbench/process/subprocess.hpp>

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <memory>
#include <system_error>

namespace brepbench {
namespace {

constexpr useconds_t microseconds_between_polls = 20'000;

/// A nameless file for one of a child's streams. Unlike a pipe, it cannot fill up and block.
class StreamFile {
 public:
  explicit StreamFile(std::string_view content = "") : file_(std::tmpfile()) {
    if (!file_ || std::fwrite(content.data(), 1, content.size(), file_.get()) != content.size()) {
      throw std::system_error(errno, std::generic_category(), "no temporary file");
    }
    to_start();
  }

  [[nodiscard]] int descriptor() const { return fileno(file_.get()); }

  std::string read() {
    to_start();
    std::string content;
    std::array<char, 4096> chunk{};
    for (std::size_t got = chunk.size(); got == chunk.size();) {
      got = std::fread(chunk.data(), 1, chunk.size(), file_.get());
      content.append(chunk.data(), got);
    }
    return content;
  }

 private:
  struct Close {
    void operator()(std::FILE* file) const { std::fclose(file); }
  };

  void to_start() {
    if (std::fseek(file_.get(), 0, SEEK_SET) != 0) {
      throw std::system_error(errno, std::generic_category(), "no temporary file");
    }
  }

  std::unique_ptr<std::FILE, Close> file_;
};

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  return pointers;
}

bool ends_well(pid_t child, const std::function<bool()>& should_stop) {
  int status = 0;
  while (true) {
    const pid_t ended = waitpid(child, &status, should_stop ? WNOHANG : 0);
    if (ended == child || (ended < 0 && errno != EINTR)) return status == 0;
    if (!should_stop) continue;
    if (should_stop()) kill(child, SIGKILL);
    usleep(microseconds_between_polls);
  }
}

}  // namespace

SubprocessOutput run_subprocess(Subprocess program) {
  std::array streams{StreamFile(program.input), StreamFile(), StreamFile(), StreamFile()};
  for (char** variable = environ; *variable != nullptr; ++variable) {
    program.variables.emplace_back(*variable);
  }
  const std::vector<char*> arguments = pointers_to(program.arguments);
  const std::vector<char*> variables = pointers_to(program.variables);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (std::size_t i = 0; i < streams.size(); ++i) {
    posix_spawn_file_actions_adddup2(&actions, streams.at(i).descriptor(), static_cast<int>(i));
  }
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), variables.data());
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    throw std::system_error(error, std::generic_category(), "cannot run " + program.arguments[0]);
  }
  const bool succeeded = ends_well(child, program.should_stop);
  return {succeeded, streams[1].read(), streams[2].read(), streams[3].read()};
}

}  // namespace brepbench
