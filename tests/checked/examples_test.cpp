// Models from the literature, built on every structure that can hold them.
#include <brepbench/operators/checking/checked/run_script.hpp>

#include <support/input_errors.hpp>

#include <gtest/gtest.h>

namespace brepbench {
namespace {

Script script_of(const std::string& lines) {
  return parse_script("brepbench script 1\n" + lines, "test.ops");
}

CheckedModel built(const std::string& lines) {
  CheckedModel model{registered_plugins(), {.limits = Limits::set_aside}};
  ScriptRunner runner{model, "test.ops"};
  for (const ScriptStep& step : script_of(lines).steps) runner.run(step);
  model.check_all();
  return model;
}

std::string counts_after(const std::string& lines) { return to_string(built(lines).counts()); }

/// Cuts a triangle out of the face's inside, as a new face, which it returns.
Face inlay_triangle(CheckedModel& model, Face face) {
  const Made first = *model.perform(MakeStrut{Fan{model.perform(MakeRing{face})->loop}});
  const Made second = *model.perform(MakeStrut{model.next(first.blade)});
  return model.perform(SplitFace{first.blade, model.next(second.blade)})->face;
}

TEST(ACheckedModel, TakesOnAnotherWithItsHistoryAndLeavesItAlone) {
  const CheckedModel prism = built("call make_prism sides=3\n");
  // The manifold structures sit the sheet out, and so have nothing to reuse.
  for (const char* before :
       {"call make_prism sides=5\n", "call make_lamina sides=3\nopen_region face=f1\n"}) {
    CheckedModel model = built(before);
    model = prism;
    model.check_all();
    inlay_triangle(model, Face{0});
    EXPECT_EQ(model.counts().faces, prism.counts().faces + 1);
    while (model.undo()) model.check_all();
    EXPECT_EQ(model.counts().faces, 0);
  }
  CheckedModel{prism}.check_all();
}

TEST(LeeAndLeeFigure14, ASheetWithAHole) {
  CheckedModel model = built("call make_lamina sides=3\nopen_region face=f1\n");
  ASSERT_TRUE(model.apply(UnspanCycle{inlay_triangle(model, Face{0})}));
  EXPECT_EQ(to_string(model.counts()), "V=6 E=6 F=1 L=1 S=1 C=1 R=0");
  model.check_all();
}

TEST(LeeAndLeeFigure14, AnOpenBox) {
  EXPECT_EQ(counts_after("call make_prism sides=4\nopen_region face=f0\n"),
            "V=8 E=12 F=5 L=0 S=1 C=0 R=0");
}

TEST(LeeAndLeeFigure14, APrismWithAHoleThroughIt) {
  CheckedModel model = built("call make_prism sides=3\n");
  const Face top = inlay_triangle(model, Face{0});
  std::vector<Blade> tips;
  for (const Blade blade : model.blades(model.outer_loop(top))) {
    tips.push_back(model.next(model.perform(MakeStrut{blade})->blade));
  }
  for (std::size_t at = 0; at < 3; ++at) {
    tips[at] = model.perform(SplitFace{tips[at], tips[(at + 1) % 3]})->blade;
  }
  ASSERT_TRUE(model.perform(FaceToHole{top, Face{1}}));
  EXPECT_EQ(to_string(model.counts()), "V=12 E=18 F=8 L=2 S=1 C=2 R=1");
  model.check_all();
}

TEST(Examples, ACubeWithAnInnerWall) {
  CheckedModel model = built(R"(call make_prism sides=4
    call make_edge from={vertex=v0 edge=e0 clockwise=true} to={vertex=v2 edge=e1}
    call make_edge from={vertex=v4 edge=e8} to={vertex=v6 edge=e10}
    call span_face vertices=[v0 v2 v6 v4] region=r1)");
  EXPECT_EQ(to_string(model.counts()), "V=8 E=14 F=9 L=0 S=1 C=0 R=2");
  EXPECT_TRUE(std::holds_alternative<CloseRegion>(model.history().back()));
  for (const Region region : {Region{1}, Region{2}}) {
    EXPECT_EQ(model.parts(model.outer_shell(region)).size(), 5U);
  }
  for (std::size_t at = 0; at < registered_plugins().size(); ++at) {
    EXPECT_EQ(model.subject(at) != nullptr, registered_plugins()[at].domain == Domain::complex);
  }
  while (model.undo()) {
  }
  EXPECT_EQ(model.snapshot(), Snapshot{});
}

TEST(Examples, ASecondDiskOnTheMeridianOfATorusIsRefused) {
  EXPECT_EQ(counts_after(R"(call sweep_lamina profile=[[2 0] [3 0] [2 1]] sides=3
    call span_face vertices=[v0 v1 v2] region=r1
    refuse bounds-faces: call span_face vertices=[v0 v1 v2] region=r0
    refuse bounds-faces: call span_face vertices=[v3 v4 v5] region=r0
    call span_face vertices=[v0 v3 v6] region=r0)"),
            "V=9 E=18 F=11 L=0 S=1 C=0 R=1");
}

// Both sides of an open sheet lie in one region, so only corners say which side a wire is on.
TEST(Examples, OnlyStructuresWithCornersTellWhichSideOfASheetAWireIsOn) {
  const std::string sheet =
      "call make_lamina sides=3\nopen_region face=f1\nmake_ring face=f0\n"
      "extend_wire from=l2.front\n";
  const CheckedModel together = built(sheet + "extend_wire from=l2.front\n");
  const CheckedModel apart = built(sheet + "extend_wire from=l2.back\n");
  EXPECT_NE(together.snapshot(), apart.snapshot());
  for (std::size_t at = 0; at < registered_plugins().size(); ++at) {
    const Plugin& plugin = registered_plugins()[at];
    if (plugin.domain != Domain::complex) continue;
    const bool tells = together.snapshot_of(at) != apart.snapshot_of(at);
    EXPECT_EQ(tells, plugin.stores_corners) << plugin.name;
    if (plugin.name == "feather" || plugin.name == "radial-edge") {
      EXPECT_EQ(tells, plugin.name == "feather");
    }
  }
}

// A step that is marked as refused fails unless it has just that cause and changes no structure.
TEST(BadCalls, NameTheirCauseAndChangeNothing) {
  const std::string start = R"(call make_prism sides=3
    make_ring face=f0
    make_sphere region=r1 facing=back
    make_lone_vertex region=r2
    extend_wire from=b0.front
    )";
  EXPECT_EQ(built(start + R"(refuse dead-element: make_strut fan=b99
    refuse dead-element: make_sphere region=r7
    refuse wrong-kind: make_strut fan=l0
    refuse wrong-kind: extend_wire from=e0.1
    refuse different-loops: split_face from=b0 to=b1
    refuse needless-argument: split_face from=l5 to=l5 whole=true
    refuse vertex-in-use: kill_strut edge=e0 vertex=v0
    refuse not-an-end: kill_strut edge=e0 vertex=v5
    refuse not-a-chain: join_edges edge=e0 vertex=v1
    refuse link-not-a-circle: join_vertices edge=e0 vertex=v0
    refuse not-a-hole: hole_to_face hole=l0
    refuse face-has-holes: unspan_cycle face=f0
    refuse not-a-cycle: span_cycle cycle=[{edge=e0 wedge=b0}]
    refuse not-on-edge: span_cycle cycle=[{edge=e0}]
    refuse lone-vertex: pinch_vertices corner=v8 dying=l6.front
    refuse no-disks: unpinch_vertex corner=b0.front
    refuse different-regions: unspan_cycle face=f1
    refuse different-shells: close_cycle from=b0.back to=l6.back
    refuse same-shell: join_shells from=b0.back to=b1.back
    refuse not-enclosed: open_region face=f1 dying=front
    refuse region-not-empty: kill_sphere face=f5
    refuse separates: open_cycle wire=e9
    refuse not-closed-manifold: hole_to_face hole=l5
    refuse wrong-disks: unpinch_vertex corner=b0.front disks=[b0.front]
    refuse wrong-pieces: unpinch_vertex corner=b0.front disks=[e9.0])")
                .snapshot(),
            built(start).snapshot());
}

TEST(Limits, ACallThatOneStructureCannotFollowIsRefusedForAll) {
  for (const Plugin& plugin : registered_plugins()) {
    CheckedModel model{{&plugin, 1}};
    const Result<Made> lone = model.perform(MakeLoneVertex{});
    EXPECT_EQ(static_cast<bool>(lone), has_wires(plugin.domain)) << plugin.name;
    if (lone) continue;
    EXPECT_EQ(lone.refusal().cause, Cause::unsupported);
    EXPECT_EQ(model.snapshot(), Snapshot{});
    if (plugin.domain != Domain::r_set) continue;
    EXPECT_EQ(model.perform(MakeSphere{.facing = Side::back}).refusal().cause,
              Cause::outside_domain);
    EXPECT_TRUE(model.perform(MakeSphere{}));
  }
}

TEST(Scripts, ErrorsNameTheLineAndTheCause) {
  const auto error_in = [](const std::string& lines) { return input_error_of(built, lines); };
  EXPECT_THAT(error_in("make_sphere\nmake_strut fan=b4\n"),
              says("test.ops:3", "no such element exists (b4)"));
  EXPECT_THAT(error_in("undo\n"), says("test.ops:2", "nothing to undo"));
  EXPECT_THAT(error_in("refuse same-loop: make_sphere\n"), says("test.ops:2", "is valid"));
  EXPECT_THAT(error_in("call make_prsm\n"), says("test.ops:2", "make_prism"));
  EXPECT_THAT(error_in("call make_prism blade=b0\n"), says("test.ops:2", "blade"));
  EXPECT_THAT(error_in("call make_prism sides=99999\n"), says("test.ops:2", "at most"));
  EXPECT_THAT(error_in("call sweep_lamina profile=[[1]]\n"), says("test.ops:2", "two numbers"));
}

TEST(Scripts, UndoTakesBackAWholeProcedureAndItsPoints) {
  CheckedModel model;
  ScriptRunner runner{model, "test.ops"};
  const Script script =
      script_of("call sweep_polyline profile=[[0 0] [2 1] [0 3]] sides=3\nundo\nmake_sphere\n");
  runner.run(script.steps[0]);
  EXPECT_EQ(runner.point(Vertex{0}), (Position{2, 0, 1}));
  runner.run(script.steps[1]);
  EXPECT_EQ(model.depth(), 0U);
  runner.run(script.steps[2]);
  EXPECT_FALSE(runner.point(Vertex{0}));
}

}  // namespace
}  // namespace brepbench
