// The forms of a vertex, and the primitives that change them.
#include <brepbench/structures/compact/compact.hpp>

#include <brepbench/operators/generic/primitives/anchors.hpp>

namespace brepbench {

using namespace compact;

void Compact::set_next_spoke(Spoke spoke, Spoke next) {
  (spoke.is_ring() ? edit(ring_of(spoke.ring())).next_spoke : next_spokes_[row_of(spoke)]) = next;
}

void Compact::list(Vertex vertex, Spoke spoke) {
  set_next_spoke(spoke, is_listed(vertex) ? at(vertex).link.get<Spoke>() : spoke);
  edit(vertex).link = {VertexForm::listed, spoke};
}

void Compact::unlist(Vertex vertex, Spoke spoke) {
  const Spoke after = next_spoke(spoke);
  auto before = at(vertex).link.get<Spoke>();
  if (before == spoke) {
    edit(vertex).link = after == spoke ? VertexWord{} : VertexWord{VertexForm::listed, after};
  } else {
    while (next_spoke(before) != spoke) before = next_spoke(before);
    set_next_spoke(before, after == spoke ? before : after);
  }
  set_next_spoke(spoke, {});
}

void Compact::list_piece(Vertex vertex, Spoke member) {
  visit_piece(*this, member, [&](Spoke spoke) {
    if (!next_spoke(spoke)) list(vertex, spoke);
  });
}

std::size_t Compact::plain_size(Spoke spoke) const {
  if (spoke.is_ring()) return 1;
  std::size_t size = 0;
  const bool is_plain = for_each_in_circle(short_form(spoke), [&](Blade blade) {
    ++size;
    return blades_.is_regular(blade);
  });
  return is_plain ? size : 0;
}

void Compact::expand(Vertex vertex) {
  if (!is_listed(vertex)) for_each_spoke(vertex, [&](Spoke spoke) { list(vertex, spoke); });
}

void Compact::fold(Vertex vertex) {
  if (!is_listed(vertex)) return;
  const auto first = at(vertex).link.get<Spoke>();
  const std::size_t size = plain_size(first);
  std::size_t listed = 0;
  if (size == 0 || !for_each_spoke(vertex, [&](Spoke /*spoke*/) { return ++listed <= size; }))
    return;
  for (Spoke spoke = first; listed > 0; --listed) {
    const Spoke after = next_spoke(spoke);
    set_next_spoke(spoke, {});
    spoke = after;
  }
  edit(vertex).link = short_form(first);
}

void Compact::add_piece(Vertex vertex, Spoke anchor) {
  if (!at(vertex).link && plain_size(anchor) != 0) {
    edit(vertex).link = short_form(anchor);
  } else if (!next_spoke(anchor)) {
    expand(vertex);
    list_piece(vertex, anchor);
  }
}

void Compact::set_end(Edge edge, End end, Vertex to) {
  const Spoke spoke{edge, end};
  if (next_spoke(spoke)) unlist(vertex(edge, end), spoke);
  blades_.set_vertex(edge, end, to);
  if (is_listed(to)) {
    list(to, spoke);
  } else if (at(to).link && !blades_.is_regular(Blade{row_of(spoke)})) {
    // JoinEdges has put an irregular edge in the place of a regular one.
    list_piece(to, spoke);
  }
}

void Compact::make_ring(Loop loop, Vertex vertex) {
  const Ring ring = make(RingRecord{vertex});
  edit_first(loop) = ring;
  if (is_listed(vertex)) list(vertex, Spoke{loop});
}

void Compact::kill_ring(Loop ring) {
  if (next_spoke(Spoke{ring})) unlist(ring_vertex(ring), Spoke{ring});
  kill(ring_of(ring));
}

/// Both loops have the ring's record.
void Compact::rename_ring(Loop old, Loop fresh) {
  const Vertex vertex = ring_vertex(old);
  if (is_listed(vertex)) {
    unlist(vertex, Spoke{old});
    list(vertex, Spoke{fresh});
    for (const Side side : {Side::front, Side::back}) corners_.swap({old, side}, {fresh, side});
  } else {
    edit(vertex).link = short_form(Spoke{fresh});
  }
}

void Compact::make_ball(Vertex vertex, Shell shell) {
  edit(vertex).link = {VertexForm::lone, shell};
  edit(shell).lone_vertex = vertex;
}

void Compact::kill_ball(Vertex vertex) {
  // While shells merge or part, one may briefly hold two lone vertices and name only the later.
  Vertex& named = edit(shell(Part{vertex})).lone_vertex;
  if (named == vertex) named = {};
  edit(vertex).link = {};
}

void Compact::add_disk(Vertex /*vertex*/, Nook host, Nook anchor) {
  const Nook hosts_anchor = anchor_of(host);
  corners_.insert(hosts_anchor ? hosts_anchor : host, anchor);
}

void Compact::flip_blade(Blade blade) {
  blades_.flip_blade(blade);
  corners_.swap({blade, Side::front}, {blade, Side::back});
}

}  // namespace brepbench
