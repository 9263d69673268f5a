// The Euler operators on any structure.
#pragma once

#include <brepbench/operators/generic/conditions/conditions.hpp>
#include <brepbench/operators/generic/edits/body_edits.hpp>
#include <brepbench/operators/generic/edits/edge_pinch_edits.hpp>
#include <brepbench/operators/generic/edits/span_edits.hpp>
#include <brepbench/operators/generic/edits/split_edits.hpp>
#include <brepbench/operators/generic/edits/vertex_pinch_edits.hpp>

namespace brepbench {

/// The second way to plug in: a type applies this operator itself.
template <class M, class Op>
concept ByOperator = hooks::OwnOperator<M, Op>;

constexpr bool includes(Domain domain, Family family) {
  return family == Family::surface || domain == Domain::complex ||
         (family == Family::pinch && domain == Domain::r_set);
}

template <class M, class Op>
concept Offers = ByOperator<M, Op> || (ByPrimitives<M> && includes(M::domain, Op::info.family));

/// The precondition of apply(): why it would refuse, or nothing. It covers the local and regional
/// conditions. A plug-in by operators may have further limits of its own.
template <Navigable M, class Op>
std::optional<Refusal> refusal(const M& m, const Op& op) {
  if constexpr (Offers<M, Op>) {
    return local_refusal(m, op);
  } else {
    return Refusal{Cause::unsupported};
  }
}

/// Applies the operator, or refuses and changes nothing. The global conditions are the caller's
/// contract; a CheckedModel checks those too.
template <Navigable M, class Op>
  requires requires { typename Op::Inverse; }
Outcome<Op> apply(M& m, const Op& op) {
  if constexpr (ByOperator<M, Op>) {
    return m.apply(op);
  } else if constexpr (Offers<M, Op>) {
    if (const auto found = local_refusal(m, op)) return *found;
    return detail::perform(m, op);
  } else {
    return Refusal{Cause::unsupported};
  }
}

}  // namespace brepbench
