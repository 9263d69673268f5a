#include <brepbench/fuzz/shrink/candidates.hpp>

#include <brepbench/fuzz/generation/kinds.hpp>
#include <brepbench/fuzz/generation/opening.hpp>
#include <brepbench/fuzz/shrink/renaming.hpp>

#include <bit>

namespace brepbench::fuzz {
namespace {

std::size_t weight_of_start(const std::optional<Snapshot>& start) {
  return start ? 1 + start->vertices.size() + start->edges.size() + start->faces.size() : 0;
}

Reference reference_of(const std::optional<Snapshot>& start) {
  return start ? Reference{*start} : Reference{};
}

/// From 1 to `most`, with each order of magnitude as likely as the next.
std::size_t any_length(std::size_t most, Choices& choices) {
  return 1 + choices.below(std::max<std::size_t>(1, most >> choices.below(std::bit_width(most))));
}

}  // namespace

std::size_t weight_of(const Script& script) {
  return weight_of_start(script.start) + script.steps.size();
}

class Candidates::Attempt {
 public:
  Attempt(const Candidates& candidates, Choices& choices, Journal& journal)
      : from_(candidates),
        failing_(*candidates.failing_),
        steps_(failing_.steps),
        choices_(choices),
        journal_(journal) {}

  void without_some_steps() {
    const std::size_t count = any_length(steps_.size(), choices_);
    const std::size_t first = choices_.below(steps_.size() - count + 1);
    const std::size_t another = choices_.one_in(3) ? choices_.below(steps_.size()) : first;
    follow(failing_.start, reference_of(failing_.start).names(),
           [&](std::size_t at) { return (at >= first && at < first + count) || at == another; });
  }

  void from_smaller_start() {
    Reference model{*failing_.start};
    const Generator killer{{from_.generator_.search_space.domain, killing_kinds}};
    const std::size_t calls = any_length(weight_of_start(failing_.start), choices_);
    for (std::size_t tries = 8 * calls + 16; tries > 0 && model.depth() < calls; --tries) {
      journal_.pulse.beat();
      const std::optional<Operator> op = killer.draw(model, killer.any_kind(choices_), choices_);
      if (op) static_cast<void>(model.apply(*op));
    }
    follow(model.snapshot(), model.names(), [](std::size_t) { return false; });
  }

  void afresh() {
    std::optional<Snapshot> start;
    if (needs_opening(from_.generator_.search_space) || (failing_.start && choices_.flip())) {
      start = draw_opening(from_.generator_, 1 + choices_.below(6), choices_);
    }
    if (!begin(start)) return;
    const std::size_t ending = std::min<std::size_t>(steps_.size(), 1 + choices_.below(3));
    const std::size_t length = std::min(room_, any_length(16, choices_) + 2);
    for (std::size_t tries = 8 * length; tries > 0 && run_->length() + ending < length; --tries) {
      if (steps_.empty() || choices_.flip()) {
        run_->call(from_.generator_.any_kind(choices_), choices_);
      } else {
        imitate(steps_[choices_.below(steps_.size())]);
      }
    }
    for (const ScriptStep& step : std::span{steps_}.last(ending)) {
      if (run_->length() < room_) imitate(step);
    }
    run_->finish();
  }

 private:
  /// False if nothing from this start is lighter.
  bool begin(const std::optional<Snapshot>& start) {
    if (weight_of_start(start) >= weight_of(failing_)) return false;
    room_ = weight_of(failing_) - weight_of_start(start) - 1;
    run_.emplace(*from_.setting_, from_.generator_, start, journal_);
    return true;
  }

  void follow(const std::optional<Snapshot>& start, const Numbering& old_names, auto is_left_out) {
    if (!begin(start)) return;
    const bool redraws = choices_.flip();
    Renaming renaming{old_names};
    for (std::size_t at = 0; at < steps_.size() && run_->length() < room_; ++at) {
      const std::size_t depth = run_->model().depth();
      if (is_left_out(at)) {
        if (redraws && choices_.one_in(8))
          run_->call(from_.generator_.any_kind(choices_), choices_);
      } else if (!repeat(steps_[at], renaming) && redraws) {
        imitate(steps_[at]);
      }
      std::span<const Element> born;
      if (run_->model().depth() > depth) born = run_->model().last_change().born;
      renaming.match(from_.born_[at], born);
    }
    run_->finish();
  }

  bool repeat(const ScriptStep& step, const Renaming& renaming) {
    const auto* op = std::get_if<Operator>(&step.action);
    if (op == nullptr) return run_->undo();
    const Operator renamed = renaming.rename(*op);
    return step.refused ? run_->refuse(renamed) : run_->perform(renamed);
  }

  /// A step of the same sort, with new arguments.
  bool imitate(const ScriptStep& step) {
    const auto* op = std::get_if<Operator>(&step.action);
    if (op == nullptr) return run_->undo();
    if (step.refused) return run_->miscall(op->index(), choices_);
    return run_->call(op->index(), choices_) || run_->call(op->index(), choices_);
  }

  const Candidates& from_;
  const Script& failing_;
  const std::vector<ScriptStep>& steps_;
  Choices& choices_;
  Journal& journal_;
  std::optional<Run> run_;
  std::size_t room_ = 0;  ///< The most steps that it may have.
};

Candidates::Candidates(const Setting& setting, const SearchSpace& search_space,
                       const Script& failing)
    : setting_(&setting),
      generator_{search_space},
      failing_(&failing),
      born_(failing.steps.size()) {
  // Nothing uses the last step's names, and it may be the reference that fails there.
  Reference model = reference_of(failing.start);
  for (std::size_t at = 0; at + 1 < failing.steps.size(); ++at) {
    const auto* op = std::get_if<Operator>(&failing.steps[at].action);
    if (op == nullptr) {
      model.undo();
    } else if (model.apply(*op)) {
      born_[at] = model.last_change().born;
    }
  }
}

void Candidates::play(Choices& choices, Journal& journal) const {
  Attempt attempt{*this, choices, journal};
  // A long script costs as much as many short ones, and a short one that fails ends the matter.
  if (!choices.one_in(2 + static_cast<std::uint32_t>(weight_of(*failing_) / 4))) {
    attempt.afresh();
  } else if (failing_->start && (failing_->steps.empty() || choices.flip())) {
    attempt.from_smaller_start();
  } else if (!failing_->steps.empty()) {
    attempt.without_some_steps();
  }
}

}  // namespace brepbench::fuzz
