// The example garment, and fitting in whichever structures are built.
#pragma once

#include <brepbench/bench/fit/fit.hpp>
#include <brepbench/bench/fit/inputs.hpp>
#include <brepbench/bench/timed_plugin.hpp>
#include <brepbench/models/geometry/conversion.hpp>

namespace brepbench::fit {

inline const std::string garment_folder = BREPBENCH_SOURCE_DIR "/examples/garment/";

inline const FeatureTemplate& dress() {
  static const FeatureTemplate design = read_template(garment_folder + "dress.json");
  return design;
}
inline const Body& slim() {
  static const Body body = read_body(garment_folder + "slim.json");
  return body;
}
inline const Body& stout() {
  static const Body body = read_body(garment_folder + "stout.obj");
  return body;
}

/// One for each structure that can fit the template.
inline std::vector<LoadedTemplate> loaded_templates_of(const FeatureTemplate& design) {
  std::vector<LoadedTemplate> pieces;
  for (const auto& timed : bench::timed_plugins()) {
    if (timed.loops.refine == nullptr || !models::convert(design.model, timed.plugin)) continue;
    pieces.push_back(load_template(design, timed.plugin, timed.loops.refine));
  }
  return pieces;
}

inline double greatest_distance(std::span<const Point> first, std::span<const Point> second) {
  double greatest = first.size() == second.size() ? 0 : models::Box::far;
  for (std::size_t at = 0; at < std::min(first.size(), second.size()); ++at) {
    const double distance = length(first[at] - second[at]);
    if (!(distance <= greatest)) greatest = distance;
  }
  return greatest;
}

}  // namespace brepbench::fit
