#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/progress.hpp>
#include <brepbench/cli/frame/selection.hpp>
#include <brepbench/models/inspection_text.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>

#include <fmt/core.h>

namespace brepbench::cli {
namespace {

Status print_snapshot_read_back(models::Model model, const Plugin& plugin, Progress& progress) {
  const std::string name = model.name;
  const models::Holding holding = models::load_into(plugin, std::move(model));
  if (!holding.subject) {
    throw InputError(name,
                     fmt::format("{} cannot hold this model: {}", plugin.name, holding.reason));
  }
  Reading reading;
  std::optional<Violation> fault = holding.subject->check();
  if (!fault) fault = holding.subject->read(holding.numbering, reading);
  progress.clear();
  if (fault) {
    fmt::print(stderr, "{}: {}\n", plugin.name, to_string(*fault));
    return Status::fault;
  }
  fmt::print("{}\n", to_json(reading.snapshot));
  return Status::done;
}

class Inspect final : public Action {
 public:
  void declare(Options& options) override {
    options.require("MODEL", spec_, "A file, or a generator such as hex-torus:20000");
    options.add("--json", json_, "Print JSON");
    options.add("--cap", cap_, "Close each boundary with a face");
    options.add("--snapshot", snapshot_,
                "Print the snapshot; with --structure, as read back from it");
    structures_.declare(options);
  }

  Status run() override {
    const std::vector<Plugin> plugins = structures_.plugins();
    if (snapshot_ && structures_.names().size() > 1) {
      throw InputError("--snapshot", "give at most one --structure");
    }
    // Loading takes the first half of the bar.
    Progress progress{"inspect"};
    models::Model model = models::load_model(
        spec_,
        {cap_, [&](std::string_view stage, double done) { progress.update(done / 2, stage); }});

    if (snapshot_ && !structures_.names().empty()) {
      return print_snapshot_read_back(std::move(model), plugins.front(), progress);
    }
    const std::string text = snapshot_ ? to_json(canonical(std::move(model.snapshot))) + '\n'
                                       : describe(model, plugins, progress);
    progress.clear();
    fmt::print("{}", text);
    return Status::done;
  }

 private:
  std::string describe(const models::Model& model, std::span<const Plugin> plugins,
                       Progress& progress) const {
    progress.update(0.5, "counting");
    const models::Inspection inspection = models::inspect(model);
    std::vector<models::Footprint> footprints;
    for (const Plugin& plugin : plugins) {
      const double done =
          static_cast<double>(footprints.size()) / static_cast<double>(plugins.size());
      progress.update(0.6 + 0.4 * done, plugin.name);
      footprints.push_back(models::footprint_in(plugin, model));
    }
    return json_ ? models::inspection_as_json(model, inspection, footprints)
                 : models::inspection_as_text(model, inspection, footprints);
  }

  std::string spec_;
  bool json_ = false;
  bool cap_ = false;
  bool snapshot_ = false;
  StructureSelection structures_;
};

}  // namespace

Command inspect_command() {
  return {"inspect",
          "Count and diagnose a model, and give its size in each structure",
          {"inspect part.stl", "inspect cells:4 --json", "inspect scan.ply --cap",
           "inspect part.obj --snapshot --structure feather"},
          std::make_unique<Inspect>()};
}

}  // namespace brepbench::cli
