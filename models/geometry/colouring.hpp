#pragma once

#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>

namespace brepbench::models {

/// Two-colours the numbers below a size.
class Colouring {
 public:
  explicit Colouring(std::size_t size) : sets_(2 * size) {}

  void make_alike(std::uint32_t a, std::uint32_t b) { join(2 * a, 2 * b); }
  void make_unlike(std::uint32_t a, std::uint32_t b) { join(2 * a, 2 * b + 1); }

  /// Those forced to have one colour share this number. The other colour has it with its low bit
  /// flipped, and the least member of both has the even one.
  std::uint32_t colour(std::uint32_t member) { return sets_.find(2 * member); }
  bool is_contradictory(std::uint32_t member) {
    return colour(member) == sets_.find(2 * member + 1);
  }

 private:
  void join(std::uint32_t a, std::uint32_t b) {
    if (sets_.unite(a, b)) sets_.unite(a ^ 1U, b ^ 1U);
  }

  DisjointSets sets_;
};

}  // namespace brepbench::models
