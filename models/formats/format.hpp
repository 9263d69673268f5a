#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace brepbench::models {

enum class Format : std::uint8_t {
  off,
  obj,
  stl,
  ply,
  step,
  brep,
  snapshot,
  script,
  iges,
  gmsh,
  medit,
  vtk,
  vtu,
  tetgen,
};

/// "OFF", "STEP", "snapshot", ...
std::string_view to_string(Format format);

/// The format that a path's extension stands for, in upper or lower case.
std::optional<Format> format_of_path(std::string_view path);

}  // namespace brepbench::models
