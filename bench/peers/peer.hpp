// A half-edge library, plugged in by operators. The library's own operators do the work. Round
// them stand the same conditions that every structure checks, and a turn of the new edge if the
// library made it point the other way.
#pragma once

#include <brepbench/bench/peers/peer_steps.hpp>
#include <brepbench/operators/generic/conditions/conditions.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>
#include <brepbench/operators/model/storage.hpp>
#include <brepbench/operators/model/violation.hpp>

namespace brepbench::peers {

/// Besides its steps, a Library has
///
///     Half split_face(Half from, Half to)    the new half that stays in the old face
///     void join_faces(Half half)             kills its edge and its face
///     Half split_edge(Half half)             at its start; the new half, which comes before it
///     void join_edges(Half half)             kills its edge and its start
///     Half split_vertex(Half from, Half to)  optional; the new half, which comes before `from`
///     void join_vertices(Half half)          optional; as join_edges
///     Half flip(Half half)                   optional; a half of the other diagonal
///     Vertex collapse(Half half)             optional; of an inner edge; the end that is left
///     void turn(Edge edge)                   swaps the numbers of its blades
///
/// and, for loading, allocate(vertices, edges, faces) and place(half, next, start, finish, face).
/// An OpenLibrary is also given the halves beyond each boundary to place, last and with no face.
template <HalfEdgeLibrary Library>
class Peer : public PeerSteps<Library> {
  using Steps = PeerSteps<Library>;
  using Steps::blade_of;
  using Steps::half;
  using Steps::library_;
  using Steps::mate;
  using typename Steps::Half;

  static constexpr bool splits_vertices =
      requires(Library library, Half half) { library.split_vertex(half, half); };

 public:
  static constexpr std::string_view source = Library::source;

  using Steps::edge;
  using Steps::next;
  using Steps::radial_next;
  using Steps::sense;
  using Steps::start;

  Numbering load(const Snapshot& snapshot) {
    library_.allocate(snapshot.vertices.size(), snapshot.edges.size(), snapshot.faces.size());
    Numbering handles;
    count_up(handles.vertices, snapshot.vertices.size());
    count_up(handles.edges, snapshot.edges.size());
    count_up(handles.faces, snapshot.faces.size());
    handles.blades.reserve(snapshot.blades.size());
    for (const auto& row : snapshot.blades) handles.blades.push_back(blade_of(row.edge, row.sense));
    for (std::size_t loop = 0; loop < snapshot.loops.size(); ++loop) {
      const Face face = snapshot.loops[loop].face;
      handles.loops.push_back(this->outer_loop(face));
      Blade before = snapshot.loop_blades[loop].back();
      for (const Blade after : snapshot.loop_blades[loop]) {
        const auto [on, way] = snapshot.blades[before.index()];
        const auto& ends = snapshot.edges[on.index()].ends;
        library_.place(half(handles.blades[before.index()]), half(handles.blades[after.index()]),
                       ends[index(way)], ends[1 - index(way)], face);
        before = after;
      }
    }
    if constexpr (OpenLibrary<Library>) place_boundaries(snapshot);
    return handles;
  }

  [[nodiscard]] Storage storage() const { return library_.storage(); }

  [[nodiscard]] std::optional<Violation> check() const {
    Element loose;
    const auto expect_live = [&](Element owner, auto... linked) {
      if (!(this->contains(linked) && ...)) loose = owner;
    };
    for_each_live<Blade>(*this, [&](Blade at) {
      expect_live(at, next(at), this->previous(at), start(at), this->face(at));
    });
    for_each_live<Vertex>(*this,
                          [&](Vertex at) { expect_live(at, edge(this->first_fan(at).blade())); });
    for_each_live<Loop>(*this, [&](Loop at) { expect_live(at, this->first_blade(at)); });
    if (!loose) return {};
    return Violation{Invariant::records, "a link leads to no live element", {loose}};
  }

  Outcome<SplitFace> apply(const SplitFace& op) {
    if (const auto found = local_refusal(*this, op)) return *found;
    const Blade from = op.from.blade();
    const Blade to = op.to.blade();
    if (start(from) == start(to)) return Refusal{Cause::outside_domain, from, to};
    const Blade first = directed(library_.split_face(half(from), half(to)), op.sense);
    const Blade second = mate(first);
    return Applied<JoinFaces>{{.edge = edge(first),
                               .blade = first,
                               .loop = this->loop(second),
                               .face = this->face(second)},
                              {second}};
  }

  Outcome<JoinFaces> apply(const JoinFaces& op) {
    if (const auto found = local_refusal(*this, op)) return *found;
    const Blade first = mate(op.blade);
    Applied<SplitFace> applied{{}, {next(op.blade), next(first), sense(first)}};
    library_.join_faces(half(op.blade));
    return applied;
  }

  Outcome<SplitEdge> apply(const SplitEdge& op) {
    if (const auto found = local_refusal(*this, op)) return *found;
    const Blade old = blade_of(op.edge, static_cast<Sense>(op.end));
    const Blade brace = dangles(old) ? add_brace(old, next(old)) : Blade{};
    const Sense wanted = op.sense == Sense::forward ? sense(old) : opposite(sense(old));
    const Blade fresh = directed(library_.split_edge(half(old)), wanted);
    remove_brace(brace);
    return Applied<JoinEdges>{{start(old), edge(fresh), this->within(fresh)},
                              {edge(fresh), start(old)}};
  }

