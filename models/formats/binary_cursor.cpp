#include <brepbench/models/formats/binary_cursor.hpp>

#include <fmt/core.h>

namespace brepbench::models {

double BinaryCursor::number(NumberType type) {
  switch (type) {
    case NumberType::i8:
      return read<std::int8_t>();
    case NumberType::u8:
      return read<std::uint8_t>();
    case NumberType::i16:
      return read<std::int16_t>();
    case NumberType::u16:
      return read<std::uint16_t>();
    case NumberType::i32:
      return read<std::int32_t>();
    case NumberType::u32:
      return read<std::uint32_t>();
    case NumberType::i64:
      return static_cast<double>(read<std::int64_t>());
    case NumberType::u64:
      return static_cast<double>(read<std::uint64_t>());
    case NumberType::f32:
      return read<float>();
    case NumberType::f64:
      break;
  }
  return read<double>();
}

std::int64_t BinaryCursor::integer(NumberType type, std::string_view what) {
  const double value = number(type);
  if (std::abs(value) <= 0x1p53) {
    const auto whole = static_cast<std::int64_t>(value);
    if (static_cast<double>(whole) == value) return whole;
  }
  fail(fmt::format("expected {}, found {}", what, value));
}

}  // namespace brepbench::models
