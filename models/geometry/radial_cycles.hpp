#pragma once

#include <brepbench/models/geometry/cell_sides.hpp>

namespace brepbench::models {

/// Sorts the blades of each edge that has three or more. The faces are polygons. The cells decide
/// where they can, and the points elsewhere. Where rounding leaves the points in doubt, it takes
/// the order that keeps the links of the vertices planar. It adds a notice if that overrules the
/// points, and one that names the face most in doubt if a link stays as no model in space can have
/// it.
void order_radial_cycles(Model& model, const CellSides& cells);

}  // namespace brepbench::models
