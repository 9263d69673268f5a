#pragma once

#include <brepbench/operators/generic/conditions/space_conditions.hpp>

namespace brepbench {

/// Checks an operator's local and regional conditions through a structure's steps, whether or not
/// the structure offers it. A plug-in by operators can call this before it acts.
template <Navigable M, class Op>
std::optional<Refusal> local_refusal(const M& m, const Op& op) {
  if (const auto found = detail::missing_in(m, op)) return found;
  return detail::precondition(m, op);
}

}  // namespace brepbench
