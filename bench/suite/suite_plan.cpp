#include <brepbench/bench/counting/counted_costs.hpp>
#include <brepbench/bench/metrics/catalogue.hpp>
#include <brepbench/bench/suite/suite_plan.hpp>
#include <brepbench/models/geometry/capping.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <algorithm>
#include <filesystem>

namespace brepbench::bench {
namespace {

std::optional<models::Model> capped_if_more_hold_it(const Suite& suite, const std::string& spec,
                                                    const models::Model& open) {
  if (open.points.empty() || traits_of(open.snapshot).boundary_edges == 0) return std::nullopt;
  // What a cap encloses among curved faces depends on their triangles.
  const Lists<models::Triangle>& triangles = open.tessellation.faces;
  const bool lacks_triangles = !triangles.empty() && triangles.items.empty();
  models::Model closed =
      lacks_triangles ? models::load_model(spec, {.cap = true}) : models::capped(open);
  closed.name = open.name + " (capped)";
  for (const TimedPlugin& timed : suite.contenders) {
    const Domain domain = timed.plugin.domain;
    if (why_not(domain, open.snapshot) && !why_not(domain, closed.snapshot)) return closed;
  }
  return std::nullopt;
}

/// A name that is safe to show, and that no other model of the plan has.
std::string name_in(const SuitePlan& plan, const std::string& given) {
  std::string name = printable(given);
  for (int copy = 2; std::ranges::count(plan.models, name, &models::Model::name) > 0; ++copy) {
    name = printable(given) + " (" + std::to_string(copy) + ')';
  }
  return name;
}

}  // namespace

SuitePlan plan_of(const Suite& suite) {
  if (suite.pace.repetitions == 0) throw InputError("--repetitions", "expected at least 1");
  if (suite.counts) valgrind_version();
  SuitePlan plan;
  std::size_t dealt = 0;
  for (const SuiteItem& item : suite.items) {
    const std::vector<const Metric*> metrics = metrics_matching({item.filter, suite.filter});
    if (metrics.empty()) continue;
    const auto deal = [&](models::Model model) {
      model.name = name_in(plan, model.name);
      for (const models::Order order : item.orders) {
        SuitePlan::Session session{plan.models.size(), order};
        for (const Metric* metric : metrics) {
          if (dealt++ % suite.shard.count + 1 == suite.shard.number)
            session.metrics.push_back(metric);
        }
        if (!session.metrics.empty()) plan.sessions.push_back(std::move(session));
      }
      plan.models.push_back(std::move(model));
    };
    // Only capping needs a CAD model's triangles, and it reads the file again unless that is a
    // pipe.
    std::error_code ignored;
    const bool tessellate = item.may_cap && !std::filesystem::is_regular_file(item.model, ignored);
    deal(models::load_model(item.model, {.tessellate = tessellate}));
    if (!item.may_cap) continue;
    if (auto closed = capped_if_more_hold_it(suite, item.model, plan.models.back()))
      deal(std::move(*closed));
  }
  if (dealt == 0) {
    throw InputError("--filter", in_quotes(suite.filter) +
                                     " matches no metric; `bench --list` shows their names");
  }
  return plan;
}

}  // namespace brepbench::bench
