#include <brepbench/fuzz/mesh/definitions.hpp>

#include <algorithm>

namespace brepbench::meshes {
namespace {

constexpr std::string_view double_edge = "double-edge";
constexpr std::string_view repeated_vertex = "repeated-vertex";
constexpr std::string_view not_two_faces = "not-two-faces";
constexpr std::string_view not_two_edges = "not-two-edges";

bool lists(const auto& names, VertexName name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

VertexCycle starting_at(VertexCycle face, VertexName first) {
  std::rotate(face.begin(), std::find(face.begin(), face.end(), first), face.end());
  return face;
}

bool runs_along(const VertexCycle& face, VertexName from, VertexName to) {
  const auto at = std::find(face.begin(), face.end(), from);
  return at != face.end() && (at + 1 == face.end() ? face.front() : at[1]) == to;
}

/// Carries out one call on a copy of a mesh.
class Definition {
 public:
  Definition(const PolygonMesh& mesh, const Call& call)
      : mesh_(mesh), edges_(edges_of(mesh)), call_(call), u_(call.edge[0]), v_(call.edge[1]) {}

  Ruling rule() && {
    if (!names_live_elements()) return never();
    if (info_of(call_.operation).has_fresh) mesh_.vertices.push_back(call_.fresh);
    switch (call_.operation) {
      case Operation::load:
        break;
      case Operation::split_edge:
        return split_edge();
      case Operation::split_triangles:
        return split_triangles();
      case Operation::join_edges:
        return join_edges();
      case Operation::split_face:
        return split_face();
      case Operation::join_faces:
      case Operation::flip_edge:
        return join_or_flip();
      case Operation::collapse_edge:
        return collapse_edge();
      case Operation::split_vertex:
        return split_vertex();
      case Operation::poke_face:
        return poke_face();
      case Operation::add_face:
        return add_face();
      case Operation::remove_face:
        return remove_face();
      case Operation::remove_vertex:
        return remove_vertex();
      case Operation::reverse:
        for (VertexCycle& face : mesh_.faces) std::reverse(face.begin(), face.end());
        return done();
      case Operation::compact:
        return done();
    }
    return never();
  }

 private:
  static Ruling never() { return {Validity::never_sent}; }
  static Ruling bad(std::string_view cause) { return {Validity::bad, cause}; }
  Ruling done() { return {Validity::valid, {}, in_normal_order(std::move(mesh_))}; }

  [[nodiscard]] bool has_edge(VertexName a, VertexName b) const {
    return std::binary_search(edges_.begin(), edges_.end(), lower_first({a, b}));
  }

  [[nodiscard]] std::vector<VertexName> neighbours(VertexName of) const {
    std::vector<VertexName> found;
    for (const auto& [a, b] : edges_) {
      if (a == of || b == of) found.push_back(a == of ? b : a);
    }
    return found;
  }

  [[nodiscard]] bool names_live_elements() const {
    const OperationInfo& info = info_of(call_.operation);
    if (info.has_fresh && lists(mesh_.vertices, call_.fresh)) return false;
    if (call_.operation == Operation::add_face) {
      return call_.face.size() >= 3 && !repeats_a_vertex(call_.face);
    }
    if (info.has_face) {
      return std::binary_search(mesh_.faces.begin(), mesh_.faces.end(), from_least(call_.face)) &&
             (!info.has_edge || (u_ != v_ && lists(call_.face, u_) && lists(call_.face, v_)));
    }
    if (info.has_edge) return has_edge(u_, v_);
    return !info.has_vertex || lists(mesh_.vertices, call_.vertex);
  }

  /// Takes the faces for which `is_meant` holds out of the mesh.
  std::vector<VertexCycle> take_faces(auto is_meant) {
    std::vector<VertexCycle> taken;
    std::vector<VertexCycle> left;
    for (VertexCycle& face : mesh_.faces)
      (is_meant(face) ? taken : left).push_back(std::move(face));
    mesh_.faces = std::move(left);
    return taken;
  }

  /// Takes the faces on the edge out of the mesh. Each starts with the edge, in its own direction.
  std::vector<VertexCycle> take_faces_on_edge() {
    std::vector<VertexCycle> taken = take_faces([&](const VertexCycle& face) {
      return runs_along(face, u_, v_) || runs_along(face, v_, u_);
    });
    for (VertexCycle& face : taken) face = starting_at(face, runs_along(face, u_, v_) ? u_ : v_);
    return taken;
  }

  void take_named_face() {
    mesh_.faces.erase(std::find(mesh_.faces.begin(), mesh_.faces.end(), from_least(call_.face)));
  }

  /// Makes wires of those among the edges that no face has.
  void keep_edges(std::vector<VertexPair> edges) {
    mesh_.wires.clear();
    const std::vector<VertexPair> of_faces = edges_of(mesh_);
    edges = edges_of({.wires = std::move(edges)});
    std::set_difference(edges.begin(), edges.end(), of_faces.begin(), of_faces.end(),
                        std::back_inserter(mesh_.wires));
  }

  /// Drops those among the vertices that no edge has.
  void drop_unused(const std::vector<VertexName>& vertices) {
    edges_ = edges_of(mesh_);
    for (const VertexName vertex : vertices) {
      if (neighbours(vertex).empty()) std::erase(mesh_.vertices, vertex);
    }
  }

  static bool are_triangles(const std::vector<VertexCycle>& faces) {
    return !faces.empty() &&
           std::ranges::all_of(faces, [](const VertexCycle& face) { return face.size() == 3; });
  }

  Ruling split_edge() {
    for (VertexCycle& face : take_faces_on_edge()) {
      face.insert(face.begin() + 1, call_.fresh);
      mesh_.faces.push_back(std::move(face));
    }
    if (std::erase(mesh_.wires, lower_first(call_.edge)) > 0) {
      mesh_.wires.push_back({u_, call_.fresh});
      mesh_.wires.push_back({v_, call_.fresh});
    }
    return done();
  }

  Ruling split_triangles() {
    const std::vector<VertexCycle> faces = take_faces_on_edge();
    if (!are_triangles(faces)) return never();
    // Twin triangles would share the new edge to their tip, or else double it.
    std::vector<VertexName> tips;
    for (const VertexCycle& face : faces) {
      mesh_.faces.push_back({face[0], call_.fresh, face[2]});
      mesh_.faces.push_back({call_.fresh, face[1], face[2]});
      tips.push_back(face[2]);
    }
    return repeats_a_vertex(tips) ? bad(double_edge) : done();
  }

  Ruling join_edges() {
    const std::vector<VertexName> ends = neighbours(call_.vertex);
    if (ends.size() != 2) return bad(not_two_edges);
    if (has_edge(ends[0], ends[1])) return bad(double_edge);
    for (VertexCycle& face : mesh_.faces) std::erase(face, call_.vertex);
    if (std::erase_if(mesh_.wires, [&](VertexPair wire) { return lists(wire, call_.vertex); }) >
        0) {
      mesh_.wires.push_back({ends[0], ends[1]});
    }
    std::erase(mesh_.vertices, call_.vertex);
    return done();
  }

  Ruling split_face() {
    if (has_edge(u_, v_)) return bad(double_edge);
    take_named_face();
    for (const auto& [from, to] : {VertexPair{u_, v_}, VertexPair{v_, u_}}) {
      const VertexCycle face = starting_at(call_.face, from);
      mesh_.faces.emplace_back(face.begin(), std::find(face.begin(), face.end(), to) + 1);
    }
    return done();
  }

  Ruling join_or_flip() {
    const bool flips = call_.operation == Operation::flip_edge;
    const std::vector<VertexCycle> faces = take_faces_on_edge();
    if (flips && !are_triangles(faces)) return never();
    if (faces.size() != 2) return bad(not_two_faces);
    const VertexCycle& one = faces[0];
    const VertexCycle& other = faces[1];
    // Nothing says which way the result of two faces that disagree should run.
    if (one[0] == other[0]) return never();
    VertexCycle joined(one.begin() + 1, one.end());
    joined.insert(joined.end(), other.begin() + 1, other.end());
    if (repeats_a_vertex(joined)) return bad(repeated_vertex);
    if (!flips) {
      mesh_.faces.push_back(std::move(joined));
      return done();
    }
    if (has_edge(one[2], other[2])) return bad(double_edge);
    mesh_.faces.push_back({one[2], one[0], other[2]});
    mesh_.faces.push_back({other[2], other[0], one[2]});
    return done();
  }

  Ruling collapse_edge() {
    std::vector<VertexCycle> on_edge = take_faces_on_edge();
    for (const VertexName far : neighbours(u_)) {
      const auto has_tip = [&](const VertexCycle& face) {
        return face.size() == 3 && face[2] == far;
      };
      if (has_edge(v_, far) && std::ranges::none_of(on_edge, has_tip)) return bad(double_edge);
    }
    for (VertexCycle& face : mesh_.faces) {
      if (lists(face, u_) && lists(face, v_)) return bad(repeated_vertex);
      std::replace(face.begin(), face.end(), u_, v_);
    }
    for (VertexCycle& face : on_edge) {
      std::erase(face, u_);
      if (face.size() >= 3) mesh_.faces.push_back(std::move(face));
    }
    std::erase(edges_, lower_first(call_.edge));
    for (VertexPair& edge : edges_) std::replace(edge.begin(), edge.end(), u_, v_);
    keep_edges(edges_);
    std::erase(mesh_.vertices, u_);
    return done();
  }

  Ruling split_vertex() {
    const VertexName old = call_.vertex;
    if (call_.left == call_.right) return never();
    for (VertexName far = call_.left; far != call_.right;) {
      std::vector<VertexCycle> faces =
          take_faces([&](const VertexCycle& face) { return runs_along(face, old, far); });
      if (faces.size() != 1) return never();
      VertexCycle face = starting_at(faces[0], old);
      far = face.back();
      const auto arrives_too = [&](const VertexCycle& other) {
        return runs_along(other, far, old);
      };
      if (std::ranges::any_of(mesh_.faces, arrives_too)) return never();
      face.front() = call_.fresh;
      mesh_.faces.push_back(std::move(face));
    }
    mesh_.faces.push_back({call_.fresh, old, call_.left});
    mesh_.faces.push_back({old, call_.fresh, call_.right});
    return done();
  }

  Ruling poke_face() {
    take_named_face();
    for (const auto& [from, to] : sides_of({.faces = {call_.face}})) {
      mesh_.faces.push_back({from, to, call_.fresh});
    }
    return done();
  }

  Ruling add_face() {
    for (const VertexName vertex : call_.face) {
      if (!lists(mesh_.vertices, vertex)) mesh_.vertices.push_back(vertex);
    }
    mesh_.faces.push_back(call_.face);
    if (!mesh_.wires.empty()) keep_edges(mesh_.wires);
    return done();
  }

  Ruling remove_face() {
    take_named_face();
    drop_unused(call_.face);
    return done();
  }

  Ruling remove_vertex() {
    std::vector<VertexName> near = neighbours(call_.vertex);
    near.push_back(call_.vertex);
    const auto is_at_vertex = [&](const auto& element) { return lists(element, call_.vertex); };
    for (const VertexCycle& face : take_faces(is_at_vertex)) {
      near.insert(near.end(), face.begin(), face.end());
    }
    std::erase_if(mesh_.wires, is_at_vertex);
    drop_unused(near);
    return done();
  }

  PolygonMesh mesh_;
  std::vector<VertexPair> edges_;
  const Call& call_;
  VertexName u_;
  VertexName v_;
};

}  // namespace

Ruling rule_on(const PolygonMesh& mesh, const Call& call, MeshTraits holds, MeshTraits avoid) {
  Ruling ruling = Definition{mesh, call}.rule();
  if (ruling.validity != Validity::valid) return ruling;
  ruling.traits = traits_of(ruling.result);
  if (ruling.traits.intersects(avoid)) return {Validity::never_sent};
  const MeshTraits lacking = ruling.traits.without(holds);
  if (lacking.empty()) return ruling;
  return {Validity::bad, brepbench::to_string(lacking.front())};
}

Ruling rule_on(const PolygonMesh& mesh, const Call& call, const Profile& profile) {
  if (!profile.offers(call.operation)) return {Validity::never_sent};
  Ruling ruling = rule_on(mesh, call, profile.holds, profile.avoid);
  if (ruling.validity == Validity::bad && !profile.guards(call.operation)) {
    return {Validity::never_sent};
  }
  return ruling;
}

std::string explain_cause(std::string_view cause) {
  if (cause == double_edge) return "two vertices would have two edges";
  if (cause == repeated_vertex) return "a face would have a vertex twice";
  if (cause == not_two_faces) return "the edge does not have exactly two faces";
  if (cause == not_two_edges) return "the vertex does not have exactly two edges";
  return "its result has the trait " + std::string{cause} + ", which `holds` does not list";
}

}  // namespace brepbench::meshes
