#include <brepbench/models/geometry/radial_cycles.hpp>

#include <brepbench/models/geometry/link_genus.hpp>
#include <brepbench/models/geometry/wings.hpp>
#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>
#include <brepbench/operators/model/support/counted.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

namespace brepbench::models {
namespace {

using Cycle = std::vector<Blade>;

void start_at_least(std::span<Blade> blades) {
  std::ranges::rotate(blades, std::ranges::min_element(blades));
}

/// What a search may try, from the most likely to be right to the least.
enum class Moves : std::uint8_t {
  keeping_sides,  ///< New orders that put no more fronts against backs.
  any,
  pairs,  ///< Also an order that helps only together with one at another edge of the vertex.
};

/// Orders the edges that the cells leave open, in three steps: by exact tests, by stacking ties,
/// and by a search for planar links.
class CycleOrdering {
 public:
  CycleOrdering(Model& model, const CellSides& cells, std::vector<bool> is_open)
      : model_(model),
        snapshot_(model.snapshot),
        cells_(cells),
        is_open_(std::move(is_open)),
        steps_(snapshot_),
        wings_(model, steps_),
        stacked_(sort_by_points()),
        links_(steps_),
        work_left_(1'000'000 + 100 * std::ssize(snapshot_.blades)) {}

  void run() {
    take_stacked_cycles();
    std::vector<Vertex> twisted;
    for (std::size_t vertex = 0; vertex < snapshot_.vertices.size(); ++vertex) {
      if (links_.at(Vertex{vertex}) > 0) twisted.emplace_back(vertex);
    }
    for (const Moves moves : {Moves::keeping_sides, Moves::any, Moves::pairs}) {
      for (const Vertex vertex : twisted) {
        do {
          tried_.clear();
        } while (genus(vertex) > 0 && untwist(vertex, moves));
      }
      std::erase_if(twisted, [&](Vertex vertex) { return links_.at(vertex) == 0; });
    }
    note_overruled_edges();
    note_twisted_links(twisted);
  }

 private:
  [[nodiscard]] std::span<Blade> blades(Edge edge) { return snapshot_.radial[edge.index()]; }
  [[nodiscard]] Cycle cycle(Edge edge) { return {blades(edge).begin(), blades(edge).end()}; }
  [[nodiscard]] const std::array<Vertex, 2>& ends(Edge edge) const {
    return snapshot_.edges[edge.index()].ends;
  }

  void write_cycle(std::span<const RoughWing> wings, std::span<Blade> out) const {
    std::ranges::transform(wings, out.begin(), &Wing::blade);
    cells_.gather_fans(out);
    start_at_least(out);
  }

  /// Returns the cycles that differ if ties are stacked.
  std::map<Edge, Cycle> sort_by_points() {
    std::map<Edge, Cycle> stacked;
    for (std::size_t number = 0; number < is_open_.size(); ++number) {
      if (!is_open_[number]) continue;
      const Edge edge{number};
      const std::span<RoughWing> wings = wings_.of(edge);
      wings_.sort_exactly(edge, wings);
      write_cycle(wings, blades(edge));
      if (!wings_.sort_within_rounding(edge, wings)) continue;
      Cycle other(wings.size());
      write_cycle(wings, other);
      if (!std::ranges::equal(other, blades(edge))) stacked.emplace(edge, std::move(other));
    }
    return stacked;
  }

  void set_cycle(Edge edge, const Cycle& order) {
    exact_.try_emplace(edge, cycle(edge));
    std::ranges::copy(order, blades(edge).begin());
    links_.set_cycle(order);
  }

  /// Stacking is right for a wall that is given twice, and exact tests are right for a true sliver.
  /// So each connected group of edges takes the one or the other as a whole.
  void take_stacked_cycles() {
    if (stacked_.empty()) return;
    DisjointSets sets(snapshot_.vertices.size());
    for (const auto& [edge, order] : stacked_)
      sets.unite(ends(edge)[0].index(), ends(edge)[1].index());
    std::map<std::uint32_t, std::vector<Edge>> groups;
    for (const auto& [edge, order] : stacked_)
      groups[sets.find(ends(edge)[0].index())].push_back(edge);
    for (const auto& [root, edges] : groups) {
      const auto exact_flaws = flaws(edges);
      for (const Edge edge : edges) set_cycle(edge, stacked_[edge]);
      if (flaws(edges) <= exact_flaws) continue;
      for (const Edge edge : edges) set_cycle(edge, exact_[edge]);
    }
  }

  /// The wedges between a front and a back, which solids that are wound as usual do not have.
  [[nodiscard]] int mixed_wedges(std::span<const Blade> order) const {
    int count = 0;
    Blade before = order.back();
    for (const Blade blade : order) {
      if (steps_.sense(std::exchange(before, blade)) == steps_.sense(blade)) ++count;
    }
    return count;
  }

  /// The genus of the links at the edges' ends, and then their mixed wedges.
  std::pair<int, int> flaws(std::span<const Edge> edges) {
    std::pair<int, int> found;
    std::set<Vertex> vertices;
    for (const Edge edge : edges) {
      vertices.insert(ends(edge).begin(), ends(edge).end());
      found.second += mixed_wedges(blades(edge));
    }
    for (const Vertex vertex : vertices) found.first += links_.at(vertex);
    return found;
  }

  /// The search stops when its work is spent, which keeps the time linear.
  int genus(Vertex vertex) {
    work_left_ -= std::ssize(links_.blades_from(vertex));
    return links_.at(vertex);
  }

