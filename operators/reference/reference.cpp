#include <brepbench/operators/reference/reference.hpp>
#include <brepbench/operators/reference/trial.hpp>

namespace brepbench {
namespace {

using reference::Trial;

/// Mends a call that was refused for something that the reference can work out.
/// Each overload returns the new call, or nothing if the cause is the caller's to mend.
struct Amendment {
  using Amended = std::optional<Operator>;

  Cause cause;
  Trial& trial;

  [[nodiscard]] Amended on(Cause mendable, Operator amended) const {
    return cause == mendable ? Amended{std::move(amended)} : std::nullopt;
  }

  [[nodiscard]] bool amend(std::optional<RegionSplit>& split) const {
    if (cause == Cause::separates) {
      split.emplace();
    } else if (cause == Cause::does_not_separate) {
      split.reset();
    } else if (cause == Cause::wrong_patches) {
      split->patches = trial.patches;
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] bool amend(std::optional<Side>& dying) const {
    if (cause == Cause::different_regions) {
      dying = Side::front;
    } else if (cause == Cause::same_region) {
      dying.reset();
    } else if (cause == Cause::not_enclosed) {
      dying = opposite(*dying);
    } else {
      return false;
    }
    return true;
  }

  [[nodiscard]] Amended spanning(const auto& op, std::optional<RegionSplit> split) const {
    if (!amend(split)) return {};
    if (split) return CloseRegion{op.cycle, op.disks, std::move(*split)};
    return SpanCycle{op.cycle, op.disks};
  }

  [[nodiscard]] Amended unspanning(Face face, std::optional<Side> dying) const {
    if (!amend(dying)) return {};
    if (dying) return OpenRegion{face, *dying};
    return UnspanCycle{face};
  }

  Amended operator()(const CloseCycle& op) const {
    return on(Cause::different_shells, JoinShells{op.from, op.to});
  }
  Amended operator()(const JoinShells& op) const {
    return on(Cause::same_shell, CloseCycle{op.from, op.to});
  }
  Amended operator()(const OpenCycle& op) const {
    return on(Cause::separates, SplitShell{op.wire});
  }
  Amended operator()(const SplitShell& op) const {
    return on(Cause::does_not_separate, OpenCycle{op.wire});
  }
  Amended operator()(const SpanCycle& op) const { return spanning(op, std::nullopt); }
  Amended operator()(const CloseRegion& op) const { return spanning(op, op.split); }
  Amended operator()(const UnspanCycle& op) const { return unspanning(op.face, std::nullopt); }
  Amended operator()(const OpenRegion& op) const { return unspanning(op.face, op.dying); }
  Amended operator()(HoleToFace op) const { return amend(op.split) ? Amended{op} : std::nullopt; }
  Amended operator()(PinchEdges op) const { return amend(op.split) ? Amended{op} : std::nullopt; }
  Amended operator()(UnpinchEdge op) const { return amend(op.dying) ? Amended{op} : std::nullopt; }
  Amended operator()(UnpinchVertex op) const {
    if (cause == Cause::wrong_pieces) {
      op.pieces = trial.pieces;
    } else if (cause == Cause::separates || cause == Cause::does_not_separate) {
      op.separates = !op.separates;
    } else {
      return {};
    }
    return op;
  }
};

template <class Op>
concept Amendable = std::invocable<Amendment, Op>;

}  // namespace

Reference::Reference() : Reference(Snapshot{}) {}

Reference::Reference(const Snapshot& start) { records_ = reference::records_of(start); }

// Begins a step, which the caller ends or takes back.
AnyOutcome Reference::attempt(Trial& trial, const Operator& op) const {
  records_.begin_step();
  if (const auto no = dead_argument(records_, op)) return *no;
  const auto perform = [&](const auto& call) -> AnyOutcome {
    auto outcome = trial.perform(call);
    if (!outcome) return outcome.refusal();
    auto [made, inverse] = *std::move(outcome);
    return Applied<Operator>{made, std::move(inverse)};
  };
  return std::visit(perform, op);
}

AnyOutcome Reference::apply(const Operator& op) {
  Trial trial{records_, *this};
  AnyOutcome outcome = attempt(trial, op);
  if (!outcome) {
    records_.take_back_step();
    return outcome;
  }
  Change& change = changes_.emplace_back();
  change.remade = std::move(trial.remade);
  records_.for_each_table([&](auto& table) { table.end_step(change.born, change.died); });
  survey_.reset();
  return outcome;
}

std::optional<Refusal> Reference::refusal(const Operator& op) const {
  Trial trial{records_, *this};
  const AnyOutcome outcome = attempt(trial, op);
  records_.take_back_step();
  return outcome ? std::nullopt : std::optional{outcome.refusal()};
}

Operator Reference::complete(Operator op) const {
  if (!std::visit([]<class Op>(const Op& /*call*/) { return Amendable<Op>; }, op)) return op;
  // No call needs more amendments than this, but a model that fits in no space may ask for them.
  constexpr int most_amendments = 2;
  for (int round = 0; round < most_amendments; ++round) {
    Trial trial{records_, *this};
    const AnyOutcome outcome = attempt(trial, op);
    records_.take_back_step();
    if (outcome) break;
    const auto amend = [&]<class Op>(const Op& call) -> Amendment::Amended {
      if constexpr (Amendable<Op>) return Amendment{outcome.refusal().cause, trial}(call);
      return {};
    };
    Amendment::Amended amended = std::visit(amend, op);
    if (!amended) break;
    op = std::move(*amended);
  }
  return op;
}

bool Reference::undo() {
  if (changes_.empty()) return false;
  changes_.pop_back();
  records_.take_back_step();
  survey_.reset();
  return true;
}

void Reference::forget_history() {
  changes_.clear();
  records_.forget_steps();
}

}  // namespace brepbench
