#include <brepbench/operators/checking/plugin/reading_builder.hpp>

#include <algorithm>
#include <numeric>
#include <tuple>

namespace brepbench::detail {

ReadingBuilder& ReadingBuilder::of_this_thread() {
  thread_local ReadingBuilder builder;
  return builder;
}

void ReadingBuilder::clear(Reading& reading) {
  const auto clear_all = [](auto&... containers) { (containers.clear(), ...); };
  Snapshot& snapshot = reading.snapshot;
  Shells& shells = reading.shells;
  clear_all(snapshot.vertices, snapshot.edges, snapshot.blades, snapshot.faces, snapshot.loops,
            snapshot.radial, snapshot.loop_blades, snapshot.shared_corners);
  clear_all(shells.rows, shells.of_face, shells.of_edge, shells.of_vertex);
  clear_all(reading.loop_handles, reading.shell_handles);
}

Nook ReadingBuilder::number(Nook nook) {
  if (nook.is_feather()) return {number(nook.blade()), nook.side()};
  if (nook.kind() == NookKind::wire_end) return {number(nook.wire()), nook.end()};
  return {number(nook.ring()), nook.side()};
}

void ReadingBuilder::sort_holes() {
  // None is the greatest blade, so rings come last.
  std::sort(loops.begin() + 1, loops.end(), [](const PendingLoop& a, const PendingLoop& b) {
    return std::tie(a.least, a.ring_vertex, a.rank) < std::tie(b.least, b.ring_vertex, b.rank);
  });
}

void ReadingBuilder::write_corners(Lists<Nook>& out) {
  std::vector<std::size_t> order(corners.size());
  std::iota(order.begin(), order.end(), 0);
  for (const std::size_t corner : order) std::ranges::sort(corners[corner]);
  std::ranges::sort(order, {}, [&](std::size_t corner) { return corners[corner].front(); });
  for (const std::size_t corner : order) out.push_back(corners[corner]);
}

void close_cycle(Lists<Blade>& cycles) {
  const auto first = cycles.items.begin() + cycles.offsets.back();
  std::rotate(first, std::min_element(first, cycles.items.end()), cycles.items.end());
  cycles.close_list();
}

}  // namespace brepbench::detail
