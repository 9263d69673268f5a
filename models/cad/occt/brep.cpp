// OpenCascade's own format, as text or binary.
#include <brepbench/models/cad/occt/reading.hpp>

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BinTools.hxx>

#include <sstream>

namespace brepbench::models::occt {
namespace {

/// Null if the stream fails. The readers never look at its state, and would go on for ever with
/// stale values.
TopoDS_Shape shape_from(std::istream& stream, bool is_binary, CadReading& reading) {
  stream.exceptions(std::ios::failbit);
  const auto indicator = reading.indicator("parsing", 0, 0.7);
  TopoDS_Shape shape;
  try {
    if (is_binary) {
      BinTools::Read(shape, stream, indicator->Start());
    } else {
      BRepTools::Read(shape, stream, BRep_Builder{}, indicator->Start());
    }
  } catch (const std::ios::failure&) {
    shape.Nullify();
  }
  return shape;
}

}  // namespace

TopoDS_Shape brep_shape(std::string_view bytes, const std::string& name, CadReading& reading) {
  const bool is_binary =
      bytes.substr(0, 64).find("Open CASCADE Topology V") != std::string_view::npos;
  const std::string data = is_binary ? std::string{bytes} : plain_text(bytes);
  if (data.find("CASCADE Topology V") == std::string::npos) {
    fail_at_offset(data, name, 0, "this is not a BREP: 'CASCADE Topology' is missing");
  }
  std::istringstream stream{data};
  TopoDS_Shape shape = shape_from(stream, is_binary, reading);
  if (!shape.IsNull()) return shape;
  const bool is_cut = stream.eof();
  stream.clear();
  const auto offset = static_cast<std::size_t>(stream.tellg());
  const char* const cause =
      is_cut ? "the file is cut short" : "OpenCascade cannot read this as BREP";
  if (is_binary) throw InputError(name + ": byte " + std::to_string(offset), cause);
  fail_at_offset(data, name, offset, cause);
}

TopoDS_Shape read_brep_shape(std::string_view text, const std::string& name) {
  CadReading reading;
  return brep_shape(text, name, reading);
}

}  // namespace brepbench::models::occt