  /// In rising order.
  std::vector<Edge> open_edges_at(Vertex vertex) {
    std::vector<Edge> edges;
    for (const Blade blade : links_.blades_from(vertex)) {
      for (const Edge edge : {steps_.edge(blade), steps_.edge(steps_.previous(blade))}) {
        if (is_open_[edge.index()]) edges.push_back(edge);
      }
    }
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return edges;
  }

  /// The cycles that moving one wing past others that it nearly ties with gives.
  std::vector<Cycle> other_cycles(Edge edge) {
    constexpr std::size_t most_blades = 16;
    constexpr double nearly = 0.1;
    if (blades(edge).size() > most_blades) return {};
    const std::span<RoughWing> wings = wings_.of(edge);
    // The search must not depend on the order of the faces.
    std::ranges::rotate(wings, std::ranges::min_element(wings, {}, [](const Wing& wing) {
                          return std::tuple{wing.layer, wing.tip, wing.sense, wing.blade};
                        }));
    std::vector<Cycle> cycles;
    const auto offer = [&](std::span<const RoughWing> order) {
      write_cycle(order, cycles.emplace_back(order.size()));
    };
    for (std::size_t turn = 0; turn < wings.size(); ++turn) {
      std::vector<RoughWing> order(wings.begin(), wings.end());
      for (std::size_t at = 0; at + 2 < order.size(); ++at) {
        const bool is_in_doubt =
            order[at].is_flat || order[at + 1].is_flat || margin(order[at], order[at + 1]) < nearly;
        if (!is_in_doubt) break;
        std::swap(order[at], order[at + 1]);
        offer(order);
      }
      std::ranges::rotate(wings, wings.begin() + 1);
    }
    if (wings_.is_short(edge)) {
      std::ranges::reverse(wings);
      offer(wings);
    }
    return cycles;
  }

  /// Lowers the genus at the vertex by reordering one of its edges. If that only moves the twist to
  /// the edge's other end, it goes on from there, so a chain of edges changes together or not at
  /// all.
  bool untwist(Vertex vertex, Moves moves) {
    constexpr std::size_t most_edges = 1000;
    const int here = genus(vertex);
    for (const Edge edge : open_edges_at(vertex)) {
      if (work_left_ < 0 || tried_.size() > most_edges) return false;
      if (tried_.contains(edge)) continue;
      const std::vector<Cycle> orders = other_cycles(edge);
      if (orders.empty()) continue;
      const Vertex far = ends(edge)[ends(edge)[0] == vertex ? 1 : 0];
      const int there = genus(far);
      const Cycle before = cycle(edge);
      for (const Cycle& order : orders) {
        if (moves == Moves::keeping_sides && mixed_wedges(order) > mixed_wedges(before)) continue;
        set_cycle(edge, order);
        const int gain = here - genus(vertex);
        if (gain < (moves == Moves::pairs ? 0 : 1)) continue;
        const int loss = genus(far) - there;
        if (loss < gain) return true;
        if (loss > gain) continue;
        tried_.insert(edge);
        if (gain > 0 ? untwist(far, moves) : untwist(vertex, Moves::any)) return true;
      }
      set_cycle(edge, before);
    }
    return false;
  }

  void note_overruled_edges() {
    std::erase_if(exact_, [&](const auto& entry) { return entry.second == cycle(entry.first); });
    if (exact_.empty()) return;
    model_.notices.push_back(fmt::format(
        "Guessed the order of the faces about {}, such as {}, where faces coincide or have no area "
        "to within the rounding of the coordinates.",
        counted(exact_.size(), "edge"), to_string(exact_.begin()->first)));
  }

  void note_twisted_links(std::span<const Vertex> twisted) {
    if (twisted.empty()) return;
    std::pair<double, Blade> least{Box::far, links_.blades_from(twisted.front()).front()};
    for (const Edge edge : open_edges_at(twisted.front())) {
      const std::span<const RoughWing> wings = wings_.of(edge);
      for (std::size_t at = 0; at < wings.size(); ++at) {
        const double gap = margin(wings[at], wings[(at + 1) % wings.size()]);
        least = std::min(least, {wings[at].is_flat ? -1 : gap, wings[at].blade});
      }
    }
    model_.notices.push_back(fmt::format(
        "The regions are not reliable, since faces cross at {}, such as {}. The face most in doubt "
        "there is {}, at {}.",
        counted(twisted.size(), "vertex", "vertices"), to_string(twisted.front()),
        to_string(steps_.face(least.second)), to_string(steps_.edge(least.second))));
  }

  Model& model_;
  Snapshot& snapshot_;
  const CellSides& cells_;
  /// By edge: whether its order is for the points to decide.
  std::vector<bool> is_open_;
  SnapshotSteps steps_;
  Wings wings_;
  std::map<Edge, Cycle> stacked_;
  LinkGenus links_;
  /// What the exact tests gave, for each edge that was changed since.
  std::map<Edge, Cycle> exact_;
  /// The edges that the present search has gone along.
  std::set<Edge> tried_;
  std::ptrdiff_t work_left_;
};

}  // namespace

void order_radial_cycles(Model& model, const CellSides& cells) {
  Lists<Blade>& radial = model.snapshot.radial;
  std::vector<bool> is_open(radial.size());
  bool has_open = false;
  for (std::size_t edge = 0; edge < radial.size(); ++edge) {
    if (radial[edge].size() <= 2) continue;
    if (cells.gather_fans(radial[edge])) {
      start_at_least(radial[edge]);
    } else {
      is_open[edge] = has_open = true;
    }
  }
  if (has_open) CycleOrdering(model, cells, std::move(is_open)).run();
}

}  // namespace brepbench::models
