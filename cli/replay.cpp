#include <brepbench/cli/frame/adapters.hpp>
#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/selection.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/models/save_model.hpp>
#include <brepbench/operators/checking/checked/run_script.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <fmt/core.h>

namespace brepbench::cli {
namespace {

class Replay final : public Action {
 public:
  void declare(Options& options) override {
    options.require("SCRIPT", path_,
                    "The operator script, or a failure that was saved from an adapter");
    structures_.declare(options);
    options.add("--trace", trace_, "Print each operator as completed, with the names that it made");
    options.add("--snapshot", snapshot_, "Print the final snapshot as JSON instead of the summary");
    options.add("--out FILE", out_,
                "Write the final model, with the points of sweeps: .obj, .off or .json");
    options.add("--hang-seconds N", allowance_.hang_seconds,
                "With an adapter: the time after which one call counts as a hang");
    options.add("--memory-mb N", allowance_.memory_megabytes,
                "With an adapter: the memory above which a call counts as a blow-up");
    options.add_command(adapter_, "Play the script on this adapter of the mesh protocol");
  }

  Status run() override {
    const std::string bytes = read_file(path_);
    const models::Text text{bytes};
    if (!adapter_.empty()) {
      reject_with_adapter("--structure", !structures_.names().empty());
      reject_with_adapter("--snapshot", snapshot_);
      reject_with_adapter("--out", out_.has_value());
      return replay_on_adapter(text.view(), path_, adapter_, allowance_, trace_);
    }
    if (text.view().starts_with(R"({"do")")) {
      throw InputError(path_, "this script is for an adapter; name its command after `--`");
    }
    return replay_on_structures(parse_script(text.view(), path_));
  }

 private:
  Status replay_on_structures(const Script& script) {
    const std::vector<Plugin> plugins = structures_.plugins();
    std::string place = script.source;
    try {
      CheckedModel model =
          start_of(script, plugins, {.queries = queries_for(script), .limits = Limits::set_aside});
      ScriptRunner runner{model, script.source};
      for (const ScriptStep& step : script.steps) {
        place = fmt::format("{}:{}: {}", script.source, step.line, to_string(step));
        const std::size_t depth = model.depth();
        runner.run(step);
        if (trace_) print_step(model, step, depth);
      }
      place = script.source + ": after the last step";
      model.check_all();
      if (out_) save(model, runner, script.source);
      snapshot_ ? fmt::print("{}\n", to_json(model.snapshot()))
                : print_summary(model, script, plugins);
    } catch (const Fault& fault) {
      fmt::print("{}\n  {}\n", place, fault.what());
      return Status::fault;
    }
    return Status::done;
  }

  /// All queries after each step would take minutes on a real model.
  static QueryChecks queries_for(const Script& script) {
    constexpr std::size_t small = 500;
    const bool is_small =
        script.steps.size() < small && (!script.start || script.start->edges.size() < small);
    return is_small ? QueryChecks::all : QueryChecks::near_change;
  }

  void save(const CheckedModel& model, const ScriptRunner& runner, const std::string& name) const {
    models::Model result{name, model.snapshot()};
    for (const Vertex vertex : model.names().vertices) {
      if (const auto at = runner.point(vertex))
        result.points.push_back({(*at)[0], (*at)[1], (*at)[2]});
    }
    if (result.points.size() != result.snapshot.vertices.size()) result.points.clear();
    models::save_model(result, *out_);
  }

  static void print_step(const CheckedModel& model, const ScriptStep& step, std::size_t depth) {
    const bool is_one_call =
        model.depth() == depth + 1 && std::holds_alternative<Operator>(step.action);
    std::string line = is_one_call ? to_string(model.history().back()) : to_string(step);
    if (is_one_call && !model.last_change().born.empty()) {
      line += "  # makes";
      for (const Element name : model.last_change().born) line += ' ' + to_string(name);
    }
    fmt::print(stderr, "{:>4}  {}\n", step.line, line);
  }

  static void print_summary(const CheckedModel& model, const Script& script,
                            std::span<const Plugin> plugins) {
    fmt::print("{} steps, no fault: {}\n", script.steps.size(), to_string(model.counts()));
    for (std::size_t at = 0; at < plugins.size(); ++at) {
      fmt::print("  {:<18} carried out {} calls{}\n", plugins[at].name, model.calls_taken(at),
                 model.subject(at) == nullptr ? ", and cannot hold the result" : "");
    }
  }

  std::string path_;
  StructureSelection structures_;
  std::optional<std::string> out_;
  std::vector<std::string> adapter_;
  fuzz::Allowance allowance_;
  bool trace_ = false;
  bool snapshot_ = false;
};

}  // namespace

Command replay_command() {
  return {"replay",
          "Run an operator script, or a saved failure, with all checks",
          {"replay failure.ops", "replay failure.ops --structure feather --trace",
           "replay vase.ops --out vase.obj", "replay failure.jsonl -- python3 adapter.py"},
          std::make_unique<Replay>()};
}

}  // namespace brepbench::cli
