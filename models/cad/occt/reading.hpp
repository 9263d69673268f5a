// From the bytes of a CAD file to OpenCascade's shape, with all that was changed on the way.
#pragma once

#include <brepbench/models/cad/cad.hpp>
#include <brepbench/models/cad/occt/shapes.hpp>

#include <Message_ProgressIndicator.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <XSControl_Reader.hxx>

#include <map>

namespace brepbench::models::occt {

/// What healing has changed, summed over the shapes as the file defines them.
struct HealingCounts {
  /// Vertices, edges, wires and faces.
  std::array<std::size_t, 4> added{};
  std::array<std::size_t, 4> removed{};
  std::size_t turned_faces = 0;
};

/// The state of one load, which may take in several files.
class CadReading {
 public:
  explicit CadReading(CadOptions options = {}) : options_(std::move(options)) {}

  [[nodiscard]] const CadOptions& options() const { return options_; }

  /// `done` is of the whole load. What is reported never falls.
  void report(std::string_view stage, double done);
  /// Reports an algorithm's own progress as the share from `from` to `to`.
  opencascade::handle<Message_ProgressIndicator> indicator(std::string_view stage, double from,
                                                           double to);

  std::vector<std::string> notices;
  HealingCounts healing;
  /// The external parts by their paths. A part that is still being read is null.
  std::map<std::string, TopoDS_Shape> parts;

 private:
  CadOptions options_;
  double done_ = 0;
};

/// Each takes a file's bytes as they are stored, and throws InputError.
TopoDS_Shape step_shape(std::string_view bytes, const std::string& name, CadReading& reading);
TopoDS_Shape iges_shape(std::string_view bytes, const std::string& name, CadReading& reading);
TopoDS_Shape brep_shape(std::string_view bytes, const std::string& name, CadReading& reading);

/// Decoded, and with LF alone at the end of each line. Line numbers stay as they are.
std::string plain_text(std::string_view bytes);
[[noreturn]] void fail_at_offset(std::string_view text, const std::string& name, std::size_t offset,
                                 const std::string& cause);

/// Adds a part to a shape that others hold already, so that they get it too.
void add_in_place(TopoDS_Shape whole, const TopoDS_Shape& part);

/// Is given each healed shape, and what its elements were before.
using AfterHealing = std::function<void(const TopoDS_Shape&, ShapeBuild_ReShape&)>;

/// Builds and heals the shapes of a parsed STEP or IGES file, the same way whatever the environment
/// says, and returns them as a compound. Empty assemblies stay in it.
TopoDS_Shape transfer_roots(XSControl_Reader& reader, CadReading& reading,
                            const AfterHealing& after_healing = {});

/// Nothing if healing has changed no count.
std::optional<std::string> healing_notice(const HealingCounts& counts);

}  // namespace brepbench::models::occt
