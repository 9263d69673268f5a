#include "made_up_results.hpp"

#include <brepbench/reports/analysis/metrics.hpp>

namespace brepbench::reports {

ModelInfo hexagon_torus(std::uint64_t faces) {
  return {"hex-torus:" + std::to_string(faces),
          "hex-torus",
          "manifold solid",
          false,
          {2 * faces, 3 * faces, 6 * faces, faces, faces, 2, 1}};
}

ResultsMaker& ResultsMaker::on(const ModelInfo& model, const std::string& order) {
  if (results_.find_model(model.name) == nullptr) results_.models.push_back(model);
  model_ = model.name;
  order_ = order;
  return *this;
}

ResultsMaker& ResultsMaker::declare(const StructureInfo& structure) {
  results_.structures.push_back(structure);
  return *this;
}

ResultsMaker& ResultsMaker::add(const std::string& structure, const std::string& metric,
                                double value) {
  if (results_.find_structure(structure) == nullptr) declare({structure, "", "complex"});
  Measurement measurement{model_, order_, structure, metric, "bytes/face"};
  measurement.value = value;
  if (!timed_metric_of(metric).empty()) {
    measurement.unit = metric.substr(0, metric.find('.')) + "/result";
  } else if (!metric.starts_with("storage.")) {
    measurement.unit = "ns/result";
    measurement.spread = value / 100;
    measurement.samples = {value};
  }
  results_.measurements.push_back(measurement);
  return *this;
}

ResultsMaker& ResultsMaker::refuse(const std::string& structure, const std::string& metric,
                                   const std::string& reason) {
  add(structure, metric, 0);
  results_.measurements.back().status = Status::unsupported;
  results_.measurements.back().reason = reason;
  return *this;
}

std::string ResultsMaker::finding_lines() const {
  std::string lines;
  for (const Text& line : findings(Catalog(results_))) lines += line.plain() + "\n";
  return lines;
}

Results results_with_everything(const std::string& text) {
  std::vector<std::string> metrics{heap_metric,        paper_fields_metric, "step.next_side",
                                   editing_metric,     "build.load",        "workload." + text,
                                   "misses.build.load"};
  for (const char from : kind_letters) {
    for (const char to : kind_letters) {
      metrics.push_back(query_metric("query", from, to));
      if (from < 'R') metrics.push_back(query_metric("reads.query", from, to));
    }
  }
  ResultsMaker maker;
  maker.declare({"openmesh", text, "polygons", Role::peer}).declare({text, text, text});
  ModelInfo file = hexagon_torus(10);
  file.name = file.model_class = text;
  file.generator.clear();
  for (const ModelInfo& model : {file, hexagon_torus(100), hexagon_torus(1000)}) {
    for (const char* order : {"given", "shuffled"}) {
      double value = 1;
      maker.on(model, order).refuse("narrow", heap_metric, text);
      for (const char* name :
           {text.c_str(), "openmesh", "half-edge", "partial-entity", "radial-edge"}) {
        for (const std::string& metric : metrics) maker.add(name, metric, value *= 1.02);
      }
    }
  }
  Results results = maker.results();
  results.measurements.at(3).unit = text;
  results.environment = {text, text, text, text, text, text, 2, text, text};
  results.storage.push_back({text, text, {{text, {{text, "link"}}, 10, 10, 10, 400}}});
  results.faults = results.warnings = results.models[0].notices = {text};
  results.environment.command_line = results.environment.libraries = {text, text};
  results.fuzz = {1, 2, 300, 0.5, {text}, {text}, {{text, 0}}, {{text, 3}}};
  return results;
}

}  // namespace brepbench::reports
