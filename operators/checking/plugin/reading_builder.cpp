#include <brepbench/operators/checking/plugin/reading_builder.hpp>

#include <algorithm>
#include <map>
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

Violation wrong_live_elements(const std::vector<Element>& expected,
                              const std::vector<Element>& live) {
  const Kind kind = expected.empty() ? live.front().kind : expected.front().kind;
  std::map<std::uint32_t, std::pair<int, bool>> uses;
  for (const Element element : expected) ++uses[element.index].first;
  for (const Element element : live) uses[element.index].second = true;

  std::string message = "expected " + std::to_string(expected.size()) + " live " +
                        std::string{to_string(kind)} + " handles, found " +
                        std::to_string(live.size());
  const auto name_those = [&](std::string_view what, auto is_meant) {
    constexpr int most_named = 8;
    int count = 0;
    for (const auto& [index, use] : uses) {
      if (!is_meant(use.first, use.second) || ++count > most_named) continue;
      if (count == 1) message.append("; ").append(what).append(":");
      message += ' ' + to_string(Element{kind, index});
    }
    if (count > most_named) message += " and " + std::to_string(count - most_named) + " more";
  };
  name_those("live, but should be dead", [](int times, bool) { return times == 0; });
  name_those("dead, but should be live", [](int, bool is_live) { return !is_live; });
  name_those("given to two elements", [](int times, bool) { return times > 1; });
  return {Invariant::snapshot, message + " (the structure's own handles)"};
}

void close_cycle(Lists<Blade>& cycles) {
  const auto first = cycles.items.begin() + cycles.offsets.back();
  std::rotate(first, std::min_element(first, cycles.items.end()), cycles.items.end());
  cycles.close_list();
}

}  // namespace brepbench::detail
