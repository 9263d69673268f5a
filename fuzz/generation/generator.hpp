#pragma once

#include <brepbench/fuzz/generation/choices.hpp>
#include <brepbench/fuzz/generation/search_space.hpp>
#include <brepbench/operators/reference/reference.hpp>

namespace brepbench::fuzz {

/// The size of a model, or a bound on it.
struct Size {
  std::size_t vertices = max_elements;
  std::size_t edges = max_elements;
  std::size_t faces = max_elements;
  std::size_t hole_loops = max_elements;
  std::size_t blades = max_elements;
};

Size size_of(const Reference& model);
/// Whether a call of this kind keeps to the bound. One call may pass that on blades.
bool has_room_for(std::size_t kind, const Size& size, const Size& bound);
/// The bound for adding `edges` edges, and other elements in proportion, to a model of this size.
Size with_room_for(const Size& size, std::size_t edges);

/// Draws valid calls that keep a model inside a search space and a bound. It tries them on the
/// model, and takes them back.
struct Generator {
  SearchSpace search_space;
  Size bound{};

  /// One attempt at a call of this kind. It may come out as the kind's twin (Reference::complete).
  std::optional<Operator> draw(Reference& model, std::size_t kind, Choices& choices) const;
  /// One of the search space's kinds.
  std::size_t any_kind(Choices& choices) const;
  /// For a completed call.
  bool admits(Reference& model, const Operator& op) const;
};

}  // namespace brepbench::fuzz
