#include <brepbench/bench/counting/counted_costs.hpp>
#include <brepbench/bench/suite/describe.hpp>
#include <brepbench/bench/suite/model_run.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/results/statistics.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace brepbench::bench {

ModelRun::ModelRun(const Suite& suite, const models::Model& model, models::Order order,
                   Results& results)
    : input_(models::reordered(model, order, suite.seed), suite.seed),
      order_(to_string(order)),
      pace_(suite.pace),
      results_(results),
      first_row_(std::ssize(results.measurements)) {
  for (const TimedPlugin& timed : suite.contenders) {
    add_attempt(timed.plugin.name,
                [&](LoadAttempt& attempt) { attempt.loaded.emplace(timed, input_); });
  }
  if (suite.with_limit) {
    add_attempt(OffsetArrays::name,
                [&](LoadAttempt& attempt) { attempt.arrays.emplace(input_.answers); });
  }
}

void ModelRun::add_attempt(std::string_view structure,
                           const std::function<void(LoadAttempt&)>& load) {
  LoadAttempt attempt{structure};
  try {
    load(attempt);
  } catch (const Unsupported& reason) {
    attempt.obstacle = reason.what();
  } catch (const WrongAnswer& fault) {
    return record_fault(structure, "loading", fault.what());
  }
  attempts_.push_back(std::move(attempt));
}

Entry ModelRun::LoadAttempt::enter(const Comparison& comparison) const {
  if (loaded) return comparison.enter(*loaded);
  if (arrays) return comparison.enter_limit(*arrays);
  throw Unsupported(obstacle);
}

void ModelRun::measure(const Metric& metric) {
  const std::unique_ptr<Comparison> comparison = metric.compare_on(input_);
  const Comparison::Labels labels = comparison->labels();
  std::vector<NamedTrial> named_trials;
  for (const LoadAttempt& attempt : attempts_) {
    Measurement row{input_.model.name, order_, std::string(attempt.structure), metric.name,
                    labels.unit};
    try {
      Entry entry = attempt.enter(*comparison);
      if (const double* count = std::get_if<double>(&entry)) {
        row.value = *count;
      } else {
        named_trials.push_back(
            {attempt.structure, std::get<std::unique_ptr<Trial>>(std::move(entry))});
      }
      row.sampled = labels.sampled;
      row.per_call = labels.per_call;
    } catch (const Unsupported& reason) {
      row.status = Status::unsupported;
      row.reason = reason.what();
    } catch (const WrongAnswer& fault) {
      record_fault(attempt.structure, metric.name, fault.what());
      continue;
    }
    results_.measurements.push_back(std::move(row));
  }
  take_samples(metric, std::move(named_trials), 0);
}

void ModelRun::measure_again(const Metric& metric, std::uint32_t round) {
  std::unique_ptr<Comparison> comparison;
  std::vector<NamedTrial> named_trials;
  for (const LoadAttempt& attempt : attempts_) {
    const auto row = row_of(attempt.structure, metric);
    if (row == results_.measurements.end() || row->samples.empty()) continue;
    if (!comparison) comparison = metric.compare_on(input_);
    try {
      named_trials.push_back(
          {attempt.structure, std::get<std::unique_ptr<Trial>>(attempt.enter(*comparison))});
    } catch (const Unsupported& reason) {
      drop_row(attempt.structure, metric, std::string("no longer supported: ") + reason.what());
    } catch (const WrongAnswer& fault) {
      drop_row(attempt.structure, metric, fault.what());
    }
  }
  take_samples(metric, std::move(named_trials), round);
}

std::vector<Measurement>::iterator ModelRun::row_of(std::string_view structure,
                                                    const Metric& metric) {
  std::vector<Measurement>& rows = results_.measurements;
  return std::find_if(rows.begin() + first_row_, rows.end(), [&](const Measurement& row) {
    return row.structure == structure && row.metric == metric.name;
  });
}

void ModelRun::take_samples(const Metric& metric, std::vector<NamedTrial> named_trials,
                            std::uint32_t round) {
  if (named_trials.empty()) return;
  std::vector<std::unique_ptr<Trial>> trials;
  std::vector<BatchSeries> series;
  for (NamedTrial& named : named_trials) {
    trials.push_back(std::move(named.trial));
    series.push_back(series_[{&metric, named.structure}]);
  }
  const double reference_before = time_reference_loop();
  const std::vector<Timing> timings = time_interleaved(trials, pace_.of_round(round), series);
  const double reference = (reference_before + time_reference_loop()) / 2;
  // First, since taking a row out moves the others.
  for (std::size_t i = 0; i < timings.size(); ++i) {
    if (!timings[i].fault.empty()) drop_row(named_trials[i].structure, metric, timings[i].fault);
  }
  std::vector<RoundOfSamples> taken;
  for (std::size_t i = 0; i < timings.size(); ++i) {
    if (!timings[i].fault.empty()) continue;
    series_[{&metric, named_trials[i].structure}] = series[i];
    taken.push_back({&*row_of(named_trials[i].structure, metric), timings[i].samples});
  }
  add_round(taken, {.run = results_.environment.run, .reference = std::round(reference)});
}

bool ModelRun::is_too_noisy(const Metric& metric) const {
  std::vector<const Measurement*> rows;
  for (const Measurement& row : std::span{results_.measurements}.subspan(first_row_)) {
    const bool is_ranked = !row.samples.empty() && row.structure != OffsetArrays::name;
    if (is_ranked && row.metric == metric.name) rows.push_back(&row);
  }
  const auto best = std::ranges::min_element(rows, {}, &Measurement::value);
  return std::ranges::any_of(rows, [&](const Measurement* row) {
    return row != *best && ratio_of(*row, **best).outcome == RatioOutcome::too_noisy;
  });
}

void ModelRun::count(std::span<const Metric* const> metrics,
                     const std::function<bool()>& should_stop) {
  std::vector<Measurement> timed;
  for (const Measurement& row : std::span{results_.measurements}.subspan(first_row_)) {
    const bool is_wanted = std::ranges::count(metrics, row.metric, &Metric::name) > 0;
    if (is_wanted && row.unit.starts_with("ns/")) timed.push_back(row);
  }
  CountedCosts costs = count_costs(input_, timed, should_stop);
  for (Measurement& row : costs.rows) results_.measurements.push_back(std::move(row));
  for (const auto& [row, fault] : costs.faults) record_fault(row.structure, row.metric, fault);
}

void ModelRun::drop_row(std::string_view structure, const Metric& metric, std::string_view fault) {
  record_fault(structure, metric.name, fault);
  results_.measurements.erase(row_of(structure, metric));
}

void ModelRun::record_storage() {
  for (const LoadAttempt& attempt : attempts_) {
    if (!attempt.loaded && !attempt.arrays) continue;
    const Storage storage =
        attempt.loaded ? attempt.loaded->subject().storage() : attempt.arrays->storage();
    results_.storage.push_back(
        {input_.model.name, std::string(attempt.structure), describe_storage(storage)});
  }
}

void ModelRun::record_fault(std::string_view structure, std::string_view metric,
                            std::string_view fault) {
  std::ostringstream line;
  line << structure << ": " << metric << " on " << input_.model.name << " (" << order_
       << "): " << fault;
  results_.faults.push_back(printable(line.str()));
}

}  // namespace brepbench::bench
