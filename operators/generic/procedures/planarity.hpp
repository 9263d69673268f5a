#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <span>
#include <vector>

namespace brepbench::detail {

/// A loop as its edges in order.
struct Outline {
  Face face;
  std::vector<Edge> edges{};
};

/// Whether every face is still a disk with holes once these edges are gone. Each occurs twice in
/// the outlines, in opposite directions.
bool stays_planar(std::vector<Outline> outlines, std::span<const Edge> edges);

}  // namespace brepbench::detail
