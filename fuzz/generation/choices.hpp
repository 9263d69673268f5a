#pragma once

#include <cstdint>
#include <iterator>
#include <vector>

namespace brepbench::fuzz {

/// Where a generator's decisions come from: a seeded stream, which is the same on every platform,
/// or an odometer that takes the same generator through each of its outcomes in turn.
class Choices {
 public:
  explicit Choices(std::uint64_t seed) : state_(seed) {}
  /// Run the generator, then call advance(), until that returns false.
  static Choices exhaustive();

  /// Moves an odometer on to the next outcome. False after the last.
  bool advance();
  [[nodiscard]] bool is_exhaustive() const { return is_exhaustive_; }

  /// A number below `bound`, which is positive.
  std::uint32_t below(std::size_t bound);
  /// True about once in `odds` calls. An odometer gives each answer once.
  bool one_in(std::uint32_t odds) { return below(is_exhaustive_ ? 2 : odds) == 0; }
  bool flip() { return one_in(2); }
  /// The seed of a further stream.
  std::uint64_t seed();

  /// One value of an enum that has two.
  template <class Enum>
  Enum either() {
    return static_cast<Enum>(below(2));
  }

  /// One of the items, or a default-constructed one if there are none: a handle that is none.
  template <class Items>
  auto pick(const Items& items) {
    using Item = std::remove_cvref_t<decltype(items[0])>;
    return std::empty(items) ? Item{} : items[below(std::size(items))];
  }

  template <class Item>
  std::vector<Item> subset(std::vector<Item> items) {
    std::erase_if(items, [&](const Item&) { return flip(); });
    return items;
  }

 private:
  struct Digit {
    std::uint32_t value = 0;
    std::uint32_t bound = 1;
  };

  std::uint64_t state_;
  bool is_exhaustive_ = false;
  std::vector<Digit> digits_;
  std::size_t digits_read_ = 0;
};

/// The finaliser of SplitMix64 (Steele, Lea and Flood 2014): a bijection that spreads every bit.
constexpr std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits ^ bits >> 30U) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ bits >> 27U) * 0x94d049bb133111ebU;
  return bits ^ bits >> 31U;
}

}  // namespace brepbench::fuzz
