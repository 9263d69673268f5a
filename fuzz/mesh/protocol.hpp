// The messages of the mesh protocol, as values. docs/mesh-protocol.md defines them.
#pragma once

#include <brepbench/operators/checking/polygons/polygon_mesh.hpp>

namespace brepbench::meshes {

inline constexpr int protocol_version = 1;

enum class Operation : std::uint8_t {
  load,
  split_edge,
  split_triangles,
  join_edges,
  split_face,
  join_faces,
  flip_edge,
  collapse_edge,
  split_vertex,
  poke_face,
  add_face,
  remove_face,
  remove_vertex,
  reverse,
  compact,
};

/// An operation's name, and which members of Call it reads.
struct OperationInfo {
  Operation operation;
  std::string_view name;
  bool has_face = false;
  bool has_edge = false;
  bool has_vertex = false;
  bool has_left_and_right = false;
  bool has_fresh = false;
};

inline constexpr auto operation_infos = std::to_array<OperationInfo>({
    {.operation = Operation::load, .name = "load"},
    {.operation = Operation::split_edge, .name = "split_edge", .has_edge = true, .has_fresh = true},
    {.operation = Operation::split_triangles,
     .name = "split_triangles",
     .has_edge = true,
     .has_fresh = true},
    {.operation = Operation::join_edges, .name = "join_edges", .has_vertex = true},
    {.operation = Operation::split_face, .name = "split_face", .has_face = true, .has_edge = true},
    {.operation = Operation::join_faces, .name = "join_faces", .has_edge = true},
    {.operation = Operation::flip_edge, .name = "flip_edge", .has_edge = true},
    {.operation = Operation::collapse_edge, .name = "collapse_edge", .has_edge = true},
    {.operation = Operation::split_vertex,
     .name = "split_vertex",
     .has_vertex = true,
     .has_left_and_right = true,
     .has_fresh = true},
    {.operation = Operation::poke_face, .name = "poke_face", .has_face = true, .has_fresh = true},
    {.operation = Operation::add_face, .name = "add_face", .has_face = true},
    {.operation = Operation::remove_face, .name = "remove_face", .has_face = true},
    {.operation = Operation::remove_vertex, .name = "remove_vertex", .has_vertex = true},
    {.operation = Operation::reverse, .name = "reverse"},
    {.operation = Operation::compact, .name = "compact"},
});

constexpr const OperationInfo& info_of(Operation operation) {
  return operation_infos.at(static_cast<std::size_t>(operation));
}

/// Any request that edits the mesh, so neither `hello` nor `load`.
struct Call {
  Operation operation = Operation::compact;
  VertexCycle face{};
  VertexPair edge{};
  VertexName vertex = 0;
  VertexName left = 0;
  VertexName right = 0;
  VertexName fresh = 0;  ///< The protocol's `new`.

  friend bool operator==(const Call&, const Call&) = default;
};

/// The answer to `hello`: what a library holds and does.
struct Profile {
  std::string name{};
  MeshTraits holds{};
  MeshTraits avoid{};
  std::vector<Operation> operators{};
  std::vector<Operation> guarded{};
  /// A sentence for each word in those lists that this version does not know.
  std::vector<std::string> notices{};

  [[nodiscard]] bool offers(Operation operation) const;
  [[nodiscard]] bool guards(Operation operation) const;
  /// The traits that a mesh may have when it is loaded, or when a call is done.
  [[nodiscard]] MeshTraits allowed() const { return holds.without(avoid); }
};

/// A mesh as it is read from a library, in any order. Each member that is present is compared.
struct Observation {
  std::vector<VertexName> vertices{};
  std::vector<VertexCycle> faces{};
  /// All edges, in either direction. Needed if the library holds wires.
  std::optional<std::vector<VertexPair>> edges{};
  /// For each entry of `vertices`, what the library's walk round that vertex gives.
  std::optional<std::vector<std::vector<VertexName>>> neighbours{};
  /// The vertices that the library says are on a boundary.
  std::optional<std::vector<VertexName>> boundary{};
  /// Present if the library's own check fails.
  std::optional<std::string> invalid{};
};

/// An adapter says one of the first three. The others are what it did instead of answering.
enum class Status : std::uint8_t { done, refused, failed, exited, hung, garbled };

struct Answer {
  Status status = Status::done;
  /// Unless the status is done or refused.
  std::string reason{};
  /// If the status is done or refused.
  Observation mesh{};
};

/// A library as the fuzzer sees it, in this process or in another.
class Adapter {
 public:
  virtual ~Adapter() = default;

  [[nodiscard]] virtual const Profile& profile() const = 0;
  virtual Answer load(const PolygonMesh& mesh) = 0;
  virtual Answer call(const Call& call) = 0;
  /// Forgets all that earlier calls may have left behind.
  virtual void restart() = 0;
  /// While this is set, a silence counts as a hang after a small part of the usual time.
  virtual void set_hurried(bool /*is_hurried*/) {}
};

/// A start mesh and the calls on it.
struct MeshScript {
  PolygonMesh start{};
  std::vector<Call> calls{};
};

/// "0 1 2"
std::string to_string(const std::vector<VertexName>& names);
/// "collapse_edge edge=[0 1]"
std::string to_string(const Call& call);
/// "polygons, boundary"
std::string to_string(MeshTraits traits);

/// The vertices that the call names, apart from `fresh`.
std::vector<VertexName> vertices_in(const Call& call);

}  // namespace brepbench::meshes
