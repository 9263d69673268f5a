#include <brepbench/models/geometry/cell_sides.hpp>

#include <brepbench/models/geometry/colouring.hpp>
#include <brepbench/models/geometry/orientation.hpp>
#include <brepbench/models/geometry/shape.hpp>
#include <brepbench/operators/model/support/counted.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace brepbench::models {

/// Finds on which side of each face its first cell lies. Within a block of cells that share faces,
/// one side decides all the others, and the sign of the block's whole volume decides that one.
class CellSides::Orientation {
 public:
  Orientation(CellSides& sides, const Lists<std::uint32_t>& cells, const Model& model)
      : sides_(sides), cells_(cells), model_(model), colours_(0) {}

  /// The faces whose first cell lies in front of them, in rising order.
  std::vector<Face> faces_to_turn() {
    for (std::uint32_t cell = 0; cell < cells_.size(); ++cell) enter(cell);
    // Taking cells out leaves the others closed and adds no contradiction, so this soon ends.
    while (!join_faces() || !are_blocks_orientable()) {
    }
    return inverted_faces();
  }

  [[nodiscard]] std::span<const std::uint32_t> disregarded() const { return disregarded_; }

 private:
  /// A cell's face at an edge.
  struct Use {
    std::uint32_t cell = 0;
    std::uint32_t face = 0;
    /// Whether the blade runs forward, reversed if this is the face's second cell.
    bool is_forward = false;
  };

  [[nodiscard]] std::uint32_t first_cell(std::uint32_t face) const {
    return sides_.cells_[face][0];
  }

  void enter(std::uint32_t cell) {
    for (const std::uint32_t face : cells_[cell]) {
      auto& [first, second] = sides_.cells_[face];
      if (first == cell || second != no_cell) return disregard(cell);
      (first == no_cell ? first : second) = cell;
    }
  }

  void disregard(std::uint32_t cell) {
    disregarded_.push_back(cell);
    for (const std::uint32_t face : cells_[cell]) {
      auto& [first, second] = sides_.cells_[face];
      if (first == cell) first = std::exchange(second, no_cell);
      if (second == cell) second = no_cell;
    }
  }

  /// False if a cell did not have just two faces at each of its edges, and was taken out.
  bool join_faces() {
    const Snapshot& snapshot = model_.snapshot;
    colours_ = Colouring(snapshot.faces.size());
    const std::size_t disregarded_before = disregarded_.size();
    std::vector<Use> uses;
    for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
      uses.clear();
      for (const Blade blade : snapshot.radial[edge]) {
        const std::uint32_t face = sides_.face_of_blade_[blade.index()];
        const bool is_forward = snapshot.blades[blade.index()].sense == Sense::forward;
        const auto [first, second] = sides_.cells_[face];
        if (first != no_cell) uses.push_back({first, face, is_forward});
        if (second != no_cell) uses.push_back({second, face, !is_forward});
      }
      std::ranges::sort(uses, {}, &Use::cell);
      for (std::size_t at = 0, end = 0; at < uses.size(); at = end) {
        while (end < uses.size() && uses[end].cell == uses[at].cell) ++end;
        if (end != at + 2) {
          disregard(uses[at].cell);
        } else if (uses[at].is_forward != uses[at + 1].is_forward) {
          colours_.make_alike(uses[at].face, uses[at + 1].face);
        } else {
          colours_.make_unlike(uses[at].face, uses[at + 1].face);
        }
      }
    }
    return disregarded_.size() == disregarded_before;
  }

  /// False if a block was not, and its cells were taken out.
  bool are_blocks_orientable() {
    const std::size_t disregarded_before = disregarded_.size();
    for (std::uint32_t face = 0; face < sides_.cells_.size(); ++face) {
      while (first_cell(face) != no_cell && colours_.is_contradictory(face)) {
        disregard(first_cell(face));
      }
    }
    return disregarded_.size() == disregarded_before;
  }

  std::vector<Face> inverted_faces() {
    const Shape shape(model_);
    // By a block's least face: its volume, if that face has its first cell behind it.
    std::vector<double> volumes(sides_.cells_.size());
    for (std::uint32_t face = 0; face < volumes.size(); ++face) {
      if (first_cell(face) == no_cell || sides_.cells_[face][1] != no_cell) continue;
      const std::uint32_t colour = colours_.colour(face);
      const Blade least = blades_of(model_.snapshot, Face{colour / 2}).front();
      const Point apex = shape.point(start_of(model_.snapshot, least));
      shape.for_each_triangle(Face{face}, [&](const Triangle& t) {
        const double volume = dot(cross(t[1] - t[0], t[2] - t[0]), t[0] - apex);
        volumes[colour / 2] += colour % 2 == 0 ? volume : -volume;
      });
    }
    std::vector<Face> inverted;
    for (std::uint32_t face = 0; face < volumes.size(); ++face) {
      if (first_cell(face) == no_cell) continue;
      const std::uint32_t colour = colours_.colour(face);
      if ((colour % 2 == 0) == (volumes[colour / 2] < 0)) inverted.emplace_back(face);
    }
    return inverted;
  }

  CellSides& sides_;
  const Lists<std::uint32_t>& cells_;
  const Model& model_;
  /// Faces are alike if their first cells lie on the same side of them.
  Colouring colours_;
  std::vector<std::uint32_t> disregarded_;
};

