#include <brepbench/operators/reference/records.hpp>

namespace brepbench::reference {
namespace {

/// Each edit saves a row for undoing. Operators put whole cycles back, so saving the rows that stay
/// as they are would make the memory of a long script quadratic.
template <class H, class Row, class Value>
void set_if_changed(Table<H, Row>& table, H name, Value Row::* field, Value value) {
  if (table[name].*field != value) table.edit(name).*field = value;
}

Blade link_cycle(Table<Blade, BladeRow>& blades, std::span<const Blade> cycle,
                 Blade BladeRow::* onward, Blade BladeRow::* backward) {
  for (std::size_t at = 0; at < cycle.size(); ++at) {
    set_if_changed(blades, cycle[at], onward, cycle[at + 1 == cycle.size() ? 0 : at + 1]);
    set_if_changed(blades, cycle[at], backward, at == 0 ? cycle.back() : cycle[at - 1]);
  }
  return std::ranges::min(cycle);
}

/// The side of a blade that faces the wedge after it.
Side onward_side(Sense sense) { return sense == Sense::forward ? Side::front : Side::back; }

}  // namespace

void Records::begin_step() {
  for_each_table([](auto& rows) { rows.begin_step(); });
  earlier_corner_labels.push_back(corner_labels);
}

void Records::take_back_step() {
  for_each_table([](auto& rows) { rows.take_back_step(); });
  corner_labels = earlier_corner_labels.back();
  earlier_corner_labels.pop_back();
}

void Records::forget_steps() {
  for_each_table([](auto& rows) { rows.forget_steps(); });
  earlier_corner_labels.clear();
}

Loop Records::loop(Fan fan) const { return fan.is_ring() ? fan.ring() : blades[fan.blade()].loop; }

Vertex Records::vertex(Fan fan) const {
  return fan.is_ring() ? loops[fan.ring()].ring_vertex : start(fan.blade());
}

Corners Records::corners(Fan fan) const {
  return fan.is_ring() ? loops[fan.ring()].corners : blades[fan.blade()].corners;
}

Fan Records::fan(Nook nook) const {
  if (!nook.is_feather()) return Fan{nook.ring()};
  return nook.side() == Side::front ? nook.blade() : blades[nook.blade()].next;
}

Vertex Records::vertex(Nook nook) const {
  if (nook.kind() == NookKind::lone_vertex) return nook.vertex();
  if (nook.kind() == NookKind::wire_end) return vertex(nook.wire(), nook.end());
  return vertex(fan(nook));
}

Part Records::part(Nook nook) const {
  if (nook.kind() == NookKind::lone_vertex) return Part{nook.vertex()};
  if (nook.kind() == NookKind::wire_end) return Part{nook.wire()};
  return {nook.is_feather() ? face(nook.blade()) : loops[nook.ring()].face, nook.side()};
}

Corner Records::corner(Nook nook) const {
  if (nook.kind() == NookKind::lone_vertex) return {};
  if (nook.kind() == NookKind::wire_end) return edges[nook.wire()].corners[index(nook.end())];
  return corners(fan(nook))[index(nook.side())];
}

Vertex Records::vertex(Part part) const {
  if (!part.is_side()) return part.is_wire() ? vertex(part.wire(), End::zero) : part.vertex();
  const LoopRow& outer = loops[faces[part.face()].outer];
  return outer.first ? start(outer.first) : outer.ring_vertex;
}

Region Records::region(Part part) const {
  if (part.is_side()) return faces[part.face()].regions[index(part.side())];
  return part.is_wire() ? edges[part.wire()].region : vertices[part.vertex()].region;
}

Nook Records::wedge_nook(Edge edge, Blade wedge, End end) const {
  if (!wedge) return {edge, end};
  // Whichever way a blade runs, the feather that faces the wedge after it sits at end 0.
  const Feather at_zero{wedge, onward_side(blades[wedge].sense)};
  return end == End::zero ? at_zero : across_wedge(at_zero);
}

Feather Records::fan_mate(Feather feather) const {
  const BladeRow& row = blades[feather.blade()];
  return {feather.side() == Side::front ? row.previous : row.next, opposite(feather.side())};
}

Feather Records::edge_mate(Feather feather) const {
  const BladeRow& row = blades[feather.blade()];
  const bool runs_alike = blades[row.radial_next].sense == row.sense;
  return {row.radial_next, runs_alike ? feather.side() : opposite(feather.side())};
}

Spoke Records::spoke(Feather feather) const {
  const BladeRow& row = blades[feather.blade()];
  const End first = start_end(row.sense);
  return {row.edge, feather.side() == Side::front ? first : opposite(first)};
}

Feather Records::across_wedge(Feather feather) const {
  const BladeRow& row = blades[feather.blade()];
  if (feather.side() == onward_side(row.sense)) {
    return {row.radial_next, opposite(onward_side(blades[row.radial_next].sense))};
  }
  return {row.radial_previous, onward_side(blades[row.radial_previous].sense)};
}

Feather Records::next_in_disk(Feather feather) const {
  return across_wedge({fan_mate(feather).blade(), feather.side()});
}

bool Records::has_two_blades(Edge edge) const {
  const Blade first = edges[edge].first;
  if (!first) return false;
  const Blade second = blades[first].radial_next;
  return second != first && blades[second].radial_next == first;
}

bool Records::is_circle(std::span<const Spoke> star) const {
  if (star.empty()) return false;
  if (star.front().is_ring()) return star.size() == 1;
  for (const Spoke each : star) {
    if (each.is_ring() || !has_two_blades(each.edge())) return false;
  }
  const Feather first =
      wedge_nook(star[0].edge(), edges[star[0].edge()].first, star[0].end()).feather();
  std::size_t passed = 1;
  for (Feather at = fan_mate(edge_mate(first)); at != first; at = fan_mate(edge_mate(at))) ++passed;
  return passed == star.size();
}

std::vector<Blade> Records::loop_from(Fan fan) const {
  std::vector<Blade> cycle;
  if (fan.is_ring()) return cycle;
  cycle.reserve(16);
  for_each_blade(fan.blade(), &BladeRow::next, [&](Blade blade) { cycle.push_back(blade); });
  return cycle;
}

std::vector<Blade> Records::radial_from(Blade first) const {
  std::vector<Blade> cycle;
  cycle.reserve(4);
  for_each_blade(first, &BladeRow::radial_next, [&](Blade blade) { cycle.push_back(blade); });
  return cycle;
}

std::vector<Loop> Records::holes(Face of) const {
  std::vector<Loop> found;
  for (Loop hole = loops[faces[of].outer].next; hole; hole = loops[hole].next)
    found.push_back(hole);
  return found;
}

std::vector<Spoke> Records::spokes(Vertex at) const {
  std::vector<Spoke> found;
  for (const Edge edge : edges.live()) {
    for (const End end : {End::zero, End::one}) {
      if (vertex(edge, end) == at) found.emplace_back(edge, end);
    }
  }
  for (const Loop each : loops.live()) {
    if (loops[each].ring_vertex == at) found.emplace_back(each);
  }
  return found;
}

void Records::set_loop(Loop loop, std::span<const Blade> cycle) {
  LoopRow& row = loops.edit(loop);
  row.first = link_cycle(blades, cycle, &BladeRow::next, &BladeRow::previous);
  for (const Blade blade : cycle) set_if_changed(blades, blade, &BladeRow::loop, loop);
  row.ring_vertex = {};
}

void Records::set_ring(Loop loop, Vertex at, Corners sides) {
  LoopRow& row = loops.edit(loop);
  row.first = {};
  row.ring_vertex = at;
  row.corners = sides;
}

void Records::set_radial(Edge edge, std::span<const Blade> cycle) {
  EdgeRow& row = edges.edit(edge);
  row.first = link_cycle(blades, cycle, &BladeRow::radial_next, &BladeRow::radial_previous);
  for (const Blade blade : cycle) set_if_changed(blades, blade, &BladeRow::edge, edge);
  row.region = {};
}

void Records::set_wire(Edge edge, Region within, Corners ends) {
  EdgeRow& row = edges.edit(edge);
  row.first = {};
  row.region = within;
  row.corners = ends;
}

void Records::set_loops(Face of, Loop outer, std::vector<Loop> inner) {
  faces.edit(of).outer = outer;
  std::ranges::sort(inner);
  Loop current = outer;
  for (std::size_t at = 0; at <= inner.size(); ++at) {
    const Loop next = at < inner.size() ? inner[at] : Loop{};
    set_if_changed(loops, current, &LoopRow::face, of);
    set_if_changed(loops, current, &LoopRow::next, next);
    current = next;
  }
}

void Records::set_vertex(Spoke spoke, Vertex at) {
  if (spoke.is_ring()) {
    loops.edit(spoke.ring()).ring_vertex = at;
  } else {
    edges.edit(spoke.edge()).ends[index(spoke.end())] = at;
  }
}

void Records::set_region(Part part, Region within) {
  if (region(part) == within) return;
  if (part.is_side()) {
    faces.edit(part.face()).regions[index(part.side())] = within;
  } else if (part.is_wire()) {
    edges.edit(part.wire()).region = within;
  } else {
    vertices.edit(part.vertex()).region = within;
  }
}

void Records::set_corner(Nook nook, Corner label) {
  if (nook.kind() == NookKind::wire_end) {
    edges.edit(nook.wire()).corners[index(nook.end())] = label;
  } else if (nook.kind() == NookKind::ring_side) {
    loops.edit(nook.ring()).corners[index(nook.side())] = label;
  } else {
    for_each_member(nook, [&](Nook member) {
      const Blade blade = fan(member).blade();
      Corners labels = blades[blade].corners;
      labels[index(member.side())] = label;
      set_if_changed(blades, blade, &BladeRow::corners, labels);
    });
  }
}

}  // namespace brepbench::reference
