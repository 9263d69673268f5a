// Space operators on lone vertices and wires. Each new wire runs from `from` to `to`.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>

namespace brepbench {

struct KillLoneVertex;
struct RetractWire;
struct OpenCycle;
struct SplitShell;

/// +V +Sv. Makes a vertex on nothing, as a void of the region.
///
/// Returns: `vertex`.
struct MakeLoneVertex {
  using Inverse = KillLoneVertex;
  static constexpr OperatorInfo info{"make_lone_vertex", "MVS", Family::space};
  static constexpr Effect effect{.change = {.vertices = 1, .components = 1}};

  Region region = unbounded_region;

  static void fields(auto& self, auto&& field) { field("region", self.region); }
  friend bool operator==(const MakeLoneVertex&, const MakeLoneVertex&) = default;
};

/// -V -Sv. Kills a vertex and its shell.
///
/// Requires: the vertex is lone.
struct KillLoneVertex {
  using Inverse = MakeLoneVertex;
  static constexpr OperatorInfo info{"kill_lone_vertex", "KVS", Family::space};

  Vertex vertex{};

  static void fields(auto& self, auto&& field) { field("vertex", self.vertex); }
  friend bool operator==(const KillLoneVertex&, const KillLoneVertex&) = default;
};

/// +V +E. MEV in space: makes a wire from a corner to a new vertex.
///
/// Returns: `vertex` and `edge`.
///
///     from >o       from >o----o made.vertex
struct ExtendWire {
  using Inverse = RetractWire;
  static constexpr OperatorInfo info{"extend_wire", "MEVW", Family::space};
  static constexpr Effect effect{.change = {.vertices = 1, .edges = 1}};

  Nook from{};
  Sense sense = Sense::forward;  ///< Forward: end 0 is the old vertex.

  static void fields(auto& self, auto&& field) {
    field("from", self.from);
    field("sense", self.sense);
  }
  friend bool operator==(const ExtendWire&, const ExtendWire&) = default;
};

/// -V -E. KEV in space: kills a wire and the vertex at its tip.
///
/// Requires: `wire` has no blade, and `vertex` is an end of it that nothing else uses.
struct RetractWire {
  using Inverse = ExtendWire;
  static constexpr OperatorInfo info{"retract_wire", "KEVW", Family::space};

  Edge wire{};
  Vertex vertex{};

  static void fields(auto& self, auto&& field) {
    field("wire", self.wire);
    field("vertex", self.vertex);
  }
  friend bool operator==(const RetractWire&, const RetractWire&) = default;
};

/// +E +C. Makes a wire between two corners. One corner given twice makes a self-loop.
///
/// Requires: the corners are in one shell.
///
/// Returns: `edge`.
///
///     from o     o to       from o-----o to
///           \___/                 \___/
struct CloseCycle {
  using Inverse = OpenCycle;
  static constexpr OperatorInfo info{"close_cycle", "MEC", Family::space};
  static constexpr Effect effect{.change = {.edges = 1, .cycles = 1}};

  Nook from{};
  Nook to{};

  static void fields(auto& self, auto&& field) {
    field("from", self.from);
    field("to", self.to);
  }
  friend bool operator==(const CloseCycle&, const CloseCycle&) = default;
};

/// -E -C. Kills a wire that lies on a cycle.
///
/// Requires: `wire` has no blade, and its component stays in one piece without it.
struct OpenCycle {
  using Inverse = CloseCycle;
  static constexpr OperatorInfo info{"open_cycle", "KEC", Family::space};

  Edge wire{};

  static void fields(auto& self, auto&& field) { field("wire", self.wire); }
  friend bool operator==(const OpenCycle&, const OpenCycle&) = default;
};

/// +E -Sv. Makes a wire between two corners, and merges their shells.
///
/// Requires: the corners are in two different shells of one region.
///
/// Returns: `edge`.
///
///     from >o     o< to       from >o-----o< to
struct JoinShells {
  using Inverse = SplitShell;
  static constexpr OperatorInfo info{"join_shells", "MEKS", Family::space};
  static constexpr Effect effect{.change = {.edges = 1, .components = -1}};

  Nook from{};
  Nook to{};

  static void fields(auto& self, auto&& field) {
    field("from", self.from);
    field("to", self.to);
  }
  friend bool operator==(const JoinShells&, const JoinShells&) = default;
};

/// -E +Sv. Kills a wire that is a bridge, and so parts its shell.
///
/// Requires: `wire` has no blade, and its component falls in two without it.
struct SplitShell {
  using Inverse = JoinShells;
  static constexpr OperatorInfo info{"split_shell", "KEMS", Family::space};

  Edge wire{};

  static void fields(auto& self, auto&& field) { field("wire", self.wire); }
  friend bool operator==(const SplitShell&, const SplitShell&) = default;
};

}  // namespace brepbench
