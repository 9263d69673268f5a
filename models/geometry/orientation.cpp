#include <brepbench/models/geometry/colouring.hpp>
#include <brepbench/models/geometry/faces.hpp>
#include <brepbench/models/geometry/orientation.hpp>
#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>

#include <algorithm>
#include <iterator>

namespace brepbench::models {
namespace {

/// The finaliser of SplitMix64.
std::uint64_t scrambled(std::uint64_t value) {
  value += 0x9e3779b97f4a7c15U;
  value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
  value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
  return value ^ (value >> 31U);
}

std::uint64_t face_signature(const Snapshot& snapshot, Face face) {
  std::uint64_t sum = 0;
  for (const Blade blade : blades_of(snapshot, face)) {
    sum += scrambled(start_of(snapshot, blade).index());
  }
  return scrambled(sum);
}

bool is_miswound(const Snapshot& snapshot, std::size_t edge) {
  const auto blades = snapshot.radial[edge];
  return blades.size() == 2 &&
         snapshot.blades[blades[0].index()].sense == snapshot.blades[blades[1].index()].sense;
}

/// Calls `visit(edge, face, other_face)` for each edge with two blades.
template <class Visitor>
void for_each_seam(const Snapshot& snapshot, const Visitor& visit) {
  const std::vector<std::uint32_t> face_of = faces_of_blades(snapshot);
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    const auto blades = snapshot.radial[edge];
    if (blades.size() == 2) visit(edge, face_of[blades[0].index()], face_of[blades[1].index()]);
  }
}

void turn_face(Snapshot& snapshot, Face face) {
  auto& row = snapshot.faces[face.index()];
  std::swap(row.regions[0], row.regions[1]);
  for (std::uint32_t loop = 0; loop < row.loop_count; ++loop) {
    const std::span<Blade> blades = snapshot.loop_blades[row.first_loop.index() + loop];
    if (!blades.empty()) std::reverse(blades.begin() + 1, blades.end());
    for (const Blade blade : blades) {
      Sense& sense = snapshot.blades[blade.index()].sense;
      sense = opposite(sense);
    }
  }
}

/// A turned face's feathers and ring sides stay where they are, under the other side's name.
void rename_nooks(Snapshot& snapshot, std::span<const Face> turned) {
  if (snapshot.shared_corners.empty()) return;
  std::vector<bool> is_turned(snapshot.blades.size());
  for (const Face face : turned) {
    for (const Blade blade : blades_of(snapshot, face)) is_turned[blade.index()] = true;
  }
  for (Nook& nook : snapshot.shared_corners.items) {
    if (nook.is_feather() && is_turned[nook.blade().index()]) {
      nook = {nook.blade(), opposite(nook.side())};
    } else if (nook.kind() == NookKind::ring_side &&
               std::ranges::binary_search(turned, snapshot.loops[nook.ring().index()].face)) {
      nook = {nook.ring(), opposite(nook.side())};
    }
  }
}

}  // namespace

void turn_faces(Model& model, std::span<const Face> faces) {
  for (const Face face : faces) {
    turn_face(model.snapshot, face);
    if (model.tessellation.faces.empty()) continue;
    for (Triangle& triangle : model.tessellation.faces[face.index()]) {
      std::swap(triangle[1], triangle[2]);
    }
  }
  rename_nooks(model.snapshot, faces);
  std::vector<Face> net;
  std::ranges::set_symmetric_difference(model.mending.turned_faces, faces, std::back_inserter(net));
  model.mending.turned_faces = std::move(net);
}

void orient_sheets(Model& model) {
  const Snapshot& snapshot = model.snapshot;
  std::size_t first_miswound = 0;
  while (first_miswound < snapshot.edges.size() && !is_miswound(snapshot, first_miswound)) {
    ++first_miswound;
  }
  if (first_miswound == snapshot.edges.size()) return;

  Colouring windings(snapshot.faces.size());
  std::vector<std::pair<Edge, std::uint32_t>> disputes;
  for_each_seam(snapshot, [&](std::size_t edge, std::uint32_t face, std::uint32_t other) {
    if (!is_miswound(snapshot, edge)) return windings.make_alike(face, other);
    windings.make_unlike(face, other);
    disputes.emplace_back(edge, face);
  });
  for (const auto& [edge, face] : disputes) {
    if (!model.mending.miswound_edge && !windings.is_contradictory(face)) {
      model.mending.miswound_edge = edge;
    }
  }

  // Signatures settle a tied vote, so that the order of the faces does not.
  std::vector<std::pair<std::uint32_t, std::uint64_t>> votes(2 * snapshot.faces.size());
  for (std::uint32_t face = 0; face < snapshot.faces.size(); ++face) {
    auto& [count, signature] = votes[windings.colour(face)];
    ++count;
    signature += face_signature(snapshot, Face{face});
  }
  std::vector<Face> outvoted;
  for (std::uint32_t face = 0; face < snapshot.faces.size(); ++face) {
    const std::uint32_t own = windings.colour(face);
    const std::uint32_t other = own ^ 1U;
    const bool loses = votes[own] != votes[other] ? votes[own] < votes[other] : own > other;
    if (loses && !windings.is_contradictory(face)) outvoted.emplace_back(face);
  }
  turn_faces(model, outvoted);
}

void face_empty_space(Model& model) {
  const auto& faces = model.snapshot.faces;
  Colouring fillings(model.snapshot.region_count);
  for (const auto& face : faces) {
    fillings.make_unlike(face.regions[0].index(), face.regions[1].index());
  }
  if (fillings.is_contradictory(unbounded_region.index())) return;

  const std::uint32_t empty = fillings.colour(unbounded_region.index());
  std::vector<Face> inward;
  for (std::size_t face = 0; face < faces.size(); ++face) {
    if (fillings.colour(faces[face].regions[0].index()) != empty) inward.emplace_back(face);
  }
  turn_faces(model, inward);
}

std::vector<std::uint64_t> sheet_signatures(const Snapshot& snapshot) {
  DisjointSets sheets(snapshot.faces.size());
  for_each_seam(snapshot, [&](std::size_t /*edge*/, std::uint32_t face, std::uint32_t other) {
    sheets.unite(face, other);
  });
  std::vector<std::uint64_t> signatures(snapshot.faces.size());
  for (std::uint32_t face = 0; face < signatures.size(); ++face) {
    signatures[sheets.find(face)] += face_signature(snapshot, Face{face});
  }
  for (std::uint32_t face = 0; face < signatures.size(); ++face) {
    signatures[face] = signatures[sheets.find(face)];
  }
  return signatures;
}

}  // namespace brepbench::models
