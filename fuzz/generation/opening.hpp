#pragma once

#include <brepbench/fuzz/generation/generator.hpp>

namespace brepbench::fuzz {

/// Whether the search space's operators lead nowhere from the empty model.
bool needs_opening(const SearchSpace& search_space);

/// A model of the search space's domain for structures to load, made by about `calls` random calls.
Snapshot draw_opening(const Generator& generator, std::size_t calls, Choices& choices);

}  // namespace brepbench::fuzz
