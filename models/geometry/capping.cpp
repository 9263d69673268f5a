#include <brepbench/models/geometry/capping.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/lists.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>

#include <algorithm>
#include <optional>

namespace brepbench::models {
namespace {

using Stride = Snapshot::BladeRow;

/// Splits the boundary edges into cycles that visit no vertex twice.
class BoundaryWalk {
 public:
  explicit BoundaryWalk(const Snapshot& snapshot)
      : topology_(snapshot),
        exits_(grouped<Stride>(snapshot.vertices.size(),
                               [&](auto put) {
                                 for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
                                   if (snapshot.radial[edge].size() != 1) continue;
                                   for (const Sense sense : {Sense::forward, Sense::backward}) {
                                     const Stride stride{Edge{edge}, sense};
                                     put(start(stride).index(), stride);
                                   }
                                 }
                               })),
        spent_(snapshot.vertices.size()),
        depths_(snapshot.vertices.size(), off_path),
        is_walked_(snapshot.edges.size()) {}

  Lists<Stride> cycles() {
    Lists<Stride> found;
    for (std::size_t vertex = 0; vertex < exits_.size(); ++vertex) walk_from(Vertex{vertex}, found);
    return found;
  }

 private:
  static constexpr std::uint32_t off_path = ~0U;

  [[nodiscard]] Vertex start(Stride stride) const {
    return topology_.vertex(stride.edge, start_end(stride.sense));
  }

  void walk_from(Vertex at, Lists<Stride>& found) {
    while (true) {
      if (const std::optional<Stride> exit = take_exit(at)) {
        depths_[at.index()] = static_cast<std::uint32_t>(path_.size());
        path_.push_back(*exit);
        at = start({exit->edge, opposite(exit->sense)});
        if (const std::uint32_t depth = depths_[at.index()]; depth != off_path) {
          found.push_back(std::span{path_}.subspan(depth));
          retreat_to(depth);
        }
      } else if (path_.empty()) {
        return;
      } else {
        at = start(path_.back());
        retreat_to(path_.size() - 1);
      }
    }
  }

  void retreat_to(std::size_t depth) {
    for (; path_.size() > depth; path_.pop_back()) depths_[start(path_.back()).index()] = off_path;
  }

  /// Where holes touch, a hole's rim goes on along another fan. Running against the faces winds the
  /// cap as they are.
  [[nodiscard]] int merit(Stride exit) const {
    const Blade blade = topology_.snapshot().radial[exit.edge.index()].front();
    const bool changes_fan =
        !path_.empty() &&
        topology_.piece(exit.edge, start_end(exit.sense)) !=
            topology_.piece(path_.back().edge, opposite(start_end(path_.back().sense)));
    return (topology_.sense(blade) != exit.sense ? 2 : 0) + (changes_fan ? 1 : 0);
  }

  std::optional<Stride> take_exit(Vertex at) {
    // Looking at a few exits only keeps the walk linear where thousands meet.
    constexpr std::size_t lookahead = 16;
    std::optional<Stride> best;
    const std::span<Stride> exits = exits_[at.index()];
    std::uint32_t& spent = spent_[at.index()];
    for (std::size_t next = spent; next < std::min(exits.size(), spent + lookahead); ++next) {
      if (is_walked_[exits[next].edge.index()]) {
        std::swap(exits[next], exits[spent++]);
      } else if (!best || merit(exits[next]) > merit(*best)) {
        best = exits[next];
      }
    }
    if (best) is_walked_[best->edge.index()] = true;
    return best;
  }

  SnapshotIndex topology_;
  Lists<Stride> exits_;               ///< By vertex.
  std::vector<std::uint32_t> spent_;  ///< By vertex: how many of its first exits are walked.
  std::vector<std::uint32_t> depths_;
  std::vector<bool> is_walked_;
  std::vector<Stride> path_;
};

void add_cap(Snapshot& snapshot, std::span<const Stride> cycle) {
  snapshot.loops.push_back({.face = Face{snapshot.faces.size()}});
  snapshot.faces.push_back({.first_loop = Loop{snapshot.loops.size() - 1}});
  for (const Stride stride : cycle) {
    snapshot.loop_blades.items.emplace_back(snapshot.blades.size());
    snapshot.blades.push_back(stride);
  }
  snapshot.loop_blades.close_list();
}

/// A fan over the cycle, along the edges' curves where they are known.
void tessellate_cap(Model& model, std::span<const Stride> cycle) {
  std::vector<Point> rim;
  auto& [faces, curves] = model.tessellation;
  for (const auto [edge, sense] : cycle) {
    const Vertex start = model.snapshot.edges[edge.index()].ends[index(start_end(sense))];
    rim.push_back(model.points[start.index()]);
    if (curves.empty()) continue;
    const auto curve = curves[edge.index()];
    for (std::size_t at = 1; at + 1 < curve.size(); ++at) {
      rim.push_back(curve[sense == Sense::forward ? at : curve.size() - 1 - at]);
    }
  }
  for (std::size_t at = 2; at < rim.size(); ++at)
    faces.items.push_back({rim[0], rim[at - 1], rim[at]});
  faces.close_list();
}

}  // namespace

Model capped(Model model) {
  Snapshot& snapshot = model.snapshot;
  const Lists<Stride> cycles = BoundaryWalk(snapshot).cycles();
  if (cycles.empty()) return model;
  if (model.points.empty()) {
    throw InputError(model.name,
                     "a model without points cannot be capped: they decide what a cap encloses");
  }

  const Face first_cap{snapshot.faces.size()};
  const std::size_t first_blade = snapshot.blades.size();
  for (std::size_t cycle = 0; cycle < cycles.size(); ++cycle) {
    add_cap(snapshot, cycles[cycle]);
    if (!model.tessellation.faces.empty()) tessellate_cap(model, cycles[cycle]);
  }
  snapshot.radial = grouped<Blade>(snapshot.edges.size(), [&](auto put) {
    const auto put_blade = [&](Blade blade) {
      put(snapshot.blades[blade.index()].edge.index(), blade);
    };
    for (const Blade blade : snapshot.radial.items) put_blade(blade);
    for (std::size_t blade = first_blade; blade < snapshot.blades.size(); ++blade)
      put_blade(Blade{blade});
  });

  const Edge miswound_edge = model.mending.miswound_edge;
  embed(model);
  // How the caps had to be wound says nothing about the source.
  model.mending.miswound_edge = miswound_edge;
  std::erase_if(model.mending.turned_faces, [&](Face face) { return face >= first_cap; });
  model.mending.caps += cycles.size();
  return model;
}

}  // namespace brepbench::models
