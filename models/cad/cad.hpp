// STEP, IGES and OpenCascade BREP, which need a build with BREPBENCH_CAD.
#pragma once

#include <brepbench/models/formats/format.hpp>
#include <brepbench/models/model.hpp>

#include <functional>

namespace brepbench::models {

/// Whether this build reads them.
bool has_cad();

struct CadOptions {
  /// As LoadOptions::tessellate.
  bool tessellate = true;
  /// Whether the name is a path, from whose folder the parts of an assembly may be read.
  bool opens_parts = false;
  /// As LoadOptions::progress.
  std::function<void(std::string_view stage, double done)> progress{};
};

/// `format` is step, iges or brep. Assemblies are placed, and degenerate edges dropped. Throws
/// InputError for a bad file, and without has_cad() for any, saying how to enable it.
Model load_cad(std::string_view bytes, Format format, std::string_view name,
               const CadOptions& options);

/// load_cad() with the default options.
inline Model read_cad(std::string_view bytes, Format format, std::string_view name) {
  return load_cad(bytes, format, name, {});
}

}  // namespace brepbench::models
