#include <brepbench/bench/counting/counting_job.hpp>
#include <brepbench/bench/counting/counting_process.hpp>
#include <brepbench/bench/counting/valgrind_requests.hpp>
#include <brepbench/bench/heap/heap_ledger.hpp>
#include <brepbench/bench/metrics/catalogue.hpp>
#include <brepbench/bench/offset_arrays.hpp>
#include <brepbench/bench/timing/timer.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/printable.hpp>

#include <sys/prctl.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <map>
#include <thread>

namespace brepbench::bench {
namespace {

/// A structure that holds the job's model.
class CountedStructure {
 public:
  /// Without a plug-in, it is the offset arrays.
  CountedStructure(const TimedPlugin* timed, const BenchModel& input, CountingTool tool) {
    // The first load lets the walks' scratch memory grow, which the ledger would take for records.
    if (tool == CountingTool::memcheck && timed != nullptr) loaded_.emplace(*timed, input);
    std::unique_ptr<Subject> empty = timed != nullptr ? timed->plugin.make() : nullptr;
    std::optional<HeapLedger> ledger;
    if (tool == CountingTool::memcheck) ledger.emplace();
    if (timed != nullptr) {
      loaded_.emplace(*timed, input, std::move(empty));
    } else {
      arrays_.emplace(input.answers);
    }
    if (ledger) note_records(*ledger);
  }

  [[nodiscard]] std::unique_ptr<Trial> enter(const Comparison& comparison) const {
    return std::get<std::unique_ptr<Trial>>(loaded_ ? comparison.enter(*loaded_)
                                                    : comparison.enter_limit(*arrays_));
  }

  /// The heap blocks that loading added to the empty structure. What the empty one has already,
  /// such as the addresses of its arrays, is no link.
  [[nodiscard]] std::span<const std::span<const std::byte>> records() const { return records_; }

 private:
  void note_records(const HeapLedger& ledger) {
    if (!ledger.sees_allocations()) {
      throw InputError("--counts", "this program's operator new hides the structures' records");
    }
    // An allocation in the loop would change the blocks under it.
    records_.reserve(ledger.blocks().size() + 1);
    for (const auto& [address, size] : ledger.blocks()) {
      if (address != records_.data()) records_.emplace_back(static_cast<std::byte*>(address), size);
    }
  }

  std::optional<LoadedStructure> loaded_;
  std::optional<OffsetArrays> arrays_;
  std::vector<std::span<const std::byte>> records_;
};

/// Fills the simulated cache with lines that no trial uses.
void evict_cache() {
  constexpr std::size_t line = 64;
  alignas(line) static std::array<volatile char, std::size_t{128} << 10U> filler{};
  for (std::size_t i = 0; i < filler.size(); i += line) filler[i] = 0;
}

class JobRunner {
 public:
  JobRunner(CountingJob job, std::span<const TimedPlugin> available)
      : tool_(job.tool),
        tasks_(std::move(job.tasks)),
        input_(std::move(job.model), job.seed),
        available_(available) {}

  void run() {
    for (const Metric& metric : all_metrics()) {
      if (std::ranges::count(tasks_, metric.name, &CountingTask::metric) > 0) count(metric);
    }
  }

 private:
  struct RunningTask {
    std::size_t number = 0;
    const CountedStructure* structure = nullptr;
    std::unique_ptr<Trial> trial{};
    unsigned reads = 0;
    bool has_failed = false;
  };

  /// The first batch warms up, as it does before a time is taken, and the second is counted.
  void count(const Metric& metric) {
    const std::unique_ptr<Comparison> comparison = metric.compare_on(input_);
    std::vector<RunningTask> running;
    for (std::size_t number = 0; number < tasks_.size(); ++number) {
      if (tasks_[number].metric == metric.name) running.push_back({number});
    }
    for_each_sound(running, [&](RunningTask& task) {
      task.structure = &structure_named(tasks_[task.number].structure);
      task.trial = task.structure->enter(*comparison);
      task.trial->prepare(2);
      task.trial->run(0);
    });
    // Valgrind translates all code anew after each of these two, so the trials share them.
    valgrind::start_instrumenting();
    for_each_sound(running, tool_ == CountingTool::callgrind ? count_events : count_reads);
    valgrind::stop_instrumenting();
    for_each_sound(running, [](RunningTask& task) {
      task.trial->check();
      std::cout << '\n'
                << counted_word << ' ' << task.number << ' ' << task.trial->items() << ' '
                << task.reads << '\n';
      task.trial->release();
    });
  }

  static void count_events(RunningTask& task) {
    evict_cache();
    valgrind::toggle_counting();
    try {
      task.trial->run(1);
    } catch (...) {
      valgrind::toggle_counting();
      valgrind::dump_counts("failed");
      throw;
    }
    valgrind::toggle_counting();
    valgrind::dump_counts(std::to_string(task.number));
  }

  static void count_reads(RunningTask& task) {
    std::ranges::for_each(task.structure->records(), valgrind::watch);
    const unsigned before = valgrind::error_count();
    task.trial->run(1);
    task.reads = valgrind::error_count() - before;
    std::ranges::for_each(task.structure->records(), valgrind::stop_watching);
  }

  static void for_each_sound(std::vector<RunningTask>& running,
                             const std::function<void(RunningTask&)>& step) {
    for (RunningTask& task : running) {
      try {
        if (!task.has_failed) step(task);
      } catch (const std::bad_alloc&) {
        throw;
      } catch (const InputError&) {
        throw;
      } catch (const std::exception& error) {
        task.has_failed = true;
        std::cout << '\n'
                  << fault_word << ' ' << task.number << ' ' << printable(error.what()) << '\n';
      }
    }
  }

  const CountedStructure& structure_named(const std::string& name) {
    const auto timed = std::ranges::find_if(
        available_, [&](const TimedPlugin& one) { return one.plugin.name == name; });
    if (timed == available_.end() && name != OffsetArrays::name) {
      throw InputError("--counts", "the structure " + name + " is not registered in this program");
    }
    const TimedPlugin* plugin = timed == available_.end() ? nullptr : &*timed;
    return structures_.try_emplace(name, plugin, input_, tool_).first->second;
  }

  CountingTool tool_;
  std::vector<CountingTask> tasks_;
  BenchModel input_;
  std::span<const TimedPlugin> available_;
  std::map<std::string, CountedStructure> structures_;
};

}  // namespace

bool is_counting_process() { return std::getenv(counting_variable) != nullptr; }

void serve_counting_job(std::span<const TimedPlugin> available) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  keep_freed_memory();
  // A new thread has a stack and a heap of its own. Their addresses, and with them the misses, do
  // not depend on the length of the program's path or of the environment.
  std::exception_ptr thrown;
  std::thread([&] {
    try {
      JobRunner(job_from_bytes(read_file("/dev/stdin")), available).run();
    } catch (...) {
      thrown = std::current_exception();
    }
  }).join();
  if (thrown) std::rethrow_exception(thrown);
}

}  // namespace brepbench::bench
