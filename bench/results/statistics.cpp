#include <brepbench/results/statistics.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>

namespace brepbench {
namespace {

/// The logarithms of a ratio and of the ends of its interval.
struct LogInterval {
  double centre = 0;
  double low = 0;
  double high = 0;
};

LogInterval interval_about(double centre, double half_width) {
  return {centre, centre - half_width, centre + half_width};
}

void set_value_and_spread(Measurement& row) {
  const SampleSummary summary = summarize(row.samples);
  row.value = summary.median;
  row.spread = summary.spread;
  std::map<std::uint32_t, std::vector<double>> by_run;
  for (const SampleRound& round : row.rounds) {
    for (const double sample : samples_in(row, round)) by_run[round.run].push_back(sample);
  }
  for (const auto& [run, samples] : by_run) {
    row.spread = std::max(row.spread, std::abs(quantile(samples, 0.5) - row.value));
  }
}

/// The 97.5% quantile of Student's t. Beyond the table, the formula is right to 0.3%.
double student_t(std::size_t freedom) {
  constexpr std::array first{12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365};
  if (freedom <= first.size()) return first.at(freedom - 1);
  return 1.96 + 2.4 / (static_cast<double>(freedom) - 1);
}

/// The interval of Tukey and McLaughlin (1963) for the mean without the outer fifths, which an
/// interrupt in one sample does not move. Needs at least one value.
LogInterval trimmed_mean(std::vector<double> values) {
  const std::size_t count = values.size();
  if (count == 1) return interval_about(values[0], std::log(drift_between_runs));
  std::sort(values.begin(), values.end());
  const std::size_t cut = count / 5;
  const std::span<const double> kept = std::span{values}.subspan(cut, count - 2 * cut);
  const auto mean_of = [](std::span<const double> all) {
    return std::accumulate(all.begin(), all.end(), 0.0) / static_cast<double>(all.size());
  };
  const double least = kept.front();
  const double most = kept.back();
  for (double& value : values) value = std::clamp(value, least, most);
  const double winsorised_mean = mean_of(values);
  double squares = 0;
  for (const double value : values) squares += std::pow(value - winsorised_mean, 2);
  const double error = std::sqrt(squares / static_cast<double>(kept.size() * (kept.size() - 1)));
  return interval_about(mean_of(kept), student_t(kept.size() - 1) * error);
}

std::map<std::uint32_t, std::vector<double>> log_ratios_by_run(const Measurement& a,
                                                               const Measurement& b) {
  std::map<std::uint32_t, std::vector<double>> by_run;
  for (const SampleRound& round : a.rounds) {
    const std::span<const double> of_a = samples_in(a, round);
    const std::span<const double> of_b = samples_in(b, round);
    for (std::size_t i = 0; i < std::min(of_a.size(), of_b.size()); ++i) {
      if (of_a[i] > 0 && of_b[i] > 0) by_run[round.run].push_back(std::log(of_a[i] / of_b[i]));
    }
  }
  return by_run;
}

LogInterval unpaired_interval(const Measurement& a, const Measurement& b) {
  const bool are_of_two_runs = !a.rounds.empty() && !b.rounds.empty();
  return interval_about(std::log(a.value / b.value),
                        2 * (a.spread / a.value + b.spread / b.value) +
                            (are_of_two_runs ? std::log(drift_between_runs) : 0));
}

RatioOutcome outcome_of(const LogInterval& interval, double of_values) {
  const double margin = std::log1p(equality_margin);
  if (std::max({-interval.low, interval.high, std::abs(of_values)}) <= margin) {
    return RatioOutcome::equal;
  }
  // The figures that a reader sees must not contradict the outcome.
  const bool is_above = interval.low > margin / 2 && of_values > 0;
  const bool is_below = interval.high < -margin / 2 && of_values < 0;
  return is_above || is_below ? RatioOutcome::differs : RatioOutcome::too_noisy;
}

PairedRatio exact_ratio(double a, double b) {
  if (a == b) return {};
  const double ratio = b > 0 ? a / b : std::numeric_limits<double>::infinity();
  return {ratio, ratio, ratio, 0, RatioOutcome::differs};
}

}  // namespace

double quantile(std::span<const double> values, double fraction) {
  std::vector<double> sorted(values.begin(), values.end());
  std::sort(sorted.begin(), sorted.end());
  const double position = fraction * static_cast<double>(sorted.size() - 1);
  const auto below = static_cast<std::size_t>(position);
  const std::size_t above = std::min(below + 1, sorted.size() - 1);
  return std::lerp(sorted[below], sorted[above], position - static_cast<double>(below));
}

std::span<const double> samples_in(const Measurement& row, const SampleRound& wanted) {
  std::size_t first = 0;
  for (const SampleRound& round : row.rounds) {
    if (round.run == wanted.run && round.number == wanted.number) {
      return std::span{row.samples}.subspan(first, round.size);
    }
    first += round.size;
  }
  return {};
}

SampleSummary summarize(std::span<const double> samples) {
  const double median = quantile(samples, 0.5);
  return {median, std::max(median - quantile(samples, 0.25), quantile(samples, 0.75) - median)};
}

void add_round(std::span<const RoundOfSamples> round, const SampleRound& taken) {
  for (const auto& [row, samples] : round) {
    row->samples.insert(row->samples.end(), samples.begin(), samples.end());
    row->rounds.push_back({taken.run, static_cast<std::uint32_t>(row->rounds.size()),
                           static_cast<std::uint32_t>(samples.size()), taken.reference});
    set_value_and_spread(*row);
  }
}

void add_round(std::span<const RoundOfSamples> round) { add_round(round, {}); }

void pool_samples(Measurement& whole, const Measurement& part) {
  whole.samples.insert(whole.samples.end(), part.samples.begin(), part.samples.end());
  if (whole.rounds.empty() || part.rounds.empty()) {
    whole.rounds.clear();
  } else {
    whole.rounds.insert(whole.rounds.end(), part.rounds.begin(), part.rounds.end());
  }
  set_value_and_spread(whole);
}

PairedRatio ratio_of(const Measurement& a, const Measurement& b) {
  if ((a.samples.empty() && b.samples.empty()) || a.value <= 0 || b.value <= 0) {
    return exact_ratio(a.value, b.value);
  }
  const auto by_run = log_ratios_by_run(a, b);
  std::vector<double> all;
  for (const auto& [run, ratios] : by_run) all.insert(all.end(), ratios.begin(), ratios.end());
  LogInterval interval = all.empty() ? unpaired_interval(a, b) : trimmed_mean(all);
  // The samples of one run share its memory layout, so many of them are no surer than the runs
  // agree.
  for (const auto& [run, ratios] : by_run) {
    const double of_run = trimmed_mean(ratios).centre;
    interval = {interval.centre, std::min(interval.low, of_run), std::max(interval.high, of_run)};
  }
  return {std::exp(interval.centre), std::exp(interval.low), std::exp(interval.high), all.size(),
          outcome_of(interval, std::log(a.value / b.value))};
}

bool is_tie(const Measurement& a, const Measurement& b) {
  return ratio_of(a, b).outcome == RatioOutcome::equal;
}

std::string_view to_string(RatioOutcome outcome) {
  constexpr std::array names{"differs", "equal", "too-noisy"};
  return names.at(static_cast<std::size_t>(outcome));
}

Measurement geometric_mean_of(std::span<const Measurement* const> parts) {
  Measurement mean = *parts.front();
  if (parts.size() == 1) return mean;
  std::vector<double> values;
  double relative_spreads = 0;
  for (const Measurement* part : parts) {
    values.push_back(part->value);
    relative_spreads += part->spread / part->value;
    mean.sampled = mean.sampled || part->sampled;
    mean.per_call = mean.per_call || part->per_call;
  }
  mean.value = geometric_mean(values);
  mean.spread = mean.value * relative_spreads / static_cast<double>(parts.size());

  std::vector<double> samples;
  std::erase_if(mean.rounds, [&](const SampleRound& round) {
    return std::ranges::any_of(parts, [&](const Measurement* part) {
      return samples_in(*part, round).size() != round.size;
    });
  });
  for (const SampleRound& round : mean.rounds) {
    for (std::size_t i = 0; i < round.size; ++i) {
      for (std::size_t j = 0; j < parts.size(); ++j) values[j] = samples_in(*parts[j], round)[i];
      samples.push_back(geometric_mean(values));
    }
  }
  if (samples.empty() && !mean.samples.empty()) samples = {mean.value};
  mean.samples = std::move(samples);
  return mean;
}

double geometric_mean(std::span<const double> values) {
  double logarithms = 0;
  for (const double value : values) logarithms += std::log(value);
  return std::exp(logarithms / static_cast<double>(values.size()));
}

}  // namespace brepbench
