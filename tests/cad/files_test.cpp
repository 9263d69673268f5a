// What the CAD formats hold beyond plain solids, and what the loader says about it.
#include "solids.hpp"

#include <BinTools.hxx>
#include <IGESControl_Writer.hxx>

namespace brepbench::models {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string as_binary_brep(const TopoDS_Shape& shape) {
  std::ostringstream bytes;
  BinTools::Write(shape, bytes);
  return bytes.str();
}

std::string as_iges(const TopoDS_Shape& shape, bool keeps_solids) {
  IGESControl_Writer writer{"MM", keeps_solids ? 1 : 0};
  writer.AddShape(shape);
  std::ostringstream text;
  writer.Write(text);
  return text.str();
}

std::string case_file(const std::string& name) {
  return read_file(BREPBENCH_SOURCE_DIR "/tests/cases/files/" + name);
}

/// A cube of side 10, with more entities and some text replaced. #48 is its floor and #42 the
/// floor's bound; #158 is its solid, and #159 its representation.
std::string step_cube(const std::string& entities, const std::string& from, const std::string& to) {
  std::string text = replaced(case_file("inch_marks.step"), from, to);
  return text.insert(text.rfind("ENDSEC"), entities + '\n');
}

Model step_model(const std::string& text) { return checked_model(text, Format::step); }

TEST(Cad, ReadsBinaryBrepAndIges) {
  const TopoDS_Shape drilled = cut(cube(), rod({2, 2, -1}, 1, 6));
  const std::string expected = counts(brep_model(drilled));
  EXPECT_EQ(counts(checked_model(as_binary_brep(drilled), Format::brep)), expected);
  EXPECT_EQ(counts(checked_model(as_iges(drilled, true), Format::iges)), expected);
  EXPECT_EQ(counts(checked_model(as_iges(cube(), false), Format::iges)),
            "V=24 E=24 F=6 L=0 S=6 C=0 R=0");
}

TEST(Cad, RefusesBinaryBrepAndIgesThatAreCutShort) {
  for (const auto& [bytes, format] : {std::pair{as_binary_brep(rod({}, 1, 2)), Format::brep},
                                      {as_iges(cube(), true), Format::iges}}) {
    for (std::size_t size = 1; size + 16 < bytes.size(); size += 37) {
      EXPECT_THAT(load_error(bytes.substr(0, size), format), testing::StartsWith("part:")) << size;
    }
  }
}

TEST(Cad, PutsWhatTouchesAFaceOnItsOwnSide) {
  for (const TopoDS_Shape& solid : {cube({-2, -2, -2}), rod({0, 0, -2}, 2, 4), ball(2)}) {
    const Model model = brep_model(glued({solid, segment({0, 0, 0}, {0, 3, 0})}));
    int wires = 0;
    for (const auto& [ends, region] : model.snapshot.edges) {
      if (!region) continue;
      const bool is_inside = model.points[ends[0].index()].y + model.points[ends[1].index()].y < 3;
      EXPECT_EQ(region != unbounded_region, is_inside);
      ++wires;
    }
    EXPECT_EQ(wires, 2);
  }
}

TEST(Cad, GivesOneTopologyWithAndWithoutTriangles) {
  for (const char* name : {"void_tangent_pole.brep", "borehole.brep", "steinmetz_cells.brep"}) {
    const Model plain = load_bytes(case_file(name), Format::brep, name, {.tessellate = false});
    const Model meshed = load_bytes(case_file(name), Format::brep, name);
    EXPECT_EQ(plain.snapshot, meshed.snapshot);
    EXPECT_THAT(plain.tessellation.faces.items, IsEmpty());
    EXPECT_THAT(meshed.tessellation.faces.items, testing::Not(IsEmpty()));
  }
}

TEST(Cad, RefusesTrianglesThatLeaveAGap) {
  for (const std::uint32_t lost : {1, 2}) {
    Model damaged = brep_model(cube());
    Lists<Triangle>& faces = damaged.tessellation.faces;
    faces.offsets.back() -= lost;
    faces.items.resize(faces.offsets.back());
    EXPECT_THAT(input_error_of(tessellated_mesh_of, damaged),
                says("part", lost == 1 ? "left a gap at face f" : "gave up on face f5"));
  }
}

TEST(Cad, TessellatesCapsAlongTheirRims) {
  const TopoDS_Shape tube = BRepPrimAPI_MakeCylinder{1, 2}.Face();
  const Model model = load_bytes(as_brep(tube), Format::brep, "part", {.cap = true});
  EXPECT_EQ(betti_numbers(model_of(tessellated_mesh_of(model)).snapshot), (Betti{1, 0, 1}));
}

TEST(Cad, ReportsRisingProgress) {
  std::vector<double> done;
  const auto record = [&](std::string_view /*stage*/, double part) { done.push_back(part); };
  load_bytes(as_step(cube()), Format::step, "part", {.progress = record});
  EXPECT_GT(done.size(), 10U);
  EXPECT_TRUE(std::ranges::is_sorted(done));
}

TEST(Step, KeepsRingsAndSlits) {
  const std::string entities =
      "#901=CARTESIAN_POINT('',(2.,2.,0.));#902=VERTEX_POINT('',#901);"
      "#903=VERTEX_LOOP('',#902);#904=FACE_BOUND('',#903,.T.);"
      "#911=CARTESIAN_POINT('',(4.,4.,0.));#912=VERTEX_POINT('',#911);"
      "#913=CARTESIAN_POINT('',(6.,4.,0.));#914=VERTEX_POINT('',#913);"
      "#915=DIRECTION('',(1.,0.,0.));#916=VECTOR('',#915,1.);#917=LINE('',#911,#916);"
      "#918=EDGE_CURVE('',#912,#914,#917,.T.);#919=ORIENTED_EDGE('',*,*,#918,.T.);"
      "#920=ORIENTED_EDGE('',*,*,#918,.F.);#921=EDGE_LOOP('',(#919,#920));"
      "#922=FACE_BOUND('',#921,.T.);";
  for (const auto& [bounds, expected] : {std::pair{"(#42,#904)", "V=9 E=12 F=6 L=1 S=1 C=0 R=1"},
                                         {"(#42,#922)", "V=10 E=13 F=6 L=1 S=1 C=0 R=1"},
                                         {"(#922,#904,#42)", "V=11 E=13 F=6 L=2 S=1 C=0 R=1"}}) {
    const Model model = step_model(step_cube(entities, "(#42)", bounds));
    EXPECT_EQ(counts(model), expected);
    EXPECT_THAT(model.notices, IsEmpty());
  }
}

TEST(Step, NamesTheShapesThatAreNotBuilt) {
  for (const auto& [entities, keyword] :
       {std::pair{"#901=SPHERE('',1.,#43);#900=CSG_SOLID('',#901);", "CSG_SOLID"},
        {"#900=EXTRUDED_FACE_SOLID('',#48,#44,1.);", "EXTRUDED_FACE_SOLID"},
        {"#901=WIRE_SHELL('',(#41));#900=SHELL_BASED_WIREFRAME_MODEL('',(#901));",
         "SHELL_BASED_WIREFRAME_MODEL"}}) {
    const Model model = step_model(step_cube(entities, "(#158)", "(#158,#900)"));
    EXPECT_EQ(model.snapshot.faces.size(), 6U);
    EXPECT_THAT(model.notices, ElementsAre(HasSubstr(keyword + std::string{", such as #900"})));
  }
}

TEST(Step, SaysWhatHealingAndTheTransferChange) {
  const std::string turned = replaced(step_cube("", "#41,.T.", "#41,.F."), "#47,.T.", "#47,.F.");
  EXPECT_THAT(step_model(turned).notices, ElementsAre(HasSubstr("turned 1 face")));
  const std::string shared =
      step_cube("#901=OPEN_SHELL('',(#48));#900=SHELL_BASED_SURFACE_MODEL('',(#901));", "(#158)",
                "(#158,#900)");
  EXPECT_THAT(step_model(shared).notices, ElementsAre(HasSubstr("taken apart")));
  EXPECT_THAT(step_model(as_step(cut(cube(), rod({2, 2, -1}, 1, 6)))).notices, IsEmpty());
}

TEST(Step, HealsANonManifoldRepresentationOfOneShape) {
  std::string text =
      replaced(as_step(rod({}, 1, 2)), "ADVANCED_BREP_SHAPE", "NON_MANIFOLD_SURFACE_SHAPE");
  text = replaced(text, "MANIFOLD_SOLID_BREP('',#16)", "SHELL_BASED_SURFACE_MODEL('',(#16))");
  EXPECT_EQ(counts(step_model(text)), "V=2 E=3 F=3 L=0 S=1 C=0 R=1");
}

TEST(Step, RefusesAShapeThatIsMappedIntoItself) {
  const std::string text = step_cube(
      "#901=REPRESENTATION_MAP(#46,#159);#900=MAPPED_ITEM('',#901,#46);", "(#158)", "(#158,#900)");
  EXPECT_THAT(load_error(text, Format::step), HasSubstr("contains itself"));
}

TEST(Step, TakesApostrophesInNames) {
  for (const char* name : {"'a'', b'", "''''", "'it's'", "'a' /* don't */"}) {
    const std::string text = replaced(step_cube("", "'design'", name), "1/4''''", "1/4");
    EXPECT_EQ(step_model(text).snapshot.faces.size(), 6U) << name;
  }
}

}  // namespace
}  // namespace brepbench::models
