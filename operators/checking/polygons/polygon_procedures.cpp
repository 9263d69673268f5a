#include <brepbench/operators/checking/polygons/polygon_procedures.hpp>

#include <algorithm>
#include <tuple>

namespace brepbench {
namespace {

using Polygon = std::vector<Vertex>;

/// Takes back all calls since it was made, unless its result is a value.
class Transaction {
 public:
  explicit Transaction(Reference& model) : model_(model), depth_(model.depth()) {}

  template <class T>
  Result<T> end(Result<T> result) {
    while (!result && model_.depth() > depth_) model_.undo();
    return result;
  }

 private:
  Reference& model_;
  std::size_t depth_;
};

Result<Made> complete_and_apply(Reference& model, const Operator& op) {
  AnyOutcome outcome = model.apply(op);
  if (!outcome) outcome = model.apply(model.complete(op));
  return outcome ? Result<Made>{outcome->made} : outcome.refusal();
}

Vertex far_end(const Reference& model, Spoke spoke) {
  return model.vertex(spoke.edge(), opposite(spoke.end()));
}

std::vector<Spoke> edge_ends_at(const Reference& model, Vertex vertex) {
  std::vector<Spoke> ends;
  for (const Spoke spoke : model.spokes(vertex)) {
    if (!spoke.is_ring()) ends.push_back(spoke);
  }
  return ends;
}

/// Each pair of corners that a wire between the two vertices could join.
std::vector<CloseCycle> wires_between(const Reference& model, Vertex from, Vertex to) {
  std::vector<CloseCycle> wires;
  for (const Nook start : model.corners(from)) {
    for (const Nook finish : model.corners(to)) {
      if (model.region(start) == model.region(finish)) wires.push_back({start, finish});
    }
  }
  // The outermost region comes first, since whatever is added later can reach that one.
  std::sort(wires.begin(), wires.end(), [&](const CloseCycle& a, const CloseCycle& b) {
    return std::tuple{model.region(a.from), a.from, a.to} <
           std::tuple{model.region(b.from), b.from, b.to};
  });
  return wires;
}

/// A depth-first search for the corners of a new face's missing edges, and then for its wedges.
class PolygonSearch {
 public:
  PolygonSearch(Reference& model, std::span<const Vertex> vertices)
      : model_(model), vertices_(vertices), cycle_(vertices.size()) {}

  Result<Face> from_edge(std::size_t at) {
    if (at == cycle_.size()) return from_wedge(0);
    const Vertex from = vertices_[at];
    const Vertex to = vertices_[(at + 1) % vertices_.size()];
    if (const Edge edge = edge_between(model_, from, to)) {
      cycle_[at] = {edge,
                    model_.vertex(edge, End::zero) == from ? Sense::forward : Sense::backward};
      return from_edge(at + 1);
    }
    Result<Face> result = Refusal{Cause::different_regions, from, to};
    for (const CloseCycle& wire : wires_between(model_, from, to)) {
      if (result || !may_go_on()) break;
      Transaction transaction{model_};
      const Result<Made> made = complete_and_apply(model_, wire);
      if (!made) continue;
      cycle_[at] = {made->edge, Sense::forward};
      result = transaction.end(from_edge(at + 1));
    }
    return result;
  }

 private:
  /// The choices multiply at non-manifold places, and most faces that have a place have many.
  bool may_go_on() { return ++tries_ <= 32 + 8 * cycle_.size(); }

  [[nodiscard]] Nook corner_at(const Passage& passage, End end) const {
    return model_.corner(model_.wedge_nook(passage.edge, passage.wedge, end));
  }

