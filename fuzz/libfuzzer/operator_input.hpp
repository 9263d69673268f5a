#pragma once

#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench::fuzz {

/// Plays the run that the bytes spell, in this process. On a fault it prints that and aborts.
void test_operator_input(std::span<const Plugin> structures, Domain domain, std::string_view bytes);

/// The same, where the command that has these structures is another program than brepbench.
void test_operator_input_for(std::string_view program, std::span<const Plugin> structures,
                             Domain domain, std::string_view bytes);

}  // namespace brepbench::fuzz
