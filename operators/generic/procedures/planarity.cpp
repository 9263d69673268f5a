#include <brepbench/operators/generic/procedures/planarity.hpp>

#include <algorithm>

namespace brepbench::detail {
namespace {

/// Removes one use of the edge, and returns its outline, which then starts just after it.
Outline& cut_outline(std::vector<Outline>& outlines, Edge edge) {
  Outline& outline = *std::ranges::find_if(
      outlines, [&](const Outline& each) { return std::ranges::count(each.edges, edge) > 0; });
  std::ranges::rotate(outline.edges, std::ranges::find(outline.edges, edge) + 1);
  outline.edges.pop_back();
  return outline;
}

}  // namespace

bool stays_planar(std::vector<Outline> outlines, std::span<const Edge> edges) {
  for (const Edge edge : edges) {
    Outline& first = cut_outline(outlines, edge);
    if (const auto mate = std::ranges::find(first.edges, edge); mate != first.edges.end()) {
      Outline hole{first.face, {mate + 1, first.edges.end()}};
      first.edges.erase(mate, first.edges.end());
      outlines.push_back(std::move(hole));
      continue;
    }
    Outline& second = cut_outline(outlines, edge);
    const Face dying = second.face;
    if (dying == first.face) return false;
    first.edges.insert(first.edges.end(), second.edges.begin(), second.edges.end());
    second.edges.clear();
    for (Outline& outline : outlines) {
      if (outline.face == dying) outline.face = first.face;
    }
  }
  return true;
}

}  // namespace brepbench::detail
