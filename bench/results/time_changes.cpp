// All changes and speeds in this file are logarithms of ratios.
#include <brepbench/results/statistics.hpp>
#include <brepbench/results/time_changes.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace brepbench {
namespace {

// The constants come from runs of one binary on a shared machine: see docs/gate.md.

/// A slow spell costs some loops more than others, so this share of a yardstick's change is
/// doubted.
constexpr double doubted_share = 0.25;
/// The factor by which a time can move between runs although its samples agree.
constexpr double noise_between_runs = 1.3;
/// Runs that agree well get less: this many times their median change, but at least the margin.
constexpr double noise_per_median_change = 10;
constexpr std::size_t least_pairs_to_gauge_noise = 20;
/// Fewer samples than this say too little of their own noise, and get a further factor.
constexpr std::size_t least_samples = 5;
constexpr double noise_of_few_samples = 1.25;
/// A time that a neighbour disturbs is erratic as well as slow. Where the slower run's samples
/// range over more than this factor, the square of the excess is doubted.
constexpr double steady_range = 1.25;
/// A neighbour that fills the shared cache can multiply a few times on a large model, and leave the
/// reference loop alone. Such a time gets this many times the change that a fifth of them show,
/// or half as much against other structures.
constexpr double noise_per_large_change = 6;
/// With a few metrics, a structure is also judged as a whole. With many, that finds smaller
/// changes.
constexpr std::size_t few_metrics = 3;
constexpr std::size_t many_metrics = 6;

using RunSide = const Measurement* TimePair::*;

double median_of(std::span<const double> values) { return quantile(values, 0.5); }

/// One run's samples of a time, each divided by a yardstick that was timed beside it.
struct RelativeSamples {
  std::vector<double> times;
  std::vector<double> yardsticks;

