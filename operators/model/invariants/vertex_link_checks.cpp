#include <brepbench/operators/model/invariants/checks.hpp>

namespace brepbench::snapshot_checks {

std::optional<Violation> corner_lists(const SnapshotIndex& model, Scratch& scratch) {
  const Lists<Nook>& corners = model.snapshot().shared_corners;
  auto& times_listed = scratch.numbers;
  times_listed.assign(model.disks().size(), 0);
  for (std::size_t corner = 0; corner < corners.size(); ++corner) {
    for (const Nook nook : corners[corner]) {
      const Vertex vertex = model.vertex(corners[corner].front());
      if (model.vertex(nook) != vertex) {
        return Violation{Invariant::corner_tree,
                         "a corner has disks at two vertices",
                         {vertex, model.vertex(nook)}};
      }
      if (++times_listed[model.disk(nook)] > 1) {
        return Violation{
            Invariant::corner_tree, "a disk is listed twice", {vertex, element_of(nook)}};
      }
    }
  }
  return {};
}

std::optional<Violation> link_sphere(const SnapshotIndex& model, Scratch& scratch) {
  const Snapshot& snapshot = model.snapshot();
  // By piece: 2 less its Euler characteristic, with a node per end, an arc per fan and a face per
  // disk. A ring's circle needs neither node nor arc.
  auto& twice_genus = scratch.numbers;
  twice_genus.assign(model.pieces().size(), 2);
  for (std::size_t blade = 0; blade < snapshot.blades.size(); ++blade) {
    ++twice_genus[model.piece(Nook{Blade{blade}, Side::front})];
  }
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    for (const End end : {End::zero, End::one}) --twice_genus[model.piece(Edge{edge}, end)];
  }
  for (const auto& disk : model.disks()) --twice_genus[disk.piece];
  for (std::size_t piece = 0; piece < twice_genus.size(); ++piece) {
    if (twice_genus[piece] == 0) continue;
    const Nook name = model.pieces()[piece];
    return Violation{Invariant::link_sphere,
                     "the faces about a vertex fit on no sphere: their link has genus " +
                         std::to_string(twice_genus[piece] / 2),
                     {model.vertex(name), element_of(name)}};
  }
  return {};
}

std::optional<Violation> corner_tree(const SnapshotIndex& model, Scratch& scratch) {
  const auto piece_count = static_cast<std::uint32_t>(model.pieces().size());
  scratch.sets.reset(std::size_t{piece_count} + model.corner_count());
  for (const auto& disk : model.disks()) {
    if (scratch.sets.unite(disk.piece, piece_count + disk.corner)) continue;
    return Violation{Invariant::corner_tree,
                     "corners and link pieces form a cycle",
                     {disk.vertex, element_of(disk.name)}};
  }
  auto& trees = scratch.numbers;
  trees.assign(model.snapshot().vertices.size(), 0);
  for (std::uint32_t piece = 0; piece < piece_count; ++piece) {
    const Nook name = model.pieces()[piece];
    const Vertex vertex = model.vertex(name);
    if (scratch.sets.find(piece) != piece || ++trees[vertex.index()] == 1) continue;
    return Violation{Invariant::corner_tree,
                     "no corner joins a link piece to the others",
                     {vertex, element_of(name)}};
  }
  return {};
}

}  // namespace brepbench::snapshot_checks
