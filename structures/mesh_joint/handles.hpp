// Handles for the entities of Wang, Wang and Yuen that the shared interface does not have.
#pragma once

#include <brepbench/structures/shared/links.hpp>

#include <array>

namespace brepbench::mesh_joint {

using Surface = Handle<struct SurfaceTag>;
using MeshLoop = Handle<struct MeshLoopTag>;
using MeshEdge = Handle<struct MeshEdgeTag>;
using Joint = Handle<struct JointTag>;
/// One surface's own triangle edge, where a mesh edge runs along it.
using Border = Handle<struct BorderTag>;
using AttributeNode = Handle<struct AttributeNodeTag>;
using AttributeCurve = Handle<struct AttributeCurveTag>;

/// What an attribute node lies on.
using Host = Either<Edge, Face>;

// Blades and loops have no records. A blade is one of a triangle's three sides, and a triangle's
// loop has the triangle's number.

constexpr Blade side_of(Face triangle, std::uint32_t which) {
  return Blade{triangle.index() << 2U | which};
}
constexpr Face triangle_of(Blade side) { return Face{side.index() >> 2U}; }
constexpr std::uint32_t which_side(Blade side) { return side.index() & 3U; }
constexpr std::array<Blade, 3> sides_of(Face triangle) {
  return {side_of(triangle, 0), side_of(triangle, 1), side_of(triangle, 2)};
}

/// A triangle's link to an edge or to a border, with the paper's direction flag.
class SideLink {
 public:
  constexpr SideLink() = default;
  constexpr SideLink(Edge edge, Sense sense) : bits_(edge.index() << 2U | index(sense)) {}
  constexpr SideLink(Border border, Sense sense)
      : bits_(border.index() << 2U | 2U | index(sense)) {}

  [[nodiscard]] constexpr bool is_border() const { return (bits_ & 2U) != 0; }
  [[nodiscard]] constexpr Edge edge() const { return Edge{bits_ >> 2U}; }
  [[nodiscard]] constexpr Border border() const { return Border{bits_ >> 2U}; }
  [[nodiscard]] constexpr Sense sense() const { return static_cast<Sense>(bits_ & 1U); }

  constexpr explicit operator bool() const { return bits_ != Edge::none_index; }
  constexpr bool visit(auto visitor) const {
    return is_border() ? visitor(border()) : visitor(edge());
  }
  friend constexpr bool operator==(SideLink, SideLink) = default;

 private:
  std::uint32_t bits_ = Edge::none_index;
};

}  // namespace brepbench::mesh_joint
