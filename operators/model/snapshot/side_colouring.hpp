#pragma once

#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>
#include <brepbench/operators/model/snapshot/steps.hpp>

namespace brepbench {

/// Decides whether each face can have an inside and an outside, given sides that must be alike.
class SideColouring {
 public:
  explicit SideColouring(const Snapshot& snapshot) : sets_(2 * snapshot.faces.size()) {}

  void make_alike(Part first, Part second) {
    const std::uint32_t a = node(first);
    const std::uint32_t b = node(second);
    sets_.unite(a, b);
    sets_.unite(a ^ 1U, b ^ 1U);
    is_possible_ = is_possible_ && sets_.find(a) != sets_.find(a ^ 1U);
  }

  /// The two sides that face the wedge after the blade.
  void make_wedge_alike(const SnapshotSteps& steps, Blade blade) {
    const Feather feather = steps.facing_wedge_after(blade);
    make_alike(steps.part(feather), steps.part(steps.across_wedge(feather)));
  }

  [[nodiscard]] bool is_possible() const { return is_possible_; }

 private:
  static std::uint32_t node(Part side) { return 2 * side.face().index() + index(side.side()); }

  DisjointSets sets_;
  bool is_possible_ = true;
};

}  // namespace brepbench
