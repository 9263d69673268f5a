// workload.*: what each application should give, worked out from the snapshot.
#include <brepbench/bench/kernels/mesh_algorithms.hpp>
#include <brepbench/bench/metrics/work_trial.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include <algorithm>
#include <numbers>

namespace brepbench::bench {
namespace {

class SnapshotNeighbours {
 public:
  explicit SnapshotNeighbours(const SnapshotAnswers& answers) : answers_(answers) {}

  void for_each_neighbour(Vertex vertex, auto visitor) const {
    std::vector<std::uint32_t> neighbours;
    answers_.append(vertex, Kind::vertex, neighbours);
    for (const std::uint32_t number : neighbours) visitor(Vertex{number});
  }

 private:
  const SnapshotAnswers& answers_;
};

bool has_twins(auto cells) {
  for (auto& cell : cells) std::sort(cell.begin(), cell.end());
  std::sort(cells.begin(), cells.end());
  return std::adjacent_find(cells.begin(), cells.end()) != cells.end();
}

/// Triangles and edges can then be named by their vertices.
WorkAnswer simplicial_mesh(const BenchModel& input) {
  if (input.snapshot.faces.empty()) throw Unsupported("the model has no face");
  if (const auto obstacle = why_not(Domain::triangles, input.index)) {
    throw Unsupported("it needs triangles, and " + obstacle->reason);
  }
  WorkAnswer answer = answer_before_work(input);
  if (has_twins(answer.faces) || has_twins(answer.piece.ends)) {
    throw Unsupported("two faces or two edges of the model have the same vertices");
  }
  return answer;
}

WorkAnswer smoothed(const BenchModel& input) {
  WorkAnswer answer = answer_before_work(input);
  smooth(SnapshotNeighbours{input.answers}, answer.piece);
  return answer;
}

WorkAnswer remeshed(const BenchModel& input) {
  WorkAnswer answer = simplicial_mesh(input);
  if (const auto obstacle = why_not(Domain::manifold, input.index)) {
    throw Unsupported("it needs a closed manifold, and " + obstacle->reason);
  }
  PlainMesh mesh(answer.piece.vertices.size(), answer.faces);
  remesh(mesh, answer.piece);
  answer.faces = mesh.triangles();
  answer.edge_count = 3 * answer.faces.size() / 2;
  return answer;
}

double turn_of(std::size_t part, std::size_t parts) {
  return 2 * std::numbers::pi * static_cast<double>(part) / static_cast<double>(parts);
}

/// A circle beside the axis, whose sweep has about as many faces as the model.
WorkloadData circle_profile(const BenchModel& input) {
  const auto count = static_cast<std::size_t>(std::sqrt(std::max<std::size_t>(input.size(), 9)));
  WorkloadData piece;
  for (std::size_t i = 0; i < count; ++i) {
    piece.profile.push_back({3 + std::cos(turn_of(i, count)), std::sin(turn_of(i, count))});
  }
  return piece;
}

/// The sections follow each other clockwise about the z axis.
WorkAnswer swept(const BenchModel& input) {
  WorkAnswer answer{.piece = circle_profile(input), .region_count = 2};
  const std::size_t n = answer.piece.profile.size();
  const auto at = [&](std::size_t side, std::size_t i) { return Vertex{side % n * n + i % n}; };
  for (std::size_t side = 0; side < n; ++side) {
    for (std::size_t i = 0; i < n; ++i) {
      const auto [radius, height] = answer.piece.profile[i];
      const double angle = -turn_of(side, n);
      answer.piece.add(at(side, i), {radius * std::cos(angle), radius * std::sin(angle), height});
      answer.faces.push_back({at(side + 1, i), at(side, i), at(side, i + 1), at(side + 1, i + 1)});
    }
  }
  answer.edge_count = 2 * n * n;
  return answer;
}

}  // namespace

WorkAnswer subdivided(const BenchModel& input) {
  const Snapshot& snapshot = input.snapshot;
  WorkAnswer answer = simplicial_mesh(input);
  for (const auto& [ends, region] : snapshot.edges) {
    answer.piece.add_between(Vertex{answer.piece.vertices.size()}, ends[0], ends[1]);
  }
  const auto middle = [&](Blade blade) {
    return Vertex{snapshot.vertices.size() + input.index.edge(blade).index()};
  };
  answer.faces.clear();
  for (std::size_t loop = 0; loop < snapshot.loops.size(); ++loop) {
    std::vector<Vertex> inner;
    for (const Blade blade : snapshot.loop_blades[loop]) {
      inner.push_back(middle(blade));
      answer.faces.push_back(
          {input.index.start(blade), middle(blade), middle(input.index.previous(blade))});
    }
    answer.faces.push_back(inner);
  }
  answer.edge_count = 2 * snapshot.edges.size() + 3 * snapshot.faces.size();
  return answer;
}

void add_workload_metrics(std::vector<Metric>& metrics) {
  const auto add = [&](const std::string& name, Workload workload) {
    metrics.push_back(metric_of<WorkComparison>("workload." + name, workload));
  };
  add("smooth", {&TimedLoops::smooth, smoothed});
  add("subdivide", {&TimedLoops::subdivide, subdivided});
  add("remesh", {&TimedLoops::remesh, remeshed});
  add("sweep", {&TimedLoops::sweep, swept, circle_profile});
}

}  // namespace brepbench::bench
