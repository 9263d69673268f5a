// The parts of a Subject that are compiled once rather than for each structure. Code that takes an
// Operator apart or builds one is the slowest in the project to compile.
#pragma once

#include <brepbench/operators/checking/plugin/subject.hpp>

namespace brepbench::detail {

template <class Op>
struct OperatorEntry {
  /// Null if the structure does not offer the operator.
  Outcome<Op> (*call)(Subject&, const Op&) = nullptr;
};

template <class Variant>
struct OperatorTable;

template <class... Ops>
struct OperatorTable<std::variant<Ops...>> : OperatorEntry<Ops>... {};

OperatorSet offered_by(const OperatorTable<Operator>& table);

/// Applies an Operator through a table with one function for each kind.
class TabledSubject : public Subject {
 public:
  AnyOutcome apply(const Operator& op) final;

 protected:
  explicit TabledSubject(const OperatorTable<Operator>& table) : table_(&table) {}

 private:
  const OperatorTable<Operator>* table_;
};

/// Appends to a query's answer.
struct AnswerSink {
  std::vector<std::uint32_t>* out;

  void append(std::uint32_t index) const;
  void operator()(ElementHandle auto result) const { append(result.index()); }
};

}  // namespace brepbench::detail
