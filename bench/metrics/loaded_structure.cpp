#include <brepbench/bench/metrics/loaded_structure.hpp>
#include <brepbench/bench/timing/trial.hpp>
#include <brepbench/operators/checking/plugin/declared_traits.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include <algorithm>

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
  if (const auto obstacle =
          why_not_held(plugin(), input.snapshot, why_not(plugin().domain, input.index))) {
    if (plugin().holds) throw Unsupported("outside the meshes that it holds: " + obstacle->reason);
    throw Unsupported("outside the " + std::string(to_string(plugin().domain)) +
                      " domain: " + obstacle->reason);
  }
  numbering_ = subject_->load(input.snapshot);
  if (plugin().chooses_handles) {
    const Snapshot found = read_checked(*subject_, numbering_).snapshot;
    expect_nothing(first_difference(input.snapshot, with_directions_of(input.snapshot, found)));
    return;
  }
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

void LoadedStructure::expect_restored(const BenchModel& input, const Subject& subject,
                                      const Numbering& loaded, bool vertices_may_swap) const {
  if (!plugin().chooses_handles) {
    expect_model(input, subject, loaded);
    return;
  }
  const Numbering live = subject.handles();
  const Snapshot found = read_checked(subject, live).snapshot;
  const auto position = [](const auto& handles, auto handle) {
    const auto at = std::ranges::lower_bound(handles, handle);
    if (at == handles.end() || *at != handle) throw WrongAnswer("an element of the model is gone");
    return static_cast<std::size_t>(at - handles.begin());
  };
  std::vector<Vertex> numbers(found.vertices.size());
  for (std::size_t number = 0; number < loaded.vertices.size(); ++number) {
    if (vertices_may_swap && !std::ranges::binary_search(live.vertices, loaded.vertices[number]))
      continue;
    numbers[position(live.vertices, loaded.vertices[number])] = Vertex{number};
  }
  const SnapshotSteps steps{found};
  for (std::size_t number = 0; vertices_may_swap && number < loaded.blades.size(); ++number) {
    const Blade blade{position(live.blades, loaded.blades[number])};
    numbers[steps.start(blade).index()] = input.index.start(Blade{number});
  }
  if (!has_same_polygons(input.snapshot, found, numbers)) throw WrongAnswer("the faces are wrong");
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
