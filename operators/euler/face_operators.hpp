// Surface operators that work inside a face. They work at non-manifold edges and vertices too.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>

namespace brepbench {

struct KillStrut;
struct JoinFaces;
struct SplitLoop;
struct KillRing;

/// +V +E. Makes an edge from a fan into the fan's face, with a new vertex at its tip.
///
/// Returns: `vertex`, `edge`, and as `blade` the one of the two new blades that leaves the old
/// vertex. That blade has the given sense.
///
///                           o made.vertex
///                           |
///     --->o--fan-->     --->o--fan-->
struct MakeStrut {
  using Inverse = KillStrut;
  static constexpr OperatorInfo info{"make_strut", "MEV", Family::surface};
  static constexpr Effect effect{.change = {.vertices = 1, .edges = 1}, .reach = Reach::local};

  Fan fan{};
  Sense sense = Sense::forward;

  static void fields(auto& self, auto&& field) {
    field("fan", self.fan);
    field("sense", self.sense);
  }
  friend bool operator==(const MakeStrut&, const MakeStrut&) = default;
};

/// -V -E. Kills an edge and the vertex at its tip. A loop that loses its last blades becomes a
/// ring.
///
/// Requires: the edge has two opposite blades, and `vertex` is an end of it that nothing else uses.
struct KillStrut {
  using Inverse = MakeStrut;
  static constexpr OperatorInfo info{"kill_strut", "KEV", Family::surface};

  Edge edge{};
  Vertex vertex{};

  static void fields(auto& self, auto&& field) {
    field("edge", self.edge);
    field("vertex", self.vertex);
  }
  friend bool operator==(const KillStrut&, const KillStrut&) = default;
};

/// +E +F. Makes an edge between two fans of one loop. The blades from `from` up to the one before
/// `to`, and the second new blade, form the outer loop of the new face. One fan given twice makes a
/// self-loop.
///
/// Requires: the fans are in one loop, and `holes` are different holes of that loop's face.
///
/// Returns: `edge`, `loop`, `face`, and as `blade` the new blade that runs from `from` to `to`.
/// That blade has the given sense and stays in the old loop.
///
///     +<--to--o<------+       +<--to--o<------+
///     |               ^       |  old  ^  new  ^
///     v               |       v       |       |
///     +------>o-from->+       +------>o-from->+
struct SplitFace {
  using Inverse = JoinFaces;
  static constexpr OperatorInfo info{"split_face", "MEF", Family::surface};
  static constexpr Effect effect{.change = {.edges = 1, .faces = 1}, .reach = Reach::local};

  Fan from{};
  Fan to{};
  Sense sense = Sense::forward;
  std::vector<Loop> holes{};  ///< Other holes of the face, which move to the new one.
  bool whole = false;  ///< With one blade as both fans: all old blades move, instead of none.

  static void fields(auto& self, auto&& field) {
    field("from", self.from);
    field("to", self.to);
    field("sense", self.sense);
    field("holes", self.holes);
    field("whole", self.whole);
  }
  friend bool operator==(const SplitFace&, const SplitFace&) = default;
};

/// -E -F. Kills the edge of `blade`, with that blade's loop and face. The holes of the dying face
/// move to the face across the edge.
///
/// Requires: the edge has two opposite blades in two different faces, and `blade` is in an outer
/// loop.
struct JoinFaces {
  using Inverse = SplitFace;
  static constexpr OperatorInfo info{"join_faces", "KEF", Family::surface};

  Blade blade{};

  static void fields(auto& self, auto&& field) { field("blade", self.blade); }
  friend bool operator==(const JoinFaces&, const JoinFaces&) = default;
};

/// +E -Lh. Makes an edge between two loops of one face. The loop of `to` dies.
///
/// Requires: the fans are in different loops of one face, and the loop of `to` is a hole.
///
/// Returns: `edge`, and as `blade` the new blade that runs from `from` to `to`. That blade has the
/// given sense.
///
///     from o    o to  (hole)       from o--->o to
struct JoinLoops {
  using Inverse = SplitLoop;
  static constexpr OperatorInfo info{"join_loops", "MEKL", Family::surface};
  static constexpr Effect effect{.change = {.edges = 1, .hole_loops = -1}, .reach = Reach::local};

  Fan from{};
  Fan to{};
  Sense sense = Sense::forward;

  static void fields(auto& self, auto&& field) {
    field("from", self.from);
    field("to", self.to);
    field("sense", self.sense);
  }
  friend bool operator==(const JoinLoops&, const JoinLoops&) = default;
};

/// -E +Lh. Kills the edge of `blade`. The blades that follow `blade`, up to its mate, become a new
/// hole. A part that has no blades becomes a ring.
///
/// Requires: the edge has two opposite blades, both in one loop.
///
/// Returns: `loop`, the new hole.
struct SplitLoop {
  using Inverse = JoinLoops;
  static constexpr OperatorInfo info{"split_loop", "KEML", Family::surface};

  Blade blade{};

  static void fields(auto& self, auto&& field) { field("blade", self.blade); }
  friend bool operator==(const SplitLoop&, const SplitLoop&) = default;
};

/// +V +Lh. Makes a vertex inside a face, as a hole without edges.
///
/// Returns: `vertex`, and as `loop` its ring.
///
///     +------+       +------+
///     | face |       |  o   |
///     +------+       +------+
struct MakeRing {
  using Inverse = KillRing;
  static constexpr OperatorInfo info{"make_ring", "MVL", Family::surface};
  static constexpr Effect effect{.change = {.vertices = 1, .hole_loops = 1}, .reach = Reach::local};

  Face face{};

  static void fields(auto& self, auto&& field) { field("face", self.face); }
  friend bool operator==(const MakeRing&, const MakeRing&) = default;
};

/// -V -Lh. Kills a ring and its vertex.
///
/// Requires: the ring is a hole, and nothing else uses its vertex.
struct KillRing {
  using Inverse = MakeRing;
  static constexpr OperatorInfo info{"kill_ring", "KVL", Family::surface};

  Loop ring{};

  static void fields(auto& self, auto&& field) { field("ring", self.ring); }
  friend bool operator==(const KillRing&, const KillRing&) = default;
};

/// Slides a hole across an edge, into the face on the other side. That may be the same face.
///
/// Requires: `hole` is a hole of the face of `across`. The edge of `across` has two opposite
/// blades, and neither is in the hole.
///
///     +--------+--------+       +--------+--------+
///     | (hole) ^ across |       |        | (hole) |
///     +--------+--------+       +--------+--------+
struct MoveHole {
  using Inverse = MoveHole;
  static constexpr OperatorInfo info{"move_hole", "LMOVE", Family::surface};
  static constexpr Effect effect{.reach = Reach::local};

  Loop hole{};
  Blade across{};

  static void fields(auto& self, auto&& field) {
    field("hole", self.hole);
    field("across", self.across);
  }
  friend bool operator==(const MoveHole&, const MoveHole&) = default;
};

}  // namespace brepbench
