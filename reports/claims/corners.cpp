#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/reports/claims/claims.hpp>

#include <algorithm>

namespace brepbench::reports {
namespace {

constexpr Region inside_region{1};

void add_triangle(Snapshot& model, const std::array<int, 3>& corners, Region behind) {
  for (std::size_t i = 0; i < 3; ++i) {
    const Vertex from{corners.at(i)};
    const Vertex to{corners.at((i + 1) % 3)};
    const std::array<Vertex, 2> reversed{to, from};
    auto edge = std::ranges::find(model.edges, reversed, &Snapshot::EdgeRow::ends);
    const Sense sense = edge == model.edges.end() ? Sense::forward : Sense::backward;
    if (sense == Sense::forward) edge = model.edges.insert(edge, Snapshot::EdgeRow{{from, to}});
    model.loop_blades.items.emplace_back(model.blades.size());
    model.blades.push_back({Edge{edge - model.edges.begin()}, sense});
  }
  model.loop_blades.close_list();
  model.loops.push_back({Face{model.faces.size()}});
  model.faces.push_back({{unbounded_region, behind}, Loop{model.loops.size() - 1}});
}

enum class Base : std::uint8_t { open, closed };

/// A three-sided pyramid whose faces turn their fronts outward, with a wire at its apex that
/// leaves on the given side of them and is said to lie in the given region.
Snapshot pyramid_with_wire(Base base, Side side, Region of_wire) {
  Snapshot model;
  model.vertices.resize(5);
  const Region behind = base == Base::closed ? inside_region : unbounded_region;
  model.region_count = behind.index() + 1;
  for (const int first : {1, 2, 3}) add_triangle(model, {0, first, first % 3 + 1}, behind);
  if (base == Base::closed) add_triangle(model, {3, 2, 1}, behind);

  const Edge wire{model.edges.size()};
  model.edges.push_back({{Vertex{0}, Vertex{4}}, of_wire});
  for (std::size_t edge = 0; edge < model.edges.size(); ++edge) {
    for (std::size_t blade = 0; blade < model.blades.size(); ++blade) {
      if (model.blades[blade].edge == Edge{edge}) model.radial.items.emplace_back(blade);
    }
    model.radial.close_list();
  }
  // Blade 0 starts at the apex and blade 2 finishes there.
  const Nook at_apex{Blade{side == Side::front ? 0 : 2}, side};
  model.shared_corners.push_back({at_apex, Nook{wire, End::zero}});
  return canonical(model);
}

/// What can be told about the two pyramids from some of their records.
struct Knowledge {
  bool tells_apart = false;
  /// By the side of the wire: the regions for it that break no invariant once the base is closed.
  std::array<std::vector<Text>, 2> regions{};

  [[nodiscard]] bool decides() const { return regions[0].size() == 1 && regions[1].size() == 1; }
};

Knowledge knowledge_after(void (*forget)(Snapshot&)) {
  const auto known = [&](Base base, Side side, Region region) {
    Snapshot model = pyramid_with_wire(base, side, region);
    forget(model);
    return model;
  };
  Knowledge knowledge{known(Base::open, Side::front, unbounded_region) !=
                      known(Base::open, Side::back, unbounded_region)};
  for (const Side side : {Side::front, Side::back}) {
    for (const Region region : {unbounded_region, inside_region}) {
      if (check_invariants(known(Base::closed, side, region))) continue;
      knowledge.regions.at(index(side)).emplace_back(region == inside_region ? "new" : "old");
    }
  }
  return knowledge;
}

std::vector<Cell> knowledge_row(const char* records, const Knowledge& knowledge) {
  const auto either = [](const std::vector<Text>& regions) {
    return regions.size() == 2 ? "either" : listed(regions);
  };
  return {Text(records), Text(knowledge.tells_apart ? "different" : "identical"),
          either(knowledge.regions[0]), either(knowledge.regions[1])};
}

Text who_stores_corners(const Catalog& catalog) {
  std::array<std::vector<Text>, 2> names;
  for (const StructureInfo& structure : catalog.structures()) {
    if (!holds_any_model(structure)) continue;
    names.at(structure.stores_corners ? 1 : 0).push_back(named(structure.name));
  }
  return (names[1].empty() ? "" : fill(" Corners are stored by {}.", {listed(names[1])})) +
         (names[0].empty() ? ""
                           : fill(" The caller has to supply the answer to {}; a modeller takes it "
                                  "from the geometry.",
                                  {listed(names[0])}));
}

}  // namespace

Checked check_corners(const Catalog& catalog) {
  const Knowledge with = knowledge_after([](Snapshot&) {});
  const Knowledge without = knowledge_after(drop_corners);
  const bool holds = with.tells_apart && with.decides() && !without.tells_apart;
  const Claim claim{
      "Without corners, as in radial-edge, topology alone cannot form the right shells at a "
      "non-manifold vertex (Wang, Wang and Yuen, section 2).",
      fill("Two pyramids with a wire are {} without corners, and {} with them.",
           {without.tells_apart ? "different" : "identical",
            with.tells_apart ? "different" : "identical"}),
      holds ? Verdict::holds : Verdict::fails,
      "Two models that differ only in their corners need different results from one operator."};
  const Text story =
      "Take a pyramid without its base, and a wire that starts at its apex: outside it in one "
      "model, and inside it in the other. A face on the base then closes a new region, and the "
      "wire must be put into the old one or the new.";
  Table table{"corners",
              "The two models' records before the base is closed, and the regions for the wire "
              "that pass all invariants after.",
              {{"records"}, {"the two models"}, {"wire outside"}, {"wire inside"}},
              {knowledge_row("with corners", with), knowledge_row("without corners", without)}};
  return {{claim}, {story + who_stores_corners(catalog), std::move(table)}};
}

}  // namespace brepbench::reports
