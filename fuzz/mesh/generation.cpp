#include <brepbench/fuzz/mesh/generation.hpp>

#include <algorithm>
#include <map>

namespace brepbench::meshes {
namespace {

using fuzz::Choices;

PolygonMesh mesh_of(std::vector<VertexCycle> faces, std::vector<VertexPair> wires = {}) {
  PolygonMesh mesh{{}, std::move(faces), std::move(wires)};
  const std::vector<VertexPair> edges = edges_of(mesh);
  for (const VertexPair& edge : edges) {
    while (mesh.vertices.size() <= edge[1]) {
      mesh.vertices.push_back(static_cast<VertexName>(mesh.vertices.size()));
    }
  }
  return in_normal_order(std::move(mesh));
}

/// Each kind of surface and of singular place that local edits seldom or never lead to.
const std::vector<PolygonMesh>& seed_meshes() {
  static const std::vector<PolygonMesh> meshes = [] {
    std::vector<VertexCycle> torus;
    for (VertexName i = 0; i < 7; ++i) {
      torus.push_back({i, (i + 1) % 7, (i + 3) % 7});
      torus.push_back({i, (i + 3) % 7, (i + 2) % 7});
    }
    const std::vector<VertexCycle> tetrahedron{{0, 1, 2}, {0, 3, 1}, {1, 3, 2}, {0, 2, 3}};
    std::vector<VertexCycle> pinched = tetrahedron;
    pinched.insert(pinched.end(), {{0, 4, 5}, {0, 6, 4}, {4, 6, 5}, {0, 5, 6}});
    return std::vector<PolygonMesh>{
        mesh_of(tetrahedron),
        mesh_of(tetrahedron),
        mesh_of(torus),
        mesh_of(pinched),
        // A cube, a triangle, a quadrilateral, a disk, and a ring.
        mesh_of(
            {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}}),
        mesh_of({{0, 1, 2}}),
        mesh_of({{0, 1, 2, 3}}),
        mesh_of({{0, 1, 2}, {0, 2, 3}, {0, 3, 4}, {0, 4, 1}}),
        mesh_of({{0, 1, 3}, {1, 4, 3}, {1, 2, 4}, {2, 5, 4}, {2, 0, 5}, {0, 3, 5}}),
        // Faces that meet again away from a common edge, which is what guards overlook.
        mesh_of({{0, 1, 2, 3, 4, 5}, {0, 3, 2, 1}}),
        mesh_of({{0, 1, 2, 3, 4, 5}, {0, 3, 2, 1}, {0, 5, 4, 3}}),
        mesh_of({{0, 1, 2, 3, 4, 5}, {0, 6, 3, 1}, {1, 3, 2}}),
        // Twin triangles, two that share a vertex, three on an edge, a Möbius strip, and two wires.
        mesh_of({{0, 1, 2}, {0, 2, 1}}),
        mesh_of({{0, 1, 2}, {0, 3, 4}}),
        mesh_of({{0, 1, 2}, {1, 0, 3}, {0, 1, 4}}),
        mesh_of({{0, 1, 2}, {1, 2, 3}, {2, 3, 4}, {3, 4, 0}, {4, 0, 1}}),
        mesh_of({}, {{0, 1}}),
    };
  }();
  return meshes;
}

VertexName first_unused(const PolygonMesh& mesh) {
  return mesh.vertices.empty() ? 0 : mesh.vertices.back() + 1;
}

/// Adds a copy of `other` that shares nothing with the mesh.
void add_apart(PolygonMesh& mesh, PolygonMesh other) {
  const VertexName offset = first_unused(mesh);
  for (const VertexName name : other.vertices) mesh.vertices.push_back(name + offset);
  for (VertexCycle& face : other.faces) {
    for (VertexName& name : face) name += offset;
    mesh.faces.push_back(face);
  }
  for (const auto& [a, b] : other.wires) mesh.wires.push_back({a + offset, b + offset});
}

/// Adds a few wires and lone vertices, where the traits allow them.
void add_loose_parts(Choices& choices, PolygonMesh& mesh, MeshTraits traits) {
  for (std::uint32_t tries = choices.below(4); tries > 0; --tries) {
    PolygonMesh more = mesh;
    const VertexName from = choices.pick(mesh.vertices);
    const VertexName to = choices.flip() ? choices.pick(mesh.vertices) : first_unused(mesh);
    if (to == first_unused(mesh)) more.vertices.push_back(to);
    if (!choices.one_in(3)) more.wires.push_back({from, to});
    if (why_no_mesh(more) || !traits_of(more).without(traits).empty()) continue;
    mesh = in_normal_order(std::move(more));
  }
}

/// Draws the arguments of a call, which may turn out valid, bad or not to be sent.
class Proposer {
 public:
  Proposer(Choices& choices, const PolygonMesh& mesh, VertexName unused)
      : choices_(choices), mesh_(mesh), edges_(edges_of(mesh)), unused_(unused) {}

