#include <brepbench/fuzz/shrink/shrink.hpp>

#include <brepbench/fuzz/process/child.hpp>
#include <brepbench/fuzz/shrink/candidates.hpp>
#include <brepbench/operators/checking/checked/run_script.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

/// How many candidates in a row may pass, for each unit of weight, before the search ends.
constexpr std::uint64_t patience_per_weight = 400;
constexpr std::uint64_t most_patience = 8000;

/// An endless loop that allocates meets whichever limit comes first.
bool is_runaway(Invariant invariant) {
  return invariant == Invariant::hang || invariant == Invariant::memory;
}

bool is_alike(const Failure& one, const Failure& other) {
  const Invariant first = one.violation.invariant;
  const Invariant second = other.violation.invariant;
  return one.structure == other.structure &&
         (first == second || (is_runaway(first) && is_runaway(second)));
}

class Shrinker {
 public:
  Shrinker(Failure failure, std::span<const Plugin> structures, const Allowance& allowance)
      : best_(std::move(failure)), allowance_(allowance) {
    const auto culprit = std::ranges::find(structures, best_.structure, &Plugin::name);
    setting_.structures = structures;
    if (culprit != structures.end()) {
      setting_.structures = {culprit, 1};
      search_space_ = {culprit->domain, culprit->offers};
    }
    const Invariant invariant = best_.violation.invariant;
    const bool may_lie_in_query =
        invariant == Invariant::query || invariant == Invariant::crash || is_runaway(invariant);
    setting_.queries = may_lie_in_query ? QueryChecks::all : QueryChecks::none;
  }

  Failure shrink() && {
    while (!is_spent()) {
      Child child{[&] { search(); }, journal_->pulse, hurried()};
      std::optional<Failure> found = journal_->failure(child.wait());
      ++*attempts_;
      if (found && is_alike(*found, best_) && weight_of(found->script) < weight_of(best_.script)) {
        best_ = *std::move(found);
        improved_at_ = *attempts_;
      }
    }
    return std::move(best_);
  }

  /// As `brepbench replay` would meet it, with the full allowance.
  std::optional<Failure> replay(const Script& script) {
    const auto work = [&] {
      journal_->begin({});
      const CheckOptions options{QueryChecks::all, Limits::set_aside,
                                 [&](const Plugin* structure) { journal_->set_turn(structure); }};
      journal_->guard([&] {
        if (const auto met = run_script(script, setting_.structures, options)) throw met->fault;
      });
    };
    std::optional<Failure> found =
        journal_->failure(Child{work, journal_->pulse, allowance_}.wait());
    if (found) found->script = script;
    return found;
  }

 private:
  [[nodiscard]] bool is_spent() const {
    const std::uint64_t weight = weight_of(best_.script);
    return *attempts_ - improved_at_ >= std::min(patience_per_weight * weight, most_patience) ||
           clock_seconds() >= deadline_;
  }

  // One child plays candidates until one fails, so passing ones cost no process.
  void search() {
    journal_->begin({});
    const Candidates candidates{setting_, search_space_, best_.script};
    for (; !is_spent(); ++*attempts_) {
      Choices choices{scramble(*attempts_)};
      journal_->guard([&] { candidates.play(choices, *journal_); });
      if (journal_->has_fault()) return;
    }
  }

  // Each candidate that hangs is waited for, and small models need little time.
  [[nodiscard]] Allowance hurried() const {
    Allowance less = allowance_;
    const double share = 0.01 + static_cast<double>(weight_of(best_.script)) / 20000;
    less.hang_seconds = std::min(less.hang_seconds, std::max(0.02, less.hang_seconds * share));
    return less;
  }

  Failure best_;
  Allowance allowance_;
  double deadline_ = clock_seconds() + allowance_.shrink_seconds;
  Setting setting_;
  SearchSpace search_space_ = whole_search_space(Domain::complex);
  Shared<Journal> journal_;
  Shared<std::uint64_t> attempts_;
  std::uint64_t improved_at_ = 0;
};

}  // namespace

Failure shrink(Failure failure, std::span<const Plugin> structures, const Allowance& allowance) {
  Failure shrunk = Shrinker{failure, structures, allowance}.shrink();
  if (is_runaway(failure.violation.invariant)) {
    // It was judged in a hurry.
    std::optional<Failure> again = Shrinker{failure, structures, allowance}.replay(shrunk.script);
    if (!again || !is_alike(*again, failure)) return failure;
    shrunk = *std::move(again);
  }
  shrunk.unshrunk_steps = failure.unshrunk_steps;
  return shrunk;
}

}  // namespace brepbench::fuzz
