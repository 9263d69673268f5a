// Ways to look measurements up. Each refers to the results, which must outlive it unchanged.
#pragma once

#include <brepbench/results/results.hpp>

#include <array>
#include <map>

namespace brepbench {

/// Model, order, metric and structure.
using RowKey = std::array<std::string, 4>;

inline RowKey key_of(const Measurement& row) {
  return {row.model, row.order, row.metric, row.structure};
}

class RowIndex {
 public:
  explicit RowIndex(const Results& results) {
    for (const Measurement& row : results.measurements) rows_[key_of(row)] = &row;
  }

  /// Null if there is none.
  [[nodiscard]] const Measurement* find(const RowKey& key) const {
    const auto found = rows_.find(key);
    return found == rows_.end() ? nullptr : found->second;
  }

  /// A counted cost of a timed row, by its prefix. Null unless it has a value.
  [[nodiscard]] const Measurement* cost_of(const Measurement& row, std::string_view prefix) const {
    const Measurement* cost =
        find({row.model, row.order, std::string(prefix) + row.metric, row.structure});
    return cost != nullptr && cost->ok() ? cost : nullptr;
  }

 private:
  std::map<RowKey, const Measurement*> rows_;
};

}  // namespace brepbench
