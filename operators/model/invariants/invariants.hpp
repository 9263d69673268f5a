// The invariants of a snapshot, which docs/invariants.md defines.
#pragma once

#include <brepbench/operators/model/domain.hpp>
#include <brepbench/operators/model/snapshot/counts.hpp>
#include <brepbench/operators/model/snapshot/shells.hpp>
#include <brepbench/operators/model/violation.hpp>

#include <memory>

namespace brepbench {

/// Safe on any value. Checks sizes and ranges (Invariant::records), blade_membership and
/// closed_loops. A snapshot that passes is *well formed*: safe for every function that takes one.
[[nodiscard]] std::optional<Violation> check_well_formed(const Snapshot& snapshot);

/// Checks one snapshot after another, and reuses its memory.
class InvariantChecker {
 public:
  InvariantChecker();
  InvariantChecker(InvariantChecker&&) noexcept;
  InvariantChecker& operator=(InvariantChecker&&) noexcept;
  ~InvariantChecker();

  /// Safe on any value. Checks that it is well formed, then each invariant that its keys allow,
  /// then that it lies in `domain`. `stored`, if given, are the shells that a structure keeps.
  [[nodiscard]] std::optional<Violation> check(const Snapshot& snapshot,
                                               Domain domain = Domain::complex,
                                               const Shells* stored = nullptr);

  /// As counts_of() for the last snapshot, if that passed.
  [[nodiscard]] const Counts& counts() const;

 private:
  struct Workspace;
  std::unique_ptr<Workspace> workspace_;
};

/// InvariantChecker::check, for a single use.
[[nodiscard]] std::optional<Violation> check_invariants(const Snapshot& snapshot,
                                                        Domain domain = Domain::complex,
                                                        const Shells* stored = nullptr);

/// The first broken one of link-sphere, corner-tree, betti-numbers and coupling-equations, or
/// nothing if the model is embeddable. A real mesh that crosses itself may break these and still be
/// loaded. Needs a well-formed snapshot.
[[nodiscard]] std::optional<Violation> why_not_embeddable(const Snapshot& snapshot);

/// Safe on any value. Checks what a bulk load relies on: the invariants that need no embedding.
[[nodiscard]] std::optional<Violation> check_loadable(const Snapshot& snapshot);

}  // namespace brepbench
