// Numbers from the binary formats.
#pragma once

#include <brepbench/operators/model/input_error.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>

namespace brepbench::models {

enum class NumberType : std::uint8_t { i8, u8, i16, u16, i32, u32, i64, u64, f32, f64 };

constexpr std::size_t size_of(NumberType type) {
  constexpr std::array<std::size_t, 10> sizes{1, 1, 2, 2, 4, 4, 8, 8, 4, 8};
  return sizes[static_cast<std::size_t>(type)];
}

/// A cursor in a file's bytes. Whatever fails throws InputError with a byte offset.
class BinaryCursor {
 public:
  BinaryCursor(std::string_view bytes, std::string_view name, std::endian order)
      : bytes_(bytes), name_(name), order_(order) {}

  /// The next `count` bytes.
  std::string_view take(std::size_t count) {
    last_ = at_;
    if (count > bytes_left()) fail("the file ends in the middle of a record");
    at_ += count;
    return bytes_.substr(last_, count);
  }

  template <class Number>
    requires std::integral<Number> || std::floating_point<Number>
  Number read() {
    std::array<char, sizeof(Number)> raw{};
    std::copy_n(take(raw.size()).begin(), raw.size(), raw.begin());
    if (order_ != std::endian::native) std::reverse(raw.begin(), raw.end());
    return std::bit_cast<Number>(raw);
  }

  /// Integers beyond 2^53 are rounded.
  double number(NumberType type);
  /// A whole number up to 2^53 in size. `what` is such as "a vertex index".
  std::int64_t integer(NumberType type, std::string_view what);

  /// Passes on a value just read, if it is finite.
  [[nodiscard]] double coordinate(double value) const {
    if (!std::isfinite(value)) fail("a coordinate is not a finite number");
    return value;
  }

  [[nodiscard]] std::size_t bytes_left() const { return bytes_.size() - at_; }

  /// Names the start of what was taken last.
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(std::string{name_} + ": byte " + std::to_string(last_), cause);
  }

 private:
  std::string_view bytes_;
  std::string_view name_;
  std::endian order_;
  std::size_t at_ = 0;
  std::size_t last_ = 0;
};

}  // namespace brepbench::models
