// Groups the triangles into surfaces, and the surfaces' boundaries into loops and mesh edges.
#include <brepbench/structures/mesh_joint/mesh_joint.hpp>

namespace brepbench {

using namespace mesh_joint;

void MeshJoint::assemble() {
  for_each_record<Edge>([&](Edge edge) {
    if (border_on(edge)) return isolate(edge);
    if (!at(edge).left != !at(edge).right) make_border(first_blade(edge));
  });
  group_into_surfaces();
  for_each_record<MeshEdge>([&](MeshEdge mesh_edge) {
    if (!at(mesh_edge).loop) trace_loop(mesh_edge);
  });
  for_each_record<MeshEdge>([&](MeshEdge mesh_edge) {
    // Once for each joint, since a try costs as much as the joint has members.
    const Joint joint = at(mesh_edge).joint.target();
    if (joint && at(joint).mesh_edges != mesh_edge) return;
    while (absorb_neighbours(mesh_edge, Sense::forward) ||
           absorb_neighbours(mesh_edge, Sense::backward)) {
    }
  });
  loops_are_whole_ = true;
}

void MeshJoint::group_into_surfaces() {
  pool<Surface>() = {};
  pool<MeshLoop>() = {};
  for_each_listed_type(
      [&]<class Id>(Id /*none*/) { for_each_record<Id>([&](Id id) { edit(id).surface = {}; }); });
  for_each_record<Face>([&](Face triangle) {
    if (!at(triangle).surface) flood_surface(triangle);
  });

  // Wires and nodes without triangles get one more surface.
  Surface bare;
  const auto surface_at = [&](Blade side) {
    if (!side && !bare) bare = make(SurfaceRecord{});
    return side ? at(triangle_of(side)).surface : bare;
  };
  for_each_record<Vertex>([&](Vertex node) { enlist(node, surface_at(at(node).triangles)); });
  for_each_record<Edge>([&](Edge edge) { enlist(edge, surface_at(first_blade(edge))); });
  for_each_record<MeshEdge>([&](MeshEdge mesh_edge) {
    edit(mesh_edge).loop = {};
    enlist(mesh_edge, surface_at(at(at(mesh_edge).borders).side));
  });
  for_each_record<AttributeCurve>(
      [&](AttributeCurve curve) { enlist(curve, surface_of(at(curve).nodes)); });
}

void MeshJoint::flood_surface(Face seed) {
  const Surface surface = make(SurfaceRecord{});
  enlist(seed, surface);
  // The surface's list is the queue.
  for_each_in<InSurface<Face>>(seed, [&](Face triangle) {
    for (const Blade blade : sides_of(triangle)) {
      const SideLink side = link(blade);
      if (side.is_border()) continue;
      const Face other = plain_triangle(side.edge(), opposite(side.sense()));
      if (!at(other).surface) enlist(other, surface);
    }
  });
}

/// Each border is still alone in its mesh edge.
void MeshJoint::trace_loop(MeshEdge seed) {
  const MeshLoop loop = make(MeshLoopRecord{});
  enlist(loop, at(seed).surface);
  MeshEdge mesh_edge = seed;
  do {
    edit(mesh_edge).loop = loop;
    append<InLoop>(edit(loop).mesh_edges, mesh_edge);
    Blade side = next(at(at(mesh_edge).borders).side);
    while (!link(side).is_border()) side = next(radial_next(side));
    mesh_edge = at(link(side).border()).mesh_edge;
  } while (mesh_edge != seed);
}

/// Lengthens a mesh edge and the others of its joint by their neighbours in their loops, if those
/// form a joint in the same order. False if they do not.
bool MeshJoint::absorb_neighbours(MeshEdge mesh_edge, Sense way) {
  const MeshEdge neighbour = step<InLoop>(mesh_edge, way);
  const Joint joint = at(mesh_edge).joint.target();
  if (neighbour == mesh_edge || (joint && at(neighbour).joint.target() == joint)) return false;
  if (length<InChain>(at(mesh_edge).borders) + length<InChain>(at(neighbour).borders) >
      longest_mesh_edge) {
    return false;
  }
  const auto toward = [&](MeshEdge member) {
    return alignment(mesh_edge, member) == Sense::forward ? way : opposite(way);
  };

  MeshEdge expected = neighbour;
  const bool in_step = for_each_in<InJoint>(mesh_edge, [&](MeshEdge member) {
    const bool follows = step<InLoop>(member, toward(member)) == expected &&
                         alignment(neighbour, expected) == alignment(mesh_edge, member);
    expected = step<InJoint>(expected, alignment(mesh_edge, neighbour));
    return follows;
  });
  if (!in_step || expected != neighbour) return false;

  for_each_in<InJoint>(mesh_edge, [&](MeshEdge member) {
    const MeshEdge absorbed = step<InLoop>(member, toward(member));
    while (at(absorbed).borders) shift_border(absorbed, opposite(toward(member)), member);
    kill_mesh_edge(absorbed);
  });
  return true;
}

}  // namespace brepbench
