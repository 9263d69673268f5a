#include <brepbench/models/formats/volumes/mixed_cursor.hpp>

#include <fmt/core.h>

namespace brepbench::models {

MixedCursor::MixedCursor(std::string_view bytes, std::string_view name,
                         std::optional<std::endian> order)
    : bytes_(bytes), name_(name), order_(order), text_(bytes, name) {
  text_.set_layout(Layout::free);
}

void MixedCursor::begin_block() {
  if (!order_) return;
  text_.take_line();
  block_.emplace(bytes_, name_, *order_);
  block_->take(text_.offset());
}

void MixedCursor::end_block() {
  if (block_) text_.return_to(bytes_.substr(bytes_.size() - block_->bytes_left()));
  block_.reset();
}

double MixedCursor::coordinate(NumberType type) {
  return block_ ? block_->coordinate(block_->number(type)) : text_.coordinate();
}

std::int64_t MixedCursor::integer(NumberType type, std::string_view what) {
  return block_ ? block_->integer(type, what) : text_.integer(what);
}

std::uint64_t MixedCursor::count(NumberType type, std::string_view what) {
  const std::int64_t value = integer(type, what);
  if (value < 0) fail(fmt::format("expected {}, found {}", what, value));
  return value;
}

void MixedCursor::skip(NumberType type) {
  if (block_) {
    block_->take(size_of(type));
  } else {
    text_.skip_number();
  }
}

std::size_t MixedCursor::bytes_left() const {
  return block_ ? block_->bytes_left() : text_.bytes_left();
}

void MixedCursor::fail(const std::string& cause) const {
  if (block_) block_->fail(cause);
  text_.fail(cause);
}

}  // namespace brepbench::models
