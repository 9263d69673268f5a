#include <brepbench/fuzz/generation/picker.hpp>

namespace brepbench::fuzz {

// By loop first, or rings and short loops would be rare beside long ones.
Fan Picker::fan() {
  const Loop loop = choices.pick(names.loops);
  return loop ? fan_in(loop) : Fan{};
}

Fan Picker::fan_in(Loop loop) {
  return model.is_ring(loop) ? Fan{loop} : Fan{choices.pick(model.blades(loop))};
}

Loop Picker::hole() {
  return among(names.loops, [&](Loop loop) { return model.is_hole(loop); });
}

Edge Picker::wire() {
  return among(names.edges, [&](Edge edge) { return model.is_wire(edge); });
}

Vertex Picker::lone_vertex() {
  return among(names.vertices, [&](Vertex vertex) { return model.is_lone(vertex); });
}

Nook Picker::member_of(Nook disk) {
  if (choices.is_exhaustive() || !disk.is_feather()) return disk;
  Feather feather = disk.feather();
  for (auto steps = choices.below(6); steps > 0; --steps) feather = model.next_in_disk(feather);
  return feather;
}

std::vector<Nook> Picker::disks_beside(Nook disk) {
  std::vector<Nook> chosen;
  for (const Nook other : model.disks(disk)) {
    if (other != model.disk(disk) && choices.flip()) chosen.push_back(member_of(other));
  }
  return chosen;
}

RegionSplit Picker::split(Shell shell, Side side) {
  RegionSplit result{side};
  for (const Shell other : model.voids(model.region(shell))) {
    if (other == shell || choices.flip()) continue;
    const std::span<const Part> parts = model.parts(other);
    result.voids.push_back(choices.is_exhaustive() ? parts.front() : choices.pick(parts));
  }
  return result;
}

std::vector<Nook> Picker::all_corners() const {
  std::vector<Nook> corners;
  corners.reserve(2 * names.vertices.size());
  for (const Vertex vertex : names.vertices) {
    for (const Nook nook : model.corners(vertex)) corners.push_back(nook);
  }
  return corners;
}

Vertex Picker::wander(Vertex from) {
  for (auto steps = 1 + choices.below(2); steps > 0; --steps) {
    const Spoke spoke = choices.pick(model.spokes(from));
    if (spoke && !spoke.is_ring()) from = model.vertex(spoke.edge(), opposite(spoke.end()));
  }
  return from;
}

}  // namespace brepbench::fuzz
