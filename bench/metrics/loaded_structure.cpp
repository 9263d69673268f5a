#include <brepbench/bench/metrics/loaded_structure.hpp>
#include <brepbench/bench/timing/trial.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

namespace brepbench::bench {
namespace {

void expect_nothing(const std::optional<Violation>& violation) {
  if (violation) throw WrongAnswer(to_string(*violation));
}

template <class H>
std::vector<std::uint32_t> indices_of(const std::vector<H>& handles) {
  std::vector<std::uint32_t> indices;
  indices.reserve(handles.size());
  for (const H handle : handles) indices.push_back(handle.index());
  return indices;
}

}  // namespace

LoadedStructure::LoadedStructure(const TimedPlugin& timed, const BenchModel& input)
    : LoadedStructure(timed, input, timed.plugin.make()) {}

LoadedStructure::LoadedStructure(const TimedPlugin& timed, const BenchModel& input,
                                 std::unique_ptr<Subject> empty)
    : timed_(timed), subject_(std::move(empty)) {
  if (const auto obstacle = why_not(plugin().domain, input.index)) {
    throw Unsupported("outside the " + std::string(to_string(plugin().domain)) +
                      " domain: " + obstacle->reason);
  }
  numbering_ = subject_->load(input.snapshot);
  shells_ = expect_model(input, *subject_, numbering_).shell_handles;
}

std::vector<std::uint32_t> LoadedStructure::indices(Kind kind) const {
  switch (kind) {
    case Kind::vertex:
      return indices_of(numbering_.vertices);
    case Kind::edge:
      return indices_of(numbering_.edges);
    case Kind::loop:
      return indices_of(numbering_.loops);
    case Kind::face:
      return indices_of(numbering_.faces);
    case Kind::shell:
      return indices_of(shells_);
    case Kind::region:
      return indices_of(numbering_.regions);
    case Kind::blade:
      break;
  }
  return indices_of(numbering_.blades);
}

Region LoadedStructure::operator()(Region region) const {
  return has_regions(plugin().domain) ? numbering_.regions[region.index()] : unbounded_region;
}

Reading read_checked(const Subject& subject, const Numbering& order) {
  expect_nothing(subject.check());
  Reading reading;
  expect_nothing(subject.read(order, reading));
  return reading;
}

Reading expect_model(const BenchModel& input, const Subject& subject, const Numbering& order) {
  Reading reading = read_checked(subject, order);
  expect_nothing(first_difference(input.snapshot, reading.snapshot));
  if (reading.snapshot.has_regions() && reading.shells != input.shells) {
    throw WrongAnswer("the stored shells are not the model's");
  }
  return reading;
}

Applied<Operator> apply_valid(Subject& subject, const Operator& call) {
  AnyOutcome outcome = subject.apply(call);
  if (outcome) return std::move(outcome).value();
  const std::string name(info_of(call).name);
  const Refusal& refusal = outcome.refusal();
  if (refusal.cause == Cause::unsupported) throw Unsupported("it does not offer " + name);
  if (refusal.cause == Cause::outside_domain) throw Unsupported(name + " would leave its domain");
  throw WrongAnswer("a valid " + name + " was refused: " + to_string(refusal));
}

}  // namespace brepbench::bench
