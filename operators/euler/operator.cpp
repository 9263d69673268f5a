#include <brepbench/operators/euler/operator.hpp>

#include <array>

namespace brepbench {
namespace {

constexpr auto infos = []<class... Ops>(Of<std::variant<Ops...>>) {
  return std::array{Ops::info...};
}(Of<Operator>{});

/// Whether the operator at this position stands beside its inverse, with the leader first.
template <std::size_t Position>
constexpr bool stands_in_pair() {
  using Op = std::variant_alternative_t<Position, Operator>;
  using Inverse = typename Op::Inverse;
  constexpr std::size_t beside = LeadsPair<Op> ? Position + 1 : Position - 1;
  if constexpr (std::same_as<Op, Inverse>) {
    return LeadsPair<Op>;
  } else if constexpr (beside < operator_count) {
    return std::same_as<std::variant_alternative_t<beside, Operator>, Inverse> &&
           LeadsPair<Op> != LeadsPair<Inverse>;
  } else {
    return false;
  }
}

static_assert(
    []<std::size_t... Positions>(std::index_sequence<Positions...>) {
      return (stands_in_pair<Positions>() && ...);
    }(std::make_index_sequence<operator_count>{}),
    "in the list of operators, each one with an `effect` must be followed by its inverse");

#define BREPBENCH_ASSERT_FAMILY(Op, expected) \
  static_assert(Op::info.family == Family::expected, #Op " is in the list of another family");
BREPBENCH_FOR_SURFACE_OPERATORS(BREPBENCH_ASSERT_FAMILY, surface)
BREPBENCH_FOR_PINCH_OPERATORS(BREPBENCH_ASSERT_FAMILY, pinch)
BREPBENCH_FOR_SPACE_OPERATORS(BREPBENCH_ASSERT_FAMILY, space)
#undef BREPBENCH_ASSERT_FAMILY

bool is_splitting(const Operator& op) {
  return std::visit(
      [](const auto& call) {
        if constexpr (requires { call.splits(); }) {
          return call.splits();
        } else {
          return false;
        }
      },
      op);
}

}  // namespace

std::span<const OperatorInfo, operator_count> operator_infos() { return infos; }

const OperatorInfo& info_of(const Operator& op) { return infos[op.index()]; }

Counts count_change(const Operator& op, const Operator& inverse) {
  static constexpr auto effects = []<class... Ops>(Of<std::variant<Ops...>>) {
    return std::array{effect_of<Ops>()...};
  }(Of<Operator>{});
  const Effect& effect = effects[op.index()];
  return is_splitting(op) || is_splitting(inverse) ? effect.change_if_split.value() : effect.change;
}

}  // namespace brepbench
