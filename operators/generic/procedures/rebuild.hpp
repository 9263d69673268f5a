// The form of every row of Wang, Wang and Yuen's table 3: kill faces, edit the wires that are left,
// make edges, make faces.
#pragma once

#include <brepbench/operators/generic/apply.hpp>
#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>
#include <brepbench/operators/generic/procedures/blueprint.hpp>

#include <algorithm>
#include <numeric>

namespace brepbench::detail {

template <Navigable M>
bool link_is_connected(const M& m, Vertex vertex) {
  const auto first = first_of<Spoke>([&](auto visitor) { for_each_spoke(m, vertex, visitor); });
  std::size_t size = 0;
  for_each_in_piece(m, first, [&](Spoke /*spoke*/) { ++size; });
  return count_spokes(m, vertex, size + 1) == size;
}

/// Which ends of hinges are connected in their links by the faces that stay.
template <Navigable M>
std::vector<Blueprint::Bond> bonds_of(const M& m, const Blueprint& plan) {
  std::vector<Blueprint::Bond> bonds;
  for (std::size_t end = 0; end < 2 * plan.hinges.size(); ++end) {
    if (!plan.hinges[end / 2].edge) continue;
    Marks<Spoke> reached;
    reached.insert({plan.hinges[end / 2].edge, static_cast<End>(end % 2)});
    for (std::size_t at = 0; at < reached.size(); ++at) {
      const Spoke spoke = reached[at];
      const auto hinge = std::ranges::find(plan.hinges, spoke.edge(), &Blueprint::Hinge::edge);
      if (at > 0 && hinge != plan.hinges.end()) {
        bonds.push_back(
            {end, 2 * static_cast<std::size_t>(hinge - plan.hinges.begin()) + index(spoke.end())});
      }
      for_each_blade(m, spoke.edge(), [&](Blade blade) {
        if (plan.is_old(face_of(m, blade))) return;
        reached.insert(spoke_of(m, across_fan(m, feather_at(m, blade, spoke.end()))));
      });
    }
  }
  return bonds;
}

/// The old faces that open a region, if they are killed first and in this order.
template <StoresRegions M>
std::vector<Face> region_walls(const M& m, const Blueprint& plan) {
  std::vector<Region> regions;
  for (const Face face : plan.old_faces) {
    regions.insert(regions.end(),
                   {region_of(m, {face, Side::front}), region_of(m, {face, Side::back})});
  }
  std::vector<Face> walls;
  for (std::size_t at = 0; at < plan.old_faces.size(); ++at) {
    const Region front = regions[2 * at];
    const Region back = regions[2 * at + 1];
    if (front == back || plan.child_of(plan.old_faces[at]) == nullptr) continue;
    walls.push_back(plan.old_faces[at]);
    std::ranges::replace(regions, back, front);
  }
  return walls;
}

/// Kills the face and a region. The patches are named by faces that stay or have children.
template <StoresRegions M>
RegionSplit open_wall(M& m, const Blueprint& plan, Face wall) {
  const Side dying = is_outer(m, m.shell(Part{wall, Side::back})) ? Side::back : Side::front;
  RegionSplit split = apply(m, OpenRegion{wall, dying})->inverse.split;
  const auto vanishes = [&](Part part) {
    return part.is_side() && plan.is_old(part.face()) && plan.child_of(part.face()) == nullptr;
  };
  for (Part& patch : split.patches) {
    if (!vanishes(patch)) continue;
    const Part vanishing = patch;
    for_each_blade(m, m.outer_loop(vanishing.face()), [&](Blade blade) {
      return for_each_in_disk(m, {blade, vanishing.side()},
                              [&](Nook nook) { return vanishes(patch = part_of(m, nook)); });
    });
  }
  return split;
}

template <Navigable M>
void make_missing_edges(M& m, Blueprint& plan) {
  const auto corner = [&](std::size_t hinge, End end) {
    const auto beside = plan.neighbour(hinge, end);
    if (!beside) return Nook{};
    const Passage passage = plan.passage(beside->first);
    return wedge_nook(m, passage.edge, passage.wedge, beside->second);
  };
  for (bool is_growing = true; is_growing;) {
    is_growing = false;
    for (std::size_t at = 0; at < plan.hinges.size(); ++at) {
      Blueprint::Hinge& hinge = plan.hinges[at];
      if (hinge.edge) continue;
      const std::array corners{corner(at, End::zero), corner(at, End::one)};
      if (corners[0] && corners[1])
        hinge.edge = apply(m, CloseCycle{corners[0], corners[1]})->made.edge;
      for (const Sense sense : {Sense::forward, Sense::backward}) {
        Vertex& tip = plan.points[hinge.ends[index(opposite(sense))]];
        if (tip || !corners[index(sense)]) continue;
        const Made made = apply(m, ExtendWire{corners[index(sense)], sense})->made;
        tip = made.vertex;
        hinge.edge = made.edge;
      }
      is_growing = is_growing || hinge.edge;
    }
  }
}

/// `split` is null unless the triangle closes a region.
template <Navigable M>
void make_triangle(M& m, Blueprint& plan, Blueprint::Triangle& triangle, RegionSplit* split) {
  std::vector<Passage> cycle;
  cycle.reserve(3);
  for (const Blueprint::Use& use : triangle.sides) cycle.push_back(plan.passage(use));
  Made made;
  if (split == nullptr) {
    made = apply(m, SpanCycle{std::move(cycle)})->made;
  } else if constexpr (StoresRegions<M>) {
    for (Part& patch : split->patches) {
      if (patch.is_side() && plan.is_old(patch.face()))
        patch = {plan.child_of(patch.face())->face, patch.side()};
    }
    made = apply(m, CloseRegion{std::move(cycle), {}, std::move(*split)})->made;
  }
  triangle.face = made.face;
  for (const Blueprint::Use& use : triangle.sides) {
    plan.hinges[use.hinge].radial[use.position] = made.blade;
    made.blade = m.next(made.blade);
  }
}

/// Carries out the blueprint, or refuses before it changes anything. `edit_wires` runs when the old
/// faces are gone. With regions, it needs connected links and an order that needs no `disks`.
template <Navigable M>
std::optional<Refusal> rebuild(M& m, Blueprint& plan, auto edit_wires) {
  std::vector<std::size_t> order(plan.triangles.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<Face> walls;
  std::vector<RegionSplit> splits;
  if constexpr (StoresRegions<M>) {
    for (const Vertex vertex : plan.points) {
      if (vertex && !link_is_connected(m, vertex)) return Refusal{Cause::link_not_a_circle, vertex};
    }
    walls = region_walls(m, plan);
    auto schedule = plan.schedule(bonds_of(m, plan), walls);
    if (!schedule) return Refusal{Cause::link_not_a_circle, plan.points.front()};
    order = std::move(*schedule);
    for (const Face wall : walls) splits.push_back(open_wall(m, plan, wall));
  }
  for (const Face face : plan.old_faces) {
    if (std::ranges::count(walls, face) == 0) apply(m, UnspanCycle{face}).value();
  }
  edit_wires();
  make_missing_edges(m, plan);
  for (std::size_t left = order.size(); const std::size_t at : order) {
    --left;
    make_triangle(m, plan, plan.triangles[at], left < splits.size() ? &splits[left] : nullptr);
  }
  return {};
}

}  // namespace brepbench::detail
