#include <brepbench/models/notices.hpp>

#include <fmt/core.h>

namespace brepbench::models {

std::string counted(std::size_t count, std::string_view one, std::string_view several) {
  if (count == 1) return fmt::format("1 {}", one);
  return several.empty() ? fmt::format("{} {}s", count, one) : fmt::format("{} {}", count, several);
}

std::string printable(std::string_view text) {
  std::string shown;
  for (const char c : text) {
    const auto code = static_cast<unsigned char>(c);
    if (code < ' ' || code == 0x7F) {
      shown += fmt::format("\\x{:02x}", code);
    } else {
      shown += c;
    }
  }
  return shown;
}

void print_notices(std::string_view model, std::span<const std::string> notices) {
  for (const std::string& notice : notices) {
    fmt::print(stderr, "{}: notice: {}\n", printable(model), printable(notice));
  }
}

}  // namespace brepbench::models
