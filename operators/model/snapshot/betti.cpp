// A face with holes becomes a cell when a cut joins each hole to the outer loop. The face runs
// along a cut twice, so cuts count as edges but appear in no boundary.
#include <brepbench/operators/model/snapshot/betti.hpp>
#include <brepbench/operators/model/snapshot/components.hpp>
#include <brepbench/operators/model/snapshot/rank.hpp>

namespace brepbench {
namespace {

void for_each_edge_use(const Snapshot& snapshot, const Snapshot::FaceRow& face, const auto& visit) {
  for (std::uint32_t loop = 0; loop < face.loop_count; ++loop) {
    for (const Blade blade : snapshot.loop_blades[face.first_loop.index() + loop]) {
      visit(snapshot.blades[blade.index()].edge.index());
    }
  }
}

/// Searching breadth first keeps the forest's paths short, so that faces collapse onto it.
std::vector<bool> spanning_forest(const Snapshot& snapshot) {
  SparseMatrix ends{.columns = snapshot.vertices.size()};
  for (const auto& edge : snapshot.edges) {
    ends.rows.push_back({edge.ends[0].index(), edge.ends[1].index()});
  }
  const SparseMatrix edges_at = transposed(ends);
  std::vector<bool> in_forest(snapshot.edges.size());
  std::vector<bool> is_reached(snapshot.vertices.size());
  std::vector<std::uint32_t> queue;
  const auto reach = [&](std::uint32_t vertex) {
    if (is_reached[vertex]) return false;
    is_reached[vertex] = true;
    queue.push_back(vertex);
    return true;
  };
  std::size_t head = 0;
  for (std::uint32_t root = 0; root < is_reached.size(); ++root) {
    for (reach(root); head < queue.size(); ++head) {
      for (const std::uint32_t edge : edges_at.rows[queue[head]]) {
        if (reach(ends.rows[edge][0]) || reach(ends.rows[edge][1])) in_forest[edge] = true;
      }
    }
  }
  return in_forest;
}

std::size_t rank_of_face_boundaries(const Snapshot& snapshot) {
  if (snapshot.edges.size() <= WordRank::columns) {
    WordRank matrix;
    for (const auto& face : snapshot.faces) {
      std::uint64_t row = 0;
      for_each_edge_use(snapshot, face,
                        [&](std::uint32_t edge) { row ^= std::uint64_t{1} << edge; });
      matrix.add_row(row);
    }
    return matrix.rank();
  }
  // A cycle is fixed by its edges outside a spanning forest, so the others can be left out.
  const std::vector<bool> in_forest = spanning_forest(snapshot);
  SparseMatrix matrix{.columns = snapshot.edges.size()};
  for (const auto& face : snapshot.faces) {
    for_each_edge_use(snapshot, face, [&](std::uint32_t edge) {
      if (!in_forest[edge]) matrix.rows.items.push_back(edge);
    });
    matrix.rows.close_list();
  }
  return rank_of(std::move(matrix));
}

std::int64_t rank_of_edge_boundaries(const Snapshot& snapshot) {
  DisjointSets sets;
  unite_components(snapshot, sets);
  std::int64_t rank = 0;
  for (std::uint32_t vertex = 0; vertex < snapshot.vertices.size(); ++vertex) {
    if (sets.find(vertex) != vertex) ++rank;
  }
  return rank;
}

}  // namespace

Betti betti_numbers(const Snapshot& snapshot) {
  const std::int64_t faces = std::ssize(snapshot.faces);
  const std::int64_t cuts = std::ssize(snapshot.loops) - faces;
  const std::int64_t edge_rank = rank_of_edge_boundaries(snapshot);
  const auto face_rank = static_cast<std::int64_t>(rank_of_face_boundaries(snapshot));
  return {std::ssize(snapshot.vertices) - edge_rank,
          std::ssize(snapshot.edges) + cuts - edge_rank - face_rank, faces - face_rank};
}

}  // namespace brepbench
