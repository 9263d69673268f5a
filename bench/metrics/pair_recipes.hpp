// How to find, for each operator, a call that is valid at some place of any model.
#pragma once

#include <brepbench/bench/metrics/loaded_structure.hpp>

namespace brepbench::bench {

/// A clone of a loaded structure's model, with scaffolding: the rings, wires and spheres that some
/// operators need and that models seldom have.
class Workbench {
 public:
  Workbench(const BenchModel& input, const LoadedStructure& loaded)
      : model(input.index), handle(loaded), subject(loaded.subject().clone()) {}

  /// Applies a call, and keeps its inverse in `scaffolding`.
  Made erect(const Operator& call);

  /// The structure's names for a site, for its face and for the region that it faces.
  [[nodiscard]] Nook nook(Nook site) const;
  [[nodiscard]] Face face(Nook site) const { return handle(model.face(site.blade())); }
  [[nodiscard]] Region region(Nook site) const;

  const SnapshotIndex& model;
  const LoadedStructure& handle;
  std::unique_ptr<Subject> subject;
  std::vector<Operator> scaffolding;
};

/// A site is the front feather of a blade, or end 0 of a wire, in the snapshot's numbers. No two
/// sites share an edge. Calls and their inverses keep the handles of the model's own elements.
struct PairRecipe {
  Operator first;  ///< Only its type counts.
  bool (*fits)(const SnapshotIndex& model, Nook site) = nullptr;
  Operator (*call_at)(Workbench& bench, Nook site) = nullptr;
  /// Only if the pair makes its scaffolding anew: the call that now removes it.
  Operator (*removal)(const Operator& call) = nullptr;
  /// Only if the whole model must lie in one.
  std::optional<Domain> domain{};
};

/// One for each operator and its inverse.
std::span<const PairRecipe> pair_recipes();

}  // namespace brepbench::bench