CellSides::CellSides(Model& model, const Lists<std::uint32_t>& cells) : snapshot_(&model.snapshot) {
  if (cells.empty()) return;
  face_of_blade_ = faces_of_blades(model.snapshot);
  cells_.assign(model.snapshot.faces.size(), {no_cell, no_cell});
  Orientation orientation(*this, cells, model);
  turn_faces(model, orientation.faces_to_turn());
  // A cell gives its faces no winding, so none has been changed.
  model.mending.turned_faces.clear();
  model.cells = cells.size();
  counts_.reserve(cells_.size());
  for (const auto& pair : cells_) {
    counts_.push_back(static_cast<std::uint8_t>(2 - std::ranges::count(pair, no_cell)));
  }
  if (const auto bad = orientation.disregarded(); !bad.empty()) {
    model.notices.push_back(fmt::format(
        "Took only the faces of {}, such as the one with {}: each overlaps other cells, is not "
        "closed, or is part of a block that cannot be oriented.",
        counted(bad.size(), "cell"), to_string(Face{cells[bad.front()].front()})));
  }
}

std::uint32_t CellSides::cell_beside(Blade blade, bool is_after) const {
  // The wedge after a forward blade touches its front.
  const bool is_forward = snapshot_->blades[blade.index()].sense == Sense::forward;
  return cells_[face_of_blade_[blade.index()]][is_forward == is_after ? 1 : 0];
}

bool CellSides::gather_fans(std::span<Blade> blades) const {
  if (cells_.empty()) return false;
  by_cell_before_.clear();
  for (const Blade blade : blades) by_cell_before_.emplace_back(cell_beside(blade, false), blade);
  std::ranges::sort(by_cell_before_);

  gathered_.clear();
  const auto add_fan = [&](Blade first) {
    Blade blade = first;
    do {
      gathered_.push_back(blade);
      const std::uint32_t cell = cell_beside(blade, true);
      if (cell == no_cell) return;
      blade = std::ranges::lower_bound(by_cell_before_, std::pair{cell, Blade{0}})->second;
    } while (blade != first);
  };
  std::size_t fans = 0;
  for (const Blade blade : blades) {
    if (cell_beside(blade, false) != no_cell) continue;
    add_fan(blade);
    ++fans;
  }
  if (fans == 0) add_fan(blades.front());
  // Beside cells that go all the way round, anything else runs through one of them.
  if (gathered_.size() != blades.size()) return false;
  std::ranges::copy(gathered_, blades.begin());
  return fans <= 2;
}

}  // namespace brepbench::models
