#include <brepbench/bench/suite/describe.hpp>
#include <brepbench/bench/suite/model_run.hpp>
#include <brepbench/bench/suite/run_suite.hpp>
#include <brepbench/results/files.hpp>

#include <csignal>
#include <ctime>

namespace brepbench::bench {
namespace {

/// What a killed process, which cannot save, may lose.
constexpr std::time_t seconds_between_saves = 2;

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
  double total = 0;
  for (const SuitePlan::Session& session : plan.sessions) {
    total += weight_of(plan.models[session.model]) * static_cast<double>(session.metrics.size());
  }

  const std::uint32_t rounds = suite.pace.round_count();
  const HeldSignals held;
  double done = 0;
  std::time_t saved = 0;
  for (const SuitePlan::Session& session : plan.sessions) {
    const models::Model& model = plan.models[session.model];
    if (progress) progress(done / total, model.name);
    ModelRun model_run(suite, model, session.order, results);
    for (std::size_t turn = 0; turn < rounds * session.metrics.size(); ++turn) {
      const Metric& metric = *session.metrics[turn % session.metrics.size()];
      const auto round = static_cast<std::uint32_t>(turn / session.metrics.size());
      if (progress) progress(done / total, model.name + ' ' + metric.name);
      if (metric.name.starts_with("storage.") && !has_breakdown(results, model.name)) {
        model_run.record_storage();
      }
      if (round == 0) {
        model_run.measure(metric);
      } else {
        model_run.measure_again(metric, round);
      }
      done += weight_of(model) / rounds;
      const bool is_stopped = held_signal != 0;
      if (!is_stopped && std::time(nullptr) - saved < seconds_between_saves) continue;
      write_results(results, folder);
      if (is_stopped) return results;
      saved = std::time(nullptr);
    }
  }
  results.complete = true;
  write_results(results, folder);
  return results;
}

}  // namespace brepbench::bench
