#pragma once

#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench::fuzz {

/// Plays the run that the bytes spell, in this process. On a fault it prints that and aborts.
void test_operator_input(std::span<const Plugin> structures, Domain domain, std::string_view bytes);

}  // namespace brepbench::fuzz
