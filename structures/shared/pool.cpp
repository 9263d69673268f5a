#include <brepbench/structures/shared/pool.hpp>

#include <algorithm>
#include <bit>
#include <stdexcept>
#include <string>

namespace brepbench {

Slots::Slots(std::uint32_t slot_size) : slot_size_(slot_size) {}
Slots::Slots(const Slots& other) = default;
Slots::Slots(Slots&& other) noexcept = default;
Slots& Slots::operator=(const Slots& other) = default;
Slots& Slots::operator=(Slots&& other) noexcept = default;
Slots::~Slots() = default;

std::uint32_t Slots::append() {
  if (limit_ == max_elements) {
    throw std::length_error("a structure holds at most " + std::to_string(max_elements) +
                            " records of one type");
  }
  if (limit_ % 64 == 0) live_.push_back(0);
  if (std::size_t{limit_} * slot_size_ == bytes_.size()) {
    reserve(std::max<std::size_t>(4, std::size_t{2} * limit_));
  }
  return limit_++;
}

void Slots::reserve(std::size_t count) {
  if (count * slot_size_ <= bytes_.size()) return;
  bytes_.reserve(count * slot_size_);
  bytes_.resize(count * slot_size_);
}

void Slots::shrink_to_fit() {
  bytes_.resize(std::size_t{limit_} * slot_size_);
  bytes_.shrink_to_fit();
  live_.shrink_to_fit();
}

std::size_t Slots::heap_bytes() const {
  return bytes_.capacity() + live_.capacity() * sizeof(std::uint64_t);
}

bool Slots::is_sound() const {
  std::size_t marked = 0;
  for (const std::uint64_t word : live_) marked += static_cast<std::size_t>(std::popcount(word));
  if (marked != live_count_) return false;

  std::uint32_t slot = first_free_;
  for (std::size_t left = limit_ - marked; left > 0; --left) {
    if (slot >= limit_ || is_live(slot)) return false;
    std::memcpy(&slot, &bytes_[std::size_t{slot} * slot_size_], sizeof slot);
  }
  return slot == no_slot;
}

}  // namespace brepbench
