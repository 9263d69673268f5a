#include <brepbench/operators/checking/checked/checks.hpp>

namespace brepbench {

CheckedModel::CheckedModel(std::span<const Plugin> plugins, CheckOptions options)
    : CheckedModel(Snapshot{}, plugins, std::move(options)) {}

CheckedModel::CheckedModel(const Snapshot& start, std::span<const Plugin> plugins,
                           CheckOptions options)
    : Reference(start), checks_(std::make_unique<Checks>(*this, plugins, std::move(options))) {}

CheckedModel::CheckedModel(const CheckedModel& other)
    : Reference(other), checks_(std::make_unique<Checks>(*other.checks_)) {}

CheckedModel::CheckedModel(CheckedModel&& other) noexcept = default;

CheckedModel& CheckedModel::operator=(const CheckedModel& other) {
  if (this == &other) return *this;
  if (!checks_) return *this = CheckedModel{other};
  Reference::operator=(other);
  *checks_ = *other.checks_;
  return *this;
}

CheckedModel& CheckedModel::operator=(CheckedModel&& other) noexcept = default;

CheckedModel::~CheckedModel() = default;

Result<Made> CheckedModel::perform(const Operator& op) {
  const AnyOutcome outcome = apply(complete(op));
  if (!outcome) return outcome.refusal();
  return outcome->made;
}

AnyOutcome CheckedModel::apply(const Operator& op) {
  AnyOutcome outcome = Reference::apply(op);
  if (!outcome) {
    checks_->bad_call(op, outcome.refusal());
    return outcome;
  }
  if (auto limit = checks_->valid_call(*this, op, *outcome)) {
    Reference::undo();
    if (!contains(limit->first)) limit->first = {};
    return *limit;
  }
  return outcome;
}

bool CheckedModel::undo(Inverses inverses) {
  if (depth() == 0) return false;
  checks_->before_undo(*this, inverses);
  Reference::undo();
  checks_->after_undo(*this);
  return true;
}

void CheckedModel::forget_history() {
  Reference::forget_history();
  checks_->forget_history();
}

void CheckedModel::check_all() { checks_->check_all(*this); }

const Counts& CheckedModel::counts() const { return checks_->counts(); }

std::span<const Operator> CheckedModel::history() const { return checks_->history(); }

const Subject* CheckedModel::subject(std::size_t structure) const {
  return checks_->lockstep(structure).subject();
}

const Snapshot& CheckedModel::snapshot_of(std::size_t structure) const {
  return checks_->lockstep(structure).snapshot();
}

std::size_t CheckedModel::calls_taken(std::size_t structure) const {
  return checks_->lockstep(structure).calls_taken();
}

}  // namespace brepbench
