// Makes an adapter of a small class round a C++ mesh library. The class has
//
//     void load(const PolygonMesh& mesh)       called on a newly constructed object
//     Observation read()
//
// and any of these, each of which returns void, or false to refuse:
//
//     split_edge(u, v, fresh)     split_triangles(u, v, fresh)    join_edges(vertex)
//     split_face(face, u, v)      join_faces(u, v)                flip_edge(u, v)
//     collapse_edge(u, v)         split_vertex(vertex, left, right, fresh)
//     poke_face(face, fresh)      add_face(face)                  remove_face(face)
//     remove_vertex(vertex)       reverse()                       compact()
//
// Each argument is a VertexName, but `face`, which is a VertexCycle. The class may also declare
//
//     static constexpr MeshTraits holds{MeshTrait::polygons, MeshTrait::boundary};
//     static constexpr MeshTraits avoid{MeshTrait::twin_faces};
//     static constexpr std::array guarded{Operation::collapse_edge};
//
// An exception becomes the answer `failed`. docs/mesh-protocol.md says what each call must do.
#pragma once

#include <brepbench/fuzz/mesh/protocol.hpp>

#include <exception>
#include <iterator>
#include <type_traits>

namespace brepbench::meshes {

template <class Library>
class LibraryAdapter final : public Adapter {
 public:
  explicit LibraryAdapter(std::string name) : profile_{std::move(name)} {
    if constexpr (requires { Library::holds; }) profile_.holds = Library::holds;
    if constexpr (requires { Library::avoid; }) profile_.avoid = Library::avoid;
    if constexpr (requires { Library::guarded; }) {
      profile_.guarded.assign(std::begin(Library::guarded), std::end(Library::guarded));
    }
    for_each_member({}, [&](Operation operation, auto /*member*/, const auto&... /*arguments*/) {
      profile_.operators.push_back(operation);
    });
  }

  [[nodiscard]] const Profile& profile() const override { return profile_; }

  Answer load(const PolygonMesh& mesh) override {
    return answer([&] {
      library_.emplace();
      return invoke(&Library::load, mesh);
    });
  }

  Answer call(const Call& call) override {
    if (!library_ || !profile_.offers(call.operation)) {
      return {Status::failed, "no mesh is loaded, or the operator is not offered"};
    }
    return answer([&] {
      bool is_done = false;
      for_each_member(call, [&](Operation operation, auto member, const auto&... arguments) {
        if (operation == call.operation) is_done = invoke(member, arguments...);
      });
      return is_done;
    });
  }

  void restart() override { library_.reset(); }

 private:
  // A member is found by its name alone, so that wrong parameters are an error and not a silent
  // gap.
  static void for_each_member(const Call& call, auto use) {
    using L = Library;
    using enum Operation;
    const VertexName u = call.edge[0];
    const VertexName v = call.edge[1];
    if constexpr (requires { &L::split_edge; }) use(split_edge, &L::split_edge, u, v, call.fresh);
    if constexpr (requires { &L::split_triangles; }) {
      use(split_triangles, &L::split_triangles, u, v, call.fresh);
    }
    if constexpr (requires { &L::join_edges; }) use(join_edges, &L::join_edges, call.vertex);
    if constexpr (requires { &L::split_face; }) use(split_face, &L::split_face, call.face, u, v);
    if constexpr (requires { &L::join_faces; }) use(join_faces, &L::join_faces, u, v);
    if constexpr (requires { &L::flip_edge; }) use(flip_edge, &L::flip_edge, u, v);
    if constexpr (requires { &L::collapse_edge; }) use(collapse_edge, &L::collapse_edge, u, v);
    if constexpr (requires { &L::split_vertex; }) {
      use(split_vertex, &L::split_vertex, call.vertex, call.left, call.right, call.fresh);
    }
    if constexpr (requires { &L::poke_face; }) use(poke_face, &L::poke_face, call.face, call.fresh);
    if constexpr (requires { &L::add_face; }) use(add_face, &L::add_face, call.face);
    if constexpr (requires { &L::remove_face; }) use(remove_face, &L::remove_face, call.face);
    if constexpr (requires { &L::remove_vertex; })
      use(remove_vertex, &L::remove_vertex, call.vertex);
    if constexpr (requires { &L::reverse; }) use(reverse, &L::reverse);
    if constexpr (requires { &L::compact; }) use(compact, &L::compact);
    static_cast<void>(u + v);  // A class need not have an operator that takes an edge.
  }

  bool invoke(auto member, const auto&... arguments) {
    using Returned = decltype(((*library_).*member)(arguments...));
    static_assert(std::is_void_v<Returned> || std::is_same_v<Returned, bool>,
                  "an operator returns void, or false to refuse");
    if constexpr (std::is_void_v<Returned>) {
      ((*library_).*member)(arguments...);
      return true;
    } else {
      return ((*library_).*member)(arguments...);
    }
  }

  Answer answer(auto edit) {
    try {
      const Status status = edit() ? Status::done : Status::refused;
      return {status, {}, library_->read()};
    } catch (const std::exception& error) {
      return {Status::failed, std::string{"it threw: "} + error.what()};
    } catch (...) {
      return {Status::failed, "it threw something that is no std::exception"};
    }
  }

  Profile profile_;
  std::optional<Library> library_;
};

}  // namespace brepbench::meshes
