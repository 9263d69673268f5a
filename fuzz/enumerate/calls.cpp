#include <brepbench/fuzz/enumerate/calls.hpp>

#include <brepbench/fuzz/generation/proposals.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

bool is_inside(const Reference& result, const Space& space) {
  return size_of(result).blades <= space.bound.blades &&
         (!space.is_connected || result.component_count() <= 1) &&
         !why_not(space.search_space.domain, result.snapshot());
}

void for_each_call_of(std::size_t kind, Reference& model, const Space& space,
                      const std::function<void(const Operator&)>& visit) {
  std::vector<Operator> seen;
  Choices choices = Choices::exhaustive();
  do {
    Picker pick{model, choices, space.search_space.domain};
    const Proposal proposal = propose(kind, pick);
    if (!proposal) continue;
    // Completion makes some proposals equal, and hands others to the kind's twin.
    const Operator op = model.complete(*proposal);
    if (op.index() != kind || std::ranges::find(seen, op) != seen.end()) continue;
    seen.push_back(op);
    if (!model.apply(op)) continue;
    if (is_inside(model, space)) visit(op);
    model.undo();
  } while (choices.advance());
}

}  // namespace

void for_each_call(Reference& model, const Space& space,
                   const std::function<void(const Operator&)>& visit) {
  for (std::size_t kind = 0; kind < operator_count; ++kind) {
    if (space.search_space.operators[kind] && has_room_for(kind, size_of(model), space.bound)) {
      for_each_call_of(kind, model, space, visit);
    }
  }
}

}  // namespace brepbench::fuzz
