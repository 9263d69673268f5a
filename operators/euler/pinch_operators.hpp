// Operators that make solids touch at a vertex or along an edge, and part them again.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>

namespace brepbench {

struct UnpinchVertex;
struct UnpinchEdge;

/// -V. Merges two corners into one, and kills the vertex of `dying`. Corners of one shell close a
/// cycle (+C); otherwise their two shells merge (-Sv).
///
/// Requires: the corners lie in one region, at two different vertices, and neither vertex is lone.
///
///     corner >o   o< dying       >o<
struct PinchVertices {
  using Inverse = UnpinchVertex;
  static constexpr OperatorInfo info{"pinch_vertices", "", Family::pinch};
  static constexpr Effect effect{.change = {.vertices = -1, .cycles = 1},
                                 .change_if_split = Counts{.vertices = -1, .components = -1}};

  Nook corner{};
  Nook dying{};

  static void fields(auto& self, auto&& field) {
    field("corner", self.corner);
    field("dying", self.dying);
  }
  friend bool operator==(const PinchVertices&, const PinchVertices&) = default;
};

/// +V. Moves some disks of a corner to a new vertex, with all the pieces of the vertex link that
/// lie behind those disks. Either a cycle opens (-C), or the component falls in two (+Sv).
///
/// Requires: `corner` and `disks` name different disks of one corner, and `disks` is not empty.
/// `separates` is true if and only if the component falls in two.
///
/// Returns: `vertex`.
struct UnpinchVertex {
  using Inverse = PinchVertices;
  static constexpr OperatorInfo info{"unpinch_vertex", "", Family::pinch};

  Nook corner{};               ///< A disk of the corner that stays.
  std::vector<Nook> disks{};   ///< The disks of the same corner that move: at least one.
  std::vector<Nook> pieces{};  ///< For structures without corners: each link piece that moves.
  bool separates = false;      ///< Whether the component falls in two.

  [[nodiscard]] constexpr bool splits() const { return separates; }
  static void fields(auto& self, auto&& field) {
    field("corner", self.corner);
    field_with(GlobalField{}, field, "disks", self.disks);
    field_with(GlobalField{}, field, "pieces", self.pieces);
    field("separates", self.separates);
  }
  friend bool operator==(const UnpinchVertex&, const UnpinchVertex&) = default;
};

/// -E. Merges the edge `dying` into `edge`. The result is that of putting a face on the cycle that
/// runs forward along `edge` and back along `dying`, and then shrinking that face away. So either a
/// cycle is filled, as by SpanCycle (-C), or a region closes, as by CloseRegion (+R). The blades of
/// `dying` are made anew on `edge`, after `wedge`: their handles change, and their names in scripts
/// do not.
///
/// Requires: both edges run between the same two different vertices, and their cycle meets the
/// conditions of SpanCycle or CloseRegion. `split` is present if and only if the cycle separates
/// its shell.
///
/// Returns: as `blade` the first of the blades that were made anew, if any; and `region` if there
/// is a `split`.
///
///       +--edge--+
///      o          o       o---edge---o
///       +-dying--+
struct PinchEdges {
  using Inverse = UnpinchEdge;
  static constexpr OperatorInfo info{"pinch_edges", "", Family::pinch};
  static constexpr Effect effect{.change = {.edges = -1, .cycles = -1},
                                 .change_if_split = Counts{.edges = -1, .bounded_regions = 1}};

  Edge edge{};
  Blade wedge{};  ///< As in Passage.
  Edge dying{};
  Blade dying_wedge{};
  std::vector<Nook> disks{};  ///< As in SpanCycle.
  std::optional<RegionSplit> split{};

  [[nodiscard]] constexpr bool splits() const { return split.has_value(); }
  static void fields(auto& self, auto&& field) {
    field("edge", self.edge);
    field_with(WedgeField{}, field, "wedge", self.wedge);
    field("dying", self.dying);
    field_with(WedgeField{}, field, "dying_wedge", self.dying_wedge);
    field_with(GlobalField{}, field, "disks", self.disks);
    field("split", self.split);
  }
  friend bool operator==(const PinchEdges&, const PinchEdges&) = default;
};

/// +E. Slits an edge lengthwise into two edges, so that the wedge after `wedge` and the wedge after
/// `last` open into each other. If those wedges lie in one region, a cycle appears (+C); otherwise
/// their two regions merge (-R).
///
/// The blades that follow `wedge` in radial order, up to and including `last`, are made anew on the
/// new edge. If `last` is none, no blade moves, and the new edge is a wire in the wedge. If `last`
/// is `wedge`, all blades move, and the old edge becomes a wire.
///
/// Requires: the ends of the edge differ. `wedge` is a blade of the edge, or none if the edge is a
/// wire; `last` is a blade of the edge, or none. `dying` is present if and only if the two wedges
/// lie in different regions, and the edge's component encloses the region that it names. In an
/// r-set the two wedges differ, and are both material or both empty.
///
/// Returns: `edge`, and as `blade` the new handle of the blade that followed `wedge`, if any blade
/// moved.
struct UnpinchEdge {
  using Inverse = PinchEdges;
  static constexpr OperatorInfo info{"unpinch_edge", "", Family::pinch};

  Edge edge{};
  Blade wedge{};  ///< As in Passage.
  Blade last{};
  Sense sense = Sense::forward;  ///< Forward: the new edge points the way that the old one does.
  /// The region that dies: front names the one after `last`, and back the one after `wedge`.
  std::optional<Side> dying{};

  static void fields(auto& self, auto&& field) {
    field("edge", self.edge);
    field_with(WedgeField{}, field, "wedge", self.wedge);
    field_with(WedgeField{}, field, "last", self.last);
    field("sense", self.sense);
    field("dying", self.dying);
  }
  friend bool operator==(const UnpinchEdge&, const UnpinchEdge&) = default;
};

}  // namespace brepbench
