#include <brepbench/operators/generic/procedures/blueprint.hpp>
#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>

#include <algorithm>

namespace brepbench::detail {
namespace {

/// The pieces of the links at a blueprint's points, as triangles are added.
class LinkPieces {
 public:
  LinkPieces(const Blueprint& plan, std::span<const Blueprint::Bond> bonds)
      : plan_(plan), sets_(2 * plan.hinges.size()), counts_(plan.points.size()) {
    for (const auto& hinge : plan.hinges) ++counts_[hinge.ends[0]], ++counts_[hinge.ends[1]];
    for (const Blueprint::Bond bond : bonds) join(bond);
  }

  bool add_if_safe(const Blueprint::Triangle& triangle) {
    std::array<Blueprint::Bond, 3> arcs{};
    for (std::size_t at = 0; at < 3; ++at) {
      const Blueprint::Use& in = triangle.sides.at(at);
      const Blueprint::Use& out = triangle.sides.at((at + 1) % 3);
      arcs.at(at) = {2 * in.hinge + index(opposite(in.sense)), 2 * out.hinge + index(out.sense)};
    }
    for (const auto [first, second] : arcs) {
      if (piece(first) == piece(second) && count(first) > 1) return false;
    }
    for (const Blueprint::Bond arc : arcs) join(arc);
    return true;
  }

 private:
  std::uint32_t piece(std::size_t end) { return sets_.find(static_cast<std::uint32_t>(end)); }
  std::size_t& count(std::size_t end) { return counts_[plan_.hinges[end / 2].ends.at(end % 2)]; }
  void join(Blueprint::Bond bond) {
    if (sets_.unite(piece(bond[0]), piece(bond[1]))) --count(bond[0]);
  }

  const Blueprint& plan_;
  DisjointSets sets_;
  std::vector<std::size_t> counts_;
};

}  // namespace

bool Blueprint::is_old(Face face) const { return std::ranges::count(old_faces, face) > 0; }

std::size_t Blueprint::point(Vertex vertex) {
  const auto known = vertex ? std::ranges::find(points, vertex) : points.end();
  if (known != points.end()) return known - points.begin();
  points.push_back(vertex);
  return points.size() - 1;
}

const Blueprint::Triangle* Blueprint::child_of(Face parent) const {
  const auto child = std::ranges::find(triangles, parent, &Triangle::parent);
  return child == triangles.end() ? nullptr : &*child;
}

Passage Blueprint::passage(const Use& use) const {
  const Hinge& hinge = hinges[use.hinge];
  Blade wedge;
  for (std::size_t back = 1; back < hinge.radial.size() && !wedge; ++back) {
    wedge = hinge.radial[(use.position + hinge.radial.size() - back) % hinge.radial.size()];
  }
  return {hinge.edge, use.sense, wedge};
}

std::optional<std::pair<Blueprint::Use, End>> Blueprint::neighbour(std::size_t hinge,
                                                                   End end) const {
  for (const Triangle& triangle : triangles) {
    for (std::size_t at = 0; at < 3; ++at) {
      if (triangle.sides.at(at).hinge != hinge) continue;
      const bool starts_here = start_end(triangle.sides.at(at).sense) == end;
      const Use& other = triangle.sides.at((at + (starts_here ? 2 : 1)) % 3);
      const End other_start = start_end(other.sense);
      if (hinges[other.hinge].edge)
        return {{other, starts_here ? opposite(other_start) : other_start}};
    }
  }
  return {};
}

std::optional<std::vector<std::size_t>> Blueprint::schedule(std::span<const Bond> bonds,
                                                            std::span<const Face> closing) const {
  std::vector<std::size_t> last;
  for (const Face parent : closing) last.insert(last.begin(), child_of(parent) - triangles.data());
  std::vector<std::size_t> waiting;
  for (std::size_t at = 0; at < triangles.size(); ++at) {
    if (std::ranges::count(last, at) == 0) waiting.push_back(at);
  }
  LinkPieces pieces{*this, bonds};
  std::vector<std::size_t> order;
  const auto take = [&](std::size_t at) {
    if (!pieces.add_if_safe(triangles[at])) return false;
    order.push_back(at);
    return true;
  };
  while (!waiting.empty()) {
    if (std::erase_if(waiting, take) == 0) return {};
  }
  if (!std::ranges::all_of(last, take)) return {};
  return order;
}

}  // namespace brepbench::detail
