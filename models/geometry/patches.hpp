#pragma once

#include <brepbench/operators/model/snapshot/steps.hpp>

namespace brepbench::models {

/// Sorts the sides and wires of a snapshot into groups: at first its patches, and its shells once
/// the corners are joined.
class Patches {
 public:
  /// Joins the two sides of each wedge.
  explicit Patches(const Snapshot& snapshot);

  /// Joins the disks of each corner.
  void join(const SnapshotSteps& steps, const Lists<Nook>& corners);

  [[nodiscard]] std::uint32_t size() const { return size_; }
  /// Groups are numbered in the order in which sides, then wires, reach them.
  [[nodiscard]] std::uint32_t of(Part part) const {
    return part.is_side() ? of_side_[2 * part.face().index() + index(part.side())]
                          : of_wire_[part.wire().index()];
  }

  /// By group: which is taken to face outward where the geometry is flat and does not tell. One
  /// with more sides ranks higher, and then one with more fronts.
  [[nodiscard]] std::vector<std::uint64_t> prominences() const;

 private:
  std::vector<std::uint32_t> of_side_;
  std::vector<std::uint32_t> of_wire_;  ///< By edge, up to the last wire.
  std::uint32_t size_ = 0;
};

}  // namespace brepbench::models
