#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>
#include <brepbench/operators/model/snapshot/rank.hpp>

#include <algorithm>
#include <iterator>

namespace brepbench {
namespace {

using SparseRow = std::vector<std::uint32_t>;

void sort_and_cancel(SparseRow& row) {
  std::sort(row.begin(), row.end());
  std::size_t kept = 0;
  for (const std::uint32_t column : row) {
    if (kept > 0 && row[kept - 1] == column) {
      --kept;
    } else {
      row[kept++] = column;
    }
  }
  row.resize(kept);
}

/// Pivots on rows with one entry, for as long as that makes more. Returns the columns used.
std::vector<bool> pivot_on_single_entries(const SparseMatrix& matrix) {
  const SparseMatrix by_column = transposed(matrix);
  std::vector<bool> is_used(matrix.columns);
  std::vector<std::uint32_t> weights(matrix.rows.size());
  std::vector<std::uint32_t> ready;
  for (std::uint32_t row = 0; row < weights.size(); ++row) {
    weights[row] = static_cast<std::uint32_t>(matrix.rows[row].size());
    if (weights[row] == 1) ready.push_back(row);
  }
  while (!ready.empty()) {
    const auto entries = matrix.rows[ready.back()];
    ready.pop_back();
    const auto pivot = std::find_if(entries.begin(), entries.end(),
                                    [&](std::uint32_t column) { return !is_used[column]; });
    if (pivot == entries.end()) continue;
    is_used[*pivot] = true;
    for (const std::uint32_t row : by_column.rows[*pivot]) {
      if (--weights[row] == 1) ready.push_back(row);
    }
  }
  return is_used;
}

/// Pivots on rows with one or two entries, which makes no row longer, and returns how often.
/// What is left of the matrix has no empty row.
std::size_t pivot_on_short_rows(SparseMatrix& matrix) {
  const std::vector<bool> is_used = pivot_on_single_entries(matrix);
  auto rank = static_cast<std::size_t>(std::count(is_used.begin(), is_used.end(), true));
  DisjointSets merged{matrix.columns};
  SparseRow row;
  const auto reduce = [&](std::span<const std::uint32_t> entries) {
    row.clear();
    for (const std::uint32_t column : entries) {
      if (!is_used[column]) row.push_back(merged.find(column));
    }
    sort_and_cancel(row);
  };
  std::vector<std::size_t> kept;
  for (std::size_t at = 0; at < matrix.rows.size(); ++at) {
    reduce(matrix.rows[at]);
    if (row.size() == 2) {
      merged.unite(row[0], row[1]);
      ++rank;
    } else if (!row.empty()) {
      kept.push_back(at);
    }
  }
  Lists<std::uint32_t> rest;
  for (const std::size_t at : kept) {
    reduce(matrix.rows[at]);
    if (!row.empty()) rest.push_back(row);
  }
  matrix.rows = std::move(rest);
  return rank;
}

/// Plain Gaussian elimination. Each row is sorted and has no column twice.
std::size_t eliminate_rows(const SparseMatrix& matrix) {
  std::vector<SparseRow> pivots(matrix.columns);
  std::size_t rank = 0;
  SparseRow sum;
  for (std::size_t at = 0; at < matrix.rows.size(); ++at) {
    SparseRow row(matrix.rows[at].begin(), matrix.rows[at].end());
    while (!row.empty() && !pivots[row.back()].empty()) {
      SparseRow& pivot = pivots[row.back()];
      if (row.size() < pivot.size()) row.swap(pivot);
      sum.clear();
      std::set_symmetric_difference(row.begin(), row.end(), pivot.begin(), pivot.end(),
                                    std::back_inserter(sum));
      row.swap(sum);
    }
    if (row.empty()) continue;
    pivots[row.back()].swap(row);
    ++rank;
  }
  return rank;
}

}  // namespace

SparseMatrix transposed(const SparseMatrix& matrix) {
  SparseMatrix result{.columns = matrix.rows.size()};
  auto& offsets = result.rows.offsets;
  offsets.assign(matrix.columns + 1, 0);
  for (const std::uint32_t column : matrix.rows.items) ++offsets[column];
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  result.rows.items.resize(matrix.rows.items.size());
  for (auto row = static_cast<std::uint32_t>(matrix.rows.size()); row-- > 0;) {
    for (const std::uint32_t column : matrix.rows[row]) result.rows.items[--offsets[column]] = row;
  }
  return result;
}

std::size_t rank_of(SparseMatrix matrix) {
  std::size_t rank = pivot_on_short_rows(matrix);
  // Columns and rows take turns. Going on only while the matrix shrinks by a fixed share keeps
  // the total linear.
  for (std::size_t entries = matrix.rows.items.size(); entries > 0;) {
    for (int turn = 0; turn < 2; ++turn) {
      matrix = transposed(matrix);
      rank += pivot_on_short_rows(matrix);
    }
    const std::size_t before = std::exchange(entries, matrix.rows.items.size());
    if (entries >= before - before / 16) break;
  }
  return rank + eliminate_rows(matrix);
}

}  // namespace brepbench
