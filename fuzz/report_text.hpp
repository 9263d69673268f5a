// What the reports on structures and on adapters have in common.
#pragma once

#include <brepbench/operators/model/support/junit.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace brepbench::fuzz {

/// The lines, each indented by four spaces and ended by a newline.
std::string indented(std::string_view lines);

/// The text as one word of a shell command.
std::string shell_word(std::string_view text);

/// "3 steps, shrunk from 36", or "3 steps" if it was no longer when it was found.
std::string shrunk_length(std::size_t steps, std::size_t unshrunk_steps, std::string_view noun);

/// Six hexadecimal digits that depend on the text alone.
std::string short_hash(std::string_view text);

/// "brepbench replay FILE", quoted for a shell.
std::string replay_command(std::string_view program, const std::string& path);

/// The suite of a campaign, as yet without cases.
JUnitSuite junit_suite(std::uint64_t seed, double seconds);

/// A case that fails if there are gaps in the coverage.
JUnitCase coverage_case(const std::vector<std::string>& gaps);

}  // namespace brepbench::fuzz
