// What the operators' argument structs are made of. An operator is a value: `apply(model, op)`
// checks it, performs it and returns what it made with the operator that undoes it.
//
// Each contract starts with the change in the counts: V vertices, E edges, F faces, Lh hole loops,
// Sv void shells (one for each component), C independent cycles and R bounded regions. `Requires:`
// leaves out that each argument must be live. `Returns:` lists the members of Made that are set.
#pragma once

#include <brepbench/operators/model/places.hpp>
#include <brepbench/operators/model/refusal.hpp>
#include <brepbench/operators/model/snapshot/counts.hpp>

#include <optional>
#include <string_view>
#include <vector>

namespace brepbench {

/// Manifold structures offer the first family, r-set structures the first two, complex ones all.
enum class Family : std::uint8_t { surface, pinch, space };

struct OperatorInfo {
  std::string_view name;     ///< As scripts write it.
  std::string_view acronym;  ///< The literature's, if it has one.
  Family family = Family::surface;
};

/// Whether an operator reads or changes shells and regions.
enum class Reach : std::uint8_t { local, regional };

/// What an operator does to a model. Of an operator and its inverse, the one that comes first in
/// Operator states this as its member `effect`, and the other has the opposite change.
struct Effect {
  Counts change{};
  /// For a pair with two cases: the change if the one of the two calls that has a member splits()
  /// answers true.
  std::optional<Counts> change_if_split{};
  Reach reach = Reach::regional;
};

/// The role of a blade that names the wedge after it. Such a blade is none on a wire.
struct WedgeField {};
/// The role of a list that only some structures read, so that only a global condition checks it.
struct GlobalField {};

/// For `fields()`: shows a field to the visitor, with its role if the visitor takes one.
constexpr void field_with(auto role, auto& visitor, const char* name, auto& value) {
  if constexpr (requires { visitor(name, value, role); }) {
    visitor(name, value, role);
  } else {
    visitor(name, value);
  }
}

/// The elements that a call made; the others are none.
struct Made {
  Vertex vertex{};
  Edge edge{};
  /// The first new blade. Further ones follow it in the new face's loop after SpanCycle and
  /// CloseRegion, and in its radial cycle after every other operator.
  Blade blade{};
  Loop loop{};
  Face face{};
  Region region{};
};

template <class Inverse>
struct Applied {
  Made made{};
  /// Restores the model, up to the handles of what it makes anew. It carries the arguments that
  /// the same structure reads: `disks` with corners, `pieces` and `patches` without.
  Inverse inverse{};
};

template <class Op>
using Outcome = Result<Applied<typename Op::Inverse>>;

/// How a region splits in two. The new one is enclosed by the component at hand.
struct RegionSplit {
  /// The side of the new face that the new region touches.
  Side side = Side::back;
  /// One part of each void of the old region that moves into the new one.
  std::vector<Part> voids{};
  /// For structures without corners: one part of each patch of the new region's outer shell,
  /// other than the new face's own. Structures with corners do not read it.
  std::vector<Part> patches{};

  static void fields(auto& self, auto&& field) {
    field("side", self.side);
    field("voids", self.voids);
    field_with(GlobalField{}, field, "patches", self.patches);
  }
  friend bool operator==(const RegionSplit&, const RegionSplit&) = default;
};

/// One edge of a new face's boundary.
struct Passage {
  Edge edge{};
  Sense sense = Sense::forward;
  /// The new blade goes into the wedge after this blade of the edge. None on a wire, and only
  /// there.
  Blade wedge{};

  static void fields(auto& self, auto&& field) {
    field("edge", self.edge);
    field("sense", self.sense);
    field_with(WedgeField{}, field, "wedge", self.wedge);
  }
  friend bool operator==(const Passage&, const Passage&) = default;
};

}  // namespace brepbench
