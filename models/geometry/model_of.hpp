// From geometry to topology: what a file leaves unsaid is derived from its points.
#pragma once

#include <brepbench/models/mesh.hpp>
#include <brepbench/models/model.hpp>

#include <functional>

namespace brepbench::models {

class ExactGeometry;

/// Is told, now and then, what fraction of the work is done.
using Progress = std::function<void(double)>;

/// Finds edges, orientation, radial order, corners and regions, in near-linear time. It accepts
/// every mesh: one that crosses itself gets a well-formed snapshot that may break the invariants
/// of embedding. Vertices and the faces kept stay in order. The name is left empty. The
/// mesh's cells, if it has any, outrank its points. The model gets the mesh's notices, and one for
/// each kind of choice that the points left in doubt.
Model model_of(Mesh mesh, const Progress& progress = {});

/// The same for a source that knows its loops and radial cycles, such as a CAD file. It reads
/// `snapshot`, `points` and `tessellation`, disregards any regions and corners there, derives
/// them, and turns faces as model_of() does. `exact`, if given, decides the nesting.
void embed(Model& model, const ExactGeometry* exact = nullptr);

}  // namespace brepbench::models
