#include <brepbench/operators/model/invariants/checks.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

namespace brepbench {

/// The checks in groups. Each group needs prepare() to have found nothing.
class CheckStages {
 public:
  std::optional<Violation> well_formed(const Snapshot& snapshot) {
    if (auto found = snapshot_checks::records(snapshot, scratch_)) return found;
    if (auto found = snapshot_checks::blade_membership(snapshot, scratch_)) return found;
    return snapshot_checks::closed_loops(snapshot);
  }

  std::optional<Violation> prepare(const Snapshot& snapshot) {
    if (auto found = well_formed(snapshot)) return found;
    model_.assign(snapshot);
    if (snapshot.has_regions()) shells_of(model_, shells_);
    return snapshot_checks::corner_lists(model_, scratch_);
  }

  std::optional<Violation> links() {
    if (auto found = snapshot_checks::link_sphere(model_, scratch_)) return found;
    if (!model_.snapshot().has_corners) return {};
    return snapshot_checks::corner_tree(model_, scratch_);
  }

  std::optional<Violation> regions(const Shells* stored) {
    if (!model_.snapshot().has_regions()) return {};
    if (auto found = snapshot_checks::wedge_regions(model_)) return found;
    if (model_.snapshot().has_corners) {
      if (auto found = snapshot_checks::traced_shells(model_, shells_, scratch_)) return found;
    }
    if (auto found = snapshot_checks::region_tree(model_, shells_, scratch_)) return found;
    return stored != nullptr ? snapshot_checks::stored_shells(shells_, *stored)
                             : std::optional<Violation>{};
  }

  std::optional<Violation> homology(Counts& counts) const {
    if (!model_.snapshot().has_regions()) {
      counts = counts_of(model_.snapshot());
      return {};
    }
    const CouplingCounts coupling = coupling_counts(model_, shells_);
    counts = coupling.euler_counts();
    const Betti betti = betti_numbers(model_.snapshot());
    if (auto found = snapshot_checks::betti_numbers(counts, betti)) return found;
    return snapshot_checks::coupling_equations(coupling, betti[1]);
  }

  [[nodiscard]] std::optional<Violation> class_conditions(Domain domain) const {
    const auto obstacle = why_not(domain, model_);
    if (!obstacle) return {};
    return Violation{
        Invariant::coupling_equations,
        "outside the domain " + std::string{to_string(domain)} + ": " + obstacle->reason,
        {obstacle->element}};
  }

 private:
  SnapshotIndex model_;
  Shells shells_;
  snapshot_checks::Scratch scratch_;
};

struct InvariantChecker::Workspace {
  CheckStages stages;
  Counts counts;
};

InvariantChecker::InvariantChecker() : workspace_(std::make_unique<Workspace>()) {}
InvariantChecker::InvariantChecker(InvariantChecker&&) noexcept = default;
InvariantChecker& InvariantChecker::operator=(InvariantChecker&&) noexcept = default;
InvariantChecker::~InvariantChecker() = default;

std::optional<Violation> InvariantChecker::check(const Snapshot& snapshot, Domain domain,
                                                 const Shells* stored) {
  CheckStages& stages = workspace_->stages;
  if (auto found = stages.prepare(snapshot)) return found;
  if (auto found = stages.links()) return found;
  if (auto found = stages.regions(stored)) return found;
  if (auto found = stages.homology(workspace_->counts)) return found;
  return stages.class_conditions(domain);
}

const Counts& InvariantChecker::counts() const { return workspace_->counts; }

std::optional<Violation> check_well_formed(const Snapshot& snapshot) {
  return CheckStages{}.well_formed(snapshot);
}

std::optional<Violation> check_invariants(const Snapshot& snapshot, Domain domain,
                                          const Shells* stored) {
  return InvariantChecker{}.check(snapshot, domain, stored);
}

std::optional<Violation> why_not_embeddable(const Snapshot& snapshot) {
  CheckStages stages;
  if (auto found = stages.prepare(snapshot)) return found;
  if (auto found = stages.links()) return found;
  Counts counts;
  return stages.homology(counts);
}

std::optional<Violation> check_loadable(const Snapshot& snapshot) {
  CheckStages stages;
  if (auto found = stages.prepare(snapshot)) return found;
  return stages.regions(nullptr);
}

}  // namespace brepbench
