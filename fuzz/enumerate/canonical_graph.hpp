#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace brepbench::fuzz {

/// A directed graph with coloured nodes and labelled arcs, of fewer than 256 nodes.
struct LabelledGraph {
  struct Arc {
    std::uint8_t from = 0;
    std::uint8_t label = 0;
    std::uint8_t to = 0;
  };

  std::vector<std::uint8_t> colours;  ///< By node.
  std::vector<Arc> arcs;
};

/// What two graphs share if and only if they are isomorphic.
struct Shape {
  std::string code;
  std::uint32_t automorphisms = 0;
};

/// By colour refinement and individualisation (McKay 1981), without pruning: the time grows with
/// the number of automorphisms, which suits small models.
Shape shape_of(const LabelledGraph& graph);

}  // namespace brepbench::fuzz
