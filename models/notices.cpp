#include <brepbench/models/notices.hpp>
#include <brepbench/operators/model/support/printable.hpp>

#include <fmt/core.h>

namespace brepbench::models {

void print_notices(std::string_view model, std::span<const std::string> notices) {
  for (const std::string& notice : notices) {
    fmt::print(stderr, "{}: notice: {}\n", printable(model), printable(notice));
  }
}

}  // namespace brepbench::models
