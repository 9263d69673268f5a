#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/progress.hpp>
#include <brepbench/cli/frame/selection.hpp>
#include <brepbench/models/inspection_text.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/models/model_files.hpp>
#include <brepbench/models/notices.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>
#include <brepbench/operators/model/support/printable.hpp>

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

std::vector<models::Footprint> footprints_of(const models::Model& model,
                                             std::span<const Plugin> plugins, Progress& progress) {
  std::vector<models::Footprint> footprints;
  for (const Plugin& plugin : plugins) {
    const double done =
        static_cast<double>(footprints.size()) / static_cast<double>(plugins.size());
    progress.update(0.6 + 0.4 * done, plugin.name);
    footprints.push_back(models::footprint_in(plugin, model));
  }
  return footprints;
}

class Inspect final : public Action {
 public:
  void declare(Options& options) override {
    options.require(
        "MODEL", specs_,
        "A file, a folder, or a generator such as hex-torus:20000; several get a line each");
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
    if (specs_.size() == 1 && !models::is_folder(specs_.front())) return inspect_one(plugins);
    if (snapshot_) throw InputError("--snapshot", "give one model, and no folder");
    return inspect_each(plugins);
  }

 private:
  /// Loading takes the first half of the bar.
  models::Model load(const std::string& spec, Progress& progress) const {
    const auto show = [&](std::string_view stage, double done) {
      progress.update(done / 2, stage);
    };
    models::Model model =
        models::load_model(spec, {.cap = cap_, .progress = show, .tessellate = false});
    progress.clear();
    models::print_notices(model.name, model.notices);
    progress.update(0.5, "counting");
    return model;
  }

  [[nodiscard]] Status inspect_one(std::span<const Plugin> plugins) const {
    Progress progress{"inspect"};
    models::Model model = load(specs_.front(), progress);
    if (snapshot_ && !structures_.names().empty()) {
      return print_snapshot_read_back(std::move(model), plugins.front(), progress);
    }
    std::string text;
    if (snapshot_) {
      text = to_json(canonical(std::move(model.snapshot))) + '\n';
    } else {
      const models::Inspection inspection = models::inspect(model);
      const auto describe = json_ ? models::inspection_as_json : models::inspection_as_text;
      text = describe(model, inspection, footprints_of(model, plugins, progress));
    }
    progress.clear();
    fmt::print("{}", text);
    return Status::done;
  }

  /// A file that cannot be read does not keep the others from being inspected.
  [[nodiscard]] Status inspect_each(std::span<const Plugin> plugins) const {
    const std::vector<std::string> specs = models::with_folders_listed(specs_);
    if (!json_) fmt::print("{}", models::inspection_table_head());
    Status status = Status::done;
    for (std::size_t at = 0; at < specs.size(); ++at) {
      std::fflush(stdout);
      try {
        fmt::print("{}", line_for(specs[at], plugins, fmt::format("{}/{}", at + 1, specs.size())));
      } catch (const InputError& error) {
        fmt::print(stderr, "{}\n", printable(error.what()));
        fmt::print("{}", json_ ? models::refusal_as_json_line(specs[at], error.what())
                               : models::refusal_as_line(specs[at]));
        status = Status::bad_input;
      }
    }
    return status;
  }

  [[nodiscard]] std::string line_for(const std::string& spec, std::span<const Plugin> plugins,
                                     const std::string& position) const {
    Progress progress{"inspect " + position};
    const models::Model model = load(spec, progress);
    const models::Inspection inspection = models::inspect(model);
    if (!json_) return models::inspection_as_line(model, inspection);
    return models::inspection_as_json_line(model, inspection,
                                           footprints_of(model, plugins, progress));
  }

  std::vector<std::string> specs_;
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
           "inspect meshes/", "inspect part.obj --snapshot --structure feather"},
          std::make_unique<Inspect>()};
}

}  // namespace brepbench::cli