  Outcome<JoinEdges> apply(const JoinEdges& op) {
    if (const auto found = local_refusal(*this, op)) return *found;
    const Blade dying = leaving(op.edge, op.vertex);
    if (const auto found = unless_shrinkable(dying)) return *found;
    const Blade kept = next(mate(dying));
    const Blade brace = brace_for_shrinking(dying);
    library_.join_edges(half(dying));
    remove_brace(brace);
    const Sense way = sense(dying) == sense(kept) ? Sense::backward : Sense::forward;
    return Applied<SplitEdge>{{}, {edge(kept), start_end(sense(kept)), way}};
  }

  Outcome<SplitVertex> apply(const SplitVertex& op)
    requires splits_vertices
  {
    if (const auto found = local_refusal(*this, op)) return *found;
    const Blade from = op.from.blade();
    const Blade brace = op.from == op.to ? add_brace(from, next(from)) : Blade{};
    const Blade to = brace ? mate(brace) : op.to.blade();
    const bool from_moves = brace ? op.whole : op.turn == Sense::forward;
    const Half made = from_moves ? library_.split_vertex(half(from), half(to))
                                 : library_.split_vertex(half(to), half(from));
    const Blade out = directed(made, op.sense);
    remove_brace(brace);
    const Vertex fresh = start(mate(out));
    return Applied<JoinVertices>{{fresh, edge(out), from_moves || brace ? out : mate(out)},
                                 {edge(out), fresh}};
  }

  Outcome<JoinVertices> apply(const JoinVertices& op)
    requires splits_vertices
  {
    if (const auto found = local_refusal(*this, op)) return *found;
    const Blade dying = leaving(op.edge, op.vertex);
    if (const auto found = unless_shrinkable(dying)) return *found;
    const Blade out = mate(dying);
    const Blade from = next(dangles(dying) ? dying : out);
    const Blade to = dangles(out) ? from : next(dying);
    const Applied<SplitVertex> applied{{}, {from, to, sense(out), Sense::forward, dangles(out)}};
    const Blade brace = brace_for_shrinking(dying);
    library_.join_vertices(half(dying));
    remove_brace(brace);
    return applied;
  }

  Result<Edge> swap_mesh_edge(Edge diagonal)
    requires requires(Library library, Half half) { library.flip(half); }
  {
    return edge(this->blade(library_.flip(half(this->first_blade(diagonal)))));
  }

  Result<Vertex> collapse_mesh_edge(Edge along, Vertex dying)
    requires requires(Library library, Half half) { library.collapse(half); }
  {
    const Blade from_dying = leaving(along, dying);
    if (!this->has_face(half(from_dying)) || !this->has_face(half(mate(from_dying)))) {
      return Refusal{Cause::unsupported, along};
    }
    return library_.collapse(half(from_dying));
  }

 private:
  /// In a manifold, one half beyond a boundary leaves each vertex on it.
  void place_boundaries(const Snapshot& snapshot) {
    std::vector<Blade> beyond;
    for (std::size_t number = 0; number < snapshot.edges.size(); ++number) {
      if (snapshot.radial[number].size() != 1) continue;
      const Sense way = opposite(snapshot.blades[snapshot.radial[number][0].index()].sense);
      beyond.resize(snapshot.vertices.size());
      beyond[snapshot.edges[number].ends[index(way)].index()] = blade_of(Edge{number}, way);
    }
    for (const Blade at : beyond) {
      if (!at) continue;
      const auto& ends = snapshot.edges[edge(at).index()].ends;
      const Vertex finish = ends[index(opposite(sense(at)))];
      library_.place(half(at), half(beyond[finish.index()]), ends[index(sense(at))], finish,
                     Face{});
    }
  }

  template <class H>
  static void count_up(std::vector<H>& handles, std::size_t count) {
    handles.reserve(count);
    while (handles.size() < count) handles.emplace_back(handles.size());
  }

  Blade directed(Half fresh, Sense wanted) {
    const Blade made = this->blade(fresh);
    if (sense(made) != wanted) library_.turn(edge(made));
    return blade_of(edge(made), wanted);
  }

  [[nodiscard]] Blade leaving(Edge along, Vertex from) const {
    const Blade first = this->first_blade(along);
    return start(first) == from ? first : mate(first);
  }

  /// Whether no other edge meets its start.
  [[nodiscard]] bool dangles(Blade blade) const { return next(mate(blade)) == blade; }

  /// The libraries' operators do not provide for a vertex with one edge, so such a vertex gets a
  /// second edge while they work.
  Blade add_brace(Blade from, Blade to) {
    return mate(this->blade(library_.split_face(half(from), half(to))));
  }
  void remove_brace(Blade brace) {
    if (brace) library_.join_faces(half(brace));
  }
  Blade brace_for_shrinking(Blade dying) {
    const Blade loose = dangles(dying) ? dying : mate(dying);
    return dangles(loose) ? add_brace(loose, next(next(loose))) : Blade{};
  }

  [[nodiscard]] std::optional<Refusal> unless_shrinkable(Blade dying) const {
    const Blade back = mate(dying);
    if (dangles(dying) && dangles(back)) return Refusal{Cause::outside_domain, edge(dying)};
    for (Blade other = next(back); other != dying; other = next(mate(other))) {
      const bool would_loop = start(mate(other)) == start(back);
      if (would_loop) return Refusal{Cause::outside_domain, edge(dying), edge(other)};
    }
    return {};
  }
};

}  // namespace brepbench::peers
