#include <brepbench/operators/model/violation.hpp>

#include <array>

namespace brepbench {

std::string_view to_string(Invariant invariant) {
  static constexpr std::array names{"records",
                                    "closed-loops",
                                    "blade-membership",
                                    "wedge-regions",
                                    "link-sphere",
                                    "corner-tree",
                                    "traced-shells",
                                    "region-tree",
                                    "betti-numbers",
                                    "coupling-equations",
                                    "snapshot",
                                    "query",
                                    "count-change",
                                    "inverse",
                                    "refusal-changes-nothing",
                                    "refused-valid-call",
                                    "accepted-bad-call",
                                    "crash",
                                    "hang",
                                    "memory"};
  static_assert(names.size() == static_cast<std::size_t>(Invariant::memory) + 1);
  return names.at(static_cast<std::size_t>(invariant));
}

Violation records_violation(std::string_view message, Element element) {
  Violation violation{Invariant::records, std::string{message}};
  if (element) violation.elements.push_back(element);
  return violation;
}

std::string to_string(const Violation& violation) {
  std::string text = std::string{to_string(violation.invariant)} + ": " + violation.message;
  std::string_view separator = " (";
  for (const Element element : violation.elements) {
    text.append(separator).append(to_string(element));
    separator = ", ";
  }
  if (!violation.elements.empty()) text += ')';
  return text;
}

}  // namespace brepbench
