// Operator scripts, run on the reference alone.
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/operators/checking/checked/run_script.hpp>

namespace brepbench::models {
namespace {

/// By step: whether a later `undo` takes it back.
std::vector<bool> undone_steps(const Script& script) {
  std::vector<bool> is_undone(script.steps.size());
  std::vector<std::size_t> in_effect;
  for (std::size_t at = 0; at < script.steps.size(); ++at) {
    const ScriptStep& step = script.steps[at];
    if (step.refused) continue;
    if (!std::holds_alternative<Undo>(step.action)) {
      in_effect.push_back(at);
    } else if (!in_effect.empty()) {
      is_undone[in_effect.back()] = true;
      in_effect.pop_back();
    }
  }
  return is_undone;
}

}  // namespace

Model read_script_model(std::string_view bytes, std::string_view name) {
  return run_script_model(bytes, name, [](double /*done*/) {});
}

Model run_script_model(std::string_view bytes, std::string_view name,
                       const std::function<void(double)>& progress) {
  refuse_foreign_file(bytes, name);
  const Script script = parse_script(Text{bytes}.view(), std::string{name});
  CheckedModel model = start_of(script, {}, {.queries = QueryChecks::none});
  ScriptRunner runner{model, script.source};
  const std::vector<bool> is_undone = undone_steps(script);
  for (std::size_t at = 0; at < script.steps.size(); ++at) {
    const ScriptStep& step = script.steps[at];
    progress(static_cast<double>(at) / static_cast<double>(script.steps.size()));
    runner.run(step);
    // No undo reaches past a step that stays, and one step can change the whole model.
    const bool stays =
        !step.refused && !std::holds_alternative<Undo>(step.action) && !is_undone[at];
    if (stays) model.forget_history();
  }
  return {script.source, model.snapshot()};
}

}  // namespace brepbench::models
