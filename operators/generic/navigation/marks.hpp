#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace brepbench {

/// The part of a Marks that outgrew its inline array. Each thread recycles them, so that a walk
/// costs what it visits and not the size of the model.
struct MarkTable {
  std::vector<std::uint64_t> bits;
  std::vector<std::uint32_t> codes;

  static MarkTable* acquire();
  static void release(MarkTable* table);

  [[nodiscard]] bool contains(std::uint32_t code) const {
    return code / 64 < bits.size() && (bits[code / 64] >> (code % 64) & 1U) != 0;
  }
  void add(std::uint32_t code);
};

/// A set of one-word codes in insertion order.
class MarkedCodes {
 public:
  MarkedCodes() = default;
  MarkedCodes(const MarkedCodes&) = delete;
  MarkedCodes& operator=(const MarkedCodes&) = delete;
  ~MarkedCodes() {
    if (table_ != nullptr) MarkTable::release(table_);
  }

  [[nodiscard]] std::size_t size() const {
    return table_ != nullptr ? table_->codes.size() : few_count_;
  }

 protected:
  [[nodiscard]] std::uint32_t code_at(std::size_t position) const {
    return table_ != nullptr ? table_->codes[position] : few_[position];
  }
  [[nodiscard]] bool contains_code(std::uint32_t code) const {
    if (table_ != nullptr) return table_->contains(code);
    for (std::size_t i = 0; i < few_count_; ++i) {
      if (few_[i] == code) return true;
    }
    return false;
  }
  bool insert_code(std::uint32_t code) {
    if (contains_code(code)) return false;
    if (few_count_ < few_.size()) {
      few_[few_count_++] = code;
    } else {
      add_to_table(code);
    }
    return true;
  }

 private:
  void add_to_table(std::uint32_t code);

  std::array<std::uint32_t, 12> few_;
  std::size_t few_count_ = 0;
  MarkTable* table_ = nullptr;
};

/// The handles or places that a walk has seen. They keep their order, so it is its own queue.
/// Marks live outside the structures: no paper counts a visited flag.
template <class T>
class Marks : public MarkedCodes {
 public:
  /// True if it is new.
  bool insert(T item) { return insert_code(std::bit_cast<std::uint32_t>(item)); }
  [[nodiscard]] bool contains(T item) const {
    return contains_code(std::bit_cast<std::uint32_t>(item));
  }
  T operator[](std::size_t position) const { return std::bit_cast<T>(code_at(position)); }
};

}  // namespace brepbench
