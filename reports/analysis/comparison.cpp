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
  if (parts.size() == 1) return *parts.front();

  Measurement mean = *parts.front();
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
  return mean;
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
  std::vector<const Entry*> tied;
  for (const Entry* entry : ranked) {
    if (is_tie(*entry->measurement, *ranked.front()->measurement)) tied.push_back(entry);
  }
  return tied;
}

Cell Comparison::cell(std::size_t structure) const {
  const Entry& entry = entries_.at(structure);
  if (!entry.measurement) return NotMeasured{};
  const Measurement& measurement = *entry.measurement;
  if (!measurement.ok()) return Unsupported{measurement.reason};

  Quantity quantity{.value = measurement.value,
                    .notation = measurement.samples.empty() ? Notation::count : Notation::measured,
                    .sampled = measurement.sampled,
                    .per_call = measurement.per_call};
  if (!entry.has_value()) return quantity;
  if (!measurement.samples.empty()) quantity.spread = entry.relative_spread();
  if (const auto ranked = ranking(); ranked.size() > 1) {
    quantity.heat = entry.value() / ranked.front()->value();
    if (const auto tied = leaders(); std::ranges::count(tied, &entry) > 0) {
      quantity.standing = tied.size() == 1 ? Standing::best : Standing::tied_for_best;
    }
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
