#include <brepbench/operators/model/domain.hpp>
#include <brepbench/reports/analysis/comparison.hpp>
#include <brepbench/results/statistics.hpp>

#include <algorithm>

namespace brepbench::reports {
namespace {

std::optional<Measurement> combined(const Setting& setting, const std::string& structure,
                                    const std::vector<std::string>& metrics) {
  std::vector<const Measurement*> parts;
  for (const std::string& metric : metrics) {
    const Measurement* part = setting.find(structure, metric);
    if (part == nullptr) return std::nullopt;
    if (!part->ok() || part->value <= 0) return *part;
    parts.push_back(part);
  }
  if (parts.empty()) return std::nullopt;
  return geometric_mean_of(parts);
}

/// Those behind the best that compare with it in this way.
std::vector<const Entry*> behind_the_best(const std::vector<const Entry*>& ranked,
                                          RatioOutcome outcome) {
  std::vector<const Entry*> found;
  for (std::size_t i = 1; i < ranked.size(); ++i) {
    if (ratio_of(*ranked[i]->measurement, *ranked.front()->measurement).outcome == outcome) {
      found.push_back(ranked[i]);
    }
  }
  return found;
}

/// A step that is mere arithmetic reads no link.
bool costs_nothing(const Entry& entry) {
  return is_ranked(*entry.structure) && entry.measurement && entry.measurement->ok() &&
         entry.value() == 0 && !timed_metric_of(entry.measurement->metric).empty();
}

}  // namespace

bool is_ranked(const StructureInfo& structure) { return structure.role != Role::limit; }

bool holds_any_model(const StructureInfo& structure) {
  return is_ranked(structure) && structure.domain == to_string(Domain::complex);
}

Comparison::Comparison(const Catalog& catalog, const Setting& setting,
                       const std::vector<std::string>& metrics) {
  for (const StructureInfo& structure : catalog.structures()) {
    entries_.push_back({&structure, combined(setting, structure.name, metrics)});
  }
}

const Entry* Comparison::find(std::string_view structure) const {
  for (const Entry& entry : entries_) {
    if (entry.structure->name == structure && entry.has_value()) return &entry;
  }
  return nullptr;
}

std::string Comparison::unit() const {
  std::string unit;
  for (const Entry& entry : entries_) {
    if (entry.has_value()) return entry.measurement->unit;
    if (entry.measurement) unit = entry.measurement->unit;
  }
  return unit;
}

std::vector<const Entry*> Comparison::ranking(Eligible eligible) const {
  std::vector<const Entry*> ranked;
  for (const Entry& entry : entries_) {
    if (!entry.has_value() || !eligible(*entry.structure)) continue;
    ranked.insert(std::ranges::upper_bound(ranked, entry.value(), {}, &Entry::value), &entry);
  }
  return ranked;
}

std::vector<const Entry*> Comparison::leaders(Eligible eligible) const {
  const std::vector<const Entry*> ranked = ranking(eligible);
  std::vector<const Entry*> tied = behind_the_best(ranked, RatioOutcome::equal);
  if (!ranked.empty()) tied.insert(tied.begin(), ranked.front());
  return tied;
}

std::vector<const Entry*> Comparison::undecided(Eligible eligible) const {
  return behind_the_best(ranking(eligible), RatioOutcome::too_noisy);
}

Standing Comparison::standing_of(const Entry& entry) const {
  if (const auto free = std::ranges::count_if(entries_, costs_nothing); free > 0) {
    if (!costs_nothing(entry)) return Standing::other;
    return free == 1 ? Standing::best : Standing::tied_for_best;
  }
  const auto ranked = ranking();
  if (ranked.size() < 2 || std::ranges::count(ranked, &entry) == 0) return Standing::other;
  if (&entry == ranked.front()) {
    if (leaders().size() > 1) return Standing::tied_for_best;
    return undecided().empty() ? Standing::best : Standing::too_noisy;
  }
  const RatioOutcome outcome = ratio_of(*entry.measurement, *ranked.front()->measurement).outcome;
  if (outcome == RatioOutcome::differs) return Standing::other;
  return outcome == RatioOutcome::equal ? Standing::tied_for_best : Standing::too_noisy;
}

Cell Comparison::cell(std::size_t structure) const {
  const Entry& entry = entries_.at(structure);
  if (!entry.measurement) return NotMeasured{};
  const Measurement& measurement = *entry.measurement;
  if (!measurement.ok()) return Unsupported{measurement.reason};

  Quantity quantity{.value = measurement.value,
                    .notation = measurement.samples.empty() ? Notation::count : Notation::measured,
                    .standing = standing_of(entry),
                    .sampled = measurement.sampled,
                    .per_call = measurement.per_call};
  if (!entry.has_value()) return quantity;
  if (!measurement.samples.empty()) quantity.spread = entry.relative_spread();
  if (const auto ranked = ranking(); ranked.size() > 1) {
    quantity.heat = entry.value() / ranked.front()->value();
  }
  return quantity;
}

Text names_of(const std::vector<const Entry*>& entries) {
  std::vector<Text> names;
  names.reserve(entries.size());
  for (const Entry* entry : entries) names.push_back(named(entry->structure->name));
  return listed(names);
}

}  // namespace brepbench::reports
