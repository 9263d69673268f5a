#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace brepbench {

/// The models that a structure holds.
enum class Domain : std::uint8_t {
  manifold,   ///< Closed, consistently oriented surfaces; holes, rings, self-loops, nesting.
  r_set,      ///< Also touching solids. Every front faces empty space, every back material.
  complex,    ///< Also wires, lone vertices, open and non-orientable sheets, inner walls.
  triangles,  ///< Complexes whose faces are simple triangles; no regions.
  polygons,   ///< Manifolds without holes, rings or self-loops; no regions.
};

inline constexpr std::array all_domains{Domain::manifold, Domain::r_set, Domain::complex,
                                        Domain::triangles, Domain::polygons};

constexpr std::string_view to_string(Domain domain) {
  constexpr std::array names{"manifold", "r-set", "complex", "triangles", "polygons"};
  return names.at(static_cast<std::size_t>(domain));
}

constexpr bool has_regions(Domain domain) {
  return domain != Domain::triangles && domain != Domain::polygons;
}

/// Whether wires and lone vertices occur.
constexpr bool has_wires(Domain domain) {
  return domain == Domain::complex || domain == Domain::triangles;
}

/// Whether every edge has two opposite blades and every link is one circle.
constexpr bool is_manifold(Domain domain) {
  return domain == Domain::manifold || domain == Domain::polygons;
}

}  // namespace brepbench
