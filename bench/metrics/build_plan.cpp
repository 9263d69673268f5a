#include <brepbench/bench/metrics/build_plan.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

namespace brepbench::bench {
namespace {

/// Grows a spanning forest breadth first, over the edges not yet `taken`, and takes them. A node is
/// an orbit of `turn`, numbered by `node_of`. Returns the blades that lead from parent to child.
std::vector<Blade> spanning_blades(const SnapshotIndex& model, std::vector<bool>& taken,
                                   auto node_of, auto turn) {
  const std::size_t blade_count = model.snapshot().blades.size();
  std::vector<bool> reached(blade_count);
  std::vector<Blade> tree;
  const auto branch = [&](Blade entry) {
    Blade blade = entry;
    do {
      const std::uint32_t edge = model.edge(blade).index();
      const std::uint32_t child = node_of(model.radial_next(blade));
      if (!taken[edge] && !reached[child]) {
        taken[edge] = true;
        reached[child] = true;
        tree.push_back(blade);
      }
      blade = turn(blade);
    } while (blade != entry);
  };
  for (std::size_t root = 0; root < blade_count; ++root) {
    if (reached[node_of(Blade{root})]) continue;
    reached[node_of(Blade{root})] = true;
    std::size_t grown = tree.size();
    branch(Blade{root});
    while (grown < tree.size()) branch(model.radial_next(tree[grown++]));
  }
  return tree;
}

/// A new blade goes into the fan of the next blade round its vertex that exists by then. Undoing
/// the plan from its end finds each of those in constant time.
void find_fans(const SnapshotIndex& model, std::span<BuildStep> plan) {
  std::vector<Blade> after(model.snapshot().blades.size());
  std::vector<Blade> before(after.size());
  for (std::size_t blade = 0; blade < after.size(); ++blade) {
    after[blade] = model.next(model.radial_next(Blade{blade}));
    before[after[blade].index()] = Blade{blade};
  }
  const auto take_out = [&](Blade blade) {
    const Blade fan = after[blade.index()];
    before[fan.index()] = before[blade.index()];
    after[before[blade.index()].index()] = fan;
    return fan == blade ? Blade{} : fan;
  };
  for (auto step = plan.rbegin(); step != plan.rend(); ++step) {
    step->from = take_out(step->first);
    step->to = take_out(step->second);
  }
}

}  // namespace

std::optional<std::vector<BuildStep>> plan_build(const SnapshotIndex& model) {
  if (why_not(Domain::polygons, model)) return std::nullopt;
  std::vector<bool> taken(model.snapshot().edges.size());
  const std::vector<Blade> struts = spanning_blades(
      model, taken, [&](Blade blade) { return model.start(blade).index(); },
      [&](Blade blade) { return model.next(model.radial_next(blade)); });
  const std::vector<Blade> cuts = spanning_blades(
      model, taken, [&](Blade blade) { return model.face(blade).index(); },
      [&](Blade blade) { return model.next(blade); });

  std::vector<BuildStep> plan;
  const auto add = [&](Blade first) -> BuildStep& {
    return plan.emplace_back(
        BuildStep{.sense = model.sense(first), .first = first, .second = model.radial_next(first)});
  };
  for (const Blade blade : struts) add(blade).is_strut = true;
  for (std::size_t edge = 0; edge < taken.size(); ++edge) {
    if (!taken[edge]) add(model.snapshot().radial[edge].front());
  }
  for (auto cut = cuts.rbegin(); cut != cuts.rend(); ++cut) add(*cut);
  find_fans(model, plan);
  return plan;
}

}  // namespace brepbench::bench
