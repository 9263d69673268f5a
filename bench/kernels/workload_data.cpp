// Out of line, so that every structure rounds alike and so takes the same decisions.
#include <brepbench/bench/kernels/workload_data.hpp>

#include <stdexcept>

namespace brepbench::bench {

void WorkloadData::add(Vertex vertex, models::Point point) {
  if (vertex.index() >= points.size()) points.resize(vertex.index() + 1);
  points[vertex.index()] = point;
  vertices.push_back(vertex);
}

void WorkloadData::add_between(Vertex middle, Vertex a, Vertex b) {
  add(middle, (points[a.index()] + points[b.index()]) / 2);
}

void WorkloadData::add_middles(std::span<const Refinement::Split> splits) {
  if (splits.size() != edge_ranks.size()) throw std::logic_error("not every edge was split once");
  for (const std::uint32_t rank : edge_ranks) {
    add_between(splits[rank].middle, splits[rank].ends[0], splits[rank].ends[1]);
  }
}

double WorkloadData::distance(Vertex a, Vertex b) const {
  return length(points[a.index()] - points[b.index()]);
}

double WorkloadData::mean_edge_length() const {
  double sum = 0;
  for (const auto [a, b] : ends) sum += distance(vertices[a], vertices[b]);
  return sum / static_cast<double>(ends.size());
}

}  // namespace brepbench::bench
