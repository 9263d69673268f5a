#include <brepbench/fuzz/enumeration.hpp>

#include <brepbench/fuzz/enumerate/calls.hpp>
#include <brepbench/fuzz/enumerate/model_shape.hpp>
#include <brepbench/fuzz/process/child.hpp>
#include <brepbench/fuzz/run/run.hpp>
#include <brepbench/fuzz/run/worker_pool.hpp>
#include <brepbench/fuzz/shrink/shrink.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <algorithm>
#include <unordered_set>

namespace brepbench::fuzz {
namespace {

/// The calls by which one job has reached new models: a script, and the model that each step is
/// applied to.
struct Discoveries {
  static constexpr std::size_t most = 1U << 22U;

  SharedText<most * 256> script;
  std::size_t count = 0;
  std::array<std::uint32_t, most> parents;
};

/// Breadth first. The workers search one level of models, and this process gathers the next.
class LevelSearch {
 public:
  explicit LevelSearch(const Enumeration& plan) : plan_(plan), workers_(plan.jobs, plan.allowance) {
    for (std::size_t job = 0; job < plan.jobs; ++job) discoveries_.emplace_back();
  }

  Census search() && {
    const double began = clock_seconds();
    add(Reference{}.snapshot());
    std::vector<Failure> failures;
    while (failures.empty() && workers_.runs_begun() < models_.size()) failures = search_level();
    census_.models = models_.size();
    census_.calls = workers_.take_counters().steps;
    census_.seconds = clock_seconds() - began;
    if (!failures.empty()) {
      census_.failures = {shrink(failures.front(), plan_.structures, plan_.allowance)};
    }
    return std::move(census_);
  }

 private:
  std::vector<Failure> search_level() {
    for (const Shared<Discoveries>& found : discoveries_) {
      found->script.assign(to_string(Script{}));
      found->count = 0;
    }
    const auto task = [&](std::uint64_t model, std::size_t job, Journal& journal) {
      search_model(static_cast<std::uint32_t>(model), *discoveries_[job], journal);
    };
    std::vector<Failure> failures = workers_.work(models_.size(), task, [&] {
      if (plan_.progress) plan_.progress(workers_.runs_begun(), models_.size());
    });
    if (!failures.empty()) return failures;
    const std::size_t searched = models_.size();
    for (const Shared<Discoveries>& found : discoveries_) gather(*found);
    for (; first_kept_ < searched; ++first_kept_) models_[first_kept_].reset();
    return {};
  }

  // The queries are left out after each call, since its result is loaded and swept in its turn.
  void search_model(std::uint32_t model, Discoveries& found, Journal& journal) {
    const Setting setting{plan_.structures, QueryChecks::none};
    Run run{setting, {plan_.space.search_space}, *models_[model], journal};
    run.finish();
    Reference result{*models_[model]};
    for_each_call(result, plan_.space, [&](const Operator& op) {
      run.probe(op);
      if (!codes_.insert(shape_of(result.snapshot()).code).second) return;
      found.script.append(to_string(op) + '\n');
      found.parents.at(found.count++) = model;
    });
  }

  void gather(const Discoveries& found) {
    const Script script = parse_script(found.script.view(), "the new models");
    for (std::size_t at = 0; at < found.count; ++at) {
      Reference model{*models_[found.parents[at]]};
      static_cast<void>(model.apply(std::get<Operator>(script.steps.at(at).action)).value());
      add(model.snapshot());
    }
  }

  void add(const Snapshot& model) {
    Shape shape = shape_of(model);
    if (!codes_.insert(std::move(shape.code)).second) return;
    models_.push_back(std::make_unique<Snapshot>(model));
    if (plan_.space.is_connected) count_rootings(model, shape.automorphisms);
  }

  // A map's automorphisms move every blade, so its blades fall into orbits of equal size.
  void count_rootings(const Snapshot& model, std::size_t automorphisms) {
    const Counts counts = counts_of(model);
    if (counts.components != 1 || counts.hole_loops != 0) return;
    const auto genus = static_cast<std::size_t>(counts.cycles / 2);
    auto& table = census_.rooted_maps;
    table.resize(std::max(table.size(), genus + 1),
                 std::vector<std::uint64_t>(plan_.space.bound.edges + 1));
    table[genus][model.edges.size()] +=
        std::max<std::size_t>(1, model.blades.size() / automorphisms);
  }

  const Enumeration& plan_;
  WorkerPool workers_;
  std::deque<Shared<Discoveries>> discoveries_;
  /// Only those of the last level are kept.
  std::vector<std::unique_ptr<Snapshot>> models_;
  std::size_t first_kept_ = 0;
  std::unordered_set<std::string> codes_;
  Census census_;
};

}  // namespace

Space surfaces(std::size_t edges) {
  // The r-sets among them are those that face outward, and every structure with regions holds
  // those.
  return {{Domain::r_set, whole_search_space(Domain::manifold).operators},
          {edges + 2, edges, edges + 2, 1, 2 * edges},
          true};
}

Space complexes(const Size& bound) { return {whole_search_space(Domain::complex), bound}; }

Census enumerate(const Enumeration& enumeration) {
  const Size& bound = enumeration.space.bound;
  if (bound.edges > 7 || bound.vertices > 9 || bound.faces > 9 || bound.hole_loops > 4 ||
      bound.blades > 16) {
    throw InputError("enumerate",
                     "it can search at most 7 edges, 9 vertices, 9 faces, 4 holes and 16 blades");
  }
  return LevelSearch{enumeration}.search();
}

}  // namespace brepbench::fuzz
