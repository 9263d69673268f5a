#include <brepbench/fuzz/generation/proposals.hpp>

namespace brepbench::fuzz {

Proposal propose(std::size_t kind, Picker& pick) {
  static constexpr auto proposers = []<class... Ops>(Of<std::variant<Ops...>>) {
    return std::array{+[](Picker& picker) { return propose(Of<Ops>{}, picker); }...};
  }(Of<Operator>{});
  return proposers.at(kind)(pick);
}

}  // namespace brepbench::fuzz
