#pragma once

#include <brepbench/fuzz/process/allowance.hpp>
#include <brepbench/fuzz/run/journal.hpp>

#include <deque>

namespace brepbench::fuzz {

/// Shares numbered runs out among child processes.
class WorkerPool {
 public:
  /// Plays one run in the given job's process. Throws Fault.
  using Task = std::function<void(std::uint64_t run, std::size_t job, Journal& journal)>;

  /// Throws InputError unless there are 1 to 1024 jobs.
  WorkerPool(std::size_t jobs, const Allowance& allowance);

  /// Plays the runs that have not been begun, up to `end`, until one fails or stop() is called.
  /// `on_poll` is called in this process every few milliseconds. The failures are not shrunk.
  std::vector<Failure> work(std::uint64_t end, const Task& task,
                            const std::function<void()>& on_poll);

  /// No further run of this work() begins.
  void stop() { board_->is_stopped = true; }
  /// For a task that can end early.
  [[nodiscard]] bool is_stopped() const { return board_->is_stopped; }
  [[nodiscard]] std::uint64_t runs_begun() const { return board_->next_run; }

  /// Summed over the jobs, since the last call.
  Counters take_counters();

 private:
  struct Board {
    std::atomic<std::uint64_t> next_run = 0;
    std::atomic<bool> is_stopped = false;
  };

  void serve(std::uint64_t end, const Task& task, std::size_t job);

  Allowance allowance_;
  Shared<Board> board_;
  std::deque<Shared<Journal>> journals_;
};

}  // namespace brepbench::fuzz
