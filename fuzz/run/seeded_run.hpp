#pragma once

#include <brepbench/fuzz/run/run.hpp>

namespace brepbench::fuzz {

struct RunPlan {
  SearchSpace search_space;
  std::size_t steps = 0;
  /// The most that the run adds to `start`.
  std::size_t max_edges = 0;
  /// Without one, some runs start from nothing and some from a model drawn for them.
  const Snapshot* start = nullptr;
  /// If set, it can end the run early.
  std::function<bool()> is_over{};
};

/// One run, with a mix of moves that it draws for itself: some operators left out, a size, growth
/// or decay, few vertices, bad calls, undos. It ends early if no move applies. Throws Fault.
void play_seeded(const Setting& setting, const RunPlan& plan, Choices& choices, Journal& journal);

}  // namespace brepbench::fuzz
