#include <brepbench/operators/model/snapshot/components.hpp>
#include <brepbench/operators/model/snapshot/index.hpp>

namespace brepbench {

void SnapshotIndex::assign(const Snapshot& snapshot) {
  SnapshotSteps::assign(snapshot);
  find_disks();
  find_pieces();
  find_corners();
  unite_components(snapshot, sets_);
  component_count_ = sets_.label(components_);
}

std::uint32_t SnapshotIndex::piece(Edge edge, End end) const {
  const auto blades = snapshot().radial[edge.index()];
  if (blades.empty()) return piece(Nook{edge, end});
  const bool starts_there = start_end(sense(blades.front())) == end;
  return piece(Nook{blades.front(), starts_there ? Side::front : Side::back});
}

std::uint32_t SnapshotIndex::component(Part of) const {
  return component(any_vertex(snapshot(), of));
}

void SnapshotIndex::find_disks() {
  constexpr std::uint32_t none = Vertex::none_index;
  const Snapshot& model = snapshot();
  const auto add = [&](Nook name) {
    disks_.push_back({name, vertex(name)});
    return static_cast<std::uint32_t>(disks_.size() - 1);
  };
  disks_.clear();
  disk_of_feather_.assign(2 * model.blades.size(), none);
  // Feathers are met in rising order, so the first of each disk is its least.
  for (std::size_t code = 0; code < disk_of_feather_.size(); ++code) {
    if (disk_of_feather_[code] != none) continue;
    Feather feather{Blade{code / 2}, static_cast<Side>(code % 2)};
    const std::uint32_t number = add(feather);
    for (; disk_of_feather_[feather.code()] == none; feather = next_in_disk(feather)) {
      disk_of_feather_[feather.code()] = number;
    }
  }
  first_disk_of_wire_.resize(model.edges.size());
  for (std::size_t at = 0; at < model.edges.size(); ++at) {
    if (!model.radial[at].empty()) continue;
    first_disk_of_wire_[at] = add({Edge{at}, End::zero});
    add({Edge{at}, End::one});
  }
  first_disk_of_ring_.resize(model.loops.size());
  for (std::size_t at = 0; at < model.loops.size(); ++at) {
    if (!model.loops[at].ring_vertex) continue;
    first_disk_of_ring_[at] = add({Loop{at}, Side::front});
    add({Loop{at}, Side::back});
  }
}

// The disks of one piece are those that can be reached by stepping through fans.
void SnapshotIndex::find_pieces() {
  const Snapshot& model = snapshot();
  sets_.reset(disks_.size());
  for (std::size_t at = 0; at < model.blades.size(); ++at) {
    const Feather front{Blade{at}, Side::front};
    sets_.unite(disk_of_feather_[front.code()], disk_of_feather_[fan_mate(front).code()]);
  }
  for (std::size_t at = 0; at < model.loops.size(); ++at) {
    const std::uint32_t front = first_disk_of_ring_[at];
    if (model.loops[at].ring_vertex) sets_.unite(front, front + 1);
  }
  sets_.label(labels_);
  pieces_.clear();
  piece_counts_.assign(model.vertices.size(), 0);
  for (std::size_t at = 0; at < disks_.size(); ++at) {
    disks_[at].piece = labels_[at];
    if (labels_[at] < pieces_.size()) continue;
    pieces_.push_back(disks_[at].name);
    ++piece_counts_[disks_[at].vertex.index()];
  }
}

void SnapshotIndex::find_corners() {
  const Lists<Nook>& shared = snapshot().shared_corners;
  sets_.reset(disks_.size());
  for (std::size_t at = 0; at < shared.size(); ++at) {
    for (const Nook nook : shared[at]) sets_.unite(disk(shared[at].front()), disk(nook));
  }
  corner_count_ = sets_.label(labels_);
  for (std::size_t at = 0; at < disks_.size(); ++at) disks_[at].corner = labels_[at];
}

}  // namespace brepbench
