// Borders, mesh edges and joints. An edge has a joint if and only if its triangles do not fit its
// left and right: when there are three or more, or two that run the same way.
#include <brepbench/structures/mesh_joint/mesh_joint.hpp>

namespace brepbench {

using namespace mesh_joint;

Border Steps::partner(Border border, MeshEdge other) const {
  const MeshEdge own = at(border).mesh_edge;
  const Sense way = alignment(own, other);
  Border found = first<InChain>(at(other).borders, way);
  for (Border passed = at(own).borders; passed != border; passed = step<InChain>(passed)) {
    found = step<InChain>(found, way);
  }
  return found;
}

Blade Steps::turn_in_joint(SideLink side, Sense way) const {
  const MeshEdge own = at(side.border()).mesh_edge;
  const bool edge_follows_joint = side.sense() == at(own).joint.flag();
  const MeshEdge other = step<InJoint>(own, edge_follows_joint ? way : opposite(way));
  return at(other == own ? side.border() : partner(side.border(), other)).side;
}

void MeshJoint::set_link(Blade side, SideLink link) {
  edit(triangle_of(side)).*side_fields[which_side(side)] = link;
}

void MeshJoint::set_plain(Edge edge, Sense sense, Face triangle) {
  auto& slot = sense == Sense::forward ? edit(edge).left : edit(edge).right;
  slot = triangle ? triangle : Either<Face, Border>{};
}

MeshEdge MeshJoint::make_mesh_edge(Surface surface) {
  const MeshEdge mesh_edge = make(MeshEdgeRecord{});
  tie<InJoint>(mesh_edge, mesh_edge);
  if (surface) enlist(mesh_edge, surface);  // During a load there are no surfaces yet.
  return mesh_edge;
}

void MeshJoint::kill_mesh_edge(MeshEdge mesh_edge) {
  if (const Joint joint = at(mesh_edge).joint.target()) {
    unlink<InJoint>(edit(joint).mesh_edges, mesh_edge);
    if (!at(joint).mesh_edges) kill(joint);
  }
  if (const MeshLoop loop = at(mesh_edge).loop) {
    unlink<InLoop>(edit(loop).mesh_edges, mesh_edge);
    if (!at(loop).mesh_edges) {
      delist(loop);
      kill(loop);
    }
  }
  delist(mesh_edge);
  kill(mesh_edge);
}

MeshEdge MeshJoint::make_border(Blade side) {
  const SideLink plain = link(side);
  const MeshEdge mesh_edge = make_mesh_edge(at(triangle_of(side)).surface);
  const Border border = make(BorderRecord{plain.edge(), side, mesh_edge});
  append<InChain>(edit(mesh_edge).borders, border);
  set_link(side, {border, plain.sense()});
  edit(plain.edge()).left = border;
  edit(plain.edge()).right = {};
  return mesh_edge;
}

void MeshJoint::kill_border(Blade side) {
  const Border border = link(side).border();
  set_link(side, {at(border).edge, sense(side)});
  kill_mesh_edge(at(border).mesh_edge);
  kill(border);
}

void MeshJoint::join(Blade wedge, Blade side) {
  const MeshEdge before = at(link(wedge).border()).mesh_edge;
  if (!at(before).joint) edit(before).joint = {make(JointRecord{before}), sense(wedge)};
  const auto joint = at(before).joint;
  const MeshEdge added = make_border(side);
  edit(added).joint = {joint.target(),
                       sense(side) == sense(wedge) ? joint.flag() : opposite(joint.flag())};
  insert<InJoint>(before, sense(wedge) == joint.flag() ? Sense::forward : Sense::backward, added);
}

void MeshJoint::add_to_edge(Blade side, Blade wedge) {
  if (!wedge) return settle(side);
  const Blade beyond = radial_next(wedge);
  if (beyond == wedge && sense(wedge) != sense(side)) {
    make_plain(edge(side));
    return settle(side);
  }
  if (link(wedge).is_border()) {
    isolate(edge(side));
  } else {
    make_border(wedge);
    if (beyond != wedge) join(wedge, beyond);
  }
  join(wedge, side);
}

void MeshJoint::remove_from_edge(Blade side) {
  const Edge own = edge(side);
  if (!link(side).is_border()) return set_plain(own, sense(side), {});
  isolate(own);
  const Blade heir = radial_next(side);
  kill_border(side);
  edit(own).left = heir == side ? Either<Face, Border>{} : link(heir).border();
  if (heir == side) return;
  const Blade mate = radial_next(heir);
  if (mate == heir || (radial_next(mate) == heir && sense(mate) != sense(heir))) make_plain(own);
}

void MeshJoint::make_plain(Edge edge) {
  if (!border_on(edge)) return;
  isolate(edge);
  const Blade side = first_blade(edge);
  const Blade mate = radial_next(side);
  edit(edge).left = {};
  kill_border(side);
  settle(side);
  if (mate == side) return;
  kill_border(mate);
  settle(mate);
}

void MeshJoint::isolate(Edge edge) {
  for (const Sense way : {Sense::forward, Sense::backward}) cut_beyond(border_on(edge), way);
}

void MeshJoint::cut_beyond(Border border, Sense way) {
  const MeshEdge own = at(border).mesh_edge;
  std::size_t beyond = 0;
  for (Border end = first<InChain>(at(own).borders, opposite(way)); end != border; ++beyond) {
    end = step<InChain>(end, opposite(way));
  }
  if (beyond == 0) return;

  const Joint joint = at(own).joint ? make(JointRecord{}) : Joint{};
  for_each_in<InJoint>(own, [&](MeshEdge member) {
    const Sense toward = alignment(own, member) == Sense::forward ? way : opposite(way);
    const MeshEdge rest = make_mesh_edge(at(member).surface);
    for (std::size_t i = 0; i < beyond; ++i) shift_border(member, toward, rest);
    edit(rest).loop = at(member).loop;
    if (at(member).loop) insert<InLoop>(member, toward, rest);
    if (!joint) return;
    edit(rest).joint = {joint, at(member).joint.flag()};
    append<InJoint>(edit(joint).mesh_edges, rest);
  });
}

void MeshJoint::shift_border(MeshEdge from, Sense way, MeshEdge to) {
  const Border border = first<InChain>(at(from).borders, opposite(way));
  unlink<InChain>(edit(from).borders, border);
  append<InChain>(edit(to).borders, border);
  if (way == Sense::forward) edit(to).borders = border;
  edit(border).mesh_edge = to;
}

}  // namespace brepbench
