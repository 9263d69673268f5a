#include <brepbench/models/inspection.hpp>

#include <brepbench/models/geometry/conversion.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>

namespace brepbench::models {

Inspection inspect(const Model& model) {
  const Snapshot& snapshot = model.snapshot;
  Inspection found{traits_of(snapshot), betti_numbers(snapshot)};
  found.hole_loops = snapshot.loops.size() - snapshot.faces.size();
  found.bounded_regions = snapshot.has_regions() ? snapshot.region_count - 1 : found.betti[2];
  found.classification = classify(snapshot);
  found.not_embeddable = why_not_embeddable(snapshot);
  found.diagnosis = diagnose(model, found.traits);
  return found;
}

Holding load_into(const Plugin& plugin, Model model) {
  Conversion conversion = convert(std::move(model), plugin);
  if (!conversion) return {.reason = std::move(conversion.reason)};
  Holding holding{plugin.make()};
  holding.numbering = holding.subject->load(*conversion.snapshot);
  return holding;
}

Footprint footprint_in(const Plugin& plugin, const Model& model) {
  const Holding holding = load_into(plugin, model);
  if (!holding.subject) return {plugin.name, std::nullopt, holding.reason};
  return {plugin.name, heap_bytes(holding.subject->storage())};
}

}  // namespace brepbench::models
