#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <array>
#include <vector>

namespace brepbench {

/// What a structure holds after each of its triangles was cut into four and each wire into two.
/// All handles are its own.
struct Refinement {
  struct Split {
    std::array<Vertex, 2> ends;
    Vertex middle;
  };

  std::vector<Split> splits;
  std::vector<std::array<Vertex, 3>> triangles;
  std::vector<std::array<Vertex, 2>> wires;
};

}  // namespace brepbench
