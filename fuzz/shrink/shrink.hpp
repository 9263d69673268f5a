#pragma once

#include <brepbench/fuzz/process/allowance.hpp>
#include <brepbench/fuzz/summary.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench::fuzz {

/// The lightest script found in which the same structure breaks the same invariant. The scripts
/// run in child processes. `structures` includes the one at fault, unless that is the reference.
Failure shrink(Failure failure, std::span<const Plugin> structures, const Allowance& allowance);

}  // namespace brepbench::fuzz
