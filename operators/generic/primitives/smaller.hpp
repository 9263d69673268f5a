#pragma once

#include <brepbench/operators/model/places.hpp>
#include <brepbench/operators/model/visitor.hpp>

#include <cstdint>
#include <vector>

namespace brepbench::detail {

enum class Which : std::uint8_t { first, second };

template <class Item>
struct Smaller {
  Which which = Which::first;
  std::vector<Item> items;
};

/// Runs one of two walks with a visitor, and returns false if that stopped it.
template <class Item>
using TwoWalks = FunctionRef<bool(Which, VisitorRef<Item>)>;

/// The items of the shorter of two walks, or of the first on a tie, at a cost in proportion to
/// that one: no structure stores sizes, so both are tried with a doubling budget.
/// Defined for Spoke and Part.
template <class Item>
Smaller<Item> smaller_of(TwoWalks<Item> walks);

}  // namespace brepbench::detail
