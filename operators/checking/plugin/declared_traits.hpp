// What follows for the checks and the benchmarks if a plug-in declares mesh traits, or chooses its
// own handles.
#pragma once

#include <brepbench/operators/checking/plugin/plugin.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

namespace brepbench {

/// What keeps the model out of the plug-in, by its domain or by the traits that it declares.
/// `by_domain` is what why_not() says for its domain.
std::optional<Obstacle> why_not_held(const Plugin& plugin, const Snapshot& model,
                                     const std::optional<Obstacle>& by_domain);

/// Turns each edge of `found` round that runs against the edge with its number in `expected`.
Snapshot with_directions_of(const Snapshot& expected, Snapshot found);

/// Whether both are polygon meshes with the same faces and wires, where the vertex n of `found`
/// stands for the vertex `numbers[n]` of `expected`. Edges and faces may have any numbers.
bool has_same_polygons(const Snapshot& expected, const Snapshot& found,
                       std::span<const Vertex> numbers);

}  // namespace brepbench
