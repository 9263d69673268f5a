// What a polygon mesh may have beyond being a closed, consistently oriented manifold of triangles.
// Adapters and plug-ins declare what their library holds in these terms.
#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace brepbench {

enum class MeshTrait : std::uint8_t {
  polygons,              ///< A face has more than three vertices.
  boundary,              ///< An edge has one face.
  twin_faces,            ///< Two faces have the same set of vertices.
  nonmanifold_vertices,  ///< The faces and edges at a vertex are not connected round it.
  nonmanifold_edges,     ///< Two faces run along an edge the same way.
  wires,                 ///< An edge has no face.
  lone_vertices,         ///< A vertex has no edge.
};

inline constexpr std::array all_mesh_traits{
    MeshTrait::polygons,          MeshTrait::boundary,
    MeshTrait::twin_faces,        MeshTrait::nonmanifold_vertices,
    MeshTrait::nonmanifold_edges, MeshTrait::wires,
    MeshTrait::lone_vertices};

constexpr std::string_view to_string(MeshTrait trait) {
  constexpr std::array names{
      "polygons",          "boundary", "twin-faces",   "nonmanifold-vertices",
      "nonmanifold-edges", "wires",    "lone-vertices"};
  return names.at(static_cast<std::size_t>(trait));
}

class MeshTraits {
 public:
  constexpr MeshTraits() = default;
  constexpr MeshTraits(std::initializer_list<MeshTrait> traits) {
    for (const MeshTrait trait : traits) insert(trait);
  }

  constexpr void insert(MeshTrait trait) { bits_ |= bit(trait); }
  [[nodiscard]] constexpr bool contains(MeshTrait trait) const { return (bits_ & bit(trait)) != 0; }
  [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }
  [[nodiscard]] constexpr MeshTraits without(MeshTraits others) const {
    others.bits_ = bits_ & ~others.bits_;
    return others;
  }
  [[nodiscard]] constexpr bool intersects(MeshTraits others) const {
    return (bits_ & others.bits_) != 0;
  }
  /// The first in the order of the enumerators. The set is not empty.
  [[nodiscard]] constexpr MeshTrait front() const {
    std::size_t at = 0;
    while (!contains(all_mesh_traits.at(at))) ++at;
    return all_mesh_traits.at(at);
  }

  friend constexpr bool operator==(MeshTraits, MeshTraits) = default;

 private:
  static constexpr unsigned bit(MeshTrait trait) { return 1U << static_cast<unsigned>(trait); }

  unsigned bits_ = 0;
};

}  // namespace brepbench
