#include <brepbench/operators/generic/primitives/smaller.hpp>

#include <utility>

namespace brepbench::detail {

template <class Item>
Smaller<Item> smaller_of(TwoWalks<Item> walks) {
  const auto collect = [&](Which which, std::size_t budget, std::vector<Item>& items) {
    items.clear();
    items.reserve(budget);
    return walks(which, [&](Item item) {
      items.push_back(item);
      return items.size() < budget;
    });
  };
  std::vector<Item> first;
  std::vector<Item> second;
  for (std::size_t budget = 16;; budget *= 2) {
    const bool has_first = collect(Which::first, budget, first);
    if (collect(Which::second, has_first ? first.size() : budget, second)) {
      return {Which::second, std::move(second)};
    }
    if (has_first) return {Which::first, std::move(first)};
  }
}

template Smaller<Spoke> smaller_of(TwoWalks<Spoke> walks);
template Smaller<Part> smaller_of(TwoWalks<Part> walks);

}  // namespace brepbench::detail
