#pragma once

#include <brepbench/operators/model/violation.hpp>

#include <stdexcept>

namespace brepbench {

/// A structure that breaks an invariant or disagrees with the reference. Elements are given by
/// name where the check knows it, and the message holds both answers.
class Fault : public std::runtime_error {
 public:
  /// What structure() is when the reference itself breaks an invariant.
  static constexpr std::string_view of_reference = "reference";

  Fault(std::string_view structure, Violation violation)
      : std::runtime_error(std::string{structure} + ": " + to_string(violation)),
        structure_(structure),
        violation_(std::move(violation)) {}

  [[nodiscard]] const std::string& structure() const { return structure_; }
  [[nodiscard]] const Violation& violation() const { return violation_; }

 private:
  std::string structure_;
  Violation violation_;
};

}  // namespace brepbench
