#include <brepbench/fuzz/mesh/summary.hpp>

namespace brepbench::meshes {

std::uint64_t MeshCounts::calls() const {
  std::uint64_t sum = 0;
  for (std::size_t at = 1; at < operations.size(); ++at) {
    const OperationCounts& one = operations[at];
    sum += one.done + one.declined + one.refused + one.failed;
  }
  return sum;
}

std::uint64_t MeshCounts::calls_done() const {
  std::uint64_t sum = 0;
  for (std::size_t at = 1; at < operations.size(); ++at) sum += operations[at].done;
  return sum;
}

std::vector<std::string> gaps_in(const MeshSummary& summary) {
  const MeshTraits allowed = summary.profile.allowed();
  std::vector<std::string> gaps;
  for (const Operation operation : summary.profile.operators) {
    const OperationInfo& info = info_of(operation);
    const OperationCounts& counts = summary.counts[operation];
    const auto expect = [&](std::uint64_t count, std::string_view suffix) {
      if (count == 0) gaps.push_back(std::string{info.name}.append(suffix));
    };
    expect(counts.done, "");
    if (counts.done == 0 || !(info.has_face || info.has_edge || info.has_vertex)) continue;
    if (allowed.contains(MeshTrait::boundary)) expect(counts.at_boundary, ".boundary");
    if (allowed.contains(MeshTrait::polygons)) expect(counts.at_polygon, ".polygon");
  }
  for (const MeshTrait trait : all_mesh_traits) {
    if (!allowed.contains(trait) || summary.counts.traits[static_cast<std::size_t>(trait)] > 0) {
      continue;
    }
    gaps.emplace_back(brepbench::to_string(trait));
  }
  return gaps;
}

}  // namespace brepbench::meshes
