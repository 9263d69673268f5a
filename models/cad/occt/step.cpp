// STEP through OpenCascade, with the rings and the external parts that its transfer leaves out.
#include <brepbench/models/cad/occt/step_entities.hpp>
#include <brepbench/models/formats/gzip.hpp>
#include <brepbench/operators/model/support/counted.hpp>
#include <brepbench/operators/model/support/printable.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_CartesianPoint.hxx>
#include <Interface_Check.hxx>
#include <Interface_Static.hxx>
#include <Precision.hxx>
#include <STEPConstruct_ExternRefs.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepData_StepModel.hxx>
#include <StepGeom_CartesianPoint.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_FaceBound.hxx>
#include <StepShape_VertexLoop.hxx>
#include <StepShape_VertexPoint.hxx>
#include <StepToGeom.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Vertex.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <sstream>

namespace brepbench::models::occt {
namespace {

/// Some writers do not double their apostrophes, so only one before these ends a string.
bool ends_value(std::string_view after) {
  const std::size_t next = after.find_first_not_of(" \t\n");
  return next == std::string_view::npos || after[next] == ',' || after[next] == ')' ||
         after.substr(next).starts_with("/*");
}

/// OpenCascade ends a string at any apostrophe before a comma or a bracket, even at a doubled one.
/// This writes those by their code instead, and drops the comments, before which it ends none. Line
/// numbers stay as they are.
std::string with_apostrophes_encoded(std::string_view text) {
  std::string out;
  out.reserve(text.size());
  bool is_in_string = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (!is_in_string && rest.starts_with("/*")) {
      const std::size_t end = rest.find("*/", 2);
      if (end == std::string_view::npos) return out.append(rest);
      out.append(std::ranges::count(rest.substr(0, end), '\n'), '\n');
      at += end + 1;
    } else if (is_in_string && rest.starts_with("''")) {
      out += "\\X\\27";
      ++at;
    } else {
      if (rest.front() == '\'') is_in_string = !is_in_string || !ends_value(rest.substr(1));
      out += rest.front();
    }
  }
  return out;
}

bool parse(STEPControl_Reader& reader, const std::string& text, const std::string& name) {
  std::istringstream stream{text};
  return reader.ReadStream(name.c_str(), stream) == IFSelect_RetDone;
}

void parse_step(STEPControl_Reader& reader, const std::string& text, const std::string& name) {
  if (text.find("ISO-10303-21") == std::string::npos) {
    fail_at_offset(text, name, 0, "this is not STEP, which starts with ISO-10303-21");
  }
  if (text.rfind("END-ISO-10303-21") == std::string::npos) {
    fail_at_offset(text, name, text.size(),
                   "the file ends before END-ISO-10303-21: it is cut short");
  }
  const std::string encoded = with_apostrophes_encoded(text);
  bool is_parsed = parse(reader, encoded, name);
  // A name that ends in a single apostrophe looks like a doubled one.
  if (encoded != text && (!is_parsed || reader.StepModel()->GlobalCheck()->HasFailed())) {
    const auto is_sound = [&] { return !reader.StepModel()->GlobalCheck()->HasFailed(); };
    is_parsed = (parse(reader, text, name) && is_sound()) || parse(reader, encoded, name);
  }
  if (!is_parsed) throw InputError(name, "bad STEP: OpenCascade cannot parse it");
}

TopoDS_Shape shape_of(const STEPControl_Reader& reader, const Entity& entity) {
  return TransferBRep::ShapeResult(reader.WS()->TransferReader()->TransientProcess(), entity);
}

/// A vertex loop beside a face's edge loops is a ring, unless healing draws a seam to it as to a
/// pole. The transfer drops the rings, so they are put back into the healed faces.
class Rings {
 public:
  explicit Rings(const STEPControl_Reader& reader) : reader_(reader) {
    const auto model = reader.StepModel();
    for (int i = 1; i <= model->NbEntities(); ++i) {
      const auto face = opencascade::handle<StepShape_Face>::DownCast(model->Value(i));
      if (face && face->IsKind("StepShape_FaceSurface")) find_in(face);
    }
  }

