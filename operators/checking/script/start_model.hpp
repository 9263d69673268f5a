// The lines between `start` and `end`: a snapshot, one element a line.
#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <string>

namespace brepbench {

/// The empty model that the arguments of a `start` line describe. Throws SyntaxError.
Snapshot read_start_line(std::string_view arguments);

/// Appends the element of one line, such as "e0 ends=[v0 v1]". Throws SyntaxError.
void read_model_line(std::string_view name, std::string_view arguments, Snapshot& model);

/// All lines from `start` to `end`, for a well-formed snapshot.
std::string start_model_text(const Snapshot& model);

}  // namespace brepbench
