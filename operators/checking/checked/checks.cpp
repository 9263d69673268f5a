#include <brepbench/operators/checking/checked/checks.hpp>
#include <brepbench/operators/checking/checked/remaking.hpp>
#include <brepbench/operators/checking/plugin/declared_traits.hpp>
#include <brepbench/operators/checking/script/script.hpp>

namespace brepbench {
namespace {

using checked::LockstepStructure;

void require_none(const LockstepStructure& lockstep, std::optional<Violation> violation) {
  if (violation) throw Fault{lockstep.plugin().name, std::move(*violation)};
}

/// Whether the call has an argument that a structure without regions does not read.
bool speaks_of_regions(const Operator& op) {
  const auto speaks = []<class Op>(const Op& call) {
    if constexpr (std::same_as<Op, CloseRegion>) return !call.split.voids.empty();
    if constexpr (std::same_as<Op, HoleToFace> || std::same_as<Op, PinchEdges>) {
      return call.split.has_value();
    }
    return requires { call.region; };
  };
  return std::visit(speaks, op);
}

bool can_tell(const Plugin& plugin, const Operator& op, Cause cause) {
  if (has_regions(plugin.domain)) {
    return scope_of(cause) == Scope::local || scope_of(cause) == Scope::regional;
  }
  return scope_of(cause) == Scope::local && !speaks_of_regions(op);
}

/// Has the structure refuse a call that is beyond its limits. Staying within the declared traits
/// is the caller's contract, so a library that would leave those is not asked.
void expect_limit(LockstepStructure& lockstep, const Operator& op, const Refusal& limit) {
  const Plugin& plugin = lockstep.plugin();
  const bool is_contract =
      plugin.holds && limit.cause == Cause::outside_domain &&
      (!plugin.holds_whole_domain || why_not(plugin.domain, lockstep.snapshot()));
  if (!is_contract) require_none(lockstep, lockstep.resist(op, limit));
}

}  // namespace

void CheckedModel::Checks::for_each_structure(auto&& act) {
  for (std::size_t at = 0; at < structures_.size(); ++at) {
    LockstepStructure& lockstep = structures_[at];
    if (options_.on_turn) options_.on_turn(&lockstep.plugin());
    try {
      act(lockstep, at);
    } catch (const Fault&) {
      throw;
    } catch (const std::bad_alloc& error) {
      require_none(lockstep, Violation{Invariant::memory, error.what()});
    } catch (const std::exception& error) {
      require_none(lockstep, Violation{Invariant::crash, std::string{"it threw: "} + error.what()});
    }
  }
  if (options_.on_turn) options_.on_turn(nullptr);
}

CheckedModel::Checks::Checks(const Reference& start, std::span<const Plugin> plugins,
                             CheckOptions options)
    : options_(std::move(options)), structures_(plugins.begin(), plugins.end()) {
  survey(start, nullptr, {});
  is_embeddable_ = start.names().vertices.empty() || !why_not_embeddable(start.snapshot());
  check_invariants(start);
  for (const Plugin& plugin : plugins) {
    if (const auto& why = obstacle(start, plugin); why && options_.limits == Limits::refuse) {
      throw std::invalid_argument(std::string{plugin.name} +
                                  " cannot hold the model: " + to_string(*why));
    }
  }
  for_each_structure(
      [&](LockstepStructure& lockstep, std::size_t /*at*/) { load_if_it_fits(lockstep, start); });
}

void CheckedModel::Checks::survey(const Reference& model, const Operator* op,
                                  std::span<const Element> born) {
  work_.is_indexed = false;
  work_.obstacles = {};
  work_.expected.reset(model);
  if (structures_.empty()) return;
  if (options_.queries == QueryChecks::all) work_.expected.ask_all(model);
  if (options_.queries != QueryChecks::near_change || op == nullptr) return;
  work_.near.assign(born.begin(), born.end());
  checked::list_elements(*op, work_.near);
  std::erase_if(work_.near, [&](Element element) { return !model.contains(element); });
  work_.expected.ask_near(model, work_.near, turn_++);
}

void CheckedModel::Checks::check_invariants(const Reference& model) {
  if (!is_embeddable_) {
    counts_ = counts_of(model.snapshot());
    return;
  }
  if (auto violation =
          work_.invariants.check(model.snapshot(), Domain::complex, &work_.expected.shells())) {
    throw Fault{Fault::of_reference, checked::in_names(std::move(*violation), model.names())};
  }
  counts_ = work_.invariants.counts();
}

const std::optional<Obstacle>& CheckedModel::Checks::obstacle(const Reference& model,
                                                              Domain domain) {
  auto& known = work_.obstacles.at(static_cast<std::size_t>(domain));
  if (known) return *known;
  if (domain == Domain::complex) return known.emplace();
  if (!std::exchange(work_.is_indexed, true)) work_.index.assign(model.snapshot());
  std::optional<Obstacle>& found = known.emplace(why_not(domain, work_.index));
  if (found) found->element = checked::name_of(found->element, model.names());
  return found;
}

std::optional<Obstacle> CheckedModel::Checks::obstacle(const Reference& model,
                                                       const Plugin& plugin) {
  return why_not_held(plugin, model.snapshot(), obstacle(model, plugin.domain));
}

std::optional<Refusal> CheckedModel::Checks::limit_of(const Reference& after, const Plugin& plugin,
                                                      const Operator& op) {
  if (!plugin.offers[op.index()]) return Refusal{Cause::unsupported};
  if (const auto& why = obstacle(after, plugin)) {
    return Refusal{Cause::outside_domain, why->element};
  }
  return {};
}

void CheckedModel::Checks::load_if_it_fits(LockstepStructure& lockstep, const Reference& model) {
  if (obstacle(model, lockstep.plugin())) return lockstep.sit_out();
  require_none(lockstep, lockstep.load(model));
  require_none(lockstep, lockstep.compare(model, work_.expected));
}

std::optional<Operator> CheckedModel::Checks::advance(LockstepStructure& lockstep,
                                                      const Reference& after, const Operator& op,
                                                      const Change& change, const Made& made) {
  if (lockstep.subject() != nullptr) {
    const std::optional<Refusal> limit = limit_of(after, lockstep.plugin(), op);
    if (!limit) {
      Operator inverse;
      require_none(lockstep, lockstep.follow(op, after, change, made, inverse));
      if (lockstep.subject() != nullptr) {
        require_none(lockstep, lockstep.compare(after, work_.expected));
        return inverse;
      }
    } else {
      expect_limit(lockstep, op, *limit);
    }
  }
  load_if_it_fits(lockstep, after);
  return {};
}

void CheckedModel::Checks::bad_call(const Operator& op, const Refusal& refusal) {
  for_each_structure([&](LockstepStructure& lockstep, std::size_t /*at*/) {
    if (lockstep.subject() == nullptr || !can_tell(lockstep.plugin(), op, refusal.cause)) return;
    require_none(lockstep, lockstep.resist(op, refusal));
  });
}

std::optional<Refusal> CheckedModel::Checks::valid_call(const Reference& after, const Operator& op,
                                                        const Applied<Operator>& applied) {
  const Change& change = after.last_change();
  survey(after, &applied.inverse, change.born);
  const Counts before = counts_;
  check_invariants(after);
  if (const Counts stated = count_change(op, applied.inverse);
      is_embeddable_ && counts_ - before != stated) {
    throw Fault{Fault::of_reference,
                {Invariant::count_change, "`" + to_string(op) + "`: expected " + to_string(stated) +
                                              ", found " + to_string(counts_ - before)}};
  }

  if (options_.limits == Limits::refuse) {
    std::optional<Refusal> first_limit;
    for_each_structure([&](LockstepStructure& lockstep, std::size_t /*at*/) {
      const std::optional<Refusal> limit = limit_of(after, lockstep.plugin(), op);
      if (limit) expect_limit(lockstep, op, *limit);
      if (!first_limit) first_limit = limit;
    });
    if (first_limit) {
      counts_ = before;
      return first_limit;
    }
  }

  history_.push_back(op);
  Step& step = steps_.emplace_back(Step{before, applied.inverse, {}});
  step.own_inverses.resize(structures_.size());
  for_each_structure([&](LockstepStructure& lockstep, std::size_t at) {
    step.own_inverses[at] = advance(lockstep, after, op, change, applied.made);
  });
  return {};
}

void CheckedModel::Checks::before_undo(const Reference& before, Inverses inverses) {
  work_.undone = before.last_change();
  std::swap(work_.undone.born, work_.undone.died);
  work_.first_moved.clear();
  Step& step = steps_.back();
  for (std::optional<Operator>& inverse : step.own_inverses) {
    if (!inverse || inverses == Inverses::reference) inverse = step.inverse;
    work_.first_moved.push_back(checked::first_moved_blade(before, *inverse));
  }
}

void CheckedModel::Checks::after_undo(const Reference& after) {
  const Step step = std::move(steps_.back());
  const Operator undone = std::move(history_.back());
  steps_.pop_back();
  history_.pop_back();
  counts_ = step.counts_before;
  survey(after, &undone, work_.undone.born);
  for_each_structure([&](LockstepStructure& lockstep, std::size_t at) {
    const Operator& inverse = *step.own_inverses[at];
    try {
      advance(lockstep, after, inverse, work_.undone,
              checked::remade_names(after, inverse, work_.undone, work_.first_moved[at]));
    } catch (const Fault& fault) {
      const Violation& cause = fault.violation();
      require_none(
          lockstep,
          Violation{Invariant::inverse,
                    "`" + to_string(inverse) + "` does not undo `" + to_string(undone) +
                        "`: " + std::string{to_string(cause.invariant)} + ": " + cause.message,
                    cause.elements});
    }
  });
}

void CheckedModel::Checks::check_all(const Reference& model) {
  work_.expected.reset(model);
  work_.expected.ask_all(model);
  for_each_structure([&](LockstepStructure& lockstep, std::size_t /*at*/) {
    if (lockstep.subject() == nullptr) return;
    require_none(lockstep, lockstep.compare_answers(model, work_.expected));
  });
}

void CheckedModel::Checks::forget_history() {
  history_.clear();
  steps_.clear();
}

}  // namespace brepbench