  void restore(const TopoDS_Shape& healed, ShapeBuild_ReShape& changes) {
    if (pending_.empty()) return;
    const Elements elements{healed};
    std::erase_if(pending_, [&](const Ring& ring) {
      const TopoDS_Shape given = shape_of(reader_, ring.face);
      if (given.IsNull()) return false;
      const TopoDS_Shape face = changes.Apply(given);
      if (!elements.faces.Contains(face)) {
        ++lost_;
        return true;
      }
      const TopoDS_Vertex vertex = vertex_of(ring, elements, changes);
      if (!has_vertex_at(face, vertex)) add_in_place(face, vertex.Oriented(TopAbs_INTERNAL));
      return true;
    });
  }

  /// How many lay in a face that healing has split or removed.
  [[nodiscard]] std::size_t lost() const { return lost_; }

 private:
  struct Ring {
    Entity face;
    Entity vertex;
    opencascade::handle<StepGeom_CartesianPoint> point;
  };

  void find_in(const opencascade::handle<StepShape_Face>& face) {
    const std::size_t before = pending_.size();
    bool has_edges = false;
    for (int i = 1; face->Bounds() && i <= face->NbBounds(); ++i) {
      const Entity loop = face->BoundsValue(i) ? Entity{face->BoundsValue(i)->Bound()} : Entity{};
      const auto ring = opencascade::handle<StepShape_VertexLoop>::DownCast(loop);
      if (!ring) {
        has_edges = true;
      } else if (const auto vertex =
                     opencascade::handle<StepShape_VertexPoint>::DownCast(ring->LoopVertex())) {
        const auto point =
            opencascade::handle<StepGeom_CartesianPoint>::DownCast(vertex->VertexGeometry());
        if (point && point->NbCoordinates() == 3) pending_.push_back({face, vertex, point});
      }
    }
    if (!has_edges) pending_.resize(before);
  }

  /// The one that other faces or edges have, if there are such.
  TopoDS_Vertex vertex_of(const Ring& ring, const Elements& elements, ShapeBuild_ReShape& changes) {
    if (const TopoDS_Shape built = shape_of(reader_, ring.vertex); !built.IsNull()) {
      const TopoDS_Shape healed = changes.Apply(built);
      if (elements.vertices.Contains(healed)) return TopoDS::Vertex(healed);
    }
    TopoDS_Vertex& vertex = made_[ring.vertex.get()];
    if (vertex.IsNull()) {
      BRep_Builder{}.MakeVertex(vertex, StepToGeom::MakeCartesianPoint(ring.point)->Pnt(),
                                Precision::Confusion());
    }
    return vertex;
  }

  /// A file gives a pole less exactly than healing finds it.
  static bool has_vertex_at(const TopoDS_Shape& face, const TopoDS_Vertex& vertex) {
    double nearest = Precision::Infinite();
    double farthest = 0;
    for (TopExp_Explorer other{face, TopAbs_VERTEX}; other.More(); other.Next()) {
      const TopoDS_Vertex& known = TopoDS::Vertex(other.Current());
      const double distance = BRep_Tool::Pnt(known).Distance(BRep_Tool::Pnt(vertex));
      nearest = std::min(nearest, distance - BRep_Tool::Tolerance(known));
      farthest = std::max(farthest, distance);
    }
    return nearest <= 1e-4 * farthest;
  }

