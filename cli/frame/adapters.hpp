// What `fuzz` and `replay` do when a command follows `--`.
#pragma once

#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/findings.hpp>
#include <brepbench/fuzz/mesh/summary.hpp>
#include <brepbench/fuzz/process/allowance.hpp>

namespace brepbench::cli {

/// Throws InputError if an option that is only for the structures is given.
void reject_with_adapter(const std::string& option, bool is_given);

/// Saves and prints the failures, each with its replay command, and then the summary.
void print_mesh_summary(const Findings& output, const meshes::MeshSummary& summary,
                        const std::vector<std::string>& command, const fuzz::Allowance& allowance);

/// Plays the text of a saved failure, and prints the verdict.
Status replay_on_adapter(std::string_view text, const std::string& source,
                         const std::vector<std::string>& command, const fuzz::Allowance& allowance,
                         bool traces);

}  // namespace brepbench::cli
