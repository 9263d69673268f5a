// Regenerates a design on another body, as Wang, Wang and Yuen do in their section 4.
#pragma once

#include <brepbench/bench/fit/fitting.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

#include <functional>

namespace brepbench::fit {

struct Settings {
  /// Each level has four times the triangles of the one before.
  std::uint32_t levels = 4;
  /// Of the umbrella operator, at each level.
  std::uint32_t iterations = 40;
};

/// A structure that holds the template's topology.
struct LoadedTemplate {
  /// Its handle for each node.
  std::vector<Vertex> nodes;
  /// Calls subdivide() on it.
  std::function<Refinement()> subdivide;
};

/// subdivide(), as compiled for the subjects of one structure.
using Subdivide = Refinement (*)(Subject& subject);

/// Loads the template into a new model of the structure. Throws InputError if that cannot hold it.
LoadedTemplate load_template(const FeatureTemplate& design, const Plugin& plugin,
                             Subdivide subdivide);

/// `obstacle` is the body's, or null to allow collisions. Throws InputError if the body does not
/// suit the template, or the result would pass the size limit.
Fitted fit(const FeatureTemplate& design, const Body& body, VoxelGrid* obstacle,
           const LoadedTemplate& loaded, const Settings& settings = {});

}  // namespace brepbench::fit
