#pragma once

#include <brepbench/operators/checking/checked/checked_model.hpp>
#include <brepbench/operators/checking/checked/lockstep_structure.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>

namespace brepbench {

/// All that a checked model does besides running the reference. Each call may throw a Fault.
class CheckedModel::Checks {
 public:
  Checks(const Reference& start, std::span<const Plugin> plugins, CheckOptions options);

  /// The reference has refused the call.
  void bad_call(const Operator& op, const Refusal& refusal);
  /// The reference has applied the call. If a structure's limit stops it, no structure has, and
  /// the reference must take it back.
  std::optional<Refusal> valid_call(const Reference& after, const Operator& op,
                                    const Applied<Operator>& applied);
  void before_undo(const Reference& before, Inverses inverses);
  void after_undo(const Reference& after);

  void check_all(const Reference& model);
  void forget_history();

  [[nodiscard]] const Counts& counts() const { return counts_; }
  [[nodiscard]] std::span<const Operator> history() const { return history_; }
  [[nodiscard]] const checked::LockstepStructure& lockstep(std::size_t at) const {
    return structures_.at(at);
  }

 private:
  /// What undoing a call needs.
  struct Step {
    Counts counts_before;
    Operator inverse;
    /// By structure; none for one that sat the call out.
    std::vector<std::optional<Operator>> own_inverses;
  };

  /// Memory that is reused, and that a copy of the model does without.
  struct Workspace {
    Workspace() = default;
    Workspace(const Workspace& /*other*/) {}
    // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): it takes nothing.
    Workspace& operator=(const Workspace& /*other*/) { return *this; }
    ~Workspace() = default;

    InvariantChecker invariants;
    checked::Expectation expected;
    SnapshotIndex index;
    bool is_indexed = false;
    std::array<std::optional<std::optional<Obstacle>>, all_domains.size()> obstacles;
    std::vector<Element> near;
    Change undone;
    std::vector<Blade> first_moved;
  };

  /// Starts on a model that has changed around the elements of `op` and of `born`.
  void survey(const Reference& model, const Operator* op, std::span<const Element> born);
  void check_invariants(const Reference& model);
  const std::optional<Obstacle>& obstacle(const Reference& model, Domain domain);
  std::optional<Obstacle> obstacle(const Reference& model, const Plugin& plugin);
  std::optional<Refusal> limit_of(const Reference& after, const Plugin& plugin, const Operator& op);

  /// Brings one structure up to the reference. Returns its inverse if it carried out the call.
  std::optional<Operator> advance(checked::LockstepStructure& lockstep, const Reference& after,
                                  const Operator& op, const Change& change, const Made& made);
  void load_if_it_fits(checked::LockstepStructure& lockstep, const Reference& model);
  void for_each_structure(auto&& act);

  CheckOptions options_;
  std::vector<checked::LockstepStructure> structures_;
  bool is_embeddable_ = true;
  std::size_t turn_ = 0;
  Counts counts_;
  std::vector<Operator> history_;
  std::vector<Step> steps_;
  Workspace work_;
};

}  // namespace brepbench
