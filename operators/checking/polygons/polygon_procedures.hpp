// What mesh libraries do, as procedures over the Euler operators: among polygons, at boundaries and
// at non-manifold places. A library names a new face by its vertices alone, so these procedures
// search for a place in space where it fits. That takes global knowledge, which is why they run on
// a Reference or a CheckedModel, and not on a bare structure.
//
// The faces that they touch have no holes and no vertex twice. A refused one changes nothing.
#pragma once

#include <brepbench/operators/reference/reference.hpp>

#include <span>

namespace brepbench {

/// Any edge between the two live vertices, or none.
Edge edge_between(const Reference& model, Vertex one, Vertex other);

/// The vertices of the blade's loop, from the start of the blade on.
std::vector<Vertex> vertices_from(const Reference& model, Blade first);

/// Makes a wire between two vertices that have no edge, in any region that both touch.
Result<Edge> add_wire(Reference& model, Vertex from, Vertex to);

/// Makes a face through three or more different vertices, and the edges that it lacks. It is
/// refused if no place for the face is found, as for the last face of a Klein bottle.
Result<Face> add_polygon(Reference& model, std::span<const Vertex> vertices);

/// Kills the face, with the edges and vertices that only it used.
Result<Made> remove_polygon(Reference& model, Face face);

/// Kills the vertex with its edges and faces, and the edges and vertices that only those used.
Result<Made> remove_polygon_vertex(Reference& model, Vertex vertex);

/// Replaces the face by a triangle from each of its sides to a new vertex, which is returned.
Result<Vertex> poke_polygon(Reference& model, Face face);

/// Merges `dying`, an end of the edge, into the other end, which is returned. A triangle on the
/// edge vanishes, and its other two edges become one; a larger face loses a side. It is refused as
/// changes-topology if two edges would get the same ends, or a face the same vertex twice. Unlike
/// collapse_mesh_edge(), it may pinch two boundaries together or leave two faces on three vertices.
Result<Vertex> collapse_polygon_edge(Reference& model, Edge edge, Vertex dying);

/// The inverse of a collapse between two triangles. `first` leaves a vertex, and `last` arrives
/// there. A new vertex, which is returned, takes the faces round the old one from that of `first`
/// to that of `last`, and two triangles fill the gap. The edges between those faces have two
/// opposite blades.
Result<Vertex> split_polygon_vertex(Reference& model, Blade first, Blade last);

}  // namespace brepbench
