#include <brepbench/models/load_model.hpp>

#include <brepbench/models/cad/cad.hpp>
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/generators/generators.hpp>
#include <brepbench/models/geometry/capping.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <unistd.h>

#include <variant>

namespace brepbench::models {
namespace {

/// What a parser yields.
using Parsed = std::variant<Mesh, Model>;

/// How much of a load is done when each stage starts.
constexpr double parsing_starts = 0.05;
constexpr double topology_starts = 0.3;
constexpr double capping_starts = 0.95;

void report_stage(const LoadOptions& options, std::string_view stage, double done) {
  if (options.progress) options.progress(stage, done);
}

Parsed parse_as(Format format, std::string_view bytes, std::string_view name) {
  switch (format) {
    case Format::off:
      return read_off(bytes, name);
    case Format::obj:
      return read_obj(bytes, name);
    case Format::stl:
      return read_stl(bytes, name);
    case Format::ply:
      return read_ply(bytes, name);
    case Format::snapshot:
      return read_snapshot_model(bytes, name);
    case Format::script:
      return read_script_model(bytes, name);
    case Format::step:
    case Format::brep:
      break;
  }
  refuse_foreign_file(bytes, name);
  return read_cad(bytes, format, name);
}

/// The contents outrank the extension, since files get renamed.
Format format_of_file(const std::string& path, std::string_view bytes) {
  if (const auto format = announced_format(bytes)) return *format;
  if (const auto format = format_of_path(path)) return *format;
  if (const auto format = likely_format(bytes)) return *format;
  refuse_foreign_file(bytes, path);
  throw InputError(path,
                   "unknown format; brepbench reads OFF, OBJ, STL, PLY, STEP, BREP, "
                   "snapshots (.json) and operator scripts");
}

/// The file's bytes are freed on return, before the topology takes its memory.
Parsed parse_spec(const std::string& spec, const LoadOptions& options) {
  if (access(spec.c_str(), F_OK) != 0 && looks_like_spec(spec)) {
    report_stage(options, "generating", 0);
    return generate_mesh(spec);
  }
  report_stage(options, "reading", 0);
  const std::string bytes = read_file(spec);
  report_stage(options, "parsing", parsing_starts);
  return parse_as(format_of_file(spec, bytes), bytes, spec);
}

Model model_of_parsed(Parsed parsed, std::string_view name, const LoadOptions& options) {
  if (Mesh* mesh = std::get_if<Mesh>(&parsed)) {
    if (mesh->points.empty()) throw InputError(std::string{name}, "the file has no vertices");
    parsed = model_of(std::move(*mesh), [&](double done) {
      report_stage(options, "deriving the topology",
                   topology_starts + done * (capping_starts - topology_starts));
    });
  }
  Model model = std::get<Model>(std::move(parsed));
  model.name = name;
  if (options.cap) {
    report_stage(options, "capping", capping_starts);
    model = capped(std::move(model));
  }
  report_stage(options, "loaded", 1);
  return model;
}

}  // namespace

Model load_model(const std::string& spec, const LoadOptions& options) {
  return model_of_parsed(parse_spec(spec, options), spec, options);
}

Model load_bytes(std::string_view bytes, Format format, std::string_view name,
                 const LoadOptions& options) {
  return model_of_parsed(parse_as(format, bytes, name), name, options);
}

}  // namespace brepbench::models
