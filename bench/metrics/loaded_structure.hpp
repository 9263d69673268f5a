#pragma once

#include <brepbench/bench/metrics/bench_model.hpp>
#include <brepbench/bench/timed_plugin.hpp>

namespace brepbench::bench {

/// A model loaded into one structure. Whatever edits it works on a clone.
class LoadedStructure {
 public:
  /// Throws Unsupported if the model lies outside the structure's domain, and WrongAnswer if it
  /// does not read back as it was loaded.
  LoadedStructure(const TimedPlugin& timed, const BenchModel& input);
  /// The same, into an empty subject that the plug-in has made.
  LoadedStructure(const TimedPlugin& timed, const BenchModel& input,
                  std::unique_ptr<Subject> empty);

  [[nodiscard]] const Plugin& plugin() const { return timed_.plugin; }
  [[nodiscard]] const TimedLoops& loops() const { return timed_.loops; }
  [[nodiscard]] const Subject& subject() const { return *subject_; }
  [[nodiscard]] const Numbering& numbering() const { return numbering_; }

  /// The index of the structure's handle for each of the snapshot's numbers.
  [[nodiscard]] std::vector<std::uint32_t> indices(Kind kind) const;

  /// The structure's handle for one of the snapshot's.
  [[nodiscard]] Edge operator()(Edge edge) const { return numbering_.edges[edge.index()]; }
  [[nodiscard]] Blade operator()(Blade blade) const { return numbering_.blades[blade.index()]; }
  [[nodiscard]] Face operator()(Face face) const { return numbering_.faces[face.index()]; }
  /// In a structure without regions, each is the unbounded one.
  [[nodiscard]] Region operator()(Region region) const;

  /// Throws WrongAnswer unless a subject of this plug-in holds the input, with the handles that its
  /// load gave. One that chooses its handles need only keep those of the vertices, or those of the
  /// blades if vertices were split and joined.
  void expect_restored(const BenchModel& input, const Subject& subject, const Numbering& loaded,
                       bool vertices_may_swap = false) const;

 private:
  const TimedPlugin& timed_;
  std::unique_ptr<Subject> subject_;
  Numbering numbering_;
  std::vector<Shell> shells_;
};

/// Reads a subject whose records are sound. Throws WrongAnswer if they are not.
Reading read_checked(const Subject& subject, const Numbering& order);

/// The same, and throws WrongAnswer unless the subject holds just the input model.
Reading expect_model(const BenchModel& input, const Subject& subject, const Numbering& order);

/// Applies a call that is known to be valid. Throws Unsupported if the structure's own limits
/// refuse it, and WrongAnswer for any other refusal.
Applied<Operator> apply_valid(Subject& subject, const Operator& call);

}  // namespace brepbench::bench
