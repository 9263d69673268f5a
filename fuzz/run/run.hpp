#pragma once

#include <brepbench/fuzz/generation/generator.hpp>
#include <brepbench/fuzz/run/journal.hpp>

namespace brepbench::fuzz {

/// What all runs of a kind share.
struct Setting {
  std::span<const Plugin> structures;
  QueryChecks queries = QueryChecks::near_change;
  /// If set, it is called after each step in which a structure took part.
  std::function<void(const CheckedModel&)> after_step{};
};

/// One sequence of moves on a checked model, each written to the journal first.
///
/// A move returns false, having done nothing, if it does not apply. Whatever is found wrong is
/// thrown as a Fault, also by the constructor.
class Run {
 public:
  /// The setting and the journal outlive the run.
  Run(const Setting& setting, const Generator& generator, const std::optional<Snapshot>& start,
      Journal& journal);

  /// A valid call of this kind, inside the search space.
  bool call(std::size_t kind, Choices& choices);
  /// The same of any kind, trying this one first.
  bool call_any(std::size_t kind, Choices& choices);
  /// A call of this kind that everyone must refuse.
  bool miscall(std::size_t kind, Choices& choices);
  /// A valid call of this kind that leaves the search space, and its undo. The structures that
  /// cannot follow must refuse it, and are then loaded anew.
  bool stray(std::size_t kind, Choices& choices);
  /// Each structure takes the last call back with its own inverse.
  bool undo();
  /// The reference's inverse of the last step, if that was a call, as a call of its own.
  bool invert();

  /// Any valid call, completed first.
  bool perform(const Operator& op);
  /// Any bad call, as it is.
  bool refuse(const Operator& op);

  /// Checks a completed, valid call on a copy of the model. It counts as a step, and stays in the
  /// journal only if it fails.
  void probe(const Operator& op);

  /// Compares all queries from all elements.
  void finish();

  [[nodiscard]] const CheckedModel& model() const { return model_; }
  /// The lines of the script so far.
  [[nodiscard]] std::size_t length() const { return length_; }
  /// Those in which a structure took part.
  [[nodiscard]] std::size_t steps() const { return steps_; }

 private:
  void apply(const Operator& op);
  void count_step();

  const Setting* setting_;
  Generator generator_;
  Journal* journal_;
  CheckedModel model_;
  /// Kept between probes for its memory.
  std::optional<CheckedModel> probed_;
  std::optional<Operator> inverse_;
  std::size_t length_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace brepbench::fuzz
