#include <brepbench/fuzz/generation/cycles.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

Nook entry_of(const Reference& model, const Passage& passage) {
  return model.wedge_nook(passage.edge, passage.wedge, start_end(passage.sense));
}

Nook exit_of(const Reference& model, const Passage& passage) {
  return model.wedge_nook(passage.edge, passage.wedge, opposite(start_end(passage.sense)));
}

/// Lists the cycles that begin with one passage, depth first.
class CycleSearch {
 public:
  CycleSearch(const Picker& pick, std::size_t shortest, std::size_t longest)
      : model_(pick.model),
        shortest_(shortest),
        longest_(longest),
        is_exhaustive_(pick.choices.is_exhaustive()) {}

  std::vector<Cycle> from(const Passage& first) && {
    enter(first);
    return std::move(found_);
  }

 private:
  /// Dense models have exponentially many paths.
  static constexpr std::size_t most_visits = 64;

  void enter(const Passage& passage) {
    ++visits_;
    path_.push_back(passage);
    const Nook corner = model_.corner(exit_of(model_, passage));
    if (corner == model_.corner(entry_of(model_, path_.front()))) {
      if (path_.size() >= shortest_) found_.push_back(path_);
    } else if (path_.size() < longest_ && !has_left(model_.vertex(corner))) {
      leave(corner);
    }
    path_.pop_back();
  }

  void leave(Nook corner) {
    for (const Spoke spoke : model_.spokes(model_.vertex(corner))) {
      if (spoke.is_ring() || !may_take(spoke.edge())) continue;
      const Blade first = model_.first_blade(spoke.edge());
      Passage passage{spoke.edge(), static_cast<Sense>(spoke.end()), first};
      do {
        if (model_.corner(entry_of(model_, passage)) == corner) enter(passage);
        if (first) passage.wedge = model_.radial_next(passage.wedge);
      } while (passage.wedge != first);
    }
  }

  [[nodiscard]] bool has_left(Vertex vertex) const {
    return std::ranges::any_of(path_, [&](const Passage& passage) {
      return model_.vertex(passage.edge, start_end(passage.sense)) == vertex;
    });
  }

  // An odometer meets each cycle once: from its least edge.
  [[nodiscard]] bool may_take(Edge edge) const {
    if (is_exhaustive_ ? edge < path_.front().edge : visits_ >= most_visits) return false;
    return std::ranges::find(path_, edge, &Passage::edge) == path_.end();
  }

  const Reference& model_;
  std::size_t shortest_;
  std::size_t longest_;
  bool is_exhaustive_;
  std::size_t visits_ = 0;
  Cycle path_;
  std::vector<Cycle> found_;
};

}  // namespace

Cycle pick_cycle(Picker& pick, std::size_t shortest, std::size_t longest) {
  if (pick.names.edges.empty()) return {};
  for (int tries = pick.choices.is_exhaustive() ? 1 : 4; tries > 0; --tries) {
    const Edge edge = pick.choices.pick(pick.names.edges);
    const Passage first{edge, pick.choices.either<Sense>(),
                        pick.choices.pick(pick.model.blades(edge))};
    const std::vector<Cycle> cycles = CycleSearch{pick, shortest, longest}.from(first);
    if (!cycles.empty()) return pick.choices.pick(cycles);
  }
  return {};
}

std::vector<Nook> pick_disks_behind(Picker& pick, const Cycle& cycle) {
  std::vector<Nook> disks;
  Nook arriving = exit_of(pick.model, cycle.back());
  for (const Passage& passage : cycle) {
    if (pick.model.disk(arriving) == pick.model.disk(entry_of(pick.model, passage))) {
      for (const Nook disk : pick.disks_beside(arriving)) disks.push_back(disk);
    }
    arriving = exit_of(pick.model, passage);
  }
  return disks;
}

RegionSplit pick_split(Picker& pick, const Cycle& cycle) {
  return pick.split(pick.model.shell(entry_of(pick.model, cycle.front())),
                    pick.choices.either<Side>());
}

}  // namespace brepbench::fuzz
