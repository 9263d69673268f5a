// operator.*: each operator and then its inverse, at sites drawn from all over the model.
#include <brepbench/bench/metrics/metric.hpp>
#include <brepbench/bench/metrics/pair_recipes.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include <algorithm>

namespace brepbench::bench {
namespace {

/// Enough for an average, and few enough that the scaffolding does not become the model.
constexpr std::size_t most_sites = 256;

/// Each blade and each wire is as likely as another, so a long loop counts by its length.
std::vector<Nook> draw_sites(const BenchModel& input, const PairRecipe& recipe) {
  const Snapshot& snapshot = input.snapshot;
  const std::size_t blades = snapshot.blades.size();
  std::vector<Nook> sites;
  std::vector<bool> has_site(snapshot.edges.size());
  for (const std::uint32_t drawn : input.shuffled(blades + snapshot.edges.size())) {
    const bool is_blade = drawn < blades;
    const Edge edge = is_blade ? snapshot.blades[drawn].edge : Edge{drawn - blades};
    if (has_site[edge.index()] || (!is_blade && !snapshot.radial[edge.index()].empty())) continue;
    const Nook site = is_blade ? Nook{Blade{drawn}, Side::front} : Nook{edge, End::zero};
    if (!recipe.fits(input.index, site)) continue;
    has_site[edge.index()] = true;
    sites.push_back(site);
    if (sites.size() == most_sites) break;
  }
  return sites;
}

/// Whether the first call of the pair leaves a polygon mesh, with no trait more but `polygons`.
bool leaves_polygon_mesh(const SnapshotIndex& model, const Operator& first, Nook site) {
  if (std::holds_alternative<SplitEdge>(first) || std::holds_alternative<SplitVertex>(first)) {
    return true;
  }
  if (!std::holds_alternative<SplitFace>(first)) return false;
  Blade across = site.blade();
  const std::size_t sides = model.snapshot().loop_blades[model.loop(across).index()].size();
  for (std::size_t left = sides / 2; left > 0; --left) across = model.next(across);
  const std::array ends{model.start(site.blade()), model.start(across)};
  return std::ranges::none_of(model.snapshot().edges, [&](const Snapshot::EdgeRow& edge) {
    return std::ranges::is_permutation(edge.ends, ends);
  });
}

class PairTrial final : public Trial {
 public:
  PairTrial(const BenchModel& input, const LoadedStructure& loaded, const PairRecipe& recipe,
            std::span<const Nook> sites)
      : input_(input),
        recipe_(recipe),
        loop_(loaded.loops().pairs.at(recipe.first.index())),
        bench_(input, loaded) {
    for (const Nook site : sites) calls_.push_back(recipe.call_at(bench_, site));
    // Here a refusal can still say that the pair leaves the structure's domain.
    for (Operator& call : calls_) {
      call = apply_valid(*bench_.subject, apply_valid(*bench_.subject, call).inverse).inverse;
    }
  }

  [[nodiscard]] std::size_t items() const override { return calls_.size(); }
  void run(std::size_t /*batch*/) override { loop_(*bench_.subject, calls_); }

  void check() override {
    for (std::size_t i = bench_.scaffolding.size(); i-- > 0;) {
      apply_valid(*bench_.subject,
                  recipe_.removal == nullptr ? bench_.scaffolding[i] : recipe_.removal(calls_[i]));
    }
    const bool moves_vertices = std::holds_alternative<SplitVertex>(recipe_.first);
    bench_.handle.expect_restored(input_, *bench_.subject, bench_.handle.numbering(),
                                  moves_vertices);
  }

 private:
  const BenchModel& input_;
  const PairRecipe& recipe_;
  PairLoop loop_;
  Workbench bench_;
  std::vector<Operator> calls_;
};

class PairComparison final : public Comparison {
 public:
  PairComparison(const BenchModel& input, const PairRecipe* recipe)
      : input_(input), recipe_(*recipe) {
    if (!recipe_.domain || !why_not(*recipe_.domain, input.index)) {
      sites_ = draw_sites(input, recipe_);
    }
  }

  [[nodiscard]] Labels labels() const override { return {"ns/pair"}; }
  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override {
    if (loaded.loops().pairs.at(recipe_.first.index()) == nullptr) {
      throw Unsupported("it does not offer this operator and its inverse");
    }
    if (sites_.empty()) throw Unsupported("the model has no place for it");
    const Plugin& plugin = loaded.plugin();
    if (!plugin.holds_whole_domain && !stays_within(*plugin.holds)) {
      throw Unsupported("the pair would lead outside the meshes that it holds");
    }
    try {
      return std::make_unique<PairTrial>(input_, loaded, recipe_, sites_);
    } catch (const Unsupported&) {
      if (plugin.declines) throw Unsupported("it declined a call of the pair");
      throw;
    }
  }

 private:
  /// All structures are timed at the same sites, or not at all.
  [[nodiscard]] bool stays_within(MeshTraits traits) const {
    return traits.contains(MeshTrait::polygons) && std::ranges::all_of(sites_, [&](Nook site) {
             return leaves_polygon_mesh(input_.index, recipe_.first, site);
           });
  }

  const BenchModel& input_;
  const PairRecipe& recipe_;
  std::vector<Nook> sites_;
};

}  // namespace

void add_operator_metrics(std::vector<Metric>& metrics) {
  for (const PairRecipe& recipe : pair_recipes()) {
    metrics.push_back(
        metric_of<PairComparison>("operator." + std::string(info_of(recipe.first).name), &recipe));
  }
}

}  // namespace brepbench::bench
