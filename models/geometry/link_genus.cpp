// A link is a graph with a node for each edge end and an arc for each fan, and the radial cycles
// order the arcs about the nodes. By Euler's formula, each handle costs it two disks.
#include <brepbench/models/geometry/link_genus.hpp>

#include <brepbench/operators/model/snapshot/components.hpp>

namespace brepbench::models {

LinkGenus::LinkGenus(const SnapshotSteps& steps)
    : steps_(steps),
      neighbours_(steps.snapshot().blades.size()),
      is_traced_(2 * neighbours_.size()) {
  const Snapshot& snapshot = steps.snapshot();
  blades_from_ = grouped<Blade>(snapshot.vertices.size(), [&](auto put) {
    for (std::size_t at = 0; at < neighbours_.size(); ++at) {
      put(steps.start(Blade{at}).index(), Blade{at});
    }
  });
  const std::vector<std::uint32_t> pieces = link_piece_counts(snapshot);
  planar_disks_.resize(pieces.size());
  for (std::size_t vertex = 0; vertex < pieces.size(); ++vertex) {
    planar_disks_[vertex] =
        static_cast<int>(2 * std::size_t{pieces[vertex]} + blades_from_[vertex].size());
  }
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    set_cycle(snapshot.radial[edge]);
    // The end of a wire is a node, and has a disk that no face bounds.
    const int share = snapshot.radial[edge].empty() ? 2 : 1;
    for (const Vertex end : snapshot.edges[edge].ends) planar_disks_[end.index()] -= share;
  }
}

void LinkGenus::set_cycle(std::span<const Blade> blades) {
  for (std::size_t at = 0; at < blades.size(); ++at) {
    const Blade before = at == 0 ? blades.back() : blades[at - 1];
    neighbours_[before.index()][0] = blades[at];
    neighbours_[blades[at].index()][1] = before;
  }
}

std::array<LinkGenus::Dart, 2> LinkGenus::darts_of_fan(Blade blade) const {
  return {2 * blade.index(), 2 * steps_.previous(blade).index() + 1};
}

LinkGenus::Dart LinkGenus::next_in_disk(Dart dart) const {
  const bool was_start = dart % 2 == 0;
  const Blade across = was_start ? steps_.previous(Blade{dart / 2}) : steps_.next(Blade{dart / 2});
  const bool is_end_zero = (steps_.sense(across) == Sense::forward) != was_start;
  const Blade onward = neighbours_[across.index()][is_end_zero ? 0 : 1];
  const bool is_start = (steps_.sense(onward) == Sense::forward) == is_end_zero;
  return 2 * onward.index() + (is_start ? 0 : 1);
}

int LinkGenus::at(Vertex vertex) {
  int disks = 0;
  for (const Blade blade : blades_from(vertex)) {
    for (Dart dart : darts_of_fan(blade)) {
      if (!is_traced_[dart]) ++disks;
      for (; !is_traced_[dart]; dart = next_in_disk(dart)) is_traced_[dart] = true;
    }
  }
  for (const Blade blade : blades_from(vertex)) {
    for (const Dart dart : darts_of_fan(blade)) is_traced_[dart] = false;
  }
  return (planar_disks_[vertex.index()] - disks) / 2;
}

}  // namespace brepbench::models
