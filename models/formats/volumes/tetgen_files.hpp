#pragma once

#include <brepbench/models/mesh.hpp>

#include <string>
#include <string_view>

namespace brepbench::models {

/// `bytes` are those of the .node or .ele file at `path`. The other of the two is read from beside
/// it, gzipped or not. Throws InputError if that is missing.
Mesh read_tetgen_files(std::string_view bytes, const std::string& path);

}  // namespace brepbench::models
