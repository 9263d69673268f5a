#pragma once

#include <brepbench/operators/euler/arguments.hpp>

#include <array>
#include <span>

namespace brepbench::detail {

/// The triangles that replace some old ones, and where each goes in the radial cycles.
struct Blueprint {
  /// An edge of the result, and its blades in radial order. What is not made yet is none.
  struct Hinge {
    Edge edge;
    std::array<std::size_t, 2> ends{};  ///< Into `points`.
    std::vector<Blade> radial;
  };
  /// A new blade.
  struct Use {
    std::size_t hinge = 0;
    std::size_t position = 0;
    Sense sense = Sense::forward;
  };
  struct Triangle {
    std::array<Use, 3> sides;
    Face parent;  ///< The old face whose place and orientation it takes.
    Face face{};
  };
  /// Two ends of hinges, each as 2 * hinge + end, that faces which stay connect in a link.
  using Bond = std::array<std::size_t, 2>;

  std::vector<Face> old_faces;
  std::vector<Vertex> points;
  std::vector<Hinge> hinges;
  std::vector<Triangle> triangles;

  [[nodiscard]] bool is_old(Face face) const;
  /// Adds the vertex unless it is there. None is always added.
  std::size_t point(Vertex vertex);
  /// The first triangle with this parent, or null.
  [[nodiscard]] const Triangle* child_of(Face parent) const;
  /// Where the use lies among the blades that exist.
  [[nodiscard]] Passage passage(const Use& use) const;
  /// A use of an existing edge that shares a new triangle's corner with this end of the hinge,
  /// and the end of that edge there.
  [[nodiscard]] std::optional<std::pair<Use, End>> neighbour(std::size_t hinge, End end) const;

  /// An order of the triangles in which no link gets a cycle while it is in several pieces, so that
  /// no call needs `disks`. The first children of `closing` come last, in reverse.
  [[nodiscard]] std::optional<std::vector<std::size_t>> schedule(
      std::span<const Bond> bonds, std::span<const Face> closing) const;
};

}  // namespace brepbench::detail
