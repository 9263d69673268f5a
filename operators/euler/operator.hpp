// Any one operator, for code that does not know which at compile time.
#pragma once

#include <brepbench/operators/euler/body_operators.hpp>
#include <brepbench/operators/euler/face_operators.hpp>
#include <brepbench/operators/euler/pinch_operators.hpp>
#include <brepbench/operators/euler/span_operators.hpp>
#include <brepbench/operators/euler/split_operators.hpp>
#include <brepbench/operators/euler/wire_operators.hpp>

#include <bitset>
#include <span>
#include <variant>

// The one list of the operators, which calls X(Op, ...) for each. An operator that has an `effect`
// is followed by its inverse. Saved fuzzer inputs name operators by their position.
// clang-format off
#define BREPBENCH_FOR_SURFACE_OPERATORS(X, ...) \
  X(MakeStrut, __VA_ARGS__) X(KillStrut, __VA_ARGS__) \
  X(SplitFace, __VA_ARGS__) X(JoinFaces, __VA_ARGS__) \
  X(JoinLoops, __VA_ARGS__) X(SplitLoop, __VA_ARGS__) \
  X(MakeRing, __VA_ARGS__) X(KillRing, __VA_ARGS__) \
  X(MoveHole, __VA_ARGS__) \
  X(SplitEdge, __VA_ARGS__) X(JoinEdges, __VA_ARGS__) \
  X(SplitVertex, __VA_ARGS__) X(JoinVertices, __VA_ARGS__) \
  X(MakeSphere, __VA_ARGS__) X(KillSphere, __VA_ARGS__) \
  X(FaceToHole, __VA_ARGS__) X(HoleToFace, __VA_ARGS__)
#define BREPBENCH_FOR_PINCH_OPERATORS(X, ...) \
  X(PinchVertices, __VA_ARGS__) X(UnpinchVertex, __VA_ARGS__) \
  X(PinchEdges, __VA_ARGS__) X(UnpinchEdge, __VA_ARGS__)
#define BREPBENCH_FOR_SPACE_OPERATORS(X, ...) \
  X(MakeLoneVertex, __VA_ARGS__) X(KillLoneVertex, __VA_ARGS__) \
  X(ExtendWire, __VA_ARGS__) X(RetractWire, __VA_ARGS__) \
  X(CloseCycle, __VA_ARGS__) X(OpenCycle, __VA_ARGS__) \
  X(JoinShells, __VA_ARGS__) X(SplitShell, __VA_ARGS__) \
  X(SpanCycle, __VA_ARGS__) X(UnspanCycle, __VA_ARGS__) \
  X(CloseRegion, __VA_ARGS__) X(OpenRegion, __VA_ARGS__) \
  X(ReverseFace, __VA_ARGS__)
#define BREPBENCH_FOR_OPERATORS(X, ...) \
  BREPBENCH_FOR_SURFACE_OPERATORS(X, __VA_ARGS__) \
  BREPBENCH_FOR_PINCH_OPERATORS(X, __VA_ARGS__) \
  BREPBENCH_FOR_SPACE_OPERATORS(X, __VA_ARGS__)
// clang-format on

namespace brepbench {
namespace detail {

template <class First, class... Ops>
using VariantOfRest = std::variant<Ops...>;

}  // namespace detail

#define BREPBENCH_AFTER_COMMA(Op, ...) , Op
using Operator = detail::VariantOfRest<void BREPBENCH_FOR_OPERATORS(BREPBENCH_AFTER_COMMA, )>;
#undef BREPBENCH_AFTER_COMMA

inline constexpr std::size_t operator_count = std::variant_size_v<Operator>;

/// By Operator::index().
using OperatorSet = std::bitset<operator_count>;

using AnyOutcome = Result<Applied<Operator>>;

/// By Operator::index().
std::span<const OperatorInfo, operator_count> operator_infos();

const OperatorInfo& info_of(const Operator& op);

/// Whether the operator comes before its inverse in Operator, or is its own inverse.
template <class Op>
concept LeadsPair = requires { Op::effect; };

/// The effect of an operator that leads its pair, or else the opposite of its inverse's effect.
template <class Op>
constexpr Effect effect_of() {
  if constexpr (LeadsPair<Op>) {
    return Op::effect;
  } else {
    constexpr Effect undone = Op::Inverse::effect;
    const auto& if_split = undone.change_if_split;
    return {Counts{} - undone.change, if_split ? std::optional{Counts{} - *if_split} : std::nullopt,
            undone.reach};
  }
}

/// The operators whose effect the predicate holds for.
constexpr OperatorSet operators_where(std::predicate<Effect> auto holds) {
  static_assert(operator_count <= 64, "a std::bitset can be built from only 64 constant bits");
  return [&]<class... Ops>(Of<std::variant<Ops...>> /*all*/) {
    unsigned long long bits = 0;
    unsigned position = 0;
    for (const Effect& effect : {effect_of<Ops>()...}) {
      bits |= (holds(effect) ? 1ULL : 0ULL) << position++;
    }
    return OperatorSet{bits};
  }(Of<Operator>{});
}

/// What a call does to the counts. `inverse` is the operator that the call returned; where a pair
/// has two cases, one of the two calls tells which applies.
[[nodiscard]] Counts count_change(const Operator& op, const Operator& inverse);

}  // namespace brepbench
