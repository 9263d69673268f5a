#pragma once

#include <brepbench/operators/euler/arguments.hpp>
#include <brepbench/structures/compact/queries.hpp>

namespace brepbench {

/// The whole domain `complex`, corners included, in the space of a plain triangle mesh: what few
/// elements need lives in side tables. docs/structures/compact.md gives the layout and its reasons.
class Compact : public compact::Queries {
 public:
  static constexpr std::string_view source = "this project";

  /// Pinch and space operators first list the spokes of the vertices that they touch, and
  /// afterwards give each its shortest form again. Surface operators need neither.
  template <class Op>
    requires(Op::info.family != Family::surface)
  Outcome<Op> apply(const Op& op) {
    return apply_in_space(op);
  }

  Vertex make_vertex() { return make(compact::VertexRecord{}); }
  void kill_vertex(Vertex vertex) { kill(vertex); }
  Edge make_edge(Vertex zero, Vertex one) {
    const Edge edge = blades_.make_edge(zero, one);
    if (is_listed(zero)) list(zero, {edge, End::zero});
    if (is_listed(one)) list(one, {edge, End::one});
    return edge;
  }
  void kill_edge(Edge edge) {
    for (const End end : {End::zero, End::one}) {
      if (next_spoke({edge, end})) unlist(vertex(edge, end), {edge, end});
    }
    blades_.kill_edge(edge);
  }
  void set_end(Edge edge, End end, Vertex to);

  Blade make_blade(Edge edge, Sense sense, Vertex /*start*/, Vertex /*finish*/) {
    return blades_.make_blade(edge, sense);
  }
  void kill_blade(Blade blade) { blades_.kill_blade(blade); }
  void flip_blade(Blade blade);
  void link_in_loop(Blade before, Blade after) { blades_.set_next(before, after); }
  void link_radially(Blade before, Blade after) { blades_.link_radially(before, after); }
  void set_loop(Blade blade, Loop loop) { blades_.set_loop(blade, loop); }
  void set_first_blade(Edge edge, Blade blade) { blades_.set_first_blade(edge, blade); }
  void set_first_blade(Loop loop, Blade blade) { edit_first(loop) = blade; }

  Loop make_loop(Face face);
  void kill_loop(Loop loop);
  Loop move_loop(Loop loop, Face face);
  void make_ring(Loop loop, Vertex vertex);
  void kill_ring(Loop ring);
  void flip_ring(Loop ring) { corners_.swap({ring, Side::front}, {ring, Side::back}); }
  Face make_face(Shell front, Shell back);
  void kill_face(Face face);
  void move_face(Face face, Shell front, Shell back);
  void make_tube(Edge edge, Vertex zero, Vertex one, Shell shell);
  void kill_tube(Edge wire);
  void move_tube(Edge wire, Shell shell);
  void make_ball(Vertex vertex, Shell shell);
  void kill_ball(Vertex vertex);

  // A listed vertex follows its spokes as they come and go, so these matter to the other forms.
  void add_piece(Vertex vertex, Spoke anchor);
  void remove_piece(Vertex vertex, Spoke /*anchor*/) {
    if (!is_listed(vertex)) edit(vertex).link = {};
  }
  void retire_spoke(Vertex vertex, Spoke dying, Spoke heir) {
    if (at(vertex).link == short_form(dying)) edit(vertex).link = short_form(heir);
  }

  void add_corner(Vertex /*vertex*/, Nook /*anchor*/, Shell /*shell*/) {}
  void add_disk(Vertex vertex, Nook host, Nook anchor);
  void remove_disk(Vertex /*vertex*/, Nook anchor) { corners_.erase(anchor); }
  void retire_nook(Vertex vertex, Nook dying, Nook heir) {
    if (is_listed(vertex) && corners_.is_anchor(dying)) corners_.swap(dying, heir);
  }

  // These hooks save the walk round a vertex link. At a plain vertex, the vertex's own word gives
  // both the anchor and the shape.
  void drop_piece(Vertex vertex, Spoke member) { remove_piece(vertex, member); }
  void drop_disk(Vertex vertex, Nook nook) {
    if (!is_listed(vertex)) return;
    if (const Nook anchor = anchor_of(nook)) corners_.erase(anchor);
  }
  void open_circle(Vertex vertex, Fan fan) { add_piece(vertex, spoke_of(*this, nook_of(fan))); }
  // The circle is the whole vertex link, so each disk is alone in its corner and has no record.
  void drop_circle(Vertex vertex, Fan /*fan*/) { remove_piece(vertex, {}); }
  [[nodiscard]] bool link_is_circle(Vertex vertex) const {
    if (is_listed(vertex)) return walk_finds_circle(*this, vertex);
    return at(vertex).link.form() != compact::VertexForm::lone;
  }

  void reserve(const Census& census);
  void shrink_to_fit();
  [[nodiscard]] Storage storage() const;
  [[nodiscard]] std::optional<Violation> check() const;
  [[nodiscard]] std::optional<Violation> check_labels() const;

 private:
  // Unconstrained, since g++ and clang give constrained templates different names in a library.
  template <class Op>
  Outcome<Op> apply_in_space(const Op& op);

  [[nodiscard]] bool is_listed(Vertex vertex) const {
    return at(vertex).link.form() == compact::VertexForm::listed;
  }
  /// The word of a vertex whose only piece is a circle through the spoke.
  static compact::VertexWord short_form(Spoke spoke) {
    if (spoke.is_ring()) return {compact::VertexForm::ring, spoke.ring()};
    return {compact::VertexForm::circle, Blade{row_of(spoke)}};
  }
  /// The number of spokes in the piece if that is a ring or a circle of regular edges, else 0.
  [[nodiscard]] std::size_t plain_size(Spoke spoke) const;
  void set_next_spoke(Spoke spoke, Spoke next);
  void list(Vertex vertex, Spoke spoke);
  void unlist(Vertex vertex, Spoke spoke);
  void list_piece(Vertex vertex, Spoke member);
  void expand(Vertex vertex);
  void fold(Vertex vertex);

  Either<Blade, compact::Ring>& edit_first(Loop loop) {
    return is_hole(loop) ? edit(as_hole(loop)).first : edit(as_face(loop)).first;
  }
  void add_hole(compact::Hole hole, Face face);
  void remove_hole(compact::Hole hole);
  void rename_ring(Loop old, Loop fresh);
  void add_to_shell(compact::GroupSide group);
  void remove_from_shell(compact::GroupSide group);
  void join_group(Face face, Shell front, Shell back);
  void leave_group(Face face);

  [[nodiscard]] const char* vertex_fault(Vertex id) const;
  [[nodiscard]] const char* group_fault(compact::GroupSide group) const;
  [[nodiscard]] const char* shell_fault(Shell id) const;
  [[nodiscard]] std::optional<Violation> check_edges() const;
  [[nodiscard]] std::optional<Violation> check_faces() const;
};

static_assert(hooks::DropPiece<Compact> && hooks::DropDisk<Compact> && hooks::OpenCircle<Compact> &&
              hooks::DropCircle<Compact> && hooks::LinkIsCircle<Compact>);

}  // namespace brepbench
