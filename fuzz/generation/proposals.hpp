// For each operator, arguments that are likely to meet its conditions. The reference has the last
// word. Under an odometer the proposals include every valid call, up to the naming of its places.
#pragma once

#include <brepbench/fuzz/generation/picker.hpp>

namespace brepbench::fuzz {

/// Nothing if the model has no site for the operator.
using Proposal = std::optional<Operator>;

/// `kind` is an Operator::index(). The call still needs Reference::complete().
Proposal propose(std::size_t kind, Picker& pick);

#define BREPBENCH_DECLARE_PROPOSAL(Op, ...) Proposal propose(Of<Op>, Picker& pick);
BREPBENCH_FOR_OPERATORS(BREPBENCH_DECLARE_PROPOSAL, )
#undef BREPBENCH_DECLARE_PROPOSAL

}  // namespace brepbench::fuzz
