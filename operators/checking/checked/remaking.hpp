// Undoing restores names, whichever inverse a structure uses. This tells which name each element
// that the inverse reports as made must get.
#pragma once

#include <brepbench/operators/reference/reference.hpp>

namespace brepbench::checked {

/// For a pinch of edges or its inverse: the first blade that it makes anew. Otherwise none.
Blade first_moved_blade(const Reference& before, const Operator& inverse);

/// The names of what `inverse` made, given what undoing changed and first_moved_blade().
Made remade_names(const Reference& after, const Operator& inverse, const Change& change,
                  Blade first_moved);

}  // namespace brepbench::checked
