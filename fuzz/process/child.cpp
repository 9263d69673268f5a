#include <brepbench/fuzz/process/child.hpp>

#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <fstream>
#include <system_error>

namespace brepbench::fuzz {
namespace {

constexpr int poll_milliseconds = 5;
constexpr std::size_t kept_error_bytes = 4000;
/// A busy machine can starve a healthy child, so the clock is trusted only after a long wait.
constexpr double sleep_seconds = 30;

double seconds_on(clockid_t clock) {
  timespec time{};
  clock_gettime(clock, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
}

double processor_seconds(pid_t process) {
  clockid_t clock{};
  return clock_getcpuclockid(process, &clock) == 0 ? seconds_on(clock) : 0;
}

// Watched from outside, since the sanitizers cannot run under a limit on address space.
std::size_t resident_megabytes(pid_t process) {
  std::size_t mapped = 0;
  std::size_t resident = 0;
  std::ifstream{"/proc/" + std::to_string(process) + "/statm"} >> mapped >> resident;
  return resident * static_cast<std::size_t>(sysconf(_SC_PAGESIZE)) >> 20U;
}

}  // namespace

double clock_seconds() { return seconds_on(CLOCK_MONOTONIC); }

Child::Child(const Work& work, const Pulse& pulse, const Allowance& allowance)
    : pulse_(&pulse), allowance_(allowance) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::system_error(errno, std::generic_category(), "pipe");
  std::fflush(nullptr);
  process_ = fork();
  if (process_ == 0) {
    dup2(ends[1], STDERR_FILENO);
    perform(work);
  }
  const int error = errno;
  close(ends[1]);
  error_pipe_ = ends[0];
  if (process_ > 0) return;
  close(error_pipe_);
  throw std::system_error(error, std::generic_category(), "fork");
}

Child::~Child() {
  if (process_ != 0) {
    kill(process_, SIGKILL);
    reap();
  }
  close(error_pipe_);
}

void Child::perform(const Work& work) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const rlimit no_core_files{};
  setrlimit(RLIMIT_CORE, &no_core_files);
  // Ctrl-C reaches the whole process group, and is no fault of the work.
  std::signal(SIGINT, SIG_IGN);
  try {
    work();
    state_->has_returned = true;
  } catch (const std::bad_alloc&) {
    state_->ran_out_of_memory = true;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "uncaught exception: %s\n", error.what());
  } catch (...) {
    std::fputs("uncaught exception\n", stderr);
  }
  _exit(0);
}

bool Child::poll() {
  if (process_ == 0) return true;
  if (!read_errors()) {
    fault_ = fault_of(reap());
  } else if (fault_ = exceeded_limit(); fault_) {
    kill(process_, SIGKILL);
    reap();
  }
  return process_ == 0;
}

const std::optional<Violation>& Child::wait() {
  while (!poll()) continue;
  return fault_;
}

// False at the end of the pipe, which is how the child's exit wakes the parent at once.
bool Child::read_errors() {
  pollfd request{error_pipe_, POLLIN, 0};
  if (::poll(&request, 1, poll_milliseconds) <= 0) return true;
  std::array<char, 4096> buffer{};
  const ssize_t count = ::read(error_pipe_, buffer.data(), buffer.size());
  if (count <= 0) return count < 0;
  errors_.append(buffer.data(), static_cast<std::size_t>(count));
  if (errors_.size() > kept_error_bytes) errors_.resize(kept_error_bytes);
  return true;
}

std::optional<Violation> Child::exceeded_limit() {
  const std::size_t megabytes = resident_megabytes(process_);
  if (megabytes > allowance_.memory_megabytes &&
      megabytes > allowance_.memory_megabytes + resident_megabytes(getpid())) {
    return Violation{Invariant::memory,
                     "it took more than " + std::to_string(allowance_.memory_megabytes) + " MB"};
  }
  if (const std::uint64_t beats = pulse_->beats(); beats != beats_seen_) {
    beats_seen_ = beats;
    processor_at_beat_ = processor_seconds(process_);
    clock_at_beat_ = clock_seconds();
  }
  if (processor_seconds(process_) - processor_at_beat_ > allowance_.hang_seconds ||
      clock_seconds() - clock_at_beat_ > allowance_.hang_seconds + sleep_seconds) {
    return Violation{Invariant::hang, "one step did not end in time"};
  }
  return {};
}

int Child::reap() {
  int status = 0;
  while (waitpid(process_, &status, 0) < 0 && errno == EINTR) continue;
  process_ = 0;
  return status;
}

std::optional<Violation> Child::fault_of(int status) const {
  if (state_->has_returned) return {};
  if (state_->ran_out_of_memory) return Violation{Invariant::memory, "an allocation failed"};
  std::string message = WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it ended early";
  if (!errors_.empty()) message += "\n" + errors_.substr(0, errors_.find_last_not_of('\n') + 1);
  return Violation{Invariant::crash, std::move(message)};
}

}  // namespace brepbench::fuzz
