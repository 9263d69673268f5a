#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/steps.hpp>

#include <algorithm>
#include <numeric>

namespace brepbench {
namespace {

void rotate_to_least(Lists<Blade>& cycles) {
  for (std::size_t at = 0; at < cycles.size(); ++at) {
    const auto cycle = cycles[at];
    std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
  }
}

/// The present numbers of the loops, in canonical order.
std::vector<std::uint32_t> canonical_loop_order(const Snapshot& snapshot) {
  const auto key = [&](std::uint32_t loop) {
    const auto blades = snapshot.loop_blades[loop];
    const std::uint32_t rank = blades.empty()
                                   ? max_elements + snapshot.loops[loop].ring_vertex.index()
                                   : blades.front().index();
    return std::pair{rank, loop};
  };
  std::vector<std::uint32_t> order(snapshot.loops.size());
  auto first = order.begin();
  for (const auto& face : snapshot.faces) {
    const auto last = first + face.loop_count;
    std::iota(first, last, face.first_loop.index());
    std::sort(first + 1, last, [&](std::uint32_t a, std::uint32_t b) { return key(a) < key(b); });
    first = last;
  }
  return order;
}

template <class T>
void gather_by(std::span<T> items, const std::vector<std::uint32_t>& order) {
  const std::vector<T> old(items.begin(), items.end());
  for (std::size_t at = 0; at < old.size(); ++at) items[at] = old[order[at]];
}

void renumber_loops(Snapshot& snapshot, const std::vector<std::uint32_t>& order) {
  gather_by(std::span{snapshot.loops}, order);
  Lists<Blade> loop_blades;
  loop_blades.offsets.reserve(order.size() + 1);
  loop_blades.items.reserve(snapshot.blades.size());
  std::vector<Loop> renumbered(order.size());
  for (const std::uint32_t old : order) {
    renumbered[old] = Loop{loop_blades.size()};
    loop_blades.push_back(snapshot.loop_blades[old]);
  }
  snapshot.loop_blades = std::move(loop_blades);
  for (auto& face : snapshot.faces) face.first_loop = renumbered[face.first_loop.index()];
  for (Nook& nook : snapshot.shared_corners.items) {
    if (nook.kind() == NookKind::ring_side) nook = {renumbered[nook.ring().index()], nook.side()};
  }
}

void name_disks_by_least(Snapshot& snapshot) {
  auto& nooks = snapshot.shared_corners.items;
  if (std::none_of(nooks.begin(), nooks.end(), [](Nook nook) { return nook.is_feather(); })) return;
  const SnapshotSteps steps{snapshot};
  for (Nook& nook : nooks) {
    if (!nook.is_feather()) continue;
    const Feather first = nook.feather();
    for (Feather at = steps.next_in_disk(first); at != first; at = steps.next_in_disk(at)) {
      nook = std::min(nook, Nook{at});
    }
  }
}

void sort_corners(Lists<Nook>& corners) {
  Lists<Nook> old = corners;
  std::vector<std::span<Nook>> shared;
  shared.reserve(old.size());
  for (std::size_t at = 0; at < old.size(); ++at) {
    std::sort(old[at].begin(), old[at].end());
    if (old[at].size() > 1) shared.push_back(old[at]);
  }
  std::sort(shared.begin(), shared.end(), [](auto a, auto b) { return a.front() < b.front(); });
  corners.clear();
  for (const auto corner : shared) corners.push_back(corner);
}

}  // namespace

void canonicalize(Snapshot& snapshot, std::span<Loop> by_loop) {
  rotate_to_least(snapshot.radial);
  rotate_to_least(snapshot.loop_blades);
  const auto order = canonical_loop_order(snapshot);
  if (!std::is_sorted(order.begin(), order.end())) {
    renumber_loops(snapshot, order);
    gather_by(by_loop, order);
  }
  if (snapshot.shared_corners.empty()) return;
  name_disks_by_least(snapshot);
  sort_corners(snapshot.shared_corners);
}

Snapshot canonical(Snapshot snapshot) {
  canonicalize(snapshot);
  return snapshot;
}

void drop_corners(Snapshot& snapshot) {
  snapshot.has_corners = false;
  snapshot.shared_corners.clear();
}

void drop_regions(Snapshot& snapshot) {
  snapshot.region_count = 0;
  for (auto& vertex : snapshot.vertices) vertex.region = {};
  for (auto& edge : snapshot.edges) edge.region = {};
  for (auto& face : snapshot.faces) face.regions = {};
}

}  // namespace brepbench
