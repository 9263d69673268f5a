#pragma once

#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace brepbench {

/// Union-find on the numbers below a size. A set's root is its least member.
class DisjointSets {
 public:
  DisjointSets() = default;
  explicit DisjointSets(std::size_t size) { reset(size); }

  /// Makes each number a set of its own, and reuses the memory.
  void reset(std::size_t size) {
    parents_.resize(size);
    std::iota(parents_.begin(), parents_.end(), 0U);
  }

  std::uint32_t find(std::uint32_t member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  /// False if they were in one set already.
  bool unite(std::uint32_t first, std::uint32_t second) {
    first = find(first);
    second = find(second);
    if (first > second) std::swap(first, second);
    parents_[second] = first;
    return first != second;
  }

  /// Numbers the sets by their least members, writes each member's number and returns how many.
  std::uint32_t label(std::vector<std::uint32_t>& labels) const {
    labels.resize(parents_.size());
    std::uint32_t count = 0;
    for (std::uint32_t member = 0; member < parents_.size(); ++member) {
      labels[member] = parents_[member] == member ? count++ : labels[parents_[member]];
    }
    return count;
  }

 private:
  std::vector<std::uint32_t> parents_;
};

}  // namespace brepbench
