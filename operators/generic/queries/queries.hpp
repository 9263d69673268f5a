// The 36 adjacency queries between vertices, edges, loops, faces, shells and regions.
// docs/operators.md says what each answers, and in which order.
#pragma once

#include <brepbench/operators/generic/queries/shell_queries.hpp>

namespace brepbench {

/// Whether the structure can answer From -> To.
template <class M, class From, class To>
concept Answers = Navigable<M> && (StoresRegions<M> ||
                                   (kind_of(From{}) <= Kind::face && kind_of(To{}) <= Kind::face));

/// Calls `visitor(To)` with each result of the query From -> To. The visitor returns nothing.
/// Shells and regions need a structure that stores them.
template <ElementHandle To, Navigable M, ElementHandle From>
void for_each(const M& m, From from, auto&& visitor) {
  if constexpr (hooks::OwnQuery<M, From, To, decltype(visitor)>) {
    m.query(Query<From, To>{}, from, visitor);
  } else {
    detail::answer<To>(m, from, visitor);
  }
}

}  // namespace brepbench
