#include <brepbench/fuzz/run/journal.hpp>

#include <algorithm>

namespace brepbench::fuzz {

void Journal::begin(const std::optional<Snapshot>& start) {
  pulse.beat();
  has_fault_ = false;
  set_turn(nullptr);
  script_.assign(to_string(Script{.start = start}));
}

void Journal::write(const ScriptStep& step) {
  pulse.beat();
  script_.append(to_string(step) + '\n');
}

void Journal::set_turn(const Plugin* structure) {
  pulse.beat();
  structure_.assign(structure != nullptr ? structure->name : Fault::of_reference);
}

void Journal::guard(const std::function<void()>& work) {
  try {
    work();
  } catch (const Fault& fault) {
    const Violation& violation = fault.violation();
    structure_.assign(fault.structure());
    invariant_ = violation.invariant;
    message_.assign(violation.message);
    element_count_ = std::min(violation.elements.size(), elements_.size());
    std::copy_n(violation.elements.begin(), element_count_, elements_.begin());
    has_fault_ = true;
  }
}

std::optional<Failure> Journal::failure(const std::optional<Violation>& ending) const {
  if (!has_fault_ && !ending) return {};
  Failure found{std::string{structure_.view()}};
  // A structure found at fault may well crash as it is destroyed, which says less.
  found.violation = !has_fault_
                        ? *ending
                        : Violation{invariant_,
                                    std::string{message_.view()},
                                    {elements_.begin(), elements_.begin() + element_count_}};
  if (!script_text().empty()) found.script = parse_script(script_text(), "the run's script");
  found.unshrunk_steps = found.script.steps.size();
  return found;
}

}  // namespace brepbench::fuzz
