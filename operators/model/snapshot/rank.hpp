// The rank of a matrix over GF(2).
#pragma once

#include <brepbench/operators/model/lists.hpp>

#include <array>
#include <bit>

namespace brepbench {

/// Each row lists the columns that hold a 1. A column listed twice cancels.
struct SparseMatrix {
  Lists<std::uint32_t> rows;
  std::size_t columns = 0;
};

[[nodiscard]] SparseMatrix transposed(const SparseMatrix& matrix);

/// Near-linear if pivots without fill-in do most of the work, as they do in boundary matrices.
[[nodiscard]] std::size_t rank_of(SparseMatrix matrix);

/// Elimination on rows that fit in a word, which allocates nothing.
class WordRank {
 public:
  static constexpr std::size_t columns = 64;

  void add_row(std::uint64_t row) {
    while (row != 0) {
      std::uint64_t& pivot = pivots_[std::countr_zero(row)];
      if (pivot == 0) {
        pivot = row;
        ++rank_;
      }
      row ^= pivot;
    }
  }

  [[nodiscard]] std::size_t rank() const { return rank_; }

 private:
  std::array<std::uint64_t, columns> pivots_{};
  std::size_t rank_ = 0;
};

}  // namespace brepbench
