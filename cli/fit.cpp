#include <brepbench/bench/fit/fit.hpp>
#include <brepbench/bench/fit/inputs.hpp>
#include <brepbench/bench/timed_plugin.hpp>
#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/progress.hpp>
#include <brepbench/cli/frame/selection.hpp>
#include <brepbench/models/geometry/conversion.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/models/notices.hpp>
#include <brepbench/models/save_model.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <fmt/core.h>

#include <ctime>

namespace brepbench::cli {
namespace {

class FitTemplate final : public Action {
 public:
  void declare(Options& options) override {
    options.require("TEMPLATE", template_path_, "The template's JSON file");
    options.require("REFERENCE", body_path_, "The JSON file of the body to fit it to");
    options.require("--out FILE", out_, "Where the result goes: .obj, .off or .json (a snapshot)");
    options.add("--levels N", settings_.levels, "How often each triangle is cut into four");
    options.add("--iterations N", settings_.iterations, "Fairing steps at each level");
    options.add("--allow-collisions", allows_collisions_, "Let vertices enter the body");
    options.add("--structure NAME", structure_, "Default: the first that can hold the template");
  }

  Status run() override {
    static_cast<void>(models::output_format(out_));
    const fit::FeatureTemplate design = fit::read_template(template_path_);
    const fit::Body body = fit::read_body(body_path_);
    models::print_notices(design.model.name, design.model.notices);
    spare(design.sources);
    spare(body.sources);
    const bench::TimedPlugin& timed = timed_plugin_for(design);
    fit::VoxelGrid grid(body, design.clearance);

    Progress progress("fitting");
    const std::clock_t start = std::clock();
    const fit::LoadedTemplate loaded = fit::load_template(design, timed.plugin, timed.loops.refine);
    double level = 0;
    const auto subdivide = [&] {
      progress.update(std::pow(4, level++ - settings_.levels));
      return loaded.subdivide();
    };
    const fit::Fitted fitted = fit::fit(design, body, allows_collisions_ ? nullptr : &grid,
                                        {loaded.nodes, subdivide}, settings_);
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    progress.clear();

    models::save_model(models::model_of(fitted.mesh), out_);
    fmt::print("{}: {} vertices, {} triangles, {} wires; fitted with {} in {:.3f} s\n", out_,
               fitted.mesh.points.size(), fitted.mesh.polygons.size(), fitted.mesh.lines.size(),
               timed.plugin.name, seconds);
    warn_of_collisions(fitted, grid);
    return Status::done;
  }

 private:
  void spare(const std::vector<std::string>& inputs) const {
    for (const std::string& input : inputs) {
      if (is_same_file(input, out_))
        throw InputError(out_, "this is an input; choose another name");
    }
  }

  [[nodiscard]] const bench::TimedPlugin& timed_plugin_for(
      const fit::FeatureTemplate& design) const {
    const std::string_view wanted = structure_ ? find_plugin(*structure_).name : "";
    for (const bench::TimedPlugin& timed : bench::timed_plugins()) {
      if (structure_ ? timed.plugin.name == wanted
                     : timed.loops.refine && models::convert(design.model, timed.plugin)) {
        return timed;
      }
    }
    throw InputError(template_path_, "no structure in this program can fit the template");
  }

  static void warn_of_collisions(const fit::Fitted& fitted, fit::VoxelGrid& grid) {
    std::array<std::size_t, 2> held_and_free{};
    for (std::size_t point = 0; point < fitted.mesh.points.size(); ++point) {
      if (grid.room(fitted.mesh.points[point]) < 0) ++held_and_free[fitted.is_free[point] ? 1 : 0];
    }
    const auto [held, free] = held_and_free;
    if (held + free == 0) return;
    fmt::print(stderr,
               "warning: {} vertices lie in the body or within the clearance; {} of them are held "
               "as nodes or on profiles or joints\n",
               held + free, held);
  }

  std::string template_path_;
  std::string body_path_;
  std::string out_;
  fit::Settings settings_;
  bool allows_collisions_ = false;
  std::optional<std::string> structure_;
};

}  // namespace

Command fit_command() {
  return {"fit",
          "Regenerate a freeform design, such as a garment, on another body",
          {"fit examples/garment/dress.json examples/garment/stout.json --out fitted.obj"},
          std::make_unique<FitTemplate>()};
}

}  // namespace brepbench::cli
