#pragma once

#include <cstdint>
#include <initializer_list>
#include <numeric>
#include <span>
#include <vector>

namespace brepbench {

/// A list of lists in two flat arrays: list i is items[offsets[i]] up to items[offsets[i + 1]].
template <class T>
struct Lists {
  std::vector<std::uint32_t> offsets{0};
  std::vector<T> items;

  [[nodiscard]] std::size_t size() const { return offsets.size() - 1; }
  [[nodiscard]] bool empty() const { return size() == 0; }

  std::span<const T> operator[](std::size_t list) const {
    return {items.data() + offsets[list], items.data() + offsets[list + 1]};
  }
  std::span<T> operator[](std::size_t list) {
    return {items.data() + offsets[list], items.data() + offsets[list + 1]};
  }

  /// Ends a list that holds the items pushed since the last one ended.
  void close_list() { offsets.push_back(static_cast<std::uint32_t>(items.size())); }

  void push_back(std::span<const T> list) {
    items.insert(items.end(), list.begin(), list.end());
    close_list();
  }
  void push_back(std::initializer_list<T> list) { push_back(std::span{list.begin(), list.end()}); }

  /// Keeps the capacity.
  void clear() {
    offsets.resize(1);
    items.clear();
  }

  friend bool operator==(const Lists&, const Lists&) = default;
};

/// Sorts items into `list_count` lists in linear time, and keeps their order within each.
/// `produce(put)` calls `put(list, item)` for each item. It runs twice, and must make the same
/// calls each time.
template <class T, class Producer>
Lists<T> grouped(std::size_t list_count, const Producer& produce) {
  Lists<T> lists;
  // Shifted by one, so that each list's cursor comes to rest on the next list's offset.
  lists.offsets.assign(list_count + 2, 0);
  produce([&](std::size_t list, const T& /*item*/) { ++lists.offsets[list + 2]; });
  std::partial_sum(lists.offsets.begin(), lists.offsets.end(), lists.offsets.begin());
  lists.items.resize(lists.offsets.back());
  produce([&](std::size_t list, const T& item) { lists.items[lists.offsets[list + 1]++] = item; });
  lists.offsets.pop_back();
  return lists;
}

}  // namespace brepbench
