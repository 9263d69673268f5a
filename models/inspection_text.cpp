#include <brepbench/models/inspection_text.hpp>
#include <brepbench/operators/model/support/printable.hpp>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace brepbench::models {
namespace {

std::string labelled(std::string_view label, const auto& value) {
  return fmt::format("{:<16} {}\n", label, value);
}

std::string counts_as_text(const Model& model, const Inspection& found) {
  const Snapshot& snapshot = model.snapshot;
  std::string faces = std::to_string(snapshot.faces.size());
  if (model.mending.caps > 0)
    faces += fmt::format(", {} of them added as caps", model.mending.caps);
  if (model.mending.dropped_faces > 0) {
    faces += fmt::format(", and {} dropped for having under three vertices",
                         model.mending.dropped_faces);
  }
  const std::string embeddable =
      found.not_embeddable
          ? "no, so the invariants of embedding do not apply; " + to_string(*found.not_embeddable)
          : "yes";
  return labelled("model", printable(model.name)) + labelled("vertices", snapshot.vertices.size()) +
         labelled("edges", snapshot.edges.size()) + labelled("faces", faces) +
         labelled("hole loops", found.hole_loops) +
         (model.cells > 0 ? labelled("cells", model.cells) : "") +
         labelled("bounded regions", found.bounded_regions) +
         labelled("Betti numbers",
                  fmt::format("{}, {}, {}", found.betti[0], found.betti[1], found.betti[2])) +
         labelled("class", to_string(found.classification)) + labelled("embeddable", embeddable);
}

std::string diagnosis_as_text(const Model& model, const Inspection& found) {
  if (found.diagnosis.empty())
    return labelled("diagnosis", "closed, manifold and consistently wound");
  std::string text;
  for (const Symptom& symptom : found.diagnosis) {
    const bool could_cap =
        symptom.condition == Condition::open && model.mending.caps == 0 && !model.points.empty();
    text += labelled(to_string(symptom.condition),
                     symptom.description + (could_cap ? "; --cap closes boundary cycles" : ""));
  }
  return text;
}

std::string footprints_as_text(std::span<const Footprint> footprints, std::size_t faces) {
  std::string text = labelled("structure", fmt::format("{:>12}  {:>10}", "heap bytes", "per face"));
  for (const auto& [structure, bytes, reason] : footprints) {
    if (!bytes) {
      text += labelled(structure, "cannot hold it: " + reason);
      continue;
    }
    const std::string per_face =
        faces == 0
            ? "-"
            : fmt::format("{:.1f}", static_cast<double>(*bytes) / static_cast<double>(faces));
    text += labelled(structure, fmt::format("{:>12}  {:>10}", *bytes, per_face));
  }
  return text;
}

nlohmann::ordered_json footprints_as_json(std::span<const Footprint> footprints) {
  auto json = nlohmann::ordered_json::object();
  for (const auto& [structure, bytes, reason] : footprints) {
    auto& entry = json[std::string{structure}];
    entry = {
        {"status", bytes ? "ok" : "unsupported"}, {"reason", nullptr}, {"heap_bytes", nullptr}};
    if (bytes) {
      entry["heap_bytes"] = *bytes;
    } else {
      entry["reason"] = reason;
    }
  }
  return json;
}

nlohmann::ordered_json diagnosis_as_json(std::span<const Symptom> diagnosis) {
  auto json = nlohmann::ordered_json::array();
  for (const auto& [condition, element, description] : diagnosis) {
    json.push_back({{"condition", to_string(condition)},
                    {"element", to_string(element)},
                    {"description", description}});
  }
  return json;
}

nlohmann::ordered_json inspection_fields(const Model& model, const Inspection& inspection,
                                         std::span<const Footprint> footprints) {
  const Traits& traits = inspection.traits;
  const Classification& classification = inspection.classification;
  nlohmann::ordered_json json{
      {"model", model.name},
      {"vertices", model.snapshot.vertices.size()},
      {"edges", model.snapshot.edges.size()},
      {"faces", model.snapshot.faces.size()},
      {"dropped_faces", model.mending.dropped_faces},
      {"wire_edges", traits.wire_edges},
      {"boundary_edges", traits.boundary_edges},
      {"nonmanifold_edges", traits.nonmanifold_edges},
      {"nonmanifold_vertices", traits.nonmanifold_vertices},
      {"isolated_vertices", traits.isolated_vertices},
      {"betti", inspection.betti},
      {"orientable", traits.orientable},
      {"hole_loops", inspection.hole_loops},
      {"bounded_regions", inspection.bounded_regions},
      {"cells", model.cells},
      {"class", to_string(classification.model_class)},
      {"singular_cases",
       {{"dangling_edges", classification.dangling_edges},
        {"isolated_vertices_on_faces", classification.isolated_vertices_on_faces},
        {"isolated_vertices_in_regions", classification.isolated_vertices_in_regions}}},
      {"embeddable", !inspection.not_embeddable},
      {"embeddable_reason", nullptr},
      {"turned_faces", model.mending.turned_faces.size()},
      {"caps", model.mending.caps},
      {"notices", model.notices},
      {"diagnosis", diagnosis_as_json(inspection.diagnosis)},
      {"structures", footprints_as_json(footprints)}};
  if (inspection.not_embeddable) json["embeddable_reason"] = to_string(*inspection.not_embeddable);
  return json;
}

std::string dumped(const nlohmann::ordered_json& json, int indent) {
  // A file's name need not be UTF-8.
  return json.dump(indent, ' ', false, nlohmann::ordered_json::error_handler_t::replace) + '\n';
}

std::string table_line(const auto&... columns) {
  return fmt::format("{:>9} {:>9} {:>9} {:>8}  {:<14} {:<18} {:>7}  {}\n", columns...);
}

}  // namespace

std::string inspection_as_text(const Model& model, const Inspection& inspection,
                               std::span<const Footprint> footprints) {
  return counts_as_text(model, inspection) + '\n' + diagnosis_as_text(model, inspection) + '\n' +
         footprints_as_text(footprints, model.snapshot.faces.size());
}

std::string inspection_as_json(const Model& model, const Inspection& inspection,
                               std::span<const Footprint> footprints) {
  return dumped(inspection_fields(model, inspection, footprints), 2);
}

std::string inspection_table_head() {
  return table_line("vertices", "edges", "faces", "regions", "Betti", "class", "notices", "model");
}

std::string inspection_as_line(const Model& model, const Inspection& inspection) {
  const auto [components, cycles, cavities] = inspection.betti;
  return table_line(model.snapshot.vertices.size(), model.snapshot.edges.size(),
                    model.snapshot.faces.size(), inspection.bounded_regions,
                    fmt::format("{},{},{}", components, cycles, cavities),
                    inspection.not_embeddable ? "not embeddable"
                                              : to_string(inspection.classification.model_class),
                    model.notices.size(), printable(model.name));
}

std::string refusal_as_line(std::string_view model) {
  return table_line("-", "-", "-", "-", "-", "not read", "-", printable(model));
}

std::string inspection_as_json_line(const Model& model, const Inspection& inspection,
                                    std::span<const Footprint> footprints) {
  return dumped(inspection_fields(model, inspection, footprints), -1);
}

std::string refusal_as_json_line(std::string_view model, std::string_view cause) {
  return dumped({{"model", model}, {"error", cause}}, -1);
}

}  // namespace brepbench::models