  const STEPControl_Reader& reader_;
  std::vector<Ring> pending_;
  std::map<const Standard_Transient*, TopoDS_Vertex> made_;
  std::size_t lost_ = 0;
};

/// Only the assembly's folder and those below it are searched. A name from another machine is tried
/// without its folders. Empty if there is no such STEP file.
std::string path_of_part(const std::string& assembly, std::string part) {
  namespace fs = std::filesystem;
  if (format_of_path(without_gz(part)) != Format::step) return {};
  std::ranges::replace(part, '\\', '/');
  const fs::path given = fs::path{part}.lexically_normal();
  for (const fs::path& relative : {given, given.filename()}) {
    if (relative.empty() || relative.is_absolute() || *relative.begin() == "..") continue;
    const fs::path path = (fs::path{assembly}.parent_path() / relative).lexically_normal();
    std::error_code ignored;
    if (fs::is_regular_file(path, ignored)) return path.string();
  }
  return {};
}

TopoDS_Shape external_part(const std::string& path, const std::string& place, CadReading& reading) {
  const auto [known, is_new] = reading.parts.try_emplace(path);
  if (is_new) {
    const std::size_t first_notice = reading.notices.size();
    known->second = step_shape(read_unpacked_file(path), path, reading);
    for (std::string& notice : std::span{reading.notices}.subspan(first_notice)) {
      notice.insert(0, "In " + printable(path) + ": ");
    }
  }
  if (known->second.IsNull())
    throw InputError(place, "the assembly contains itself, through " + path);
  return known->second;
}

/// The transfer places an empty compound for a product whose shape is in another file.
void add_external_parts(const STEPControl_Reader& reader, const std::string& name,
                        CadReading& reading) {
  STEPConstruct_ExternRefs references{reader.WS()};
  references.LoadExternRefs();
  for (int i = 1; i <= references.NbExternRefs(); ++i) {
    const Entity product = references.ProdDef(i);
    if (product.IsNull()) continue;
    const TopoDS_Shape shape = shape_of(reader, product);
    if (!shape.IsNull() && TopExp_Explorer{shape, TopAbs_VERTEX}.More()) continue;
    const char* const given = references.FileName(i);
    const std::string file = given != nullptr ? given : "";
    const std::string label = label_of(reader, product);
    const std::string path = reading.options().opens_parts ? path_of_part(name, file) : "";
    if (path.empty() || shape.IsNull() || shape.ShapeType() != TopAbs_COMPOUND) {
      reading.notices.push_back(fmt::format(
          "Left out the part {}, whose file {} is no STEP file in the assembly's folder.", label,
          in_quotes(file)));
    } else {
      add_in_place(shape, external_part(path, fmt::format("{}: {}", name, label), reading));
    }
  }
}

/// While it lives, the faces of a non-manifold representation are shared as the file has them.
class NonManifoldMode {
 public:
  NonManifoldMode() { Interface_Static::SetIVal(setting, 1); }
  NonManifoldMode(const NonManifoldMode&) = delete;
  NonManifoldMode& operator=(const NonManifoldMode&) = delete;
  ~NonManifoldMode() { Interface_Static::SetIVal(setting, before_); }

 private:
  static constexpr const char* setting = "read.step.nonmanifold";
  int before_ = Interface_Static::IVal(setting);
};

}  // namespace

TopoDS_Shape step_shape(std::string_view bytes, const std::string& name, CadReading& reading) {
  STEPControl_Reader reader;
  const NonManifoldMode mode;
  parse_step(reader, plain_text(bytes), name);
  check_step_entities(reader, name);
  prepare_step_entities(reader);
  Rings rings{reader};
  TopoDS_Shape shape = transfer_roots(
      reader, reading, [&](const auto& healed, auto& changes) { rings.restore(healed, changes); });
  for (std::string& notice : review_step_transfer(reader, name)) {
    reading.notices.push_back(std::move(notice));
  }
  if (rings.lost() > 0) {
    reading.notices.push_back("Left out " + counted(rings.lost(), "vertex loop") +
                              " of faces that healing has split or removed.");
  }
  add_external_parts(reader, name, reading);
  return shape;
}

TopoDS_Shape read_step_shape(std::string_view text, const std::string& name) {
  CadReading reading;
  return step_shape(text, name, reading);
}

}  // namespace brepbench::models::occt
