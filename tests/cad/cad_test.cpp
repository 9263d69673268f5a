#include "solids.hpp"

namespace brepbench::models {
namespace {

TEST(Cad, KeepsSeamsAndClosedEdges) {
  expect_solid_in_both_formats(rod({}, 1, 2), "V=2 E=3 F=3 L=0 S=1 C=0 R=1");
  expect_solid_in_both_formats(BRepPrimAPI_MakeTorus{3, 1}.Shape(), "V=1 E=2 F=1 L=0 S=1 C=2 R=1");
}

TEST(Cad, DropsDegenerateEdges) {
  expect_solid_in_both_formats(ball(1), "V=2 E=1 F=1 L=0 S=1 C=0 R=1");
  expect_solid_in_both_formats(BRepPrimAPI_MakeCone{1, 0, 2}.Shape(),
                               "V=2 E=2 F=2 L=0 S=1 C=0 R=1");
}

TEST(Cad, KeepsHolesAfterTheOuterLoop) {
  const TopoDS_Shape drilled = cut(cube(), rod({2, 2, -1}, 1, 6));
  expect_solid_in_both_formats(drilled, "V=10 E=15 F=7 L=2 S=1 C=2 R=1");
  const Snapshot snapshot = brep_model(drilled).snapshot;
  for (const auto& face : snapshot.faces) {
    EXPECT_EQ(snapshot.loop_blades[face.first_loop.index()].size(), 4U);
  }
}

TEST(Cad, NestsVoidsAndWhatLiesInThem) {
  expect_solid_in_both_formats(assembly({ball(1), cut(ball(3), ball(2))}),
                               "V=6 E=3 F=3 L=0 S=3 C=0 R=3");
}

TEST(Cad, NestsSolidsThatFillVoidsExactly) {
  const TopoDS_Shape turned = ball(1).Moved([] {
    gp_Trsf turn;
    turn.SetRotation({{}, {1, 2, 3}}, 1);
    return turn;
  }());
  expect_solid_in_both_formats(assembly({turned, cut(ball(3), ball(2)), cut(ball(2), ball(1))}),
                               "V=10 E=5 F=5 L=0 S=5 C=0 R=5");
}

TEST(Cad, KeepsAPinOutOfThePlateThatItFits) {
  const TopoDS_Shape pin = BRepPrimAPI_MakeCylinder{{{2, 2, 1}, gp::DZ(), {3, 1, 0}}, 1, 2}.Shape();
  expect_solid_in_both_formats(assembly({pin, cut(cube(), rod({2, 2, -1}, 1, 6))}),
                               "V=12 E=18 F=10 L=2 S=2 C=2 R=2");
}

TEST(Cad, FindsTheVoidBehindAThinWall) {
  const TopoDS_Shape bore =
      BRepPrimAPI_MakeCylinder{{{0, 0, 1}, gp::DZ(), {3, 1, 0}}, 0.999, 2}.Shape();
  expect_solid_in_both_formats(cut(rod({}, 1, 4), bore), "V=4 E=6 F=6 L=0 S=2 C=0 R=2");
}

TEST(Cad, TurnsASolidThatIsInsideOut) {
  EXPECT_EQ(brep_model(assembly({cube().Reversed(), ball(9)})).mending.turned_faces.size(), 0U);
  EXPECT_EQ(brep_model(cube().Reversed()).mending.turned_faces.size(), 6U);
}

TEST(Cad, PlacesEachCopyOfAPart) {
  const TopoDS_Shape part = cube();
  gp_Trsf shift;
  shift.SetTranslation(gp_Vec{4, 0, 0});
  const TopoDS_Shape pair = assembly({part, part.Moved(shift)});
  expect_solid_in_both_formats(pair, "V=16 E=24 F=12 L=0 S=2 C=0 R=2");
  EXPECT_THAT(brep_model(pair).points, testing::Contains(Point{8, 4, 4}));
}

TEST(Cad, OrdersFacesThatSolidsShare) {
  EXPECT_EQ(counts(brep_model(glued({cube(), cube({4, 0, 0}), cube({0, 4, 0}), cube({4, 4, 0})}))),
            "V=18 E=33 F=20 L=0 S=1 C=0 R=4");
}

TEST(Cad, OrdersTangentFacesByCurvature) {
  // The ball touches the rod's wall all along its equator, which leaves a cell above and below it.
  const Model model = brep_model(glued({rod({0, 0, -2}, 1, 4), ball(1)}));
  EXPECT_EQ(inspect(model).traits.nonmanifold_edges, 1U);
  EXPECT_EQ(inspect(model).bounded_regions, 3U);
}

TEST(Cad, KeepsWhatIsImprintedOnAFace) {
  const TopoDS_Shape dot = BRepBuilderAPI_MakeVertex{{3, 3, 0}}.Shape();
  EXPECT_EQ(counts(brep_model(glued(
                {cube(), dot, segment({1, 1, 0}, {2, 1, 0}), segment({0, 0, 4}, {1, 1, 4})}))),
            "V=12 E=14 F=6 L=2 S=1 C=0 R=1");
}

TEST(Cad, PutsWiresInTheirRegions) {
  const Snapshot snapshot =
      brep_model(assembly({segment({0, 0, 0}, {1, 0, 0}), segment({5, 0, 0}, {6, 0, 0}), ball(2)}))
          .snapshot;
  EXPECT_NE(snapshot.edges[0].region, unbounded_region);
  EXPECT_EQ(snapshot.edges[1].region, unbounded_region);
}

TEST(Cad, TessellatesIntoAClosedSurface) {
  const Model model = brep_model(cut(cube(), rod({2, 2, -1}, 1, 6)));
  EXPECT_THAT(input_error_of(mesh_of, model), says("part", "--tessellate"));
  EXPECT_EQ(betti_numbers(model_of(tessellated_mesh_of(model)).snapshot), (Betti{1, 2, 1}));
}

TEST(Cad, TakesAByteOrderMarkAndAnyLineEnds) {
  for (const auto& [text, format] :
       {std::pair{as_brep(cube()), Format::brep}, {as_step(cube()), Format::step}}) {
    std::string saved = "\xEF\xBB\xBF";
    for (const char c : text) saved += c == '\n' ? std::string{"  \r"} : std::string{c};
    EXPECT_EQ(checked_model(saved, format).snapshot.faces.size(), 6U);
  }
}

TEST(Cad, RefusesAFileThatIsCutShort) {
  for (const auto& [text, format] :
       {std::pair{as_brep(rod({}, 1, 2)), Format::brep}, {as_step(cube()), Format::step}}) {
    for (std::size_t size = 1; size + 8 < text.size(); size += 7) {
      EXPECT_THAT(load_error(text.substr(0, size), format), testing::StartsWith("part:")) << size;
    }
  }
}

TEST(Cad, TakesStepWithAMissingColour) {
  std::string text = as_step(cube());
  text.insert(text.rfind("ENDSEC"), "#9000 = FILL_AREA_STYLE_COLOUR('',#9001);\n");
  EXPECT_EQ(checked_model(text, Format::step).snapshot.faces.size(), 6U);
}

TEST(Cad, RefusesStepWithAMissingEntity) {
  for (const char* entity :
       {"MANIFOLD_SOLID_BREP", "ADVANCED_FACE", "PLANE(", "EDGE_CURVE", "VERTEX_POINT"}) {
    std::string text = as_step(cube());
    const std::size_t start = text.rfind('#', text.rfind(entity));
    text.erase(start, text.find(';', start) + 1 - start);
    EXPECT_THAT(load_error(text, Format::step), testing::StartsWith("part: #")) << entity;
  }
}

}  // namespace
}  // namespace brepbench::models
