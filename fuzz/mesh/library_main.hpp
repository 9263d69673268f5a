// The two programs that brepbench_mesh_adapter() builds round a C++ library.
#pragma once

#include <brepbench/fuzz/mesh/protocol.hpp>

namespace brepbench::meshes {

/// The library of this program. Defined by the source that brepbench_mesh_adapter() writes.
Adapter& linked_adapter();

/// Answers requests until standard input closes, and returns the exit status. What the library
/// prints to standard output goes to standard error instead.
int serve(Adapter& adapter);

/// Plays an input of a libFuzzer target in this process. On a failure it prints a report and
/// aborts, unless the signature is in the file that the variable BREPBENCH_KNOWN names.
/// `program` is the adapter's own program, which the report names.
void test_mesh_input(Adapter& adapter, std::string_view program, std::string_view bytes);

}  // namespace brepbench::meshes
