#include <brepbench/operators/model/handles.hpp>

#include <array>
#include <ostream>

namespace brepbench {

std::string_view to_string(Kind kind) {
  static constexpr std::array names{"vertex", "edge", "loop", "face", "shell", "region", "blade"};
  return names.at(static_cast<std::size_t>(kind));
}

char letter(Kind kind) { return to_string(kind).front(); }

std::string to_string(Element element) {
  return element ? letter(element.kind) + std::to_string(element.index) : "none";
}

std::ostream& operator<<(std::ostream& out, Element element) { return out << to_string(element); }

}  // namespace brepbench
