// Eastman and Weiler's GLUE and UNGLUE, on closed manifolds. A refused one changes nothing.
#pragma once

#include <brepbench/operators/generic/procedures/bodies.hpp>

namespace brepbench {
namespace detail {

/// Whether the blades have a vertex or an edge twice.
template <Navigable M>
std::optional<Refusal> repeats(const M& m, std::span<const Blade> blades) {
  Marks<Vertex> vertices;
  Marks<Edge> edges;
  for (const Blade blade : blades) {
    if (!vertices.insert(m.start(blade))) return Refusal{Cause::repeated_element, m.start(blade)};
    if (!edges.insert(m.edge(blade))) return Refusal{Cause::repeated_element, m.edge(blade)};
  }
  return {};
}

template <Navigable M>
std::optional<Refusal> not_a_circuit(const M& m, std::span<const Blade> seam) {
  if (seam.empty()) return Refusal{Cause::not_a_cycle};
  for (const Blade blade : seam) {
    if (!m.contains(blade)) return Refusal{Cause::dead_element, blade};
  }
  for (Blade before = seam.back(); const Blade blade : seam) {
    if (m.start(m.next(before)) != m.start(blade))
      return Refusal{Cause::not_a_cycle, before, blade};
    before = blade;
  }
  return repeats(m, seam);
}

}  // namespace detail

/// GLUE: lays the faces of two blades on each other, with the edge of `dying` on that of `kept`.
/// Both faces die, and the edges and vertices of the second. It is KFLEVMG in one body, which gets
/// a handle, and KFLEVB in two, which FaceToHole must be able to join. The faces have no holes and
/// equally many edges, and no vertex or edge occurs twice in the two of them.
template <StoresRegions M>
Result<Made> glue(M& m, Blade kept, Blade dying) {
  for (const Blade blade : {kept, dying}) {
    if (!m.contains(blade)) return Refusal{Cause::dead_element, blade};
    const Face face = face_of(m, blade);
    if (m.next_loop(m.outer_loop(face))) return Refusal{Cause::face_has_holes, face};
  }
  // Blade i lies on blade `last - i`, and starts where that finishes.
  std::vector<Blade> blades = detail::loop_from(m, kept);
  const std::size_t size = blades.size();
  for_each_in_loop(m, m.next(dying), [&](Blade blade) { blades.push_back(blade); });
  if (blades.size() != 2 * size) return Refusal{Cause::unequal_loops, m.loop(kept), m.loop(dying)};
  if (const auto no = detail::repeats(m, blades)) return *no;
  if (const auto tube = apply(m, FaceToHole{face_of(m, dying), face_of(m, kept)}); !tube)
    return tube.refusal();

  // Rungs between the two loops cut the tube into quadrilaterals, which are squeezed flat.
  std::vector<Edge> rungs{apply(m, JoinLoops{kept, blades[size]})->made.edge};
  for (std::size_t at = 1; at < size; ++at) {
    rungs.push_back(
        apply(m, SplitFace{blades[2 * size - at], blades[at], Sense::backward})->made.edge);
  }
  for (const Edge rung : rungs) apply(m, JoinVertices{rung, m.vertex(rung, End::one)}).value();
  for (const Blade blade : std::span{blades}.subspan(size)) apply(m, JoinFaces{blade}).value();
  return Made{};
}

/// What UNGLUE made. glue(kept, copy) takes it back.
struct Cut {
  Blade kept;     ///< The first blade of the seam, now in a new face.
  Blade copy;     ///< In the other new face, on the copy of that blade's edge.
  Region region;  ///< If the body fell in two: what the part with the copies encloses.
};

/// UNGLUE: cuts a body along a closed walk of blades with no vertex or edge twice, and closes both
/// rims with new faces. The faces of the blades get copies of the edges and vertices. It is MFLEVB
/// if the body falls in two, and otherwise MFLEVKG, which removes a handle.
template <StoresRegions M>
Result<Cut> unglue(M& m, std::span<const Blade> seam) {
  if (const auto no = detail::not_a_circuit(m, seam)) return *no;
  if (const auto body = detail::faces_of_body(m, m.start(seam.front())); !body)
    return body.refusal();

  // A sliver beside each edge and a rung at each vertex make a band, which becomes one face.
  std::vector<Blade> copies;
  copies.reserve(seam.size());
  for (const Blade blade : seam) {
    const Blade after = m.next(blade);
    apply(m,
          SplitFace{.from = blade, .to = after, .sense = m.sense(blade), .whole = after == blade})
        .value();
    copies.push_back(m.next(blade));
  }
  std::vector<Blade> rungs;
  rungs.reserve(seam.size());
  for (Blade before = copies.back(); const Blade blade : seam) {
    rungs.push_back(
        apply(m, SplitVertex{.from = blade, .to = before, .turn = Sense::backward})->made.blade);
    before = copies[rungs.size() - 1];
  }
  for (const Blade rung : std::span{rungs}.subspan(1)) apply(m, JoinFaces{rung}).value();
  HoleToFace capping{apply(m, SplitLoop{m.radial_next(rungs.front())})->made.loop};
  const Face band = face_of(m, seam.front());
  if (detail::fences_off(m, copies, band)) capping.split = RegionSplit{detail::inner_side(m, band)};
  return Cut{seam.front(), copies.front(), apply(m, capping)->made.region};
}

}  // namespace brepbench
