#include <brepbench/bench/fit/fit.hpp>
#include <brepbench/models/geometry/conversion.hpp>
#include <brepbench/operators/model/input_error.hpp>

namespace brepbench::fit {
namespace {

std::uint32_t most_levels(const Snapshot& coarse) {
  std::uint32_t levels = 0;
  const auto indices_at = [&](std::uint32_t level) {
    return (coarse.blades.size() << 2 * level) + (2 * coarse.edges.size() << level);
  };
  while (levels < 12 && indices_at(levels + 1) <= models::max_indices) ++levels;
  return levels;
}

}  // namespace

LoadedTemplate load_template(const FeatureTemplate& design, const Plugin& plugin,
                             Subdivide subdivide) {
  const models::Conversion conversion = models::convert(design.model, plugin);
  if (!conversion || subdivide == nullptr) {
    throw InputError(
        design.model.name,
        std::string(plugin.name) + " cannot fit this template: " +
            (conversion ? "it lacks the operators that split and swap edges" : conversion.reason));
  }
  const std::shared_ptr<Subject> subject = plugin.make();
  return {subject->load(*conversion.snapshot).vertices, [=] { return subdivide(*subject); }};
}

Fitted fit(const FeatureTemplate& design, const Body& body, VoxelGrid* obstacle,
           const LoadedTemplate& loaded, const Settings& settings) {
  const std::uint32_t most = most_levels(design.model.snapshot);
  if (settings.levels > most) {
    throw InputError(design.model.name, "above the size limit: this template takes at most " +
                                            std::to_string(most) + " levels");
  }
  Fitting fitting(design, body, loaded.nodes, obstacle);
  for (std::uint32_t level = 0; level < settings.levels; ++level) {
    fitting.follow(loaded.subdivide(), settings.iterations);
  }
  return fitting.result();
}

}  // namespace brepbench::fit
