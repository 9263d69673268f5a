#include <brepbench/operators/model/invariants/checks.hpp>

namespace brepbench::snapshot_checks {
namespace {

/// Visits sides, then wires, then lone vertices, until `check` finds something.
std::optional<Violation> check_each_part(const Shells& shells, const auto& check) {
  for (std::size_t face = 0; face < shells.of_face.size(); ++face) {
    for (const Side side : {Side::front, Side::back}) {
      if (auto found = check(Part{Face{face}, side})) return found;
    }
  }
  for (std::size_t edge = 0; edge < shells.of_edge.size(); ++edge) {
    if (!shells.of_edge[edge]) continue;
    if (auto found = check(Part{Edge{edge}})) return found;
  }
  for (std::size_t vertex = 0; vertex < shells.of_vertex.size(); ++vertex) {
    if (!shells.of_vertex[vertex]) continue;
    if (auto found = check(Part{Vertex{vertex}})) return found;
  }
  return {};
}

std::pair<Part, Part> sides_of_wedge_after(const SnapshotSteps& steps, Blade blade) {
  const Feather feather = steps.facing_wedge_after(blade);
  const Feather mate = steps.across_wedge(feather);
  return {{steps.face(blade), feather.side()}, {steps.face(mate.blade()), mate.side()}};
}

std::string placement_text(const Shells& shells, Shell shell) {
  if (shell.index() >= shells.rows.size()) return "no shell";
  const auto [region, is_outer] = shells.rows[shell.index()];
  return to_string(shell) + (is_outer ? ", the outer shell of " : ", a void of ") +
         to_string(region);
}

}  // namespace

std::optional<Violation> wedge_regions(const SnapshotIndex& model) {
  const Snapshot& snapshot = model.snapshot();
  for (std::size_t at = 0; at < snapshot.blades.size(); ++at) {
    const Blade blade{at};
    const auto [first, second] = sides_of_wedge_after(model, blade);
    if (region_of(snapshot, first) == region_of(snapshot, second)) continue;
    return Violation{
        Invariant::wedge_regions,
        "the two sides of a wedge are in different regions",
        {blade, model.radial_next(blade), region_of(snapshot, first), region_of(snapshot, second)}};
  }
  return {};
}

std::optional<Violation> traced_shells(const SnapshotIndex& model, const Shells& shells,
                                       Scratch& scratch) {
  const Snapshot& snapshot = model.snapshot();
  const auto side_count = static_cast<std::uint32_t>(2 * snapshot.faces.size());
  const auto node = [&](Part part) {
    return part.is_side() ? 2 * part.face().index() + index(part.side())
                          : side_count + part.wire().index();
  };
  DisjointSets& traced = scratch.sets;
  traced.reset(side_count + snapshot.edges.size());
  for (std::size_t blade = 0; blade < snapshot.blades.size(); ++blade) {
    const auto [first, second] = sides_of_wedge_after(model, Blade{blade});
    traced.unite(node(first), node(second));
  }
  for (std::size_t corner = 0; corner < snapshot.shared_corners.size(); ++corner) {
    for (const Nook nook : snapshot.shared_corners[corner]) {
      const Part first = model.part(snapshot.shared_corners[corner].front());
      const Part part = model.part(nook);
      traced.unite(node(first), node(part));
      if (shells.of(first) == shells.of(part)) continue;
      return Violation{Invariant::traced_shells,
                       "the disks of a corner are in different regions",
                       {model.vertex(nook), region_of(snapshot, first), region_of(snapshot, part)}};
    }
  }
  auto& traces = scratch.numbers;
  traces.assign(shells.rows.size(), 0);
  return check_each_part(shells, [&](Part part) -> std::optional<Violation> {
    if (!part.is_side() && !part.is_wire()) return {};
    if (traced.find(node(part)) != node(part) || ++traces[shells.of(part).index()] == 1) return {};
    return Violation{Invariant::traced_shells,
                     "one component shows two separate shells to one region",
                     {element_of(part), region_of(snapshot, part)}};
  });
}

std::optional<Violation> region_tree(const SnapshotIndex& model, const Shells& shells,
                                     Scratch& scratch) {
  const std::uint32_t region_count = model.snapshot().region_count;
  scratch.sets.reset(std::size_t{region_count} + model.component_count());
  // Shells are numbered in the order in which the parts reach them.
  std::uint32_t shells_seen = 0;
  auto cycle = check_each_part(shells, [&](Part part) -> std::optional<Violation> {
    if (shells.of(part).index() < shells_seen) return {};
    const Region region = shells.rows[shells_seen++].region;
    if (scratch.sets.unite(region.index(), region_count + model.component(part))) return {};
    return Violation{
        Invariant::region_tree, "components and regions form a cycle", {element_of(part), region}};
  });
  if (cycle) return cycle;
  for (std::uint32_t region = 1; region < region_count; ++region) {
    if (scratch.sets.find(region) == unbounded_region.index()) continue;
    return Violation{
        Invariant::region_tree, "a region is cut off from the unbounded one", {Region{region}}};
  }
  return {};
}

std::optional<Violation> stored_shells(const Shells& shells, const Shells& stored) {
  if (shells == stored) return {};
  if (stored.of_face.size() == shells.of_face.size() &&
      stored.of_edge.size() == shells.of_edge.size() &&
      stored.of_vertex.size() == shells.of_vertex.size()) {
    auto misplaced = check_each_part(shells, [&](Part part) -> std::optional<Violation> {
      const std::string expected = placement_text(shells, shells.of(part));
      const std::string found = placement_text(stored, stored.of(part));
      if (expected == found) return {};
      return Violation{Invariant::traced_shells,
                       to_string(part) + " lies in " + expected + ", but is stored in " + found,
                       {element_of(part)}};
    });
    if (misplaced) return misplaced;
  }
  return Violation{Invariant::traced_shells,
                   "the stored shells have other parts than the traced ones, or none: " +
                       std::to_string(stored.rows.size()) + " stored, " +
                       std::to_string(shells.rows.size()) + " traced"};
}

}  // namespace brepbench::snapshot_checks
