// From samples to a figure, and from two figures to a ranking.
#pragma once

#include <brepbench/results/results.hpp>

#include <span>

namespace brepbench {

/// Two times count as equal if neither is more than this fraction above the other. The order in
/// which the linker lays out the code moves a ratio by about half as much.
inline constexpr double equality_margin = 0.10;

/// On a shared machine, a time can differ by this factor from one run to the next.
inline constexpr double drift_between_runs = 2;

struct SampleSummary {
  double median = 0;
  double spread = 0;  ///< The distance from the median to the farther quartile.
};

/// Interpolates between the sorted values, of which it needs at least one.
double quantile(std::span<const double> values, double fraction);

/// Needs at least one sample.
SampleSummary summarize(std::span<const double> samples);

/// The samples of the row's round with that run and number. Empty if it has none.
std::span<const double> samples_in(const Measurement& row, const SampleRound& wanted);

struct RoundOfSamples {
  Measurement* row;
  std::vector<double> samples;  ///< At least one.
};

/// Adds one round of a comparison to its rows, as it was taken, and sets their values and spreads.
/// `taken` gives the round's run and its reference time; the round's number follows the last.
void add_round(std::span<const RoundOfSamples> round, const SampleRound& taken);
void add_round(std::span<const RoundOfSamples> round);

/// Adds the samples of another run to a row. The spread then also reaches the median of each run.
void pool_samples(Measurement& whole, const Measurement& part);

enum class RatioOutcome : std::uint8_t {
  differs,    ///< Not equal, and the whole interval lies beyond half of the margin.
  equal,      ///< The whole interval lies within the margin, and so does the ratio of the values.
  too_noisy,  ///< The samples allow both.
};

/// One measurement divided by another, with a 95% confidence interval.
struct PairedRatio {
  double estimate = 1;
  double low = 1;
  double high = 1;
  /// The pairs of samples behind it. 0 for exact counts, and for times that did not take turns.
  std::size_t pairs = 0;
  RatioOutcome outcome = RatioOutcome::equal;
};

/// Compares two supported measurements of one comparison. Exact counts are equal or differ. Times
/// are compared in pairs of samples that took turns, so that what slows both cancels. Times without
/// such pairs are taken to be uncertain by `drift_between_runs`.
PairedRatio ratio_of(const Measurement& a, const Measurement& b);

/// Whether ratio_of() finds them equal. This is the one rule for ties.
bool is_tie(const Measurement& a, const Measurement& b);

std::string_view to_string(RatioOutcome outcome);

/// One structure's geometric mean over several metrics. Its samples are those of the rounds that
/// all the parts have, and its spread is the mean of their relative spreads. Needs at least one
/// part, and all supported and positive.
Measurement geometric_mean_of(std::span<const Measurement* const> parts);

/// Needs at least one value, and all positive.
double geometric_mean(std::span<const double> values);

}  // namespace brepbench
