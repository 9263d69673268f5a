// All that `brepbench inspect` says about a model.
#pragma once

#include <brepbench/models/diagnosis.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>
#include <brepbench/operators/model/snapshot/betti.hpp>
#include <brepbench/operators/model/snapshot/classification.hpp>

namespace brepbench::models {

struct Inspection {
  Traits traits;
  Betti betti{};
  std::size_t hole_loops = 0;
  /// As the loader traced them. For a source without regions, the second Betti number.
  std::size_t bounded_regions = 0;
  Classification classification;
  /// Why the model fits in no ordinary space, if so.
  std::optional<Violation> not_embeddable;
  std::vector<Symptom> diagnosis;
};

[[nodiscard]] Inspection inspect(const Model& model);

/// A model in one structure.
struct Holding {
  /// Null if the structure cannot hold the model.
  std::unique_ptr<Subject> subject;
  /// The handle of each of the model's elements.
  Numbering numbering;
  /// If there is no subject: why, naming an element.
  std::string reason;
};

[[nodiscard]] Holding load_into(const Plugin& plugin, Model model);

/// A model's size in one structure.
struct Footprint {
  std::string_view structure;
  /// Nothing if the structure cannot hold the model.
  std::optional<std::size_t> heap_bytes;
  std::string reason;
};

[[nodiscard]] Footprint footprint_in(const Plugin& plugin, const Model& model);

}  // namespace brepbench::models
