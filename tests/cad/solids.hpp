// Shapes made with OpenCascade, their files, and their models.
#pragma once

#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/models/inspection.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/models/save_model.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <formats/samples.hpp>

#include <BOPAlgo_Builder.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <STEPControl_Writer.hxx>
#include <TopoDS_Compound.hxx>

#include <unistd.h>

#include <sstream>

namespace brepbench::models {

using Shapes = std::initializer_list<TopoDS_Shape>;

inline TopoDS_Shape cube(gp_Pnt corner = {}, double size = 4) {
  return BRepPrimAPI_MakeBox{corner, size, size, size}.Shape();
}
inline TopoDS_Shape ball(double radius) { return BRepPrimAPI_MakeSphere{radius}.Shape(); }
inline TopoDS_Shape rod(gp_Pnt foot, double radius, double height) {
  return BRepPrimAPI_MakeCylinder{{foot, gp::DZ()}, radius, height}.Shape();
}
inline TopoDS_Shape segment(gp_Pnt from, gp_Pnt to) {
  return BRepBuilderAPI_MakeEdge{from, to}.Shape();
}
inline TopoDS_Shape cut(const TopoDS_Shape& stock, const TopoDS_Shape& tool) {
  return BRepAlgoAPI_Cut{stock, tool}.Shape();
}

inline TopoDS_Shape assembly(Shapes parts) {
  TopoDS_Compound compound;
  BRep_Builder{}.MakeCompound(compound);
  for (const TopoDS_Shape& part : parts) BRep_Builder{}.Add(compound, part);
  return compound;
}

/// The parts, cut by each other and sharing what they have in common.
inline TopoDS_Shape glued(Shapes parts) {
  BOPAlgo_Builder builder;
  for (const TopoDS_Shape& part : parts) builder.AddArgument(part);
  builder.Perform();
  return builder.Shape();
}

inline std::string as_brep(const TopoDS_Shape& shape) {
  std::ostringstream text;
  BRepTools::Write(shape, text);
  return text.str();
}

inline std::string as_step(const TopoDS_Shape& shape) {
  const std::string path = testing::TempDir() + std::to_string(getpid()) + ".step";
  STEPControl_Writer writer;
  writer.Transfer(shape, STEPControl_AsIs);
  writer.Write(path.c_str());
  std::string text = read_file(path);
  std::remove(path.c_str());
  return text;
}

inline Model checked_model(const std::string& text, Format format) {
  Model model = load_bytes(text, format, "part");
  const std::optional<Violation> fault = check_invariants(model.snapshot);
  EXPECT_FALSE(fault) << to_string(*fault);
  return model;
}

inline Model brep_model(const TopoDS_Shape& shape) {
  return checked_model(as_brep(shape), Format::brep);
}
inline std::string counts(const Model& model) { return to_string(counts_of(model.snapshot)); }

inline void expect_solid_in_both_formats(const TopoDS_Shape& shape, const std::string& expected) {
  for (const Model& model : {brep_model(shape), checked_model(as_step(shape), Format::step)}) {
    EXPECT_EQ(counts(model), expected);
    EXPECT_FALSE(check_invariants(model.snapshot, Domain::r_set));
    EXPECT_THAT(model.mending.turned_faces, testing::IsEmpty());
  }
}

inline std::string load_error(const std::string& text, Format format) {
  return input_error_of(load_bytes, text, format, "part", LoadOptions{});
}

}  // namespace brepbench::models
