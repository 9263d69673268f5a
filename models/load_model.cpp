#include <brepbench/models/load_model.hpp>

#include <brepbench/models/formats/format_table.hpp>
#include <brepbench/models/formats/gzip.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/generators/generators.hpp>
#include <brepbench/models/geometry/capping.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/counted.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <fmt/core.h>
#include <unistd.h>

namespace brepbench::models {
namespace {

/// How much of a load is done when each stage starts.
constexpr double parsing_starts = 0.05;
constexpr double topology_starts = 0.3;
constexpr double capping_starts = 0.95;

void report_stage(const LoadOptions& options, std::string_view stage, double done) {
  if (options.progress) options.progress(stage, done);
}

/// The contents outrank the extension, since files get renamed.
Format format_of_file(const std::string& path, std::string_view bytes) {
  if (const auto format = announced_format(bytes)) return *format;
  if (const auto format = format_of_path(without_gz(path))) return *format;
  if (const auto format = likely_format(bytes)) return *format;
  refuse_foreign_file(bytes, path);
  std::string known;
  for (const FormatRow& row : format_table()) {
    known += fmt::format("{}{} ({})", known.empty() ? "" : ", ", row.name, row.extensions.front());
  }
  throw InputError(path, "unknown format; brepbench reads " + known);
}

/// A reader that yields a whole model tells how far it is with its work, which is all but the whole
/// load.
Parsed parse_as(Format format, std::string_view bytes, std::string_view name, bool is_file,
                const LoadOptions& options) {
  LoadOptions scaled = options;
  scaled.progress = [&](std::string_view stage, double done) {
    report_stage(options, stage, std::lerp(parsing_starts, capping_starts, done));
  };
  return row_of(format).read({bytes, name, is_file, scaled});
}

/// The file's bytes are freed on return, before the topology takes its memory.
Parsed parse_spec(const std::string& spec, const LoadOptions& options) {
  if (access(spec.c_str(), F_OK) != 0 && looks_like_spec(spec)) {
    report_stage(options, "generating", 0);
    return generate_mesh(spec);
  }
  report_stage(options, "reading", 0);
  const std::string bytes = read_unpacked_file(spec);
  report_stage(options, "parsing", parsing_starts);
  return parse_as(format_of_file(spec, bytes), bytes, spec, true, options);
}

void note_mending(Model& model) {
  const Mending& mending = model.mending;
  if (mending.dropped_faces > 0) {
    model.notices.push_back(fmt::format("Dropped {} with under three different vertices.",
                                        counted(mending.dropped_faces, "face")));
  }
  if (!mending.turned_faces.empty()) {
    model.notices.push_back(
        fmt::format("Turned {}, such as {}, {}.", counted(mending.turned_faces.size(), "face"),
                    to_string(mending.turned_faces.front()),
                    mending.miswound_edge ? "so that neighbours agree in their winding"
                                          : "to face empty space"));
  }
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
  note_mending(model);
  report_stage(options, "loaded", 1);
  return model;
}

}  // namespace

Model load_model(const std::string& spec, const LoadOptions& options) {
  return model_of_parsed(parse_spec(spec, options), spec, options);
}

Model load_bytes(std::string_view bytes, Format format, std::string_view name,
                 const LoadOptions& options) {
  std::string unpacked;
  if (is_gzip(bytes)) {
    unpacked = inflated(bytes, max_file_bytes, std::string{name});
    bytes = unpacked;
  }
  return model_of_parsed(parse_as(format, bytes, name, false, options), name, options);
}

}  // namespace brepbench::models
