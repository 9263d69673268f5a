#pragma once

#include <brepbench/models/generators/generators.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench {

/// A generated model in one structure.
struct Loaded {
  Loaded(const Plugin& plugin, std::string_view spec)
      : subject(plugin.make()), handles(subject->load(models::generate(spec).snapshot)) {}

  /// Throws if the call is refused, or breaks the records.
  Applied<Operator> apply(const Operator& op) const {
    Applied<Operator> applied = *subject->apply(op);
    if (const auto violation = subject->check()) throw std::logic_error(to_string(*violation));
    return applied;
  }

  [[nodiscard]] std::vector<std::uint32_t> shells_at(Element element) const {
    std::vector<std::uint32_t> shells;
    subject->query(element, Kind::shell, shells);
    return shells;
  }

  std::unique_ptr<Subject> subject;
  Numbering handles;
};

}  // namespace brepbench
