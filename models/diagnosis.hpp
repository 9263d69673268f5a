// Why a model is not a closed, consistently wound surface.
#pragma once

#include <brepbench/models/model.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>

namespace brepbench::models {

enum class Condition : std::uint8_t {
  wrongly_wound,   ///< Faces disagree with their neighbours, but can be made to agree.
  inside_out,      ///< Whole surfaces faced into their material.
  open,            ///< Edges have one blade.
  non_orientable,  ///< No turning of faces makes them agree.
  non_manifold,    ///< Edges have three or more blades, or links are in pieces.
  wires,
  lone_vertices,
};

/// The enumerator's name with hyphens.
std::string_view to_string(Condition condition);

struct Symptom {
  Condition condition = Condition::open;
  /// One element that shows it.
  Element element{};
  /// How much of it there is, and where the element lies.
  std::string description;
};

/// In the order of Condition; empty for a sound closed surface. `traits` are the model's.
[[nodiscard]] std::vector<Symptom> diagnose(const Model& model, const Traits& traits);

}  // namespace brepbench::models
