#include <brepbench/fuzz/run/seeded_run.hpp>

#include <brepbench/fuzz/generation/kinds.hpp>
#include <brepbench/fuzz/generation/opening.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

/// The habits of one run. Leaving operators out lets the others pile up what a uniform draw would
/// tear down again (swarm testing: Groce and others 2012).
class Mix {
 public:
  Mix(const SearchSpace& search_space, std::size_t steps, Choices& choices)
      : choices_(choices),
        steps_(steps),
        phase_length_(choices.pick(std::array<std::size_t, 4>{12, 40, steps / 2 + 1, steps + 1})),
        miscalls_(choices.pick(std::array{0U, 0U, 5U, 25U})),
        strays_(choices.pick(std::array{0U, 0U, 0U, 4U})),
        undos_(choices.pick(std::array{0U, 2U, 8U})),
        inverses_(choices.pick(std::array{0U, 4U, 12U})),
        unwinds_(choices.one_in(5)) {
    const bool is_uniform = choices.one_in(4);
    // Cutting and gluing along edges is the way to twisted sheets.
    const bool is_gluing = choices.one_in(4);
    constexpr OperatorSet gluing =
        kinds<PinchVertices, PinchEdges, UnpinchEdge, SplitEdge, SplitFace>;
    for (std::size_t kind = 0; kind < operator_count; ++kind) {
      if (!search_space.operators[kind]) continue;
      const auto weight = is_gluing && gluing[kind] ? 12U
                          : is_uniform              ? 1U
                                                    : choices.pick(std::array{0U, 1U, 1U, 2U, 6U});
      // The two that apply everywhere would fill the model with crumbs.
      const auto share = kinds<MakeSphere, MakeLoneVertex>[kind] ? 1U : 3U;
      urn_.insert(urn_.end(), std::size_t{weight} * share, kind);
    }
  }

  /// False if no move applies any more.
  bool move(Run& run) {
    const std::size_t left = steps_ - run.steps();
    if (unwinds_ && run.model().depth() >= left) return run.undo();
    for (int tries = 0; tries < 40; ++tries) {
      if (tries == 0 ? try_aside(run) : try_call(run)) return true;
    }
    return run.call_any(0, choices_) || run.undo();
  }

 private:
  bool chance(std::uint32_t percent) { return choices_.below(100) < percent; }

  bool try_aside(Run& run) {
    if (chance(miscalls_)) return run.miscall(choices_.pick(urn_), choices_);
    if (chance(strays_)) return run.stray(choices_.below(operator_count), choices_);
    if (chance(undos_)) return run.undo();
    return chance(inverses_) && run.invert();
  }

  // Growth and decay take turns, so that freed slots are used again.
  bool try_call(Run& run) {
    const bool is_decaying = run.steps() / phase_length_ % 2 == 1;
    const std::size_t kind = choices_.pick(urn_);
    if (killing_kinds[kind] != is_decaying && !choices_.one_in(is_decaying ? 5 : 2)) return false;
    return run.call(kind, choices_);
  }

  Choices& choices_;
  std::size_t steps_;
  std::size_t phase_length_;  ///< The steps from one turn to the next.
  // In percent of the moves.
  std::uint32_t miscalls_, strays_, undos_, inverses_;
  bool unwinds_;  ///< Whether the run ends by undoing all that it did.
  std::vector<std::size_t> urn_;
};

Size draw_bound(const RunPlan& plan, Choices& choices) {
  const Size start = plan.start != nullptr ? size_of(Reference{*plan.start}) : size_of(Reference{});
  const std::size_t most = plan.max_edges;
  Size bound =
      with_room_for(start, std::min(most, std::max<std::size_t>(4, most >> choices.below(4))));
  if (choices.one_in(4)) bound.vertices = start.vertices + 3 + choices.below(3);
  return bound;
}

}  // namespace

void play_seeded(const Setting& setting, const RunPlan& plan, Choices& choices, Journal& journal) {
  journal.begin({});
  const Generator generator{plan.search_space, draw_bound(plan, choices)};
  std::optional<Snapshot> start;
  if (plan.start != nullptr) {
    start = *plan.start;
  } else if (needs_opening(plan.search_space) || choices.one_in(5)) {
    start = draw_opening(generator, 1 + choices.below(40), choices);
  }
  Run run{setting, generator, start, journal};
  Mix mix{plan.search_space, plan.steps, choices};
  // A step that every structure sits out does not count, so the length needs a bound of its own.
  const std::size_t longest = 100 * std::size_t{plan.steps};
  while (run.steps() < plan.steps && run.length() < longest && !(plan.is_over && plan.is_over())) {
    if (!mix.move(run)) break;
  }
  run.finish();
}

}  // namespace brepbench::fuzz
