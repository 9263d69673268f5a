// Space operators that put a face on a cycle of edges, take it off, or turn it over.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>

namespace brepbench {

struct UnspanCycle;
struct OpenRegion;

/// +F -C. Puts a face on a cycle of edges. At each vertex the arriving and the leaving wedge open
/// into one corner. If they lie on two disks of that corner, those disks merge; if they lie on one
/// disk, the corner splits.
///
/// Requires: the passages form a closed walk with no vertex and no edge twice, and at each vertex
/// their wedges open into one corner. The cycle does not separate its shell, and is no sum of face
/// boundaries mod 2.
///
/// Returns: `loop`, `face`, and as `blade` the blade of the first passage.
///
///     o<----o       o<----o
///     |     ^       |/////^
///     o---->o       o---->o
struct SpanCycle {
  using Inverse = UnspanCycle;
  static constexpr OperatorInfo info{"span_cycle", "MFKC", Family::space};
  static constexpr Effect effect{.change = {.faces = 1, .cycles = -1}};

  std::vector<Passage> cycle{};
  std::vector<Nook> disks{};  ///< Where a corner splits, its other disks that go behind the face.

  static void fields(auto& self, auto&& field) {
    field("cycle", self.cycle);
    field_with(GlobalField{}, field, "disks", self.disks);
  }
  friend bool operator==(const SpanCycle&, const SpanCycle&) = default;
};

/// -F +C. Kills a face, and leaves its edges.
///
/// Requires: the face has one region on both sides and no hole. Its loop is no ring, and has no
/// vertex and no edge twice.
struct UnspanCycle {
  using Inverse = SpanCycle;
  static constexpr OperatorInfo info{"unspan_cycle", "KFMC", Family::space};

  Face face{};

  static void fields(auto& self, auto&& field) { field("face", self.face); }
  friend bool operator==(const UnspanCycle&, const UnspanCycle&) = default;
};

/// +F +R. Puts a face on a cycle of edges as SpanCycle does, and so parts a region in two.
///
/// Requires: the same as SpanCycle, except that the cycle separates its shell.
///
/// Returns: the same as SpanCycle, and `region`.
///
///     |       |       +-------+
///     |       |       |  new  |
///     +-------+       +-------+
struct CloseRegion {
  using Inverse = OpenRegion;
  static constexpr OperatorInfo info{"close_region", "MFR", Family::space};
  static constexpr Effect effect{.change = {.faces = 1, .bounded_regions = 1}};

  std::vector<Passage> cycle{};
  std::vector<Nook> disks{};
  RegionSplit split{};

  static void fields(auto& self, auto&& field) {
    field("cycle", self.cycle);
    field_with(GlobalField{}, field, "disks", self.disks);
    field("split", self.split);
  }
  friend bool operator==(const CloseRegion&, const CloseRegion&) = default;
};

/// -F -R. Kills a face between two regions. The region on side `dying` dies, and its voids move to
/// the other region.
///
/// Requires: the same as UnspanCycle, except that the regions on the two sides differ. The face's
/// component encloses the dying region.
struct OpenRegion {
  using Inverse = CloseRegion;
  static constexpr OperatorInfo info{"open_region", "KFR", Family::space};

  Face face{};
  Side dying = Side::front;

  static void fields(auto& self, auto&& field) {
    field("face", self.face);
    field("dying", self.dying);
  }
  friend bool operator==(const OpenRegion&, const OpenRegion&) = default;
};

/// Swaps the front and the back of a face: each loop runs the other way, and each blade changes its
/// sense.
///
///     o<----o       o---->o
///     |     ^       ^     |
///     o---->o       o<----o
struct ReverseFace {
  using Inverse = ReverseFace;
  static constexpr OperatorInfo info{"reverse_face", "", Family::space};
  static constexpr Effect effect{};

  Face face{};

  static void fields(auto& self, auto&& field) { field("face", self.face); }
  friend bool operator==(const ReverseFace&, const ReverseFace&) = default;
};

}  // namespace brepbench
