#include <brepbench/fuzz/process/line_process.hpp>

#include <brepbench/fuzz/process/child.hpp>
#include <brepbench/fuzz/process/group_watch.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <system_error>

namespace brepbench::fuzz {
namespace {

constexpr int tick_milliseconds = 10;
/// An answer holds the mesh, and so may grow with the longest request.
constexpr std::size_t most_reply_bytes = std::size_t{32} << 20U;

[[noreturn]] void throw_errno(const char* what) {
  throw std::system_error(errno, std::generic_category(), what);
}

/// As write(), but a reader that has gone gives EPIPE and no signal.
ssize_t write_quietly(int descriptor, std::string_view bytes) {
  const auto handler = std::signal(SIGPIPE, SIG_IGN);
  const ssize_t count = write(descriptor, bytes.data(), bytes.size());
  const int error = errno;
  std::signal(SIGPIPE, handler);
  errno = error;
  return count;
}

}  // namespace

void LineProcess::Descriptor::reset(int number) {
  if (number_ >= 0) close(number_);
  number_ = number;
}

LineProcess::LineProcess(const std::vector<std::string>& command) {
  try {
    start_watchdog();
    start(command);
  } catch (...) {
    kill_group();
    throw;
  }
}

LineProcess::~LineProcess() { kill_group(); }

void LineProcess::open_pipe(Descriptor& reader, Descriptor& writer) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_errno("pipe");
  // If this process lacks a standard stream, a pipe must not take its number.
  reader.reset(fcntl(ends[0], F_DUPFD_CLOEXEC, 3));
  writer.reset(fcntl(ends[1], F_DUPFD_CLOEXEC, 3));
  for (const int end : ends) close(end);
}

// The watchdog leads the group, and kills it as soon as the other end of its pipe closes. That also
// covers a SIGKILL of this process, which no handler could.
void LineProcess::start_watchdog() {
  Descriptor reader;
  open_pipe(reader, lifeline_);
  const pid_t watchdog = fork();
  if (watchdog < 0) throw_errno("fork");
  if (watchdog == 0) {
    if (setpgid(0, 0) != 0) _exit(1);
    dup2(reader.get(), STDIN_FILENO);
    closefrom(1);
    for (char byte = 0; ::read(STDIN_FILENO, &byte, 1) < 0 && errno == EINTR;) continue;
    kill(0, SIGKILL);
    _exit(1);
  }
  group_ = watchdog;
  setpgid(watchdog, watchdog);
}

void LineProcess::start(const std::vector<std::string>& command) {
  std::array<Descriptor, 3> streams;
  open_pipe(streams[0], input_);
  open_pipe(output_, streams[1]);
  open_pipe(error_output_, streams[2]);
  // A successful exec closes this pipe, and a failed one sends its errno through it.
  std::array<Descriptor, 2> report;
  open_pipe(report[0], report[1]);
  std::vector<std::string> words = command;
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);

  const pid_t child = fork();
  if (child < 0) throw_errno("fork");
  if (child == 0) {
    setpgid(0, group_);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    const rlimit no_core_files{};
    setrlimit(RLIMIT_CORE, &no_core_files);
    for (int stream = 0; stream < 3; ++stream) dup2(streams[stream].get(), stream);
    execvp(arguments[0], arguments.data());
    const int error = errno;
    _exit(write(report[1].get(), &error, sizeof error) < 0 ? 126 : 127);
  }
  process_ = child;
  report[1].reset();
  int error = 0;
  while (::read(report[0].get(), &error, sizeof error) < 0 && errno == EINTR) continue;
  if (error != 0) {
    const bool is_missing = error == ENOENT && access(command[0].c_str(), F_OK) != 0;
    throw InputError(in_quotes(command[0]),
                     "cannot start it: " + (is_missing ? std::string{"no such program"}
                                                       : std::generic_category().message(error)));
  }
  fcntl(input_.get(), F_SETFL, O_NONBLOCK);
}

void LineProcess::kill_group() {
  if (group_ == 0) return;
  // Its orphans then become our children, so that none is still alive when this returns.
  int was_subreaper = 0;
  prctl(PR_GET_CHILD_SUBREAPER, &was_subreaper);
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  kill(-group_, SIGKILL);
  if (process_ != 0 && !status_) {
    kill(process_, SIGKILL);  // It may have left the group.
    while (waitpid(process_, nullptr, 0) < 0 && errno == EINTR) continue;
  }
  while (waitpid(-group_, nullptr, 0) > 0 || errno == EINTR) continue;
  prctl(PR_SET_CHILD_SUBREAPER, was_subreaper);
  group_ = 0;
}

