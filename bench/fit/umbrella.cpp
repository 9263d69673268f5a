#include <brepbench/bench/fit/umbrella.hpp>
#include <brepbench/operators/model/lists.hpp>

#include <algorithm>

namespace brepbench::fit {
namespace {

/// A surface, and a neighbour in it.
using Rib = std::pair<std::uint32_t, Vertex>;

/// By vertex: a rib for each side of a triangle and each wire that ends there.
Lists<Rib> ribs_of(const Refinement& mesh, std::span<const std::uint32_t> surfaces,
                   std::size_t vertex_limit) {
  return grouped<Rib>(vertex_limit, [&](auto put) {
    const auto add = [&](std::uint32_t surface, Vertex a, Vertex b) {
      put(a.index(), {surface, b});
      put(b.index(), {surface, a});
    };
    for (std::size_t at = 0; at < mesh.triangles.size(); ++at) {
      const auto [a, b, c] = mesh.triangles[at];
      add(surfaces[at], a, b);
      add(surfaces[at], b, c);
      add(surfaces[at], c, a);
    }
    constexpr std::uint32_t surface_of_wires = ~0U;
    for (const auto [a, b] : mesh.wires) add(surface_of_wires, a, b);
  });
}

/// Appends the neighbours that count, from the sorted ribs of one surface: all of an inner vertex,
/// the two along the rim of a vertex on it, and none where the rim ends or forks.
void add_neighbours(std::span<const Rib> ribs, std::vector<std::uint32_t>& neighbours) {
  const std::size_t before = neighbours.size();
  std::size_t on_rim = 0;
  for (std::size_t first = 0, last = 0; first < ribs.size(); first = last) {
    while (last < ribs.size() && ribs[last] == ribs[first]) ++last;
    const bool is_inner = last - first == 2;
    if (!is_inner && on_rim++ == 0) neighbours.resize(before);
    if (!is_inner || on_rim == 0) neighbours.push_back(ribs[first].second.index());
  }
  if (on_rim != 0 && on_rim != 2) neighbours.resize(before);
}

}  // namespace

Umbrella::Umbrella(const Refinement& mesh, std::span<const std::uint32_t> surfaces,
                   std::size_t vertex_limit)
    : first_seats_(vertex_limit) {
  Lists<Rib> all_ribs = ribs_of(mesh, surfaces, vertex_limit);
  for (std::size_t vertex = 0; vertex < vertex_limit; ++vertex) {
    first_seats_[vertex] = static_cast<std::uint32_t>(seats_.size());
    const std::span<Rib> ribs = all_ribs[vertex];
    std::sort(ribs.begin(), ribs.end());
    for (std::size_t first = 0, last = 0; first < ribs.size(); first = last) {
      while (last < ribs.size() && ribs[last].first == ribs[first].first) ++last;
      seats_.push_back({Vertex{vertex}, ribs[first].first});
      add_neighbours(ribs.subspan(first, last - first), neighbours_.items);
      neighbours_.close_list();
    }
  }

  rates_.resize(seats_.size());
  for (std::size_t seat = 0; seat < seats_.size(); ++seat) {
    double shares = 0;
    for (std::uint32_t& neighbour : neighbours_[seat]) {
      neighbour = first_seats_[neighbour];
      while (seats_[neighbour].surface != seats_[seat].surface) ++neighbour;
      if (!neighbours_[neighbour].empty())
        shares += 1.0 / static_cast<double>(neighbours_[neighbour].size());
    }
    // Half of what would zero the operator at this vertex alone: full steps at once would diverge.
    const auto count = static_cast<double>(neighbours_[seat].size());
    if (count > 0) rates_[seat] = 0.5 / (1 + shares / count);
  }
  umbrellas_.resize(seats_.size());
}

void Umbrella::measure(std::span<const Point> points) {
  for (std::size_t seat = 0; seat < seats_.size(); ++seat) {
    const auto neighbours = neighbours_[seat];
    if (neighbours.empty()) continue;
    Point sum;
    for (const std::uint32_t other : neighbours) sum += points[seats_[other].vertex.index()];
    umbrellas_[seat] =
        sum / static_cast<double>(neighbours.size()) - points[seats_[seat].vertex.index()];
  }
}

Point Umbrella::step(Vertex vertex) const {
  const std::uint32_t seat = first_seats_[vertex.index()];
  const auto neighbours = neighbours_[seat];
  if (neighbours.empty()) return {};
  Point sum;
  for (const std::uint32_t other : neighbours) sum += umbrellas_[other];
  return rates_[seat] * (umbrellas_[seat] - sum / static_cast<double>(neighbours.size()));
}

}  // namespace brepbench::fit
