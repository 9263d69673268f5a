// The operators of euler/body_operators.hpp over the primitives. Their conditions hold.
#pragma once

#include <brepbench/operators/euler/body_operators.hpp>
#include <brepbench/operators/generic/edits/face_edits.hpp>
#include <brepbench/operators/generic/primitives/shell_edits.hpp>

namespace brepbench::detail {

/// The two shells of a closed manifold, in front of one of its faces and behind it.
using Surface = std::array<Shell, 2>;

template <ByPrimitives M>
Surface make_surface(M& m) {
  if constexpr (PairsShells<M>) {
    return m.make_surface();
  } else {
    return {m.make_shell(), m.make_shell()};
  }
}

template <ByPrimitives M>
void kill_surface(M& m, Surface surface) {
  if constexpr (PairsShells<M>) {
    m.kill_surface(surface[0]);
  } else {
    for (const Shell shell : surface) m.kill_shell(shell);
  }
}

/// Moves the face of each part that lies in `from[0]`. Any of them may be wound the other way.
template <ByPrimitives M>
void move_surface(M& m, std::span<const Part> parts, Surface from, Surface to) {
  for (const Part part : parts) {
    if (m.shell(part) != from[0]) continue;
    m.move_face(part.face(), to[index(part.side())], to[index(opposite(part.side()))]);
  }
}

/// Places a surface about a new region, which its side `inward` touches.
template <ByPrimitives M>
Region enclose_region(M& m, Surface surface, Side inward, Region outside) {
  const Region inside = m.make_region();
  m.place_shell(surface[index(inward)], inside, ShellRole::outer);
  m.place_shell(surface[index(opposite(inward))], outside, ShellRole::void_shell);
  return inside;
}

template <StoresRegions M>
Side inward_side(const M& m, Face face) {
  return is_outer(m, m.shell({face, Side::front})) ? Side::front : Side::back;
}

template <ByPrimitives M>
Applied<KillSphere> perform(M& m, const MakeSphere& op) {
  const Surface surface = make_surface(m);
  const Region inside = enclose_region(m, surface, opposite(op.facing), op.region);
  const Face face = m.make_face(surface[0], surface[1]);
  Made made = perform(m, MakeRing{face}).made;
  made.face = face;
  made.region = inside;
  return {made, {face}};
}

template <ByPrimitives M>
Applied<MakeSphere> perform(M& m, const KillSphere& op) {
  const Surface surface = shells_beside(m, op.face);
  const Side inward = inward_side(m, op.face);
  perform(m, KillRing{m.outer_loop(op.face)});
  m.kill_face(op.face);
  m.kill_region(unplace(m, surface[index(inward)]).region);
  const Region outside = unplace(m, surface[index(opposite(inward))]).region;
  kill_surface(m, surface);
  return {{}, {outside, opposite(inward)}};
}

/// Merges the surface of `face` into that of `host`, and kills the region that it enclosed.
template <ByPrimitives M>
RegionSplit join_surfaces(M& m, Face face, Face host) {
  const Surface ruling = shells_beside(m, host);
  const Surface other = shells_beside(m, face);
  const Side inward = inward_side(m, face);
  const Region dying = region_of(m, {face, inward});
  RegionSplit split{inward, move_all_voids(m, dying, region_of(m, {host, inward}))};

  const auto [which, parts] = smaller_shell(m, ruling[0], other[0]);
  const Surface survivor = which == Which::first ? other : ruling;
  const Surface emptied = which == Which::first ? ruling : other;
  for (const Shell shell : other) m.unplace_shell(shell);
  for (const std::size_t side : {0U, 1U}) place(m, survivor[side], unplace(m, ruling[side]));
  move_surface(m, parts, emptied, survivor);
  kill_surface(m, emptied);
  m.kill_region(dying);
  return split;
}

/// Gives the component of `face`, which has left that of `host`, a surface and a region.
template <ByPrimitives M>
Region part_surfaces(M& m, Face face, Face host, const RegionSplit& split) {
  const Surface old = shells_beside(m, host);
  const Region outside = region_of(m, {host, opposite(split.side)});
  const auto [which, parts] =
      smaller_component(m, vertex_of(m, m.outer_loop(face)), vertex_of(m, m.outer_loop(host)));
  const Surface fresh = make_surface(m);
  move_surface(m, parts, old, fresh);
  if (which == Which::second) {
    for (const std::size_t side : {0U, 1U}) place(m, fresh[side], unplace(m, old[side]));
  }
  const Region inside = enclose_region(m, which == Which::first ? fresh : old, split.side, outside);
  move_voids(m, split.voids, inside);
  return inside;
}

template <ByPrimitives M>
Applied<HoleToFace> perform(M& m, const FaceToHole& op) {
  HoleToFace inverse;
  if (shells_beside(m, op.face) != shells_beside(m, op.host)) {
    inverse.split = join_surfaces(m, op.face, op.host);
  }
  inverse.hole = m.move_loop(m.outer_loop(op.face), op.host);
  m.kill_face(op.face);
  return {{.loop = inverse.hole}, std::move(inverse)};
}

template <ByPrimitives M>
Applied<FaceToHole> perform(M& m, const HoleToFace& op) {
  const Face host = m.face(op.hole);
  const Face face = make_face_like(m, host);
  Made made{.loop = m.move_loop(op.hole, face), .face = face};
  if (op.split) made.region = part_surfaces(m, face, host, *op.split);
  return {made, {face, host}};
}

}  // namespace brepbench::detail