bool LineProcess::transfer(int milliseconds) {
  std::array<pollfd, 3> requests{{{unwritten_.empty() ? -1 : input_.get(), POLLOUT, 0},
                                  {output_.get(), POLLIN, 0},
                                  {error_output_.get(), POLLIN, 0}}};
  if (poll(requests.data(), requests.size(), milliseconds) <= 0) return false;
  if (requests[0].revents != 0) {
    const ssize_t count = write_quietly(input_.get(), unwritten_);
    if (count >= 0) unwritten_.erase(0, static_cast<std::size_t>(count));
    if (count < 0 && errno == EPIPE) input_.reset();
  }
  std::array<char, 1U << 16U> buffer;
  const auto read_from = [&](Descriptor& source) {
    const ssize_t count = ::read(source.get(), buffer.data(), buffer.size());
    if (count == 0) source.reset();
    const auto size = static_cast<std::size_t>(std::max<ssize_t>(count, 0));
    bytes_read_ += size;
    return std::string_view{buffer.data(), size};
  };
  if (requests[1].revents != 0) unread_ += read_from(output_);
  if (requests[2].revents != 0) keep_errors(read_from(error_output_));
  return requests[1].revents != 0 || requests[2].revents != 0;
}

// A sanitizer's report says most at its head, and a traceback at its tail.
void LineProcess::keep_errors(std::string_view text) {
  constexpr std::size_t head_bytes = 2500;
  constexpr std::size_t tail_bytes = 1000;
  auto& [head, tail] = errors_head_and_tail_;
  const std::size_t room = std::min(head_bytes - head.size(), text.size());
  head += text.substr(0, room);
  tail += text.substr(room);
  if (tail.size() <= tail_bytes) return;
  tail.erase(0, tail.size() - tail_bytes);
  errors_are_cut_ = true;
}

std::string LineProcess::errors() const {
  return errors_head_and_tail_[0] + (errors_are_cut_ ? "\n[...]\n" : "") + errors_head_and_tail_[1];
}

std::optional<std::string> LineProcess::take_answer() {
  std::optional<std::string> answer;
  std::size_t first = 0;
  for (std::size_t end = 0;
       !answer && (end = unread_.find('\n', searched_)) != std::string::npos;) {
    const std::string_view line = std::string_view{unread_}.substr(first, end - first);
    if (line.starts_with('{')) answer = line;
    if (!answer && !line.empty()) ignored_ = line.substr(0, 200);
    first = searched_ = end + 1;
  }
  unread_.erase(0, first);
  searched_ = answer ? 0 : unread_.size();
  return answer;
}

std::optional<std::string> LineProcess::ending(double seconds) {
  for (const double deadline = clock_seconds() + seconds; !status_;) {
    if (int status = 0; waitpid(process_, &status, WNOHANG) == process_) {
      status_ = status;
    } else if (clock_seconds() >= deadline) {
      return {};
    } else {
      transfer(1);
    }
  }
  // What it wrote last may still be in the pipes. A child of it could write there without end.
  for (int left = 64; left > 0 && transfer(0); --left) continue;
  if (WIFSIGNALED(*status_)) {
    return "it was ended by signal " + std::to_string(WTERMSIG(*status_)) + " (" +
           strsignal(WTERMSIG(*status_)) + ')';
  }
  return "it exited with status " + std::to_string(WEXITSTATUS(*status_));
}

LineProcess::Reply LineProcess::ask(std::string line, const Allowance& allowance) {
  if (const auto extra = take_answer()) {
    return {Event::flooded, "it wrote an answer that was not asked for: " + in_quotes(*extra)};
  }
  most_bytes_ = std::max(most_bytes_, most_reply_bytes + 16 * line.size());
  unwritten_ = std::move(line) + '\n';
  bytes_read_ = 0;
  ignored_.clear();
  errors_head_and_tail_ = {};
  errors_are_cut_ = false;
  for (GroupWatch watch{group_, process_, allowance};;) {
    const bool has_read = transfer(tick_milliseconds);
    const bool is_closed = output_.get() < 0;
    if (auto answer = take_answer()) return {Event::answered, *std::move(answer)};
    if (bytes_read_ > most_bytes_) {
      return {Event::flooded, "its output is endless: it wrote more than " +
                                  std::to_string(most_bytes_ >> 20U) + " MB without an answer"};
    }
    const bool may_have_ended = is_closed || (!has_read && unwritten_.empty()) || input_.get() < 0;
    if (auto how = may_have_ended ? ending(0) : std::nullopt) {
      if (auto answer = take_answer()) return {Event::answered, *std::move(answer)};
      return {Event::exited,
              *how + (unread_.starts_with('{') ? " in the middle of an answer" : "")};
    }
    if (auto excess = watch.excess()) {
      if (is_closed) return {Event::exited, "it closed its standard output"};
      return {Event::exceeded,
              *excess + (unread_.starts_with('{') ? ", and its last line has no newline" : "")};
    }
  }
}

std::optional<std::string> LineProcess::finish() {
  unwritten_.clear();
  input_.reset();
  const std::optional<std::string> how = ending(2);
  return status_ == 0 ? std::nullopt : how;
}

}  // namespace brepbench::fuzz
