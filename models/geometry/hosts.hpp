// Which cell each part of a model lies in, with few tests of enclosure.
#pragma once

#include <brepbench/models/geometry/box_tree.hpp>

#include <span>

namespace brepbench::models {

/// A part to be placed. `size` is that of the largest cell that it has itself.
struct Guest {
  Box box;
  double size = 0;
};

/// By guest: the id of the smallest of the cells that are larger than the guest and enclose it.
/// `owner(cell)` is the guest that a cell belongs to. A guest between n concentric cells costs
/// about log n calls of `encloses(cell, guest)`.
std::vector<std::optional<std::uint32_t>> find_hosts(
    std::vector<BoxTree::Item> cells, std::span<const Guest> guests,
    const std::function<std::uint32_t(std::uint32_t)>& owner,
    const std::function<bool(std::uint32_t, std::uint32_t)>& encloses);

}  // namespace brepbench::models
