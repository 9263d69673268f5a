#pragma once

#include <array>
#include <compare>
#include <cstdint>

namespace brepbench::fit {

/// Where on the template a vertex of the fine mesh belongs, as a weighted mean of the nodes of one
/// triangle. It is the same in every structure, whatever handles that gives out.
struct Site {
  static constexpr std::uint32_t no_node = ~0U;

  /// In rising order, then no_node.
  std::array<std::uint32_t, 3> nodes{no_node, no_node, no_node};
  /// They add up to 1, and are exact, as they come from halving.
  std::array<float, 3> weights{};

  [[nodiscard]] bool is_in_face() const { return nodes[2] != no_node; }

  friend auto operator<=>(const Site&, const Site&) = default;
};

/// Both lie on one triangle or wire of the template.
constexpr Site midway(const Site& a, const Site& b) {
  Site middle;
  std::size_t from_a = 0;
  std::size_t from_b = 0;
  for (std::size_t at = 0; at < 3; ++at) {
    const std::uint32_t node =
        a.nodes[from_a] < b.nodes[from_b] ? a.nodes[from_a] : b.nodes[from_b];
    if (node == Site::no_node) break;
    middle.nodes[at] = node;
    if (a.nodes[from_a] == node) middle.weights[at] += a.weights[from_a++] / 2;
    if (b.nodes[from_b] == node) middle.weights[at] += b.weights[from_b++] / 2;
  }
  return middle;
}

}  // namespace brepbench::fit