  void add(double sample, double yardstick) {
    if (sample <= 0) return;
    times.push_back(std::log(sample) - yardstick);
    yardsticks.push_back(yardstick);
  }
};

/// The yardstick is the median of the other structures' samples in the same repetition.
RelativeSamples against_others(const Measurement& row, std::span<const TimePair> others,
                               RunSide side) {
  RelativeSamples relative;
  for (const SampleRound& round : row.rounds) {
    const std::span<const double> own = samples_in(row, round);
    for (std::size_t i = 0; i < own.size(); ++i) {
      std::vector<double> speeds;
      for (const TimePair& other : others) {
        const std::span<const double> theirs = samples_in(*(other.*side), round);
        if (i < theirs.size() && theirs[i] > 0) {
          speeds.push_back(std::log(theirs[i] / other.before->value));
        }
      }
      if (!speeds.empty()) relative.add(own[i], median_of(speeds));
    }
  }
  return relative;
}

bool has_references(const Measurement& row) {
  return !row.rounds.empty() &&
         std::ranges::all_of(row.rounds, [](const SampleRound& one) { return one.reference > 0; });
}

/// Without references, the yardstick is the clock.
RelativeSamples against_reference(const Measurement& row, bool uses_references) {
  RelativeSamples relative;
  for (const SampleRound& round : row.rounds) {
    for (const double sample : samples_in(row, round)) {
      relative.add(sample, uses_references ? std::log(round.reference) : 0);
    }
  }
  if (relative.times.empty()) {
    // The value and its spread then stand for the median and the quartiles.
    const double spread = std::min(row.spread, 0.9 * row.value);
    for (const double side : {-1, -1, 0, 1, 1}) relative.add(row.value + side * spread, 0);
  }
  return relative;
}

/// A change against a yardstick.
struct RelativeChange {
  double median = 0;
  /// How much of it is left between the nearer quartiles, after the doubt about the yardstick.
  double assured = 0;
  double doubt = 0;
};

RelativeChange change_between(const RelativeSamples& before, const RelativeSamples& after) {
  const double median = median_of(after.times) - median_of(before.times);
  const double gap = median > 0 ? quantile(after.times, 0.25) - quantile(before.times, 0.75)
                                : quantile(before.times, 0.25) - quantile(after.times, 0.75);
  double doubt =
      doubted_share * std::abs(median_of(after.yardsticks) - median_of(before.yardsticks));
  if (std::min(before.times.size(), after.times.size()) < least_samples) {
    doubt += std::log(noise_of_few_samples);
  }
  const std::vector<double>& slower = median > 0 ? after.times : before.times;
  const double range = quantile(slower, 0.9) - quantile(slower, 0.1);
  return {median, gap - doubt - 2 * std::max(0.0, range - std::log(steady_range)), doubt};
}

struct PairChanges {
  bool has_references = false;
  RelativeChange by_reference;
  /// The same as `by_reference` if there is no other structure.
  RelativeChange by_others;
  std::size_t others = 0;
};

std::vector<PairChanges> changes_of(std::span<const TimePair> pairs) {
  const auto comparison_of = [](const TimePair& pair) {
    return std::array<std::string_view, 3>{pair.after->model, pair.after->order,
                                           pair.after->metric};
  };
  std::map<std::array<std::string_view, 3>, std::vector<std::size_t>> positions;
  for (std::size_t i = 0; i < pairs.size(); ++i) positions[comparison_of(pairs[i])].push_back(i);

  std::vector<PairChanges> all;
  for (const TimePair& pair : pairs) {
    PairChanges& changes = all.emplace_back();
    changes.has_references = has_references(*pair.before) && has_references(*pair.after);
    changes.by_others = changes.by_reference =
        change_between(against_reference(*pair.before, changes.has_references),
                       against_reference(*pair.after, changes.has_references));
    std::vector<TimePair> others;
    for (const std::size_t i : positions[comparison_of(pair)]) {
      if (&pairs[i] != &pair) others.push_back(pairs[i]);
    }
    const RelativeSamples before = against_others(*pair.before, others, &TimePair::before);
    const RelativeSamples after = against_others(*pair.after, others, &TimePair::after);
    if (before.times.empty() || after.times.empty()) continue;
    changes.by_others = change_between(before, after);
    changes.others = others.size();
    // The others may wait for memory, and so miss a spell that slows both this and the reference.
    const double unfelt = changes.by_others.median - changes.by_reference.median;
    changes.by_others.assured -= std::max(0.0, changes.by_others.median > 0 ? unfelt : -unfelt);
  }
  // On a large model, a change counts only as far as it passes the most changed other structure.
  for (const auto& [key, members] : positions) {
    for (const std::size_t i : members) {
      if (!pairs[i].is_large) continue;
      RelativeChange& change = all[i].by_others;
      double rival = 0;
      for (const std::size_t j : members) {
        const double theirs = all[j].by_others.median;
        if (j != i) rival = std::max(rival, change.median > 0 ? theirs : -theirs);
      }
      change.assured -= rival + change.doubt;
    }
  }
  return all;
}

/// `drifts` holds each pair's change against the reference loop.
double noise_of_large_models(std::span<const TimePair> pairs, std::span<const double> drifts) {
  const double common = median_of(drifts);
  std::vector<double> sizes;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (pairs[i].is_large) sizes.push_back(std::abs(drifts[i] - common));
  }
  if (sizes.empty()) return 0;
  // Rounding down leaves out the largest, which may be the very change that is judged.
  std::ranges::sort(sizes);
  return noise_per_large_change * sizes[4 * (sizes.size() - 1) / 5];
}

