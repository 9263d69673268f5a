#include <brepbench/bench/suite/describe.hpp>
#include <brepbench/bench/suite/machine.hpp>
#include <brepbench/bench/suite/model_run.hpp>
#include <brepbench/bench/suite/run_suite.hpp>
#include <brepbench/results/results_folder.hpp>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <thread>

namespace brepbench::bench {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

/// What a killed process, which cannot save, may lose.
constexpr Seconds time_between_saves{2};
/// Extra rounds may add this share to a model's time, or the least time if that is more.
constexpr double extra_share = 0.1;
constexpr Seconds least_extra_time{1};

volatile std::sig_atomic_t held_signal = 0;

/// Holds back the first SIGINT or SIGTERM until it goes out of scope. A second one acts at once.
class HeldSignals {
 public:
  HeldSignals() {
    held_signal = 0;
    for (std::size_t i = 0; i < signals.size(); ++i) {
      before_.at(i) = std::signal(signals.at(i), hold);
      if (before_.at(i) == SIG_IGN) std::signal(signals.at(i), SIG_IGN);
    }
  }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() {
    for (std::size_t i = 0; i < signals.size(); ++i) std::signal(signals.at(i), before_.at(i));
    if (held_signal != 0) std::raise(held_signal);
  }

 private:
  static constexpr std::array signals{SIGINT, SIGTERM};

  static void hold(int signal) {
    held_signal = signal;
    std::signal(signal, SIG_DFL);
  }

  std::array<void (*)(int), 2> before_{};
};

/// A rough guess at the time that one comparison takes.
double weight_of(const models::Model& model) {
  return 1e5 + static_cast<double>(model.snapshot.blades.size());
}

bool has_breakdown(const Results& results, const std::string& model) {
  return !results.storage.empty() && results.storage.back().model == model;
}

std::string hash_of_suite(const Suite& suite, const Results& results) {
  std::string text = suite.filter;
  for (const SuiteItem& item : suite.items) {
    text += '\n' + item.filter;
    for (const models::Order order : item.orders) text += to_string(order);
  }
  for (const ModelInfo& model : results.models) text += '\n' + model.hash;
  for (const StructureInfo& structure : results.structures) text += '\n' + structure.name;
  return content_hash(text);
}

/// Measures a plan's sessions one after the other. Each step returns false once a signal is held.
class SuiteRun {
 public:
  SuiteRun(const Suite& suite, const SuitePlan& plan, const std::string& folder,
           const Progress& progress, Results& results)
      : suite_(suite), plan_(plan), progress_(progress), results_(results), saver_(folder) {
    for (const SuitePlan::Session& session : plan.sessions) {
      total_ += weight_of(plan.models[session.model]) * static_cast<double>(session.metrics.size());
    }
  }

  void run() {
    // From here on, the folder shows that a run is under way.
    save();
    results_.complete = std::ranges::all_of(
        plan_.sessions, [&](const SuitePlan::Session& session) { return measure(session); });
    save();
  }

 private:
  /// A metric, and how long its last round took.
  struct TimedMetric {
    const Metric* metric;
    Seconds cost{};
  };

  bool measure(const SuitePlan::Session& session) {
    const models::Model& model = plan_.models[session.model];
    announce(model.name);
    ModelRun model_run(suite_, model, session.order, results_);
    std::vector<TimedMetric> metrics;
    metrics.reserve(session.metrics.size());
    for (const Metric* metric : session.metrics) metrics.push_back({metric});

    const Clock::time_point start = Clock::now();
    const std::uint32_t rounds = suite_.pace.round_count();
    for (std::uint32_t round = 0; round < rounds; ++round) {
      begin_pass(round, model);
      for (TimedMetric& timed : metrics) {
        if (!take_round(model_run, model, timed, round)) return false;
        done_ += weight_of(model) / rounds;
      }
    }
    const Seconds allowance =
        std::max(least_extra_time, extra_share * Seconds(Clock::now() - start));
    if (!take_extra_rounds(model_run, model, std::move(metrics), allowance)) return false;
    if (!suite_.counts) return true;
    save();
    announce(model.name + " under Valgrind");
    model_run.count(session.metrics, [] { return held_signal != 0; });
    return held_signal == 0;
  }

  /// The cheapest go first, so that the allowance settles as many as it can.
  bool take_extra_rounds(ModelRun& model_run, const models::Model& model,
                         std::vector<TimedMetric> metrics, Seconds allowance) {
    std::ranges::sort(metrics, {}, &TimedMetric::cost);
    for (std::uint32_t extra = 0; extra < suite_.pace.extra_rounds; ++extra) {
      std::erase_if(metrics, [&](const TimedMetric& timed) {
        return timed.cost > allowance || !model_run.is_too_noisy(*timed.metric);
      });
      if (metrics.empty()) break;
      const std::uint32_t round = suite_.pace.round_count() + extra;
      begin_pass(round, model);
      for (TimedMetric& timed : metrics) {
        if (timed.cost > allowance) continue;
        if (!take_round(model_run, model, timed, round)) return false;
        allowance -= timed.cost;
      }
    }
    return true;
  }

  void begin_pass(std::uint32_t round, const models::Model& model) {
    const bool has_times = std::ranges::any_of(results_.measurements, [&](const Measurement& row) {
      return !row.samples.empty() && row.model == model.name;
    });
    if (round > 0 && has_times) {
      std::this_thread::sleep_until(pass_start_ + Seconds(suite_.pace.round_seconds));
    }
    pass_start_ = Clock::now();
  }

  bool take_round(ModelRun& model_run, const models::Model& model, TimedMetric& timed,
                  std::uint32_t round) {
    const Metric& metric = *timed.metric;
    announce(model.name + ' ' + metric.name);
    if (metric.name.starts_with("storage.") && !has_breakdown(results_, model.name)) {
      model_run.record_storage();
    }
    const Clock::time_point start = Clock::now();
    if (round == 0) {
      model_run.measure(metric);
    } else {
      model_run.measure_again(metric, round);
    }
    timed.cost = Clock::now() - start;
    if (Clock::now() > next_save_) save();
    return held_signal == 0;
  }

  void announce(const std::string& next) const {
    if (progress_) progress_(done_ / total_, next);
  }

  void save() {
    const Clock::time_point start = Clock::now();
    results_.environment.load = load_.busy_cores();
    saver_.save(results_);
    // Large results are saved less often, so that saving stays a small part of the run.
    next_save_ = Clock::now() + std::max(time_between_saves, Seconds(50 * (Clock::now() - start)));
  }

  const Suite& suite_;
  const SuitePlan& plan_;
  const Progress& progress_;
  Results& results_;
  ResultsSaver saver_;
  LoadMeter load_;
  double total_ = 0;
  double done_ = 0;
  Clock::time_point pass_start_;
  std::chrono::time_point<Clock, Seconds> next_save_;
};

}  // namespace

Results run_suite(const Suite& suite, const SuitePlan& plan, const std::string& folder,
                  const Progress& progress, std::optional<FuzzSummary> fuzz) {
  Results results{.environment = describe_environment(suite),
                  .complete = false,
                  .structures = describe_structures(suite),
                  .fuzz = std::move(fuzz)};
  if (suite.shard.count > 1) {
    results.shards = {std::to_string(suite.shard.number) + '/' + std::to_string(suite.shard.count)};
  }
  for (const models::Model& model : plan.models) results.models.push_back(describe_model(model));
  results.environment.suite_hash = hash_of_suite(suite, results);
  const HeldSignals held;
  SuiteRun(suite, plan, folder, progress, results).run();
  return results;
}

}  // namespace brepbench::bench
