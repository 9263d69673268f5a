#include <brepbench/bench/counting/counted_costs.hpp>
#include <brepbench/bench/counting/counting_job.hpp>
#include <brepbench/bench/counting/valgrind_requests.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/process/subprocess.hpp>

#include <algorithm>
#include <filesystem>
#include <sstream>

#ifdef __has_feature
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define BREPBENCH_IS_SANITIZED
#endif
#endif

namespace brepbench::bench {
namespace {

#if defined(BREPBENCH_IS_SANITIZED) || defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr bool is_sanitized = true;
#else
constexpr bool is_sanitized = false;
#endif

constexpr std::size_t quoted_log_bytes = 1500;

/// Totals over one batch.
struct BatchCounts {
  double items = 0;
  double instructions = 0;
  double misses = 0;
  double reads = 0;
  std::string fault{};
};

std::vector<std::string> valgrind_arguments(CountingTool tool) {
  std::vector<std::string> words{"valgrind", "--command-line-only=yes", "--quiet", "--vgdb=no"};
  if (tool == CountingTool::callgrind) {
    // All three caches are given, or callgrind would copy this machine's.
    words.insert(words.end(), {"--tool=callgrind", "--instr-atstart=no", "--collect-atstart=no",
                               "--cache-sim=yes", "--D1=32768,8,64", "--I1=32768,8,64",
                               "--LL=65536,1,64", "--combine-dumps=yes", "--dump-line=no",
                               std::string("--callgrind-out-file=") + side_output_path});
  } else {
    // The program keeps its own operator new, which knows the records. The log would only list the
    // watched reads.
    words.insert(words.end(),
                 {"--tool=memcheck", "--error-limit=no", "--undef-value-errors=no",
                  "--leak-check=no", "--num-callers=1", "--keep-stacktraces=none",
                  "--default-suppressions=no", "--read-inline-info=no", "--freelist-vol=0",
                  "--soname-synonyms=somalloc=nouserintercepts", "--log-file=/dev/null"});
  }
  words.insert(words.end(), {std::filesystem::read_symlink("/proc/self/exe").string(), "bench"});
  return words;
}

void read_answers(const std::string& output, std::vector<BatchCounts>& counts) {
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string kind;
    std::size_t task = 0;
    if (!(words >> kind >> task) || task >= counts.size()) continue;
    if (kind == counted_word) words >> counts[task].items >> counts[task].reads;
    if (kind == fault_word) std::getline(words >> std::ws, counts[task].fault);
  }
}

/// Each dump names its trigger and its events, and ends with their totals. Zeros at the end of a
/// line are left out.
void read_callgrind_dumps(const std::string& dumps, std::vector<BatchCounts>& counts) {
  constexpr std::string_view trigger = "desc: Trigger: ";
  std::istringstream lines(dumps);
  std::size_t task = counts.size();
  std::string events;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("events:")) events = line;
    if (line.starts_with(trigger) && !(std::istringstream(line.substr(line.rfind(' '))) >> task)) {
      task = counts.size();
    }
    if (!line.starts_with("totals:") || task >= counts.size()) continue;
    std::istringstream names(events.substr(events.find(':') + 1));
    std::istringstream totals(line.substr(line.find(':') + 1));
    std::string name;
    for (double total = 0; names >> name && totals >> total;) {
      if (name == "Ir") counts[task].instructions += total;
      if (name == "D1mr" || name == "D1mw") counts[task].misses += total;
    }
  }
}

/// By task. Empty if it was stopped.
std::vector<BatchCounts> run_job(const CountingJob& job, const std::function<bool()>& should_stop) {
  if (job.tasks.empty() || should_stop()) return {};
  const SubprocessOutput ended = run_subprocess({valgrind_arguments(job.tool),
                                                 job_to_bytes(job),
                                                 {std::string(counting_variable) + "=1"},
                                                 should_stop});
  if (should_stop()) return {};
  std::vector<BatchCounts> counts(job.tasks.size());
  read_answers(ended.output, counts);
  read_callgrind_dumps(ended.side_output, counts);
  const bool is_whole = std::ranges::all_of(counts, [&](const BatchCounts& one) {
    const bool has_events = job.tool == CountingTool::memcheck || one.instructions > 0;
    return !one.fault.empty() || (one.items > 0 && has_events);
  });
  if (ended.succeeded && is_whole) return counts;
  const std::string& log = ended.errors;
  throw InputError("--counts",
                   "the run under Valgrind failed. Valgrind cannot run AVX-512, and before 3.20 "
                   "it cannot read clang's debug information without -gdwarf-4.\n" +
                       log.substr(log.size() - std::min(log.size(), quoted_log_bytes)));
}

bool only_reads(const Measurement& row) {
  return row.metric.starts_with("query.") || row.metric.starts_with("random.") ||
         row.metric.starts_with("step.");
}

Measurement cost_row(Measurement row, std::string_view prefix, double value) {
  row.metric.insert(0, prefix);
  row.unit.replace(0, row.unit.find('/'), prefix.substr(0, prefix.size() - 1));
  row.value = value;
  row.spread = 0;
  row.samples.clear();
  row.rounds.clear();
  return row;
}

}  // namespace

std::string valgrind_version() {
  if (is_sanitized) throw InputError("--counts", "Valgrind cannot run a program with sanitizers");
  const std::string advice = "install it with `sudo apt-get install valgrind`";
  SubprocessOutput asked;
  try {
    asked = run_subprocess({{"valgrind", "--command-line-only=yes", "--version"}});
  } catch (const std::system_error& error) {
    if (error.code() != std::errc::no_such_file_or_directory) throw;
    throw InputError("--counts", "Valgrind is not on the PATH; " + advice);
  }
  if (!asked.succeeded)
    throw InputError("--counts", "`valgrind --version` failed: " + asked.errors);
  if (!valgrind::has_requests()) {
    throw InputError("--counts", "this program was built without Valgrind's headers; " + advice +
                                     ", run cmake again, and build");
  }
  return asked.output.substr(0, asked.output.find('\n'));
}

CountedCosts count_costs(const BenchModel& input, std::span<const Measurement> timed,
                         const std::function<bool()>& should_stop) {
  CountedCosts costs;
  for (const CountingTool tool : {CountingTool::callgrind, CountingTool::memcheck}) {
    std::vector<const Measurement*> rows;
    CountingJob job{tool, input.model, input.seed};
    for (const Measurement& row : timed) {
      if (tool == CountingTool::memcheck && !only_reads(row)) continue;
      rows.push_back(&row);
      if (row.ok()) job.tasks.push_back({row.metric, row.structure});
    }
    const std::vector<BatchCounts> counts = run_job(job, should_stop);
    if (counts.size() < job.tasks.size()) return {};

    auto next = counts.begin();
    for (const Measurement* row : rows) {
      const BatchCounts batch = row->ok() ? *next++ : BatchCounts{.items = 1};
      if (!batch.fault.empty()) {
        costs.faults.push_back({*row, "under Valgrind: " + batch.fault});
      } else if (tool == CountingTool::memcheck) {
        costs.rows.push_back(cost_row(*row, reads_prefix, batch.reads / batch.items));
      } else {
        costs.rows.push_back(cost_row(*row, instructions_prefix, batch.instructions / batch.items));
        costs.rows.push_back(cost_row(*row, misses_prefix, batch.misses / batch.items));
      }
    }
  }
  return costs;
}

}  // namespace brepbench::bench
