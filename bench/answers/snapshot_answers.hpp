#pragma once

#include <brepbench/operators/model/snapshot/shells.hpp>
#include <brepbench/operators/model/snapshot/steps.hpp>

namespace brepbench::bench {

/// The 36 queries, answered from a snapshot in the snapshot's numbers. It shares no code with the
/// structures' queries and, unlike the reference, is quick enough for a million faces.
class SnapshotAnswers {
 public:
  /// The snapshot is well formed and has regions. Both must outlive this.
  SnapshotAnswers(const SnapshotSteps& steps, const Shells& shells);

  [[nodiscard]] std::size_t count(Kind kind) const;

  /// Appends the answer, in no promised order.
  void append(Element from, Kind to, std::vector<std::uint32_t>& out) const;

 private:
  using Numbers = std::vector<std::uint32_t>;

  void from_vertex(std::uint32_t vertex, Kind to, Numbers& out) const;
  void from_edge(std::uint32_t edge, Kind to, Numbers& out) const;
  void from_loop(std::uint32_t loop, Kind to, Numbers& out) const;
  void from_face(std::uint32_t face, Kind to, Numbers& out) const;
  /// These two may repeat elements.
  void to_space(Element from, Kind to, Numbers& out) const;
  void from_shell(std::uint32_t shell, Element asker, Kind to, Numbers& out) const;

  [[nodiscard]] std::uint32_t loop_or_face(Loop loop, Kind kind) const;
  [[nodiscard]] std::uint32_t shell_or_region(Part part, Kind kind) const;

  const SnapshotSteps& steps_;
  const Snapshot& snapshot_;
  const Shells& shells_;
  Lists<Spoke> ends_at_vertex_;
  Lists<Loop> fans_at_vertex_;
  Lists<Part> parts_of_shell_;
  Lists<Shell> shells_of_region_;
};

}  // namespace brepbench::bench
