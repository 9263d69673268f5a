#include <brepbench/fuzz/enumerate/canonical_graph.hpp>

#include <brepbench/fuzz/generation/choices.hpp>

#include <algorithm>
#include <numeric>

namespace brepbench::fuzz {
namespace {

// Hashes only guide the search. A collision costs time, since codes spell out the whole graph.
using Colouring = std::vector<std::uint64_t>;

/// The nodes that share a colour with an earlier one, as that colour, in rising order.
Colouring repeats_in(Colouring colours) {
  std::sort(colours.begin(), colours.end());
  Colouring repeats;
  for (std::size_t i = 1; i < colours.size(); ++i) {
    if (colours[i] == colours[i - 1]) repeats.push_back(colours[i]);
  }
  return repeats;
}

void mix_neighbours(const LabelledGraph& graph, Colouring& colours) {
  Colouring sums(colours.size());
  for (const auto [from, label, to] : graph.arcs) {
    sums[from] += colours[to] * (4U * label + 3U);
    sums[to] += (colours[from] >> 7U) * (4U * label + 5U);
  }
  for (std::size_t node = 0; node < colours.size(); ++node) {
    colours[node] = scramble(colours[node] + sums[node]);
  }
}

/// Refines until no class splits, and returns the repeats that are left.
Colouring refine(const LabelledGraph& graph, Colouring& colours) {
  for (std::size_t before = colours.size();;) {
    // Sorting costs more than mixing, so it is done only every few rounds.
    for (int round = 0; round < 4; ++round) mix_neighbours(graph, colours);
    Colouring repeats = repeats_in(colours);
    if (repeats.empty() || repeats.size() >= before) return repeats;
    before = repeats.size();
  }
}

/// The graph, with its nodes numbered in the order of their colours, which all differ.
std::string spell(const LabelledGraph& graph, const Colouring& colours) {
  std::vector<std::uint32_t> order(colours.size());
  std::iota(order.begin(), order.end(), 0U);
  std::sort(order.begin(), order.end(), [&](auto a, auto b) { return colours[a] < colours[b]; });

  std::string code(1, static_cast<char>(order.size()));
  std::vector<std::uint32_t> rank(order.size());
  for (std::uint32_t i = 0; i < order.size(); ++i) {
    rank[order[i]] = i;
    code += static_cast<char>(graph.colours[order[i]]);
  }
  std::vector<std::uint32_t> arcs;
  arcs.reserve(graph.arcs.size());
  for (const auto [from, label, to] : graph.arcs) {
    arcs.push_back(rank[from] << 16U | std::uint32_t{label} << 8U | rank[to]);
  }
  std::sort(arcs.begin(), arcs.end());
  for (const std::uint32_t arc : arcs) {
    for (const unsigned shift : {16U, 8U, 0U}) code += static_cast<char>(arc >> shift);
  }
  return code;
}

// The leaves that spell the least code are one orbit of the automorphisms, which act freely.
void search_leaves(const LabelledGraph& graph, Colouring colours, Shape& least) {
  const Colouring repeats = refine(graph, colours);
  if (repeats.empty()) {
    std::string code = spell(graph, colours);
    if (least.automorphisms == 0 || code < least.code) {
      least = {std::move(code), 1};
    } else if (code == least.code) {
      ++least.automorphisms;
    }
    return;
  }
  for (std::size_t node = 0; node < colours.size(); ++node) {
    if (colours[node] != repeats.front()) continue;
    Colouring singled_out = colours;
    singled_out[node] = scramble(colours[node] + 1);
    search_leaves(graph, std::move(singled_out), least);
  }
}

}  // namespace

Shape shape_of(const LabelledGraph& graph) {
  Colouring colours;
  colours.reserve(graph.colours.size());
  for (const std::uint8_t colour : graph.colours) colours.push_back(scramble(colour + 1U));
  Shape least;
  search_leaves(graph, std::move(colours), least);
  return least;
}

}  // namespace brepbench::fuzz
