// The procedures as scripts call them. docs/procedures.md lists their arguments.
#pragma once

#include <brepbench/operators/checking/script/script.hpp>
#include <brepbench/operators/generic/procedures/profile.hpp>
#include <brepbench/operators/reference/reference.hpp>

namespace brepbench {

std::vector<std::string_view> procedure_names();

/// Runs a procedure on a reference or a checked model, and returns the points that it gives, if
/// any. Throws SyntaxError for an unknown name and for arguments that do not parse.
Result<std::vector<PlacedVertex>> call_procedure(Reference& model, const ProcedureCall& call);

}  // namespace brepbench
