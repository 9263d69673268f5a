// The cases of calls and of models that coverage tells apart.
#pragma once

#include <brepbench/operators/checking/checked/checked_model.hpp>

namespace brepbench::fuzz {

struct Variant {
  std::size_t kind = 0;
  std::string_view name;
  /// The first of manifold, r-set and complex in which it occurs.
  Domain from = Domain::manifold;
  /// For a valid call of that kind, and the model before it.
  bool (*holds)(const Reference& model, const Operator& op) = nullptr;
};

std::span<const Variant> call_variants();

struct Trait {
  std::string_view name;
  Domain from = Domain::manifold;
  bool (*holds)(const CheckedModel& model) = nullptr;
};

std::span<const Trait> model_traits();

}  // namespace brepbench::fuzz
