// What fuzzing an adapter found and what it covered, as plain values.
#pragma once

#include <brepbench/fuzz/mesh/protocol.hpp>

namespace brepbench::meshes {

struct MeshFailure {
  /// That of the script's last call, or load if the script has none.
  Operation operation = Operation::load;
  /// Such as "wrong-mesh" or "accepted-bad-call:double-edge".
  std::string symptom{};
  std::string message{};
  /// It fails at its end.
  MeshScript script{};
  /// The mesh before each call of the script.
  std::vector<PolygonMesh> meshes{};
  /// What the answer should have held, and what it held if there was a mesh in it.
  PolygonMesh expected{};
  std::optional<Observation> found{};
  /// How many calls the script had when it was found.
  std::size_t unshrunk_steps = 0;
  /// False if the script passes in a fresh process.
  bool recurs = true;
  /// How many runs met a failure with this signature.
  std::uint64_t times = 1;

  /// "collapse_edge:wrong-mesh". It holds no vertex name and no text of the library, so it is the
  /// same for every seed and every mesh.
  [[nodiscard]] std::string signature() const {
    return std::string{info_of(operation).name} + ':' + symptom;
  }
};

/// How the symptom starts if a guard lets a bad call through. The cause follows.
inline constexpr std::string_view accepted_bad_call = "accepted-bad-call:";
/// The symptom of a valid call that is always declined.
inline constexpr std::string_view never_done = "never-done";
/// The symptom of a fault in brepbench: the Euler operators and the definition disagree.
inline constexpr std::string_view reference_disagrees = "reference-disagrees";

struct OperationCounts {
  std::uint64_t done = 0;
  std::uint64_t declined = 0;  ///< Valid, and refused.
  std::uint64_t refused = 0;   ///< Bad, and rightly refused.
  std::uint64_t failed = 0;
  /// Of those that were done: whether one of the named vertices was on a boundary, and whether one
  /// was in a face with more than three sides.
  std::uint64_t at_boundary = 0;
  std::uint64_t at_polygon = 0;
  /// The one with the smallest mesh among those that were declined.
  std::optional<MeshScript> declined_example{};
};

struct MeshCounts {
  std::array<OperationCounts, operation_infos.size()> operations{};
  /// The meshes that were loaded or made, by trait.
  std::array<std::uint64_t, all_mesh_traits.size()> traits{};
  /// The calls that were done, and that the reference carried out too.
  std::uint64_t by_reference = 0;

  OperationCounts& operator[](Operation operation) {
    return operations.at(static_cast<std::size_t>(operation));
  }
  const OperationCounts& operator[](Operation operation) const {
    return operations.at(static_cast<std::size_t>(operation));
  }
  /// Without the loads.
  [[nodiscard]] std::uint64_t calls() const;
  [[nodiscard]] std::uint64_t calls_done() const;
};

struct MeshSummary {
  Profile profile{};
  std::uint64_t seed = 0;
  std::uint64_t runs = 0;
  /// By the clock, without the shrinking.
  double seconds = 0;
  MeshCounts counts{};
  /// One for each signature that is not listed as known. Shrunk.
  std::vector<MeshFailure> failures{};
  /// One for each listed signature that was met. Not shrunk.
  std::vector<MeshFailure> known{};
  /// The listed signatures that a whole campaign did not meet.
  std::vector<std::string> gone{};
  /// Sentences on what was left out or cut short.
  std::vector<std::string> notices{};
};

/// What the adapter offers or holds, and no call that was done has reached: an operator, a case of
/// one such as "collapse_edge.boundary", or a trait.
std::vector<std::string> gaps_in(const MeshSummary& summary);

}  // namespace brepbench::meshes
