#include <brepbench/operators/model/support/counted.hpp>

namespace brepbench {

std::string counted(std::uint64_t count, std::string_view one, std::string_view several) {
  const std::string number = std::to_string(count) + ' ';
  if (count == 1) return number + std::string{one};
  return several.empty() ? number + std::string{one} + 's' : number + std::string{several};
}

}  // namespace brepbench
