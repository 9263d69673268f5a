#include <brepbench/operators/model/snapshot/coupling.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>

namespace brepbench {

CouplingCounts coupling_counts(const SnapshotIndex& model, const Shells& shells) {
  const Snapshot& snapshot = model.snapshot();
  CouplingCounts counts;
  counts.vertices = std::ssize(snapshot.vertices);
  counts.edges = std::ssize(snapshot.edges);
  counts.faces = std::ssize(snapshot.faces);
  counts.regions = snapshot.region_count - 1;
  counts.a_loops = std::ssize(snapshot.loops) - counts.faces;
  counts.shells = std::ssize(shells.rows);
  for (const auto& shell : shells.rows) counts.a_shells += shell.is_outer ? 0 : 1;
  for (const Shell shell : shells.of_vertex) counts.balls += shell ? 1 : 0;
  counts.ends = 2 * std::ssize(shells.of_edge);
  counts.sides = 2 * std::ssize(shells.of_face);
  counts.fans = std::ssize(snapshot.loop_blades.items);
  counts.blades = std::ssize(snapshot.blades);
  counts.wedges = std::ssize(snapshot.radial.items);
  const std::int64_t disks = std::ssize(model.disks());
  counts.a_disks = snapshot.has_corners
                       ? disks - model.corner_count()
                       : std::ssize(model.pieces()) - (counts.vertices - counts.balls);
  counts.corners = disks - counts.a_disks;
  return counts;
}

}  // namespace brepbench
