// Surface operators that make, join and part closed surfaces.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>

namespace brepbench {

struct KillSphere;
struct HoleToFace;

/// +V +F +Sv +R. Makes a face whose only loop is a ring, about a new region. Side `facing` of the
/// face touches `region`.
///
/// Requires: in an r-set, `facing` is the front if `region` is empty space, and the back if it is
/// material.
///
/// Returns: `vertex`, `loop`, `face` and `region`.
///
///     region       region  ( o  made.region )
struct MakeSphere {
  using Inverse = KillSphere;
  static constexpr OperatorInfo info{"make_sphere", "MVFS", Family::surface};
  static constexpr Effect effect{
      .change = {.vertices = 1, .faces = 1, .components = 1, .bounded_regions = 1}};

  Region region = unbounded_region;
  Side facing = Side::front;

  static void fields(auto& self, auto&& field) {
    field("region", self.region);
    field("facing", self.facing);
  }
  friend bool operator==(const MakeSphere&, const MakeSphere&) = default;
};

/// -V -F -Sv -R. Kills a face, its vertex and the region inside it.
///
/// Requires: the face's only loop is a ring whose vertex nothing else uses, and the region inside
/// has no void.
struct KillSphere {
  using Inverse = MakeSphere;
  static constexpr OperatorInfo info{"kill_sphere", "KVFS", Family::surface};

  Face face{};

  static void fields(auto& self, auto&& field) { field("face", self.face); }
  friend bool operator==(const KillSphere&, const KillSphere&) = default;
};

/// -F +Lh. Runs a tube from `face` to `host`: `face` dies, and its loop becomes a hole of `host`.
/// If both faces are in one component, that component gains a handle (+2C). Otherwise the two
/// components become one, and the region that the component of `face` encloses dies (-Sv -R).
///
/// Requires: the faces differ, each lies on a closed manifold, and `face` has no hole. In one
/// component, the two fronts are in one shell. In two components, either the two fronts or the two
/// backs touch one region, and that region is the one outside the component of `face`.
///
/// Returns: `loop`, the new hole. Its handle may differ from that of the dying face's loop.
///
///     ----host----       --host--+   +--
///      +--face--+                |   |
struct FaceToHole {
  using Inverse = HoleToFace;
  static constexpr OperatorInfo info{"face_to_hole", "KFML", Family::surface};
  static constexpr Effect effect{
      .change = {.faces = -1, .hole_loops = 1, .cycles = 2},
      .change_if_split =
          Counts{.faces = -1, .hole_loops = 1, .components = -1, .bounded_regions = -1}};

  Face face{};
  Face host{};

  static void fields(auto& self, auto&& field) {
    field("face", self.face);
    field("host", self.host);
  }
  friend bool operator==(const FaceToHole&, const FaceToHole&) = default;
};

/// +F -Lh. Cuts a tube: `hole` becomes the outer loop of a new face. Either the surface loses a
/// handle (-2C), or it falls in two and the new part encloses a new region (+Sv +R).
///
/// Requires: `hole` is a hole in a closed manifold. `split` is present if and only if the surface
/// falls in two, and it lists no patches.
///
/// Returns: `face`; `loop`, whose handle may differ from `hole`; and `region` if there is a
/// `split`.
struct HoleToFace {
  using Inverse = FaceToHole;
  static constexpr OperatorInfo info{"hole_to_face", "MFKL", Family::surface};

  Loop hole{};
  std::optional<RegionSplit> split{};

  [[nodiscard]] constexpr bool splits() const { return split.has_value(); }
  static void fields(auto& self, auto&& field) {
    field("hole", self.hole);
    field("split", self.split);
  }
  friend bool operator==(const HoleToFace&, const HoleToFace&) = default;
};

}  // namespace brepbench
