#pragma once

#include <brepbench/operators/model/storage.hpp>

#include <algorithm>
#include <vector>

namespace brepbench::compact {

/// A field that few elements have. It takes memory by pages of 64 elements, and only for the pages
/// in which a value has been set. All other values are `T{}`, which stands for none.
template <class T>
class SparseColumn {
 public:
  [[nodiscard]] bool empty() const { return values_.empty(); }

  [[nodiscard]] T get(std::uint32_t i) const { return has_page(i) ? known(i) : T{}; }
  /// Faster, for an element that is known to have a value.
  [[nodiscard]] const T& known(std::uint32_t i) const { return values_[position(i)]; }

  /// May move all values.
  T& operator[](std::uint32_t i) {
    if (!has_page(i)) add_page(i);
    return values_[position(i)];
  }
  void clear(std::uint32_t i) {
    if (has_page(i)) values_[position(i)] = {};
  }

  /// Whether `test(i, value)` holds for each element that has a value.
  [[nodiscard]] bool all_of(auto test) const {
    for (std::uint32_t i = 0; i < pages_.size() * page_size; ++i) {
      if (const T value = get(i); value != T{} && !test(i, value)) return false;
    }
    return true;
  }
  /// The number of elements that have a value.
  [[nodiscard]] std::size_t count() const {
    return values_.size() -
           static_cast<std::size_t>(std::count(values_.begin(), values_.end(), T{}));
  }
  [[nodiscard]] std::size_t heap_bytes() const {
    return pages_.capacity() * sizeof(std::uint32_t) + values_.capacity() * sizeof(T);
  }
  void shrink_to_fit() {
    pages_.shrink_to_fit();
    values_.shrink_to_fit();
  }

 private:
  static constexpr std::uint32_t page_size = 64;
  static constexpr std::uint32_t no_page = ~std::uint32_t{0};

  [[nodiscard]] bool has_page(std::uint32_t i) const {
    return i / page_size < pages_.size() && pages_[i / page_size] != no_page;
  }
  [[nodiscard]] std::uint32_t position(std::uint32_t i) const {
    return pages_[i / page_size] + i % page_size;
  }
  [[gnu::noinline]] void add_page(std::uint32_t i) {
    if (i / page_size >= pages_.size()) pages_.resize(i / page_size + 1, no_page);
    pages_[i / page_size] = static_cast<std::uint32_t>(values_.size());
    values_.resize(values_.size() + page_size);
  }

  std::vector<std::uint32_t> pages_;
  std::vector<T> values_;
};

}  // namespace brepbench::compact
