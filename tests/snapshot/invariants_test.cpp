#include <brepbench/operators/model/invariants/checks.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/classification.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>

#include <gtest/gtest.h>
#include <random>
#include <support/sketches.hpp>

namespace brepbench::sketches {
namespace {

std::string verdict(const std::optional<Violation>& violation) {
  return violation ? to_string(*violation) : "valid";
}
std::string verdict(const Snapshot& model) { return verdict(check_invariants(model)); }

std::vector<std::pair<Snapshot, std::string>> valid_models() {
  return {{{}, "V=0 E=0 F=0 L=0 S=0 C=0 R=0"},
          {sphere(), "V=1 E=0 F=1 L=0 S=1 C=0 R=1"},
          {tetrahedron(), "V=4 E=6 F=4 L=0 S=1 C=0 R=1"},
          {torus(), "V=1 E=2 F=1 L=0 S=1 C=2 R=1"},
          {moebius_strip(), "V=5 E=10 F=5 L=0 S=1 C=1 R=0"},
          {cylinder(), "V=3 E=2 F=3 L=2 S=1 C=0 R=1"},
          {torus_with_two_disks(1), "V=1 E=2 F=3 L=0 S=1 C=0 R=1"},
          {touching_spheres(), "V=1 E=0 F=2 L=0 S=1 C=0 R=2"},
          {hollow_ball(), "V=2 E=0 F=2 L=0 S=2 C=0 R=2"},
          {disk_wire_and_point(), "V=3 E=2 F=1 L=0 S=2 C=0 R=0"},
          {two_cells(), "V=1 E=1 F=3 L=0 S=1 C=0 R=2"},
          {spheres_on_one_edge(), "V=2 E=1 F=2 L=0 S=1 C=0 R=2"}};
}

TEST(Invariants, ValidModelsPassAndCountAlikeWhicheverKeysTheyHave) {
  InvariantChecker checker;
  for (auto [model, counts] : valid_models()) {
    for (const auto drop : {+[](Snapshot&) {}, &drop_corners, &drop_regions}) {
      drop(model);
      EXPECT_EQ(verdict(checker.check(model)), "valid") << counts;
      EXPECT_EQ(to_string(checker.counts()), counts);
      EXPECT_EQ(to_string(counts_of(model)), counts);
    }
  }
}

TEST(Invariants, Records) {
  Snapshot model = tetrahedron();
  model.edges[2].ends[1] = Vertex{4};
  EXPECT_EQ(verdict(model), "records: an end of an edge does not exist (e2, v4)");
  model = disk_wire_and_point();
  model.vertices[2] = {};
  EXPECT_EQ(verdict(model),
            "records: a lone vertex, and no other, must lie in an existing region (v2)");
  model = sphere();
  model.region_count = 4'000'000'000;
  EXPECT_EQ(verdict(model), "records: there are more regions than the faces can bound");
}

TEST(Invariants, BladeMembership) {
  Snapshot model = torus();
  model.loop_blades.items[3] = Blade{1};
  EXPECT_EQ(verdict(model), "blade-membership: a blade occurs 2 times in loops (b1)");
  model = torus();
  std::swap(model.radial[0][1], model.radial[1][1]);
  EXPECT_EQ(verdict(model),
            "blade-membership: a blade is in the radial cycle of another edge (b3, e0)");
}

TEST(Invariants, ClosedLoops) {
  Snapshot model = tetrahedron();
  std::swap(model.loop_blades[0][0], model.loop_blades[0][1]);
  EXPECT_EQ(verdict(model), "closed-loops: the next blade starts elsewhere (b2, b1)");
}

TEST(Invariants, WedgeRegions) {
  Snapshot model = two_cells();
  std::swap(model.radial[0][1], model.radial[0][2]);
  EXPECT_EQ(verdict(model),
            "wedge-regions: the two sides of a wedge are in different regions (b0, b2, r1, r2)");
}

TEST(Invariants, LinkSphere) {
  // Three sheets along two edges must leave a vertex in the order in which they reach it.
  Snapshot model =
      sketch(2, {{0, 1}, {1, 0}}, {{1, 0, {{{1, 2}}}}, {2, 1, {{{1, 2}}}}, {0, 2, {{{1, 2}}}}});
  EXPECT_EQ(verdict(model), "valid");
  std::swap(model.radial[1][1], model.radial[1][2]);
  EXPECT_EQ(verdict(model),
            "link-sphere: the faces about a vertex fit on no sphere: their link has genus 1 "
            "(v0, b0)");
  EXPECT_EQ(verdict(why_not_embeddable(model)), verdict(model));
}

TEST(Invariants, CornerTree) {
  Snapshot model = touching_spheres();
  model.shared_corners.push_back({{Loop{0}, Side::back}, {Loop{1}, Side::back}});
  EXPECT_EQ(verdict(model), "corner-tree: corners and link pieces form a cycle (v0, l1)");
  model.shared_corners.clear();
  EXPECT_EQ(verdict(model), "corner-tree: no corner joins a link piece to the others (v0, l1)");
  model = disk_wire_and_point();
  model.shared_corners.items[1] = {Edge{1}, End::one};
  EXPECT_EQ(verdict(model), "corner-tree: a corner has disks at two vertices (v0, v1)");
  model.shared_corners.items[1] = {Blade{0}, Side::back};
  EXPECT_EQ(verdict(check_loadable(model)), "corner-tree: a disk is listed twice (v0, b0)");
}

TEST(Invariants, TracedShells) {
  Snapshot model = touching_spheres();
  model.shared_corners.items[1] = {Loop{1}, Side::back};
  EXPECT_EQ(verdict(model),
            "traced-shells: the disks of a corner are in different regions (v0, r0, r2)");
  EXPECT_EQ(verdict(sketch(1, {}, {{0, 0, {ring(0)}}})),
            "traced-shells: one component shows two separate shells to one region (f0, r0)");
}

TEST(Invariants, StoredShells) {
  const Snapshot model = hollow_ball();
  Shells stored = shells_of(model);
  EXPECT_EQ(verdict(check_invariants(model, Domain::r_set, &stored)), "valid");
  stored.rows[1].is_outer = true;
  EXPECT_EQ(verdict(check_invariants(model, Domain::r_set, &stored)),
            "traced-shells: f0.back lies in s1, a void of r1, but is stored in s1, the outer shell "
            "of r1 (f0)");
  stored = {};
  EXPECT_EQ(check_invariants(model, Domain::r_set, &stored)->invariant, Invariant::traced_shells);
}

TEST(Invariants, RegionTree) {
  Snapshot model = hollow_ball();
  model.faces[0].regions[0] = unbounded_region;
  model.region_count = 2;
  EXPECT_EQ(verdict(model), "region-tree: components and regions form a cycle (f1, r1)");
  model = sphere();
  model.region_count = 3;
  EXPECT_EQ(verdict(model), "region-tree: a region is cut off from the unbounded one (r2)");
}

TEST(Invariants, BettiNumbersCatchWhatTheEulerFormulaMisses) {
  const Snapshot model = torus_with_two_disks(0);
  const Counts n = counts_of(model);
  EXPECT_EQ(n.vertices - n.edges + n.faces - n.hole_loops,
            n.components - n.cycles + n.bounded_regions);
  EXPECT_EQ(verdict(model),
            "betti-numbers: the Betti numbers are 1, 1, 2, but the shells give 1, 0, 1");
}

TEST(Invariants, EachTermOfTheCouplingEquationsMatters) {
  const Snapshot model = disk_wire_and_point();
  const CouplingCounts counts = coupling_counts(SnapshotIndex{model}, shells_of(model));
  EXPECT_EQ(verdict(snapshot_checks::coupling_equations(counts, 0)), "valid");
  using N = CouplingCounts;
  for (const auto& [term, equation] : {std::pair{&N::a_shells, 8},
                                       {&N::sides, 9},
                                       {&N::wedges, 10},
                                       {&N::ends, 12},
                                       {&N::fans, 13},
                                       {&N::a_disks, 15},
                                       {&N::balls, 15},
                                       {&N::shells, 16}}) {
    CouplingCounts broken = counts;
    ++(broken.*term);
    const std::string found = verdict(snapshot_checks::coupling_equations(broken, 0));
    EXPECT_TRUE(found.starts_with("coupling-equations: equation " + std::to_string(equation)))
        << found;
  }
}

TEST(Invariants, ConditionsOfTheClass) {
  EXPECT_EQ(verdict(check_invariants(touching_spheres(), Domain::manifold)),
            "coupling-equations: outside the domain manifold: 2 surfaces touch at a vertex (v0)");
}

TEST(Invariants, AKleinBottleLoadsButIsNotEmbeddable) {
  EXPECT_EQ(verdict(check_loadable(klein_bottle())), "valid");
  EXPECT_EQ(why_not_embeddable(klein_bottle())->invariant, Invariant::betti_numbers);
  EXPECT_EQ(verdict(why_not_embeddable(moebius_strip())), "valid");
}

void corrupt_one_value(Snapshot& model, std::mt19937& random) {
  const std::uint32_t number = random() % 8 == 0 ? ~0U - random() % 2 : random() % 5;
  const auto side = static_cast<Side>(random() % 2);
  const auto any = [&](auto& rows, const auto& change) {
    if (!rows.empty() && random() % 8 == 0) change(rows[random() % rows.size()]);
  };
  any(model.vertices, [&](auto& row) { row.region = Region{number}; });
  any(model.edges, [&](auto& row) { row.ends[index(side)] = Vertex{number}; });
  any(model.edges, [&](auto& row) { row.region = Region{number}; });
  any(model.blades, [&](auto& row) { row.edge = Edge{number}; });
  any(model.blades, [&](auto& row) { row.sense = opposite(row.sense); });
  any(model.faces, [&](auto& row) { row.regions[index(side)] = Region{number}; });
  any(model.faces, [&](auto& row) { row.first_loop = Loop{number}; });
  any(model.faces, [&](auto& row) { row.loop_count = number; });
  any(model.loops, [&](auto& row) { row.ring_vertex = Vertex{number}; });
  any(model.radial.items, [&](Blade& blade) { blade = Blade{number}; });
  any(model.radial.offsets, [&](std::uint32_t& offset) { offset = number; });
  any(model.loop_blades.items, [&](Blade& blade) { std::swap(blade, model.loop_blades.items[0]); });
  any(model.shared_corners.items, [&](Nook& nook) { nook = {Blade{number}, side}; });
  any(model.shared_corners.items, [&](Nook& nook) { nook = {Loop{number}, side}; });
}

// The sanitizers give this test its full force.
TEST(Invariants, WhatIsWellFormedIsSafeForEveryFunction) {
  std::mt19937 random{1};
  const auto models = valid_models();
  int broken_but_well_formed = 0;
  for (int run = 0; run < 20'000; ++run) {
    Snapshot model = models[run % models.size()].first;
    corrupt_one_value(model, random);
    const bool is_broken = check_invariants(model).has_value();
    if (check_well_formed(model) || !is_broken) continue;
    ++broken_but_well_formed;
    ASSERT_EQ(classify(model).dangling_edges, traits_of(model).wire_edges);
    ASSERT_TRUE(check_loadable(model) || why_not_embeddable(model)) << to_json(model);
    ASSERT_EQ(counts_of(canonical(model)), counts_of(model)) << to_json(model);
    ASSERT_TRUE(why_not(Domain::polygons, model) || !why_not(Domain::manifold, model));
  }
  EXPECT_GT(broken_but_well_formed, 100);
}

}  // namespace
}  // namespace brepbench::sketches
