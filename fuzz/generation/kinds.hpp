// A kind of call is an Operator::index().
#pragma once

#include <brepbench/operators/euler/operator.hpp>

namespace brepbench::fuzz {

template <class Op>
inline constexpr std::size_t kind_index = []<class... Ops>(Of<std::variant<Ops...>>) {
  constexpr std::array matches{std::is_same_v<Op, Ops>...};
  std::size_t kind = 0;
  while (!matches.at(kind)) ++kind;
  return kind;
}(Of<Operator>{});

template <class... Ops>
inline constexpr OperatorSet kinds{((1ULL << kind_index<Ops>) | ...)};

/// Those that leave fewer vertices, edges or faces.
inline constexpr OperatorSet killing_kinds = operators_where([](const Effect& effect) {
  return effect.change.vertices < 0 || effect.change.edges < 0 || effect.change.faces < 0;
});

/// Those that neither read nor change shells and regions.
inline constexpr OperatorSet local_kinds =
    operators_where([](const Effect& effect) { return effect.reach == Reach::local; });

}  // namespace brepbench::fuzz
