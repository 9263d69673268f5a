#include <brepbench/fuzz/generation/choices.hpp>

namespace brepbench::fuzz {

Choices Choices::exhaustive() {
  Choices choices{0};
  choices.is_exhaustive_ = true;
  return choices;
}

bool Choices::advance() {
  digits_read_ = 0;
  while (!digits_.empty() && ++digits_.back().value == digits_.back().bound) digits_.pop_back();
  return !digits_.empty();
}

std::uint32_t Choices::below(std::size_t bound) {
  if (!is_exhaustive_) return static_cast<std::uint32_t>((seed() >> 32U) * bound >> 32U);
  if (digits_read_ == digits_.size()) digits_.push_back({0, static_cast<std::uint32_t>(bound)});
  return digits_[digits_read_++].value;
}

std::uint64_t Choices::seed() { return scramble(state_ += 0x9e3779b97f4a7c15U); }

}  // namespace brepbench::fuzz
