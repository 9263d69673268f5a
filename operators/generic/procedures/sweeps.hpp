// Eastman and Weiler's rotational sweeps about the z axis, with points. Each makes a new body whose
// fronts face outward, into `region`, whichever way the profile runs. No face has a hole, so the
// result can be written as polygons. A refused one changes nothing.
#pragma once

#include <brepbench/operators/generic/procedures/gluing.hpp>
#include <brepbench/operators/generic/procedures/profile.hpp>
#include <brepbench/operators/generic/procedures/solids.hpp>

namespace brepbench {

/// Sweeps a polyline whose two ends, and no other points, lie on the axis: a vase. An end that is
/// level with its neighbour gives one flat face, and otherwise a cone.
template <StoresRegions M>
Result<std::vector<PlacedVertex>> sweep_polyline(M& m, std::span<const ProfilePoint> profile,
                                                 std::uint32_t sides,
                                                 Region region = unbounded_region) {
  if (!detail::can_sweep(profile, 1, sides)) return Refusal{Cause::bad_value};
  const Result<Solid> lamina = make_lamina(m, sides, region);
  if (!lamina) return lamina.refusal();

  const double angle = detail::sweep_angle(profile, sides);
  std::vector<PlacedVertex> placed;
  const auto close_end = [&](Blade rim, ProfilePoint end, ProfilePoint beside) {
    if (end.height != beside.height)
      placed.push_back({m.start(raise_apex(m, rim)), {0, 0, end.height}});
  };
  Blade top = lamina->top;
  for (std::size_t ring = 1; ring + 1 < profile.size(); ++ring) {
    if (ring > 1) top = extrude_loop(m, top);
    double side = 0;
    for_each_in_loop(m, top, [&](Blade blade) {
      placed.push_back({m.start(blade), detail::turned(profile[ring], angle * side++)});
    });
  }
  close_end(lamina->bottom, profile[0], profile[1]);
  close_end(top, profile.back(), profile[profile.size() - 2]);
  return placed;
}

/// Sweeps a polygon that keeps off the axis, and glues the last section to the first: a ring.
template <StoresRegions M>
Result<std::vector<PlacedVertex>> sweep_lamina(M& m, std::span<const ProfilePoint> profile,
                                               std::uint32_t sides,
                                               Region region = unbounded_region) {
  if (!detail::can_sweep(profile, 0, sides)) return Refusal{Cause::bad_value};
  const Result<Solid> lamina = make_lamina(m, static_cast<std::uint32_t>(profile.size()), region);
  if (!lamina) return lamina.refusal();

  // The front of a counter-clockwise section looks toward falling angles.
  const double angle = -detail::sweep_angle(profile, sides);
  std::vector<PlacedVertex> placed;
  const Blade first = m.radial_next(lamina->top);
  Blade top = lamina->top;
  for (std::uint32_t side = 0; side < sides; ++side) {
    std::size_t point = 0;
    for_each_in_loop(m, top, [&](Blade blade) {
      placed.push_back({m.start(blade), detail::turned(profile[point++], angle * side)});
    });
    top = extrude_loop(m, top);
  }
  glue(m, first, top).value();
  return placed;
}

}  // namespace brepbench
