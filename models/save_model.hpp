#pragma once

#include <brepbench/models/formats/format.hpp>
#include <brepbench/models/mesh.hpp>
#include <brepbench/models/model.hpp>

namespace brepbench::models {

/// The model's faces as polygons and its wires as lines. Throws InputError, naming an element,
/// if those would give another topology: for holes, rings, self-loops and parallel edges.
[[nodiscard]] Mesh mesh_of(const Model& model);

/// The triangles and polylines that follow a CAD model's curved faces and wires, joined where
/// their points are equal. For a model of polygons it is mesh_of(). Throws InputError, naming
/// the face, if the triangles would leave a gap that the model does not have.
[[nodiscard]] Mesh tessellated_mesh_of(const Model& model);

/// The format that the path's extension asks for. Throws InputError unless it can be written.
[[nodiscard]] Format output_format(const std::string& path);

/// Writes OBJ, OFF or a snapshot, as the extension says: the whole file or nothing. Throws
/// InputError if the format cannot hold the model.
void save_model(const Model& model, const std::string& path);

}  // namespace brepbench::models
