// What the cells of a volume mesh say about its faces. They settle the radial order without a test
// on any one cell's shape, so slivers and inverted cells do no harm.
#pragma once

#include <brepbench/models/model.hpp>

namespace brepbench::models {

class CellSides {
 public:
  /// For a model without cells.
  CellSides() = default;

  /// `cells` list their faces. Winds each of those faces so that its first cell lies behind it, and
  /// sets `model.cells`. Cells that contradict each other are disregarded, with a notice.
  /// It refers to the model's snapshot.
  CellSides(Model& model, const Lists<std::uint32_t>& cells);

  /// By face: 1 if a cell lies behind it, and 2 if another lies in front. Empty without cells.
  [[nodiscard]] std::span<const std::uint8_t> counts() const { return counts_; }

  /// Orders the blades of an edge so that the two of each cell follow each other, right-handed.
  /// Fans of cells, and faces of no cell, stay in the order of their first blades. Returns whether
  /// the cells allow no other order.
  bool gather_fans(std::span<Blade> blades) const;

 private:
  static constexpr std::uint32_t no_cell = ~0U;

  class Orientation;

  /// The cell in the wedge after the blade, or in the one before it.
  [[nodiscard]] std::uint32_t cell_beside(Blade blade, bool is_after) const;

  const Snapshot* snapshot_ = nullptr;
  std::vector<std::uint32_t> face_of_blade_;
  /// By face: the cell behind it and the cell in front.
  std::vector<std::array<std::uint32_t, 2>> cells_;
  std::vector<std::uint8_t> counts_;

  /// Scratch space of gather_fans().
  mutable std::vector<std::pair<std::uint32_t, Blade>> by_cell_before_;
  mutable std::vector<Blade> gathered_;
};

}  // namespace brepbench::models