  Result<Face> from_wedge(std::size_t at) {
    if (at == cycle_.size()) {
      const Result<Made> made = complete_and_apply(model_, SpanCycle{cycle_});
      return made ? Result<Face>{made->face} : made.refusal();
    }
    Passage& passage = cycle_[at];
    std::vector<Blade> wedges = model_.blades(passage.edge);
    if (wedges.empty()) wedges.emplace_back();
    Result<Face> result = Refusal{Cause::different_corners, vertices_[at]};
    for (const Blade wedge : wedges) {
      passage.wedge = wedge;
      if (at > 0 && corner_at(cycle_[at - 1], opposite(start_end(cycle_[at - 1].sense))) !=
                        corner_at(passage, start_end(passage.sense))) {
        continue;
      }
      if (!may_go_on()) break;
      result = from_wedge(at + 1);
      if (result) break;
    }
    return result;
  }

  Reference& model_;
  std::span<const Vertex> vertices_;
  std::vector<Passage> cycle_;
  std::size_t tries_ = 0;
};

/// Kills the faces, and then those of their edges that are left as wires.
Result<Made> remove_with_edges(Reference& model, const std::vector<Face>& faces) {
  std::vector<Edge> edges;
  for (const Face face : faces) {
    for (const Blade blade : model.blades(model.outer_loop(face))) {
      edges.push_back(model.edge(blade));
    }
    if (auto done = complete_and_apply(model, UnspanCycle{face}); !done) return done;
  }
  for (const Edge edge : edges) {
    if (!model.contains(edge) || !model.is_wire(edge)) continue;
    complete_and_apply(model, OpenCycle{edge}).value();
  }
  return Made{};
}

void kill_if_lone(Reference& model, const std::vector<Vertex>& vertices) {
  for (const Vertex vertex : vertices) {
    if (model.contains(vertex) && model.is_lone(vertex))
      model.apply(KillLoneVertex{vertex}).value();
  }
}

/// The vertices of each face at the vertex, from that vertex on.
std::vector<Polygon> polygons_at(const Reference& model, Vertex vertex) {
  std::vector<Polygon> polygons;
  for (const Fan fan : model.fans(vertex)) {
    if (!fan.is_ring()) polygons.push_back(vertices_from(model, fan.blade()));
  }
  return polygons;
}

/// Leaves the vertex lone.
Result<Made> strip_vertex(Reference& model, Vertex vertex) {
  std::vector<Face> faces;
  for (const Fan fan : model.fans(vertex)) faces.push_back(model.face(model.loop(fan)));
  if (auto done = remove_with_edges(model, faces); !done) return done;
  for (const Spoke wire : edge_ends_at(model, vertex)) {
    complete_and_apply(model, OpenCycle{wire.edge()}).value();
  }
  return Made{};
}

std::optional<Refusal> breaks_polygons(const Reference& model, Edge edge, Vertex dying,
                                       Vertex kept) {
  std::vector<Vertex> tips;
  for (const Polygon& polygon : polygons_at(model, dying)) {
    const bool is_on_edge = polygon[1 % polygon.size()] == kept || polygon.back() == kept;
    if (!is_on_edge && std::ranges::count(polygon, kept) > 0) {
      return Refusal{Cause::changes_topology, edge};
    }
    if (is_on_edge && polygon.size() == 3) tips.push_back(polygon[polygon[1] == kept ? 2 : 1]);
  }
  for (const Spoke spoke : edge_ends_at(model, dying)) {
    const Vertex far = far_end(model, spoke);
    if (spoke.edge() == edge || std::ranges::count(tips, far) > 0) continue;
    if (far == kept || edge_between(model, far, kept)) {
      return Refusal{Cause::changes_topology, edge, far};
    }
  }
  return {};
}

/// Joins each triangle on the edge to a neighbour, and squeezes the edge. The operators refuse
/// unless the surface is closed round both ends.
Result<Vertex> collapse_on_surface(Reference& model, Edge edge, Vertex dying, Vertex kept) {
  if (!model.link_is_circle(dying) || !model.link_is_circle(kept) ||
      model.spokes(dying).size() < 3) {
    return Refusal{Cause::link_not_a_circle, dying, kept};
  }
  std::vector<Blade> flanks;
  for (const Blade blade : model.blades(edge)) {
    if (vertices_from(model, blade).size() != 3) continue;
    flanks.push_back(model.start(blade) == dying ? model.previous(blade) : model.next(blade));
  }
  for (const Blade flank : flanks) {
    if (const auto joined = model.apply(JoinFaces{flank}); !joined) return joined.refusal();
  }
  const auto squeezed = model.apply(JoinVertices{edge, dying});
  return squeezed ? Result<Vertex>{kept} : squeezed.refusal();
}

/// Takes away all that is at `dying`, and makes it anew at `kept`.
Result<Vertex> collapse_in_space(Reference& model, Vertex dying, Vertex kept) {
  std::vector<Polygon> polygons = polygons_at(model, dying);
  std::vector<Vertex> neighbours;
  for (const Spoke spoke : edge_ends_at(model, dying)) neighbours.push_back(far_end(model, spoke));
  if (const auto done = strip_vertex(model, dying); !done) return done.refusal();
  model.apply(KillLoneVertex{dying}).value();
  for (Polygon& polygon : polygons) {
    std::erase(polygon, kept);
    polygon.front() = kept;
    if (polygon.size() < 3) continue;
    if (const auto face = add_polygon(model, polygon); !face) return face.refusal();
  }
  for (const Vertex far : neighbours) {
    if (far == kept || edge_between(model, kept, far)) continue;
    if (const auto wire = add_wire(model, kept, far); !wire) return wire.refusal();
  }
  return kept;
}

/// Takes the faces away, and makes them anew at a new vertex.
Result<Vertex> split_in_space(Reference& model, const std::vector<Blade>& leaving) {
  std::vector<Polygon> polygons;
  std::vector<Face> faces;
  for (const Blade blade : leaving) {
    polygons.push_back(vertices_from(model, blade));
    faces.push_back(model.face(blade));
  }
  const Vertex old = polygons.front().front();
  const Vertex left = polygons.front()[1];
  const Vertex right = polygons.back().back();
  if (const auto done = remove_with_edges(model, faces); !done) return done.refusal();
  const std::vector<CloseCycle> places = wires_between(model, old, left);
  if (places.empty()) return Refusal{Cause::different_regions, old, left};
  const Vertex fresh = model.apply(ExtendWire{places.front().from})->made.vertex;
  for (Polygon& polygon : polygons) polygon.front() = fresh;
  polygons.insert(polygons.begin(), {fresh, old, left});
  polygons.push_back({old, fresh, right});
  for (const Polygon& polygon : polygons) {
    if (const auto face = add_polygon(model, polygon); !face) return face.refusal();
  }
  return fresh;
}

}  // namespace

Edge edge_between(const Reference& model, Vertex one, Vertex other) {
  for (const Spoke spoke : model.spokes(one)) {
    if (!spoke.is_ring() && far_end(model, spoke) == other) return spoke.edge();
  }
  return {};
}

std::vector<Vertex> vertices_from(const Reference& model, Blade first) {
  std::vector<Vertex> vertices{model.start(first)};
  for (Blade at = model.next(first); at != first; at = model.next(at)) {
    vertices.push_back(model.start(at));
  }
  return vertices;
}

Result<Edge> add_wire(Reference& model, Vertex from, Vertex to) {
  for (const Vertex end : {from, to}) {
    if (!model.contains(end)) return Refusal{Cause::dead_element, end};
  }
  if (from == to) return Refusal{Cause::same_vertex, from};
  if (const Edge edge = edge_between(model, from, to)) {
    return Refusal{Cause::repeated_element, edge};
  }
  const std::vector<CloseCycle> wires = wires_between(model, from, to);
  if (wires.empty()) return Refusal{Cause::different_regions, from, to};
  return complete_and_apply(model, wires.front())->edge;
}

Result<Face> add_polygon(Reference& model, std::span<const Vertex> vertices) {
  if (vertices.size() < 3) return Refusal{Cause::not_a_cycle};
  for (const Vertex vertex : vertices) {
    if (!model.contains(vertex)) return Refusal{Cause::dead_element, vertex};
    if (std::ranges::count(vertices, vertex) > 1) return Refusal{Cause::repeated_element, vertex};
  }
  return PolygonSearch{model, vertices}.from_edge(0);
}

Result<Made> remove_polygon(Reference& model, Face face) {
  if (!model.contains(face)) return Refusal{Cause::dead_element, face};
  const Blade first = model.first_blade(model.outer_loop(face));
  if (!first) return Refusal{Cause::not_a_cycle, face};
  const Polygon polygon = vertices_from(model, first);
  const Result<Made> done = remove_with_edges(model, {face});
  if (done) kill_if_lone(model, polygon);
  return done;
}

Result<Made> remove_polygon_vertex(Reference& model, Vertex vertex) {
  if (!model.contains(vertex)) return Refusal{Cause::dead_element, vertex};
  std::vector<Vertex> near{vertex};
  for (const Spoke spoke : edge_ends_at(model, vertex)) near.push_back(far_end(model, spoke));
  for (const Polygon& polygon : polygons_at(model, vertex)) {
    near.insert(near.end(), polygon.begin(), polygon.end());
  }
  Transaction transaction{model};
  const Result<Made> done = transaction.end(strip_vertex(model, vertex));
  if (done) kill_if_lone(model, near);
  return done;
}

Result<Vertex> poke_polygon(Reference& model, Face face) {
  if (!model.contains(face)) return Refusal{Cause::dead_element, face};
  if (!model.holes(face).empty()) return Refusal{Cause::face_has_holes, face};
  const std::vector<Blade> sides = model.blades(model.outer_loop(face));
  if (sides.size() < 3) return Refusal{Cause::not_a_cycle, face};
  const Made strut = model.apply(MakeStrut{sides.front()})->made;
  Blade from_middle = model.next(strut.blade);
  for (std::size_t at = 1; at < sides.size(); ++at) {
    from_middle = model.apply(SplitFace{from_middle, sides[at]})->made.blade;
  }
  return strut.vertex;
}

Result<Vertex> collapse_polygon_edge(Reference& model, Edge edge, Vertex dying) {
  if (!model.contains(edge)) return Refusal{Cause::dead_element, edge};
  const End end = model.vertex(edge, End::zero) == dying ? End::zero : End::one;
  if (model.vertex(edge, end) != dying) return Refusal{Cause::not_an_end, dying, edge};
  const Vertex kept = model.vertex(edge, opposite(end));
  if (kept == dying) return Refusal{Cause::same_vertex, dying};
  if (const auto no = breaks_polygons(model, edge, dying, kept)) return *no;
  Transaction transaction{model};
  if (transaction.end(collapse_on_surface(model, edge, dying, kept))) return kept;
  return transaction.end(collapse_in_space(model, dying, kept));
}

Result<Vertex> split_polygon_vertex(Reference& model, Blade first, Blade last) {
  for (const Blade blade : {first, last}) {
    if (!model.contains(blade)) return Refusal{Cause::dead_element, blade};
  }
  if (model.finish(first) == model.start(last)) return Refusal{Cause::same_vertex, first, last};
  std::vector<Blade> leaving{first};
  for (Blade arriving = model.previous(first); arriving != last;
       arriving = model.previous(leaving.back())) {
    const Blade mate = model.radial_next(arriving);
    if (model.radial_next(mate) != arriving || model.sense(mate) == model.sense(arriving)) {
      return Refusal{Cause::not_two_blades, model.edge(arriving)};
    }
    if (mate == first) return Refusal{Cause::different_vertices, first, last};
    leaving.push_back(mate);
  }
  Transaction transaction{model};
  return transaction.end(split_in_space(model, leaving));
}

}  // namespace brepbench
