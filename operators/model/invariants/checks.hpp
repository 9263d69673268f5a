// The single checks, in the order in which InvariantChecker runs them. Each may rely on those
// before it, except those of why_not_embeddable().
#pragma once

#include <brepbench/operators/model/snapshot/betti.hpp>
#include <brepbench/operators/model/snapshot/coupling.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>
#include <brepbench/operators/model/violation.hpp>

namespace brepbench::snapshot_checks {

/// Memory that any check may overwrite.
struct Scratch {
  DisjointSets sets;
  std::vector<std::uint32_t> numbers;
};

/// Sizes and ranges. Safe on any value.
std::optional<Violation> records(const Snapshot& snapshot, Scratch& scratch);
std::optional<Violation> blade_membership(const Snapshot& snapshot, Scratch& scratch);
std::optional<Violation> closed_loops(const Snapshot& snapshot);

/// The part of corner_tree that needs no embedding: each disk is listed once, at its own vertex.
std::optional<Violation> corner_lists(const SnapshotIndex& model, Scratch& scratch);
std::optional<Violation> link_sphere(const SnapshotIndex& model, Scratch& scratch);
/// Needs corners.
std::optional<Violation> corner_tree(const SnapshotIndex& model, Scratch& scratch);

// The rest need regions. `shells` are those of shells_of().
std::optional<Violation> wedge_regions(const SnapshotIndex& model);
/// Needs corners.
std::optional<Violation> traced_shells(const SnapshotIndex& model, const Shells& shells,
                                       Scratch& scratch);
std::optional<Violation> region_tree(const SnapshotIndex& model, const Shells& shells,
                                     Scratch& scratch);
std::optional<Violation> stored_shells(const Shells& shells, const Shells& stored);

std::optional<Violation> betti_numbers(const Counts& counts, const Betti& betti);
/// Yamaguchi and Kimura's equations 8 to 10 and 12 to 16.
std::optional<Violation> coupling_equations(const CouplingCounts& counts, std::int64_t cut_cycles);

}  // namespace brepbench::snapshot_checks