  [[nodiscard]] std::size_t edge_count() const { return edges_.size(); }

  Call propose(Operation operation) {
    const OperationInfo& info = info_of(operation);
    Call call{operation};
    if (info.has_fresh) call.fresh = unused_;
    if (operation == Operation::add_face) {
      call.face = new_face();
    } else if (info.has_face) {
      call.face = turned(choices_.pick(mesh_.faces));
      if (info.has_edge) call.edge = chord_of(call.face);
    } else if (info.has_edge) {
      call.edge = choices_.pick(edges_);
      if (choices_.flip()) std::swap(call.edge[0], call.edge[1]);
    } else if (info.has_vertex) {
      call.vertex = choices_.pick(mesh_.vertices);
      // Few vertices have two edges, and only those can be joined away.
      const int tries = operation == Operation::join_edges && !choices_.one_in(4) ? 8 : 0;
      for (int left = tries; left > 0 && neighbours(call.vertex).size() != 2; --left) {
        call.vertex = choices_.pick(mesh_.vertices);
      }
    }
    if (info.has_left_and_right) {
      const std::vector<VertexName> around = neighbours(call.vertex);
      call.left = choices_.pick(around);
      call.right = choices_.pick(around);
    }
    return call;
  }

 private:
  [[nodiscard]] std::vector<VertexName> neighbours(VertexName of) const {
    std::vector<VertexName> found;
    for (const auto& [a, b] : edges_) {
      if (a == of || b == of) found.push_back(a == of ? b : a);
    }
    return found;
  }

  VertexCycle turned(VertexCycle face) {
    if (face.empty()) return face;
    std::rotate(face.begin(), face.begin() + choices_.below(face.size()), face.end());
    return face;
  }

  VertexPair chord_of(const VertexCycle& face) {
    if (face.empty()) return {};
    const std::size_t from = choices_.below(face.size());
    const bool may_be_a_side = face.size() == 3 || choices_.one_in(8);
    const std::size_t apart =
        may_be_a_side ? 1 + choices_.below(face.size() - 1) : 2 + choices_.below(face.size() - 3);
    return {face[from], face[(from + apart) % face.size()]};
  }

  /// Mostly follows the rim of a hole, since a face on random vertices is hardly ever manifold.
  VertexCycle new_face() {
    const std::vector<VertexPair> sides = sides_of(mesh_);
    std::vector<VertexPair> rim;
    for (const auto& [from, to] : sides) {
      const VertexPair back{to, from};
      if (!std::binary_search(sides.begin(), sides.end(), back)) rim.push_back(back);
    }
    const std::size_t size = choices_.flip() ? 3 : 3 + choices_.below(4);
    const std::uint32_t stray_odds = 2 + choices_.below(8);
    VertexCycle face;
    VertexName fresh = unused_;
    while (face.size() < size) {
      std::vector<VertexName> next;
      for (const auto& [from, to] : rim) {
        if (face.empty() || from == face.back()) next.push_back(to);
      }
      const bool strays = choices_.one_in(stray_odds);
      if (strays && choices_.flip()) {
        next = face.empty() || choices_.flip() ? mesh_.vertices : neighbours(face.back());
      } else if (strays) {
        next.clear();
      }
      if (face.size() >= 3 && std::ranges::count(next, face.front()) > 0) break;
      std::erase_if(next, [&](VertexName name) { return std::ranges::count(face, name) > 0; });
      face.push_back(next.empty() ? fresh++ : choices_.pick(next));
    }
    return turned(std::move(face));
  }

