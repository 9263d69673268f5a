#include <brepbench/operators/model/snapshot/betti.hpp>
#include <brepbench/operators/model/snapshot/coupling.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>

namespace brepbench {

Counts counts_of(const Snapshot& snapshot) {
  if (!snapshot.has_regions()) {
    const auto [components, cycles, volumes] = betti_numbers(snapshot);
    const std::int64_t faces = std::ssize(snapshot.faces);
    return {.vertices = std::ssize(snapshot.vertices),
            .edges = std::ssize(snapshot.edges),
            .faces = faces,
            .hole_loops = std::ssize(snapshot.loops) - faces,
            .components = components,
            .cycles = cycles,
            .bounded_regions = volumes};
  }
  const SnapshotIndex model{snapshot};
  Shells shells;
  shells_of(model, shells);
  return coupling_counts(model, shells).euler_counts();
}

std::string to_string(const Counts& counts) {
  using std::to_string;
  return "V=" + to_string(counts.vertices) + " E=" + to_string(counts.edges) +
         " F=" + to_string(counts.faces) + " L=" + to_string(counts.hole_loops) +
         " S=" + to_string(counts.components) + " C=" + to_string(counts.cycles) +
         " R=" + to_string(counts.bounded_regions);
}

}  // namespace brepbench