/// Judges each change by what all of them show.
class TimeJudge {
 public:
  TimeJudge(std::span<const TimePair> pairs, double threshold)
      : pairs_(pairs), changes_(changes_of(pairs)), threshold_(std::log1p(threshold)) {
    std::vector<double> sizes;
    std::vector<double> drifts;
    std::map<std::string_view, std::array<std::vector<double>, 2>> by_structure;
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      sizes.push_back(std::abs(changes_[i].by_others.median));
      drifts.push_back(changes_[i].by_reference.median);
      auto& [medians, doubts] = by_structure[pairs[i].after->structure];
      medians.push_back(changes_[i].by_others.median);
      doubts.push_back(changes_[i].by_others.doubt);
    }
    if (pairs.size() >= least_pairs_to_gauge_noise) {
      most_noise_ =
          std::max(noise_per_median_change * median_of(sizes), std::log1p(equality_margin));
    }
    // A structure alone has only the reference loop to show that all its times changed.
    const bool has_rest = by_structure.size() > 1 || !changes_.front().has_references;
    if (has_rest && pairs.size() > 2) drift_ = median_of(drifts);
    large_noise_ = noise_of_large_models(pairs, drifts);
    for (const auto& [structure, series] : by_structure) {
      const auto& [medians, doubts] = series;
      if (medians.size() < few_metrics || by_structure.size() < 2) continue;
      const double beyond = std::abs(median_of(medians)) - median_of(doubts);
      const double noise = medians.size() < many_metrics ? noise_between_runs : 1 + equality_margin;
      if (beyond > threshold_ + std::log(noise)) whole_[structure] = median_of(medians);
    }
  }

  [[nodiscard]] TimeChange judge(std::size_t i) const {
    const auto& [has_references, by_reference, by_others, others] = changes_[i];
    // Another structure's change must not be put down to this one, so the reference has to agree.
    const bool is_own = others > 0 && passes_like(by_reference.median, by_others.median);
    const auto whole = whole_.find(pairs_[i].after->structure);
    const bool follows_whole =
        whole != whole_.end() && passes_like(by_others.median, whole->second);
    const double large_noise = pairs_[i].is_large ? large_noise_ : 0;
    if (is_own && (follows_whole || by_others.assured > bar() + large_noise / 2)) {
      return changed_by(by_others.median);
    }
    // The other structures may have changed with it, as they do when shared code changes.
    const double beyond_run = by_reference.median - drift_;
    const double assured =
        by_reference.assured - std::abs(by_reference.median) + std::abs(beyond_run);
    if (passes_like(beyond_run, by_reference.median) &&
        std::min(assured, by_reference.assured) > bar() + large_noise) {
      return changed_by(beyond_run);
    }
    const double relative = others > 0 ? by_others.median : beyond_run;
    const bool may_be_slower = relative > threshold_ && by_reference.median > threshold_;
    return {std::exp(relative), may_be_slower ? TimeVerdict::too_noisy : TimeVerdict::same};
  }

 private:
  /// Whether the change passes the threshold in the direction of the other.
  [[nodiscard]] bool passes_like(double change, double other) const {
    return (other > 0 ? change : -change) > threshold_;
  }

  [[nodiscard]] double bar() const {
    return threshold_ + std::min(most_noise_, std::log(noise_between_runs));
  }

  static TimeChange changed_by(double change) {
    return {std::exp(change), change > 0 ? TimeVerdict::slower : TimeVerdict::faster};
  }

  std::span<const TimePair> pairs_;
  std::vector<PairChanges> changes_;
  double threshold_;
  double most_noise_ = std::log(noise_between_runs);
  double large_noise_ = 0;
  /// The median change of the whole run against the reference loop.
  double drift_ = 0;
  /// The structures that changed as a whole, with their median changes.
  std::map<std::string_view, double> whole_;
};

}  // namespace

std::vector<TimeChange> judge_times(std::span<const TimePair> pairs, double threshold) {
  if (pairs.empty()) return {};
  const TimeJudge judge(pairs, threshold);
  std::vector<TimeChange> changes(pairs.size());
  for (std::size_t i = 0; i < pairs.size(); ++i) changes[i] = judge.judge(i);
  return changes;
}

}  // namespace brepbench
