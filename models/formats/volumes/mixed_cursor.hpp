// Files whose keywords are text, and whose blocks of numbers are either text or binary.
#pragma once

#include <brepbench/models/formats/binary_cursor.hpp>
#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/models/point.hpp>

namespace brepbench::models {

/// Reads words through text(), and the numbers of a block between begin_block() and end_block().
/// Whatever fails throws InputError with the line, or within a binary block with the byte offset.
class MixedCursor {
 public:
  /// `order` is that of the binary blocks, and nothing if the blocks are text.
  MixedCursor(std::string_view bytes, std::string_view name, std::optional<std::endian> order);

  Scanner& text() { return text_; }
  [[nodiscard]] bool is_binary() const { return order_.has_value(); }

  /// A binary block starts on the line after the cursor's.
  void begin_block();
  void end_block();

  /// `type` is how a binary block stores the number.
  double coordinate(NumberType type);
  Point point(NumberType type) { return {coordinate(type), coordinate(type), coordinate(type)}; }
  std::int64_t integer(NumberType type, std::string_view what);
  /// An integer that is not negative.
  std::uint64_t count(NumberType type, std::string_view what);
  void skip(NumberType type);

  [[nodiscard]] std::size_t bytes_left() const;
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  std::string_view bytes_;
  std::string_view name_;
  std::optional<std::endian> order_;
  Scanner text_;
  std::optional<BinaryCursor> block_;
};

}  // namespace brepbench::models
