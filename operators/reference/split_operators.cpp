#include <brepbench/operators/reference/trial.hpp>

namespace brepbench::reference {
namespace {

void insert_before(Records& records, Blade blade, Blade successor) {
  std::vector<Blade> cycle = records.loop_from(successor);
  cycle.push_back(blade);
  records.set_loop(records.loop(successor), cycle);
}

/// Its loop has others.
void remove_from_loop(Records& records, Blade blade) {
  const std::vector<Blade> cycle = records.loop_from(blade);
  records.set_loop(records.loop(blade), std::span{cycle}.subspan(1));
  records.blades.kill(blade);
}

/// For a vertex whose link is in one piece, where each disk bounds a corner of its own.
void relabel_corners(Records& records, Edge edge, End end) {
  records.for_each_blade(edge, [&](Blade wedge) {
    records.set_corner(records.wedge_nook(edge, wedge, end), records.new_corner());
  });
}

std::optional<Refusal> not_a_chain(const Records& records, Vertex vertex,
                                   std::span<const Spoke> star) {
  const Refusal refusal{Cause::not_a_chain, vertex};
  if (star.size() != 2 || star[0].is_ring() || star[1].is_ring()) return refusal;
  if (star[0].edge() == star[1].edge()) return refusal;
  bool turns_back = false;
  for (const Spoke spoke : star) {
    records.for_each_blade(spoke.edge(), [&](Blade blade) {
      const BladeRow& row = records.blades[blade];
      turns_back |= records.start(blade) == vertex && records.blades[row.previous].edge == row.edge;
    });
  }
  return turns_back ? std::optional<Refusal>{refusal} : std::nullopt;
}

std::optional<Refusal> not_a_circle(const Records& records, Vertex vertex) {
  if (records.is_circle(records.spokes(vertex))) return {};
  return Refusal{Cause::link_not_a_circle, vertex};
}

}  // namespace

Outcome<SplitEdge> Trial::perform(const SplitEdge& op) {
  const EdgeRow old = records.edges[op.edge];
  const Vertex vertex = records.new_vertex();
  // The end of the new edge that takes the place of `end`.
  const End outer = op.sense == Sense::forward ? op.end : opposite(op.end);
  const Edge edge = records.edges.make({{vertex, vertex}});
  records.set_vertex({edge, outer}, old.ends[index(op.end)]);
  records.set_vertex({op.edge, op.end}, vertex);

  if (records.is_wire(op.edge)) {
    const Corner between = records.new_corner();
    records.set_wire(edge, old.region, {between, between});
    records.set_corner({edge, outer}, old.corners[index(op.end)]);
    records.set_corner({op.edge, op.end}, between);
    return done({.vertex = vertex, .edge = edge}, JoinEdges{edge, vertex});
  }

  std::vector<Blade> olds = records.radial_from(old.first);
  if (op.sense == Sense::backward) std::reverse(olds.begin() + 1, olds.end());
  std::vector<Blade> radial;
  for (const Blade beside : olds) {
    const BladeRow row = records.blades[beside];
    const Sense sense = op.sense == Sense::forward ? row.sense : opposite(row.sense);
    radial.push_back(records.blades.make({edge, sense, row.corners}));
    insert_before(records, radial.back(), start_end(row.sense) == op.end ? beside : row.next);
  }
  records.set_radial(edge, radial);
  relabel_corners(records, op.edge, op.end);
  return done({.vertex = vertex, .edge = edge, .blade = radial.front()}, JoinEdges{edge, vertex});
}

Outcome<JoinEdges> Trial::perform(const JoinEdges& op) {
  if (const auto no = not_an_end(records, op.edge, op.vertex)) return *no;
  const std::vector<Spoke> star = records.spokes(op.vertex);
  if (const auto no = not_a_chain(records, op.vertex, star)) return *no;

  const Spoke kept = star[0].edge() == op.edge ? star[1] : star[0];
  const EdgeRow dying = records.edges[op.edge];
  const End outer = opposite(end_at(records, op.edge, op.vertex));
  if (records.is_wire(op.edge)) {
    records.set_corner({kept.edge(), kept.end()}, dying.corners[index(outer)]);
  }
  for (const Blade blade : records.radial_from(dying.first)) {
    const BladeRow row = records.blades[blade];
    if (start_end(row.sense) == outer) records.blades.edit(row.next).corners = row.corners;
    remove_from_loop(records, blade);
  }
  records.set_vertex(kept, dying.ends[index(outer)]);
  records.edges.kill(op.edge);
  records.vertices.kill(op.vertex);
  return done({}, SplitEdge{kept.edge(), kept.end(),
                            outer == kept.end() ? Sense::forward : Sense::backward});
}

Outcome<SplitVertex> Trial::perform(const SplitVertex& op) {
  const Vertex old = records.vertex(op.from);
  if (old != records.vertex(op.to)) {
    return Refusal{Cause::different_vertices, element_of(op.from), element_of(op.to)};
  }
  if (op.whole && (op.from != op.to || op.from.is_ring())) {
    return Refusal{Cause::needless_argument, element_of(op.from)};
  }
  if (const auto no = not_a_circle(records, old)) return *no;
  if (op.from == op.to && !op.whole) {
    const Made strut = perform(MakeStrut{op.from, op.sense})->made;
    return done(strut, JoinVertices{strut.edge, strut.vertex});
  }

  // Go round, edge end by edge end. `at` is the feather by which the last one was left.
  const Feather along{op.from.blade(), Side::front};
  const bool forward = op.turn == Sense::forward || op.whole;
  const Vertex vertex = records.new_vertex();
  Feather at = forward ? records.fan_mate(along) : along;
  do {
    at = records.edge_mate(records.fan_mate(at));
    records.set_vertex(records.spoke(at), vertex);
  } while (records.fan(at) != op.to);

  // A new blade leads to the new vertex if the blade of its fan has moved there.
  const auto sense_before = [&](bool has_moved) {
    return has_moved ? op.sense : opposite(op.sense);
  };
  const Edge edge = records.edges.make({ends_for(op.sense, old, vertex)});
  const Blade first = records.blades.make({edge, sense_before(forward)});
  const Blade second = records.blades.make({edge, sense_before(at.side() == Side::front)});
  records.set_radial(edge, std::array{first, second});
  insert_before(records, first, op.from.blade());
  insert_before(records, second, op.whole ? first : op.to.blade());
  relabel_corners(records, edge, End::zero);
  relabel_corners(records, edge, End::one);
  return done({.vertex = vertex, .edge = edge, .blade = first}, JoinVertices{edge, vertex});
}

Outcome<JoinVertices> Trial::perform(const JoinVertices& op) {
  if (const auto no = not_an_end(records, op.edge, op.vertex)) return *no;
  const End kept_end = opposite(end_at(records, op.edge, op.vertex));
  const Vertex kept = records.vertex(op.edge, kept_end);
  if (kept == op.vertex) return Refusal{Cause::same_vertex, op.edge};
  for (const Vertex end : {kept, op.vertex}) {
    if (const auto no = not_a_circle(records, end)) return *no;
  }

  const std::vector<Spoke> moving = records.spokes(op.vertex);
  if (moving.size() == 1) {
    const MakeStrut strut = perform(KillStrut{op.edge, op.vertex})->inverse;
    return done({}, SplitVertex{strut.fan, strut.fan, strut.sense});
  }

  const Blade first = records.edges[op.edge].first;
  const Blade second = records.blades[first].radial_next;
  SplitVertex inverse{records.blades[first].next, records.blades[second].next, sense_from(kept_end),
                      records.start(first) == kept ? Sense::forward : Sense::backward};
  if (inverse.from == Fan{second} || inverse.to == Fan{first}) {
    const Fan remaining = inverse.from == Fan{second} ? inverse.to : inverse.from;
    inverse = {remaining, remaining, inverse.sense, Sense::forward, true};
  }
  remove_from_loop(records, first);
  remove_from_loop(records, second);
  for (const Spoke spoke : moving) records.set_vertex(spoke, kept);
  records.edges.kill(op.edge);
  records.vertices.kill(op.vertex);
  const Spoke any = records.spoke({inverse.from.blade(), Side::front});
  relabel_corners(records, any.edge(), any.end());
  return done({}, inverse);
}

}  // namespace brepbench::reference
