#include <brepbench/fuzz/rapidcheck/properties.hpp>

#include <brepbench/fuzz/generation/opening.hpp>
#include <brepbench/fuzz/generation/tamper.hpp>
#include <brepbench/fuzz/run/run.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include <rapidcheck.h>
#include <rapidcheck/state.h>

#include <sstream>

namespace brepbench::fuzz {
namespace {

struct Model {
  Generator generator;
  Reference reference;
};

struct System {
  std::span<const Plugin> structures;
  Run run;
};

using Command = rc::state::Command<Model, System>;

// RapidCheck's numbers grow with its size, which would leave the later operators to the last tests.
Choices draw_choices() {
  return Choices{*rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()))};
}

Operator draw_call(const Model& model) {
  Choices choices = draw_choices();
  Reference scratch = model.reference;
  for (int tries = 0; tries < 200; ++tries) {
    const auto op = model.generator.draw(scratch, model.generator.any_kind(choices), choices);
    if (op) return *op;
  }
  RC_DISCARD("no operator applies");
}

void expect_same(const Snapshot& expected, const Snapshot& found, std::string_view structure) {
  if (const auto difference = first_difference(expected, found)) {
    RC_FAIL(std::string{structure} + ": " + to_string(*difference));
  }
}

void expect_everywhere(const Reference& expected, const System& system) {
  const CheckedModel& model = system.run.model();
  for (std::size_t at = 0; at < system.structures.size(); ++at) {
    if (model.subject(at) == nullptr) continue;
    expect_same(expected.snapshot(), model.snapshot_of(at), system.structures[at].name);
  }
}

struct Call : Command {
  explicit Call(const Model& model) : op(draw_call(model)) {}
  void checkPreconditions(const Model& model) const override {
    Reference scratch = model.reference;
    RC_PRE(model.generator.admits(scratch, op));
  }
  void apply(Model& model) const override { static_cast<void>(model.reference.apply(op)); }
  void run(const Model& model, System& system) const override {
    RC_ASSERT(system.run.perform(op));
    expect_everywhere(nextState(model).reference, system);
  }
  void show(std::ostream& out) const override { out << to_string(op); }

  Operator op;
};

struct CallAndInverse : Call {
  using Call::Call;
  void apply(Model& /*model*/) const override {}
  void run(const Model& model, System& system) const override {
    RC_ASSERT(system.run.perform(op) && system.run.undo());
    expect_everywhere(model.reference, system);
  }
  void show(std::ostream& out) const override { out << to_string(op) << "\nundo"; }
};

struct BadCall : Command {
  explicit BadCall(const Model& model) {
    Choices choices = draw_choices();
    Picker pick{model.reference, choices, model.generator.search_space.domain};
    op = propose_tampered(model.generator.any_kind(choices), pick);
  }
  void checkPreconditions(const Model& model) const override {
    RC_PRE(model.reference.refusal(op).has_value());
  }
  void run(const Model& model, System& system) const override {
    RC_ASSERT(system.run.refuse(op));
    expect_everywhere(model.reference, system);
  }
  void show(std::ostream& out) const override { out << "# to be refused: " << to_string(op); }

  Operator op;
};

struct RoundTrip : Command {
  void run(const Model& /*model*/, System& system) const override {
    const CheckedModel& model = system.run.model();
    for (std::size_t at = 0; at < system.structures.size(); ++at) {
      if (model.subject(at) == nullptr) continue;
      for (const Plugin& other : system.structures) send(model.snapshot_of(at), other);
    }
  }
  void show(std::ostream& out) const override { out << "# each structure loads the others"; }

  static void send(const Snapshot& snapshot, const Plugin& to) {
    const bool has_enough = (snapshot.has_corners || !to.stores_corners) &&
                            (snapshot.has_regions() || !has_regions(to.domain));
    if (!has_enough || why_not(to.domain, snapshot)) return;
    const std::unique_ptr<Subject> subject = to.make();
    const Numbering handles = subject->load(snapshot);
    if (const auto violation = subject->check()) throw Fault{to.name, *violation};
    expect_same(snapshot, subject->snapshot(handles), to.name);
  }
};

void check_sequence(const Setting& setting, const SearchSpace& search_space, Journal& journal) {
  const Generator generator{search_space, with_room_for(size_of(Reference{}), 24)};
  Choices choices = draw_choices();
  std::optional<Snapshot> start;
  if (needs_opening(search_space)) start = draw_opening(generator, 4, choices);
  const Model initial{generator, start ? Reference{*start} : Reference{}};
  System system{setting.structures, {setting, generator, start, journal}};
  rc::state::check(initial, system,
                   rc::state::gen::execOneOfWithArgs<Call, Call, Call, Call, Call, CallAndInverse,
                                                     CallAndInverse, BadCall, RoundTrip>());
  system.run.finish();
  while (system.run.undo()) continue;
  expect_everywhere(initial.reference, system);
}

}  // namespace

PropertyResult check_properties(std::span<const Plugin> structures, const SearchSpace& search_space,
                                std::uint64_t seed, int sequences) {
  const Shared<Journal> journal;
  const Setting setting{structures};
  const rc::detail::TestResult result = rc::detail::checkTestable(
      [&] { check_sequence(setting, search_space, *journal); }, rc::detail::TestMetadata{},
      rc::detail::TestParams{.seed = seed, .maxSuccess = sequences});
  std::ostringstream report;
  if (!result.is<rc::detail::SuccessResult>()) rc::detail::printResultMessage(result, report);
  return {report.str(), journal->counters.coverage(structures)};
}

}  // namespace brepbench::fuzz
