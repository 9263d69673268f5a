// Random meshes and calls for a library.
#pragma once

#include <brepbench/fuzz/generation/choices.hpp>
#include <brepbench/fuzz/mesh/definitions.hpp>

namespace brepbench::meshes {

/// A mesh that is not empty, has no traits but these, and has about so many edges or the few of a
/// tetrahedron. It is in normal order, and its names count up from 0.
PolygonMesh draw_mesh(fuzz::Choices& choices, MeshTraits traits, std::size_t edges);

struct RuledCall {
  Call call;
  Ruling ruling;
};

/// What the calls of one run are drawn from.
struct CallMix {
  /// An operator that is listed twice is drawn twice as often.
  std::vector<Operation> operators;
  /// No call makes the mesh grow beyond this.
  std::size_t most_edges = 0;
};

/// A call that may be sent to the library, or nothing if several tries give none. No name from
/// `unused` on has been given.
std::optional<RuledCall> draw_call(fuzz::Choices& choices, const PolygonMesh& mesh,
                                   VertexName unused, const Profile& profile, const CallMix& mix);

/// The same script with its vertices named 0, 1, 2, ... in the order in which they first appear.
MeshScript with_small_names(MeshScript script);

}  // namespace brepbench::meshes