  Choices& choices_;
  const PolygonMesh& mesh_;
  std::vector<VertexPair> edges_;
  VertexName unused_;
};

/// Proposes several calls, and picks among their rulings, so that a rare cause of refusal is as
/// likely as a common one.
RuledCall propose_evenly(Choices& choices, Proposer& proposer, const PolygonMesh& mesh,
                         const Profile& profile, Operation operation) {
  std::vector<RuledCall> kinds;
  for (int left = 8; left > 0; --left) {
    Call call = proposer.propose(operation);
    Ruling ruling = rule_on(mesh, call, profile);
    const auto is_alike = [&](const RuledCall& one) { return one.ruling.cause == ruling.cause; };
    if (ruling.validity == Validity::never_sent || std::ranges::any_of(kinds, is_alike)) continue;
    kinds.push_back({std::move(call), std::move(ruling)});
  }
  if (kinds.empty()) return {{}, {Validity::never_sent}};
  return std::move(kinds[choices.below(kinds.size())]);
}

}  // namespace

PolygonMesh draw_mesh(Choices& choices, MeshTraits traits, std::size_t edges) {
  const auto draw_seed = [&] {
    for (;;) {
      const PolygonMesh& seed = seed_meshes()[choices.below(seed_meshes().size())];
      const bool fits = edges_of(seed).size() <= std::max<std::size_t>(edges, 6);
      if (fits && traits_of(seed).without(traits).empty()) return seed;
    }
  };
  PolygonMesh mesh = draw_seed();
  if (edges >= 12 && choices.one_in(6)) add_apart(mesh, draw_seed());

  CallMix mix{{Operation::split_triangles, Operation::poke_face}, edges};
  for (const Operation more : {Operation::flip_edge, Operation::flip_edge, Operation::split_edge,
                               Operation::split_face, Operation::join_faces, Operation::add_face,
                               Operation::split_vertex, Operation::remove_face}) {
    if (choices.flip()) mix.operators.push_back(more);
  }
  const Profile any{.holds = traits, .operators = mix.operators};
  for (std::size_t steps = edges; steps > 0 && edges_of(mesh).size() + 2 < edges; --steps) {
    std::optional<RuledCall> drawn = draw_call(choices, mesh, first_unused(mesh), any, mix);
    if (!drawn) break;
    if (!drawn->ruling.result.vertices.empty()) mesh = std::move(drawn->ruling.result);
  }
  add_loose_parts(choices, mesh, traits);
  return with_small_names({std::move(mesh)}).start;
}

std::optional<RuledCall> draw_call(Choices& choices, const PolygonMesh& mesh, VertexName unused,
                                   const Profile& profile, const CallMix& mix) {
  constexpr VertexName most_new_names = 6;
  if (mix.operators.empty() || unused + most_new_names > name_limit) return {};
  Proposer proposer{choices, mesh, unused};
  const std::size_t most_edges = std::max(mix.most_edges, proposer.edge_count());
  for (int round = 0; round < 8; ++round) {
    // An operator keeps its turn for a few tries, or those that fit anywhere would crowd it out.
    const Operation operation = choices.pick(mix.operators);
    for (int tries = 0; tries < 3; ++tries) {
      RuledCall drawn;
      if (profile.guards(operation) && choices.one_in(4)) {
        drawn = propose_evenly(choices, proposer, mesh, profile, operation);
      } else {
        drawn.call = proposer.propose(operation);
        drawn.ruling = rule_on(mesh, drawn.call, profile);
      }
      if (drawn.ruling.validity == Validity::never_sent) continue;
      if (edges_of(drawn.ruling.result).size() > most_edges) break;
      return drawn;
    }
  }
  return {};
}

MeshScript with_small_names(MeshScript script) {
  std::map<VertexName, VertexName> names;
  const auto rename = [&](VertexName& name) {
    name = names.try_emplace(name, static_cast<VertexName>(names.size())).first->second;
  };
  const auto rename_all = [&](auto& list) { std::ranges::for_each(list, rename); };
  rename_all(script.start.vertices);
  std::ranges::for_each(script.start.faces, rename_all);
  std::ranges::for_each(script.start.wires, rename_all);
  script.start = in_normal_order(std::move(script.start));
  for (Call& call : script.calls) {
    const OperationInfo& info = info_of(call.operation);
    if (info.has_face) rename_all(call.face);
    if (info.has_edge) rename_all(call.edge);
    if (info.has_vertex) rename(call.vertex);
    if (info.has_left_and_right) rename(call.left), rename(call.right);
    if (info.has_fresh) rename(call.fresh);
  }
  return script;
}

}  // namespace brepbench::meshes
