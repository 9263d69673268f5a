#include <brepbench/models/formats/format_table.hpp>

#include <brepbench/models/cad/cad.hpp>
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/models/formats/volumes/tetgen_files.hpp>

namespace brepbench::models {
namespace {

template <auto Read>
Parsed from_bytes(const Source& source) {
  return Read(source.bytes, source.name);
}

template <Format Which>
Parsed from_cad(const Source& source) {
  refuse_foreign_file(source.bytes, source.name);
  return load_cad(source.bytes, Which, source.name,
                  {.tessellate = source.options.tessellate || source.options.cap,
                   .opens_parts = source.is_file,
                   .progress = source.options.progress});
}

Parsed from_script(const Source& source) {
  return run_script_model(source.bytes, source.name, [&](double done) {
    if (source.options.progress) source.options.progress("running the script", done);
  });
}

Parsed from_tetgen(const Source& source) {
  if (!source.is_file) return read_joined_tetgen(source.bytes, source.name);
  return read_tetgen_files(source.bytes, std::string{source.name});
}

bool opens_off(const Opening& start) { return start.is_text && is_off_keyword(start.word); }
bool opens_stl(const Opening& start) { return start.is_text && is_keyword(start.word, "solid"); }
bool opens_ply(const Opening& start) { return is_keyword(start.word, "ply"); }
bool opens_step(const Opening& start) { return start.word.starts_with("ISO-10303-21"); }
bool opens_brep(const Opening& start) {
  return start.word == "DBRep_DrawableShape" || start.line.starts_with("CASCADE Topology") ||
         start.line.starts_with("Open CASCADE Topology");
}
bool opens_snapshot(const Opening& start) { return start.is_text && start.word.starts_with('{'); }
bool opens_script(const Opening& start) { return start.is_text && start.word == "brepbench"; }
/// Columns 73 to 80 of the first line number it as the start section's first.
bool opens_iges(const Opening& start) {
  if (!start.is_text || start.text.size() < 80) return false;
  const std::string_view number = start.text.substr(72, 8);
  return number == "S      1" || number == "S0000001";
}
bool opens_gmsh(const Opening& start) { return is_keyword(start.word, "$meshformat"); }
bool opens_medit(const Opening& start) { return is_keyword(start.word, "meshversionformatted"); }
bool opens_vtk(const Opening& start) { return starts_with_keyword(start.text, "# vtk datafile"); }
bool opens_vtu(const Opening& start) {
  return start.word.starts_with('<') && start.text.find("<VTKFile") != std::string_view::npos &&
         start.text.substr(0, start.text.find("<VTKFile")).find("<html") == std::string_view::npos;
}

constexpr std::array<FormatRow, 14> format_rows{{
    {Format::off, "OFF", {".off"}, opens_off, from_bytes<read_off>},
    {Format::obj, "OBJ", {".obj"}, nullptr, from_bytes<read_obj>},
    {Format::stl, "STL", {".stl"}, opens_stl, from_bytes<read_stl>},
    {Format::ply, "PLY", {".ply"}, opens_ply, from_bytes<read_ply>},
    {Format::step, "STEP", {".step", ".stp", ".p21"}, opens_step, from_cad<Format::step>},
    {Format::brep, "BREP", {".brep", ".brp", ".rle"}, opens_brep, from_cad<Format::brep>},
    {Format::snapshot, "snapshot", {".json"}, opens_snapshot, from_bytes<read_snapshot_model>},
    {Format::script, "script", {".ops"}, opens_script, from_script},
    {Format::iges, "IGES", {".iges", ".igs"}, opens_iges, from_cad<Format::iges>},
    {Format::gmsh, "Gmsh", {".msh"}, opens_gmsh, from_bytes<read_gmsh>},
    {Format::medit, "Medit", {".mesh"}, opens_medit, from_bytes<read_medit>},
    {Format::vtk, "VTK", {".vtk"}, opens_vtk, from_bytes<read_vtk>},
    {Format::vtu, "VTU", {".vtu"}, opens_vtu, from_bytes<read_vtu>},
    {Format::tetgen, "TetGen", {".ele", ".node"}, nullptr, from_tetgen},
}};
static_assert(std::ranges::is_sorted(format_rows, {}, &FormatRow::format));

}  // namespace

std::span<const FormatRow> format_table() { return format_rows; }

std::string_view to_string(Format format) { return row_of(format).name; }

std::optional<Format> format_of_path(std::string_view path) {
  for (const FormatRow& row : format_rows) {
    for (const std::string_view extension : row.extensions) {
      if (!extension.empty() && ends_with_keyword(path, extension)) return row.format;
    }
  }
  return std::nullopt;
}

}  // namespace brepbench::models
