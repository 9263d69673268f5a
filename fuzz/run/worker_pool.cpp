#include <brepbench/fuzz/run/worker_pool.hpp>

#include <brepbench/fuzz/process/child.hpp>
#include <brepbench/operators/model/input_error.hpp>

namespace brepbench::fuzz {

WorkerPool::WorkerPool(std::size_t jobs, const Allowance& allowance) : allowance_(allowance) {
  if (jobs == 0 || jobs > 1024) throw InputError("--jobs", "expected a number from 1 to 1024");
  for (; jobs > 0; --jobs) journals_.emplace_back();
}

std::vector<Failure> WorkerPool::work(std::uint64_t end, const Task& task,
                                      const std::function<void()>& on_poll) {
  board_->is_stopped = false;
  std::deque<Child> children;
  for (std::size_t job = 0; job < journals_.size(); ++job) {
    journals_[job]->begin({});
    children.emplace_back([&] { serve(end, task, job); }, journals_[job]->pulse, allowance_);
  }
  for (bool all_ended = false; !all_ended; on_poll()) {
    all_ended = true;
    for (Child& child : children) {
      all_ended = child.poll() && all_ended;
      if (child.fault()) stop();
    }
  }
  std::vector<Failure> failures;
  for (std::size_t job = 0; job < journals_.size(); ++job) {
    if (auto failure = journals_[job]->failure(children[job].fault())) {
      failures.push_back(*std::move(failure));
    }
  }
  return failures;
}

void WorkerPool::serve(std::uint64_t end, const Task& task, std::size_t job) {
  Journal& journal = *journals_[job];
  for (std::uint64_t run = runs_begun(); run < end && !is_stopped(); run = runs_begun()) {
    if (!board_->next_run.compare_exchange_strong(run, run + 1)) continue;
    journal.guard([&] { task(run, job, journal); });
    if (journal.has_fault()) stop();
  }
}

Counters WorkerPool::take_counters() {
  Counters sum;
  for (const Shared<Journal>& journal : journals_) sum.add(std::exchange(journal->counters, {}));
  return sum;
}

}  // namespace brepbench::fuzz
