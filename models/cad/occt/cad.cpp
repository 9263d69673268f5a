#include <brepbench/models/cad/cad.hpp>

#include <brepbench/models/cad/occt/reading.hpp>
#include <brepbench/models/formats/mesh_checks.hpp>
#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/models/geometry/model_of.hpp>

#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <OSD.hxx>
#include <Standard_ErrorHandler.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Iterator.hxx>

#include <algorithm>
#include <csignal>
#include <iostream>

namespace brepbench::models {
namespace {

/// While it lives, OpenCascade prints nothing, and a bad file that crashes it gives an exception.
class CadSession {
 public:
  CadSession()
      : output_(std::cout.rdbuf(nullptr)), printers_(Message::DefaultMessenger()->Printers()) {
    Message::DefaultMessenger()->ChangePrinters().Clear();
    for (int signal = 1; signal < NSIG; ++signal) sigaction(signal, nullptr, &handlers_[signal]);
    OSD::SetSignal(false);
    // It takes these too, but they must still end the program.
    for (const int signal : {SIGINT, SIGHUP, SIGQUIT})
      sigaction(signal, &handlers_[signal], nullptr);
  }
  CadSession(const CadSession&) = delete;
  CadSession& operator=(const CadSession&) = delete;
  ~CadSession() {
    for (int signal = 1; signal < NSIG; ++signal) sigaction(signal, &handlers_[signal], nullptr);
    Message::DefaultMessenger()->ChangePrinters() = printers_;
    std::cout.rdbuf(output_);
  }

 private:
  std::streambuf* output_;
  Message_SequenceOfPrinters printers_;
  std::array<struct sigaction, NSIG> handlers_{};
};

void check_finite(const Model& model) {
  const auto is_bad = [](const auto& points) { return !std::ranges::all_of(points, is_finite); };
  if (is_bad(model.points) || is_bad(model.tessellation.edges.items) ||
      std::ranges::any_of(model.tessellation.faces.items, is_bad)) {
    throw InputError(model.name, "a coordinate is not a finite number");
  }
}

/// How many uses of vertices the shape has once its assemblies are placed. A small file can nest
/// its copies so that no machine could list them.
double placed_size(const TopoDS_Shape& shape, std::map<const TopoDS_TShape*, double>& known) {
  if (const auto found = known.find(shape.TShape().get()); found != known.end())
    return found->second;
  double size = 1;
  if (shape.ShapeType() == TopAbs_COMPOUND) {
    for (TopoDS_Iterator part{shape}; part.More(); part.Next())
      size += placed_size(part.Value(), known);
  } else {
    for (TopExp_Explorer vertex{shape, TopAbs_VERTEX}; vertex.More(); vertex.Next()) ++size;
  }
  return known[shape.TShape().get()] = size;
}

TopoDS_Shape shape_of(std::string_view bytes, Format format, const std::string& name,
                      occt::CadReading& reading) {
  const auto read = format == Format::step   ? occt::step_shape
                    : format == Format::iges ? occt::iges_shape
                                             : occt::brep_shape;
  TopoDS_Shape shape = read(bytes, name, reading);
  std::map<const TopoDS_TShape*, double> sizes;
  if (placed_size(shape, sizes) > 2.0 * max_indices) throw InputError(name, size_limit_message());
  if (auto notice = occt::healing_notice(reading.healing))
    reading.notices.push_back(std::move(*notice));
  return shape;
}

Model read_unguarded(std::string_view bytes, Format format, const std::string& name,
                     occt::CadReading& reading) {
  const TopoDS_Shape shape = shape_of(bytes, format, name, reading);
  reading.report("deriving the topology", 0.7);
  const occt::Elements elements{shape};
  if (elements.vertices.IsEmpty()) {
    std::string cause = "the file has no shape with vertices";
    if (!reading.notices.empty()) cause += ". " + reading.notices.front();
    throw InputError(name, cause);
  }
  if (static_cast<std::size_t>(elements.vertices.Extent()) > max_points) {
    throw InputError(name, size_limit_message());
  }
  Model model = occt::topology_of(elements, name);
  model.notices = std::move(reading.notices);
  model.tessellation = occt::wires_alone(shape, elements, model);
  check_finite(model);
  reading.report("finding the regions", 0.8);
  const occt::Surfaces surfaces{elements, model};
  embed(model, &surfaces);
  if (reading.options().tessellate) {
    reading.report("tessellating", 0.9);
    model.tessellation = occt::tessellation_of(shape, elements, model);
    check_finite(model);
  }
  return model;
}

}  // namespace

// The BREP reader takes only LF, with no blanks before it.
std::string occt::plain_text(std::string_view bytes) {
  const Text decoded{bytes};
  const std::string_view text = decoded.view();
  std::string out;
  out.reserve(text.size() + 1);
  const auto end_line = [&] {
    out.erase(out.find_last_not_of(" \t") + 1);
    out += '\n';
  };
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r' && text[i] != '\n') {
      out += text[i];
    } else if (!text.substr(i).starts_with("\r\n")) {
      end_line();
    }
  }
  end_line();
  return out;
}

void occt::fail_at_offset(std::string_view text, const std::string& name, std::size_t offset,
                          const std::string& cause) {
  Scanner place{text, name};
  place.return_to(text.substr(std::min(offset, text.size())));
  place.fail(cause);
}

bool has_cad() { return true; }

Model load_cad(std::string_view bytes, Format format, std::string_view name,
               const CadOptions& options) {
  const std::string place{name};
  const CadSession session;
  occt::CadReading reading{options};
  try {
    OCC_CATCH_SIGNALS
    return read_unguarded(bytes, format, place, reading);
  } catch (const Standard_Failure& failure) {
    throw InputError(place, std::string{"the file is damaged: OpenCascade failed with "} +
                                failure.DynamicType()->Name() + ' ' + failure.GetMessageString());
  }
}

}  // namespace brepbench::models
