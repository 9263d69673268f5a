#pragma once

#include <brepbench/fuzz/mesh/generation.hpp>
#include <brepbench/fuzz/mesh/summary.hpp>

#include <memory>

namespace brepbench::meshes {

/// Where the expected meshes come from. The reference costs time in proportion to the mesh for each
/// Euler operator, so shrinking and libFuzzer do without it.
enum class Oracle : std::uint8_t { definitions, reference };

/// Loading a mesh with more edges into the reference takes longer than a run on it.
inline constexpr std::size_t most_reference_edges = 400;

/// One mesh in a library, and the calls on it. It judges each answer, and ends at the first fault.
class MeshRun {
 public:
  /// Loads the mesh, which is in normal order and which the library holds.
  MeshRun(Adapter& adapter, const PolygonMesh& start, MeshCounts& counts, Oracle oracle);
  MeshRun(const MeshRun&) = delete;
  MeshRun& operator=(const MeshRun&) = delete;
  ~MeshRun();

  /// False after a fault, and if the library declined the start mesh.
  [[nodiscard]] bool is_open() const { return is_loaded_ && !failure_; }
  [[nodiscard]] const std::optional<MeshFailure>& failure() const { return failure_; }

  /// Sends the call. Returns false, and sends nothing, if the protocol does not allow it here.
  bool send(const Call& call);
  /// Sends a random call. Returns false if none was found.
  bool send_random(fuzz::Choices& choices, const CallMix& mix);

 private:
  class Follower;

  void send(RuledCall ruled);
  /// Whether the answer holds the expected mesh. If not, the run has failed.
  bool expect(Operation operation, const PolygonMesh& expected, Answer& answer);
  void fail(Operation operation, std::string symptom, std::string message,
            const PolygonMesh& expected, std::optional<Observation> found = {});
  void count_done(const Call& call, MeshTraits traits);
  void count_declined(Operation operation, MeshScript example);

  Adapter& adapter_;
  MeshCounts& counts_;
  std::unique_ptr<Follower> follower_;
  MeshScript script_;
  std::vector<PolygonMesh> earlier_meshes_;
  PolygonMesh mesh_;
  VertexName unused_ = 0;
  bool is_loaded_ = false;
  std::optional<MeshFailure> failure_;
};

/// Plays those calls of the script that may be sent, and returns the fault if there is one.
std::optional<MeshFailure> play_script(Adapter& adapter, const MeshScript& script);

/// Plays an input of a libFuzzer target. Its first four bytes choose the start mesh and three
/// calls, and each following group of four bytes chooses one call.
std::optional<MeshFailure> play_input(Adapter& adapter, std::string_view bytes, MeshCounts& counts);

}  // namespace brepbench::meshes
