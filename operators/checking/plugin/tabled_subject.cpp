#include <brepbench/operators/checking/plugin/tabled_subject.hpp>

namespace brepbench::detail {

OperatorSet offered_by(const OperatorTable<Operator>& table) {
  return [&]<class... Ops>(Of<std::variant<Ops...>> /*all*/) {
    OperatorSet offered;
    std::size_t position = 0;
    (offered.set(position++, static_cast<const OperatorEntry<Ops>&>(table).call != nullptr), ...);
    return offered;
  }(Of<Operator>{});
}

AnyOutcome TabledSubject::apply(const Operator& op) {
  const auto apply_one = [&]<class Op>(const Op& one) -> AnyOutcome {
    const OperatorEntry<Op>& entry = *table_;
    if (entry.call == nullptr) return Refusal{Cause::unsupported};
    Outcome<Op> outcome = entry.call(*this, one);
    if (!outcome) return outcome.refusal();
    auto [made, inverse] = *std::move(outcome);
    return Applied<Operator>{made, std::move(inverse)};
  };
  return std::visit(apply_one, op);
}

void AnswerSink::append(std::uint32_t index) const { out->push_back(index); }

}  // namespace brepbench::detail
