// One parser per format. Each takes a whole file, as it is stored, and a name for messages.
// On any bytes it either returns a well-formed result or throws InputError, and it allocates in
// proportion to the bytes, never to what a header promises.
#pragma once

#include <brepbench/models/mesh.hpp>
#include <brepbench/models/model.hpp>

#include <functional>
#include <string_view>

namespace brepbench::models {

Mesh read_off(std::string_view bytes, std::string_view name);
Mesh read_obj(std::string_view bytes, std::string_view name);
/// Points with equal coordinates become one.
Mesh read_stl(std::string_view bytes, std::string_view name);
Mesh read_ply(std::string_view bytes, std::string_view name);

/// The volume formats. Only the corners of elements become points, and each face is made once.
Mesh read_gmsh(std::string_view bytes, std::string_view name);
Mesh read_medit(std::string_view bytes, std::string_view name);
Mesh read_vtk(std::string_view bytes, std::string_view name);
Mesh read_vtu(std::string_view bytes, std::string_view name);
Mesh read_tetgen(std::string_view node_bytes, std::string_view node_name,
                 std::string_view element_bytes, std::string_view element_name);
/// The .node file, followed by the .ele file.
Mesh read_joined_tetgen(std::string_view bytes, std::string_view name);

/// A snapshot in JSON, checked against the invariants.
Model read_snapshot_model(std::string_view bytes, std::string_view name);
/// The model that an operator script builds.
Model read_script_model(std::string_view bytes, std::string_view name);
/// The same, telling `progress` what share of the steps is done.
Model run_script_model(std::string_view bytes, std::string_view name,
                       const std::function<void(double)>& progress);

}  // namespace brepbench::models
