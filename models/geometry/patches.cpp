#include <brepbench/models/geometry/faces.hpp>
#include <brepbench/models/geometry/patches.hpp>
#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>

namespace brepbench::models {

Patches::Patches(const Snapshot& snapshot) {
  const std::vector<std::uint32_t> face_of = faces_of_blades(snapshot);
  DisjointSets sides(2 * snapshot.faces.size());
  // The wedge after a forward blade touches its front, and the one before touches its back.
  const auto side_after = [&](Blade blade) {
    return 2 * face_of[blade.index()] + index(snapshot.blades[blade.index()].sense);
  };
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    const auto blades = snapshot.radial[edge];
    for (std::size_t at = 0; at < blades.size(); ++at) {
      sides.unite(side_after(at == 0 ? blades.back() : blades[at - 1]),
                  side_after(blades[at]) ^ 1U);
    }
  }
  size_ = sides.label(of_side_);
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    if (!snapshot.radial[edge].empty()) continue;
    of_wire_.resize(edge);
    of_wire_.push_back(size_++);
  }
}

void Patches::join(const SnapshotSteps& steps, const Lists<Nook>& corners) {
  if (corners.empty()) return;
  DisjointSets groups(size_);
  for (std::size_t corner = 0; corner < corners.size(); ++corner) {
    const std::uint32_t first = of(steps.part(corners[corner].front()));
    for (const Nook disk : corners[corner]) groups.unite(first, of(steps.part(disk)));
  }
  std::vector<std::uint32_t> joined;
  size_ = groups.label(joined);
  for (std::uint32_t& group : of_side_) group = joined[group];
  for (std::uint32_t& group : of_wire_) group = joined[group];
}

std::vector<std::uint64_t> Patches::prominences() const {
  constexpr std::uint64_t per_side = std::uint64_t{1} << 32U;
  std::vector<std::uint64_t> ranks(size_);
  for (std::size_t side = 0; side < of_side_.size(); ++side) {
    ranks[of_side_[side]] += side % 2 == index(Side::front) ? per_side + 1 : per_side;
  }
  return ranks;
}

}  // namespace brepbench::models
