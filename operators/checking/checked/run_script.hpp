#pragma once

#include <brepbench/operators/checking/checked/checked_model.hpp>
#include <brepbench/operators/checking/script/script.hpp>
#include <brepbench/operators/generic/procedures/profile.hpp>

namespace brepbench {

/// A Fault, and the step of the script that met it.
struct ScriptFault {
  Fault fault;
  /// Index into Script::steps. It is their count for a fault in the start or in the closing sweep.
  std::size_t step = 0;
};

/// Carries out the steps of scripts on a checked model, completing each operator.
class ScriptRunner {
 public:
  /// The model outlives the runner. `source` is for messages.
  ScriptRunner(CheckedModel& model, std::string source)
      : model_(&model), source_(std::move(source)) {}

  /// Throws Fault, or InputError with the line if the step is refused and should not be, is not
  /// refused as it should be, or makes no sense. After an InputError the model is as it was.
  void run(const ScriptStep& step);

  /// Where a sweep has put the vertex, if one has.
  [[nodiscard]] std::optional<Position> point(Vertex vertex) const;

 private:
  std::optional<Refusal> attempt(const ScriptStep& step);

  CheckedModel* model_;
  std::string source_;
  /// The model's depth before each step that is still in effect.
  std::vector<std::size_t> depths_;
  std::vector<std::optional<Position>> points_;
};

/// The model that a script starts from. Throws Fault or InputError.
CheckedModel start_of(const Script& script, std::span<const Plugin> plugins, CheckOptions options);

/// Runs all steps and then CheckedModel::check_all(). Throws InputError as ScriptRunner does.
[[nodiscard]] std::optional<ScriptFault> run_script(
    const Script& script, std::span<const Plugin> plugins,
    CheckOptions options = {.queries = QueryChecks::all, .limits = Limits::set_aside});

}  // namespace brepbench
