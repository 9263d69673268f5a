// What each call means, stated on lists of vertex names. This decides which calls are valid, also
// on meshes that fit in no space, and shares no code with the Euler operators.
#pragma once

#include <brepbench/fuzz/mesh/protocol.hpp>

namespace brepbench::meshes {

enum class Validity : std::uint8_t {
  valid,
  bad,         ///< It names live elements, but has no result that the library holds.
  never_sent,  ///< It names dead elements, or the protocol leaves it out.
};

struct Ruling {
  Validity validity = Validity::valid;
  /// Of a bad call: one word, such as "double-edge" or the trait that the library lacks.
  std::string_view cause{};
  /// Of a valid call: the mesh after it, in normal order, and the traits of that mesh.
  PolygonMesh result{};
  MeshTraits traits{};
};

/// Rules on a call for a library that holds and avoids these traits. The mesh is in normal order.
Ruling rule_on(const PolygonMesh& mesh, const Call& call, MeshTraits holds, MeshTraits avoid = {});

/// The same, and a call is never sent if the library lacks its operator, or if it is bad and the
/// operator is not guarded.
Ruling rule_on(const PolygonMesh& mesh, const Call& call, const Profile& profile);

/// A clause that says what is wrong with a bad call that has this cause.
std::string explain_cause(std::string_view cause);

}  // namespace brepbench::meshes
