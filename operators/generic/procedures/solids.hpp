// Eastman and Weiler's solids, from struts and face splits alone. Each is a new body whose fronts
// face `region`. A refused one changes nothing.
#pragma once

#include <brepbench/operators/generic/procedures/edge_procedures.hpp>

namespace brepbench {

/// A blade of each end face, which leave vertices that lie over each other.
struct Solid {
  Blade bottom;
  Blade top;  ///< Of a pyramid: one that leaves the apex.
};

/// Moves a loop's face away on new side faces, one for each blade. Returns the blade that takes the
/// place of `first`, which is live.
template <StoresRegions M>
Blade extrude_loop(M& m, Blade first) {
  std::vector<Blade> tips = detail::loop_from(m, first);
  for (Blade& blade : tips) blade = m.next(apply(m, MakeStrut{blade})->made.blade);
  for (std::size_t at = 0; at < tips.size(); ++at) {
    const Blade to = tips[(at + 1) % tips.size()];
    tips[at] =
        apply(m, SplitFace{.from = tips[at], .to = to, .whole = tips.size() == 1})->made.blade;
  }
  return tips.front();
}

/// Puts a triangle on each blade of a loop, up to a new vertex. Returns the blade from there to the
/// start of `first`, which is live.
template <StoresRegions M>
Blade raise_apex(M& m, Blade first) {
  const std::vector<Blade> rim = detail::loop_from(m, first);
  const Blade down = m.next(apply(m, MakeStrut{first})->made.blade);
  Blade from = down;
  for (const Blade blade : std::span{rim}.subspan(1))
    from = apply(m, SplitFace{from, blade})->made.blade;
  return down;
}

/// Two faces on one cycle of at least three edges.
template <StoresRegions M>
Result<Solid> make_lamina(M& m, std::uint32_t sides, Region region = unbounded_region) {
  if (sides < 3) return Refusal{Cause::bad_value};
  const Result<Chain> chain = make_chain(m, region, sides - 1);
  if (!chain) return chain.refusal();
  const Made closing = apply(m, SplitFace{m.next(chain->last), chain->first})->made;
  return Solid{m.radial_next(closing.blade), chain->first};
}

template <StoresRegions M>
Result<Solid> make_prism(M& m, std::uint32_t sides, Region region = unbounded_region) {
  const Result<Solid> lamina = make_lamina(m, sides, region);
  if (!lamina) return lamina;
  return Solid{lamina->bottom, extrude_loop(m, lamina->top)};
}

template <StoresRegions M>
Result<Solid> make_pyramid(M& m, std::uint32_t sides, Region region = unbounded_region) {
  const Result<Solid> lamina = make_lamina(m, sides, region);
  if (!lamina) return lamina;
  return Solid{lamina->bottom, raise_apex(m, lamina->top)};
}

template <StoresRegions M>
Result<Solid> make_tetrahedron(M& m, Region region = unbounded_region) {
  return make_pyramid(m, 3, region);
}

}  // namespace brepbench
