// All structures on one metric, or on the geometric mean of several.
#pragma once

#include <brepbench/reports/analysis/catalog.hpp>
#include <brepbench/reports/document/table.hpp>

namespace brepbench::reports {

struct Entry {
  const StructureInfo* structure = nullptr;
  /// Empty unless each metric has a measurement, and unsupported if one of them is. The spread of
  /// a mean is the mean of the relative spreads, since the noise of one run is not independent.
  std::optional<Measurement> measurement{};

  /// Whether it has a value that can be divided by and drawn on a logarithmic axis.
  [[nodiscard]] bool has_value() const { return measurement && measurement->ok() && value() > 0; }
  [[nodiscard]] double value() const { return measurement->value; }
  [[nodiscard]] double relative_spread() const { return measurement->spread / value(); }
};

using Eligible = bool (*)(const StructureInfo&);

/// Every structure but the read-only limits.
bool is_ranked(const StructureInfo& structure);
/// The ranked structures of the domain complex.
bool holds_any_model(const StructureInfo& structure);

/// It refers to the catalog, which must outlive it.
class Comparison {
 public:
  Comparison(const Catalog& catalog, const Setting& setting,
             const std::vector<std::string>& metrics);

  /// One for each of the catalog's structures.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  /// Null unless the structure has a value.
  [[nodiscard]] const Entry* find(std::string_view structure) const;
  /// Empty if nothing was measured.
  [[nodiscard]] std::string unit() const;

  /// Those with values, the best first.
  [[nodiscard]] std::vector<const Entry*> ranking(Eligible eligible = is_ranked) const;
  /// The best, and all that tie with it.
  [[nodiscard]] std::vector<const Entry*> leaders(Eligible eligible = is_ranked) const;
  /// Those that are too noisy to tell from the best.
  [[nodiscard]] std::vector<const Entry*> undecided(Eligible eligible = is_ranked) const;

  /// With its spread, its standing and its heat. The only ranked entry has neither of the last two.
  [[nodiscard]] Cell cell(std::size_t structure) const;

 private:
  [[nodiscard]] Standing standing_of(const Entry& entry) const;

  std::vector<Entry> entries_;
};

/// "a", or "a, b and c".
Text names_of(const std::vector<const Entry*>& entries);

}  // namespace brepbench::reports
