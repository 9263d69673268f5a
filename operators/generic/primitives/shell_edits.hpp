// Merging and splitting shells and regions. The smaller part is the one relabelled.
#pragma once

#include <brepbench/operators/euler/arguments.hpp>
#include <brepbench/operators/generic/navigation/floods.hpp>
#include <brepbench/operators/generic/primitives/concepts.hpp>
#include <brepbench/operators/generic/primitives/smaller.hpp>

#include <span>

namespace brepbench::detail {

/// Where a shell stands in the tree of components and regions.
struct Placement {
  Region region;
  ShellRole role = ShellRole::void_shell;
};

template <ByPrimitives M>
void place(M& m, Shell shell, Placement placement) {
  m.place_shell(shell, placement.region, placement.role);
}

/// Takes the shell out of its region, and returns where it stood.
template <ByPrimitives M>
Placement unplace(M& m, Shell shell) {
  const Placement placement{m.region(shell),
                            is_outer(m, shell) ? ShellRole::outer : ShellRole::void_shell};
  m.unplace_shell(shell);
  return placement;
}

template <ByPrimitives M>
void move_voids(M& m, std::span<const Part> voids, Region region) {
  for (const Part part : voids) {
    const Shell shell = m.shell(part);
    m.unplace_shell(shell);
    m.place_shell(shell, region, ShellRole::void_shell);
  }
}

/// Moves all voids of one region to another, and returns a part of each.
template <ByPrimitives M>
std::vector<Part> move_all_voids(M& m, Region from, Region to) {
  std::vector<Part> voids;
  m.for_each_void(from, [&](Shell shell) { voids.push_back(first_part(m, shell)); });
  move_voids(m, voids, to);
  return voids;
}

template <ByPrimitives M>
[[gnu::noinline]] void move_part(M& m, Part part, Shell shell) {
  if (part.is_side()) {
    const Shell other = m.shell({part.face(), opposite(part.side())});
    const bool is_front = part.side() == Side::front;
    m.move_face(part.face(), is_front ? shell : other, is_front ? other : shell);
  } else if constexpr (has_wires(M::domain)) {
    if (part.is_wire()) {
      m.move_tube(part.wire(), shell);
    } else {
      m.kill_ball(part.vertex());
      m.make_ball(part.vertex(), shell);
    }
  }
}

template <ByPrimitives M>
Smaller<Part> smaller_shell(const M& m, Shell first, Shell second) {
  return smaller_of<Part>([&](Which which, VisitorRef<Part> visitor) {
    return m.for_each_part(which == Which::first ? first : second, visitor);
  });
}

template <ByPrimitives M>
Smaller<Part> smaller_component(const M& m, Vertex first, Vertex second) {
  return smaller_of<Part>([&](Which which, VisitorRef<Part> visitor) {
    return for_each_in_component(m, which == Which::first ? first : second, visitor);
  });
}

/// The merged shell stands where `ruling` stood.
template <ByPrimitives M>
void merge_shells(M& m, Shell ruling, Shell other) {
  const auto [which, parts] = smaller_shell(m, ruling, other);
  const Shell survivor = which == Which::first ? other : ruling;
  m.unplace_shell(other);
  place(m, survivor, unplace(m, ruling));
  for (const Part part : parts) move_part(m, part, survivor);
  m.kill_shell(survivor == ruling ? other : ruling);
}

/// Before two components of one region are connected.
template <ByPrimitives M>
void join_components(M& m, Shell first, Shell second) {
  const bool second_rules = is_outer(m, second);
  merge_shells(m, second_rules ? second : first, second_rules ? first : second);
}

/// After a component has fallen into those of `first` and `second`, which still share `shell`.
template <ByPrimitives M>
void part_components(M& m, Shell shell, Vertex first, Vertex second) {
  const Shell fresh = m.make_shell();
  // Each component has one void. If the smaller one has it elsewhere, it encloses the region.
  bool encloses = false;
  for (const Part part : smaller_component(m, first, second).items) {
    if (const Shell own = m.shell(part); own == shell) {
      move_part(m, part, fresh);
    } else {
      encloses = encloses || !is_outer(m, own);
    }
  }
  const Region region = m.region(shell);
  if (encloses) place(m, fresh, unplace(m, shell));
  m.place_shell(encloses ? shell : fresh, region, ShellRole::void_shell);
}

/// After a shell has been cut in two between the parts `inside` and `outside`. Returns the new
/// region, which `inside` touches. Without corners only the inside can be traced, so that is the
/// part relabelled, whatever its size.
template <ByPrimitives M>
Region close_off_region(M& m, Part inside, Part outside, const RegionSplit& split) {
  Smaller<Part> moving;
  if constexpr (StoresCorners<M>) {
    moving = smaller_of<Part>([&](Which which, VisitorRef<Part> visitor) {
      return Tracer{m}.trace(which == Which::first ? inside : outside, visitor);
    });
  } else {
    Tracer tracer{m};
    const auto collect = [&](Part part) { moving.items.push_back(part); };
    tracer.trace(inside, collect);
    for (const Part patch : split.patches) tracer.trace(patch, collect);
  }
  const Shell old = m.shell(inside);
  const Shell fresh = m.make_shell();
  for (const Part part : moving.items) move_part(m, part, fresh);

  const Region region = m.make_region();
  if (moving.which == Which::second) place(m, fresh, unplace(m, old));
  m.place_shell(moving.which == Which::first ? fresh : old, region, ShellRole::outer);
  move_voids(m, split.voids, region);
  return region;
}

/// Before the wall between `inside` and `outside` opens: kills the region that `inside` touches,
/// and returns what close_off_region needs to make it again.
template <ByPrimitives M>
RegionSplit open_up_region(M& m, Side side, Part inside, Part outside) {
  const Shell dying = m.shell(inside);
  const Region region = m.region(dying);
  RegionSplit split{.side = side, .voids = move_all_voids(m, region, region_of(m, outside))};
  if constexpr (!StoresCorners<M>) {
    Tracer tracer{m};
    tracer.trace(inside, AnyVisitor{});
    m.for_each_part(dying, [&](Part part) {
      if (tracer.has_seen(part)) return;
      split.patches.push_back(part);
      tracer.trace(part, AnyVisitor{});
    });
  }
  merge_shells(m, m.shell(outside), dying);
  m.kill_region(region);
  return split;
}

}  // namespace brepbench::detail
