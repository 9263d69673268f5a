#include <brepbench/operators/checking/checked/run_script.hpp>
#include <brepbench/operators/checking/script/procedure_table.hpp>
#include <brepbench/operators/checking/script/values.hpp>
#include <brepbench/operators/model/input_error.hpp>

namespace brepbench {

std::optional<Refusal> ScriptRunner::attempt(const ScriptStep& step) {
  if (const auto* call = std::get_if<ProcedureCall>(&step.action)) {
    const Result<std::vector<PlacedVertex>> placed = call_procedure(*model_, *call);
    if (!placed) return placed.refusal();
    points_.resize(model_->limit(Of<Vertex>{}));
    for (const auto& [vertex, position] : *placed) points_[vertex.index()] = position;
    return {};
  }
  // Completing a call could mend the very fault that the script expects.
  const auto& op = std::get<Operator>(step.action);
  const AnyOutcome outcome = model_->apply(step.refused ? op : model_->complete(op));
  return outcome ? std::nullopt : std::optional{outcome.refusal()};
}

void ScriptRunner::run(const ScriptStep& step) {
  const auto undo_to = [&](std::size_t depth) {
    while (model_->depth() > depth) model_->undo();
    points_.resize(model_->limit(Of<Vertex>{}));
  };
  const std::size_t depth = model_->depth();
  const auto failure = [&](const std::string& cause) {
    undo_to(depth);
    return InputError{step.line == 0 ? source_ : source_ + ':' + std::to_string(step.line), cause};
  };
  if (std::holds_alternative<Undo>(step.action)) {
    if (step.refused) throw failure("an undo cannot be refused");
    if (depths_.empty()) throw failure("there is nothing to undo");
    undo_to(depths_.back());
    return depths_.pop_back();
  }

  std::optional<Refusal> refusal;
  try {
    refusal = attempt(step);
  } catch (const SyntaxError& error) {
    throw failure(error.what());
  }
  if (!refusal && !step.refused) return depths_.push_back(depth);
  if (refusal && step.refused == refusal->cause) return undo_to(depth);

  const auto* op = std::get_if<Operator>(&step.action);
  std::string cause =
      op != nullptr ? std::string{info_of(*op).name} : std::get<ProcedureCall>(step.action).name;
  if (step.refused)
    cause += " should be refused as " + std::string{to_string(*step.refused)} + ", but";
  if (!refusal) throw failure(cause + " is valid");
  throw failure(cause + " is refused as " + std::string{to_string(refusal->cause)} + ": " +
                to_string(*refusal));
}

std::optional<Position> ScriptRunner::point(Vertex vertex) const {
  return vertex.index() < points_.size() ? points_[vertex.index()] : std::nullopt;
}

CheckedModel start_of(const Script& script, std::span<const Plugin> plugins, CheckOptions options) {
  if (!script.start) return CheckedModel{plugins, std::move(options)};
  if (!script.start->has_regions() || !script.start->has_corners) {
    throw InputError(script.source, "the model to start from needs regions and corners");
  }
  try {
    return {*script.start, plugins, std::move(options)};
  } catch (const std::invalid_argument& error) {
    throw InputError(script.source, error.what());
  }
}

std::optional<ScriptFault> run_script(const Script& script, std::span<const Plugin> plugins,
                                      CheckOptions options) {
  std::size_t at = script.steps.size();
  try {
    CheckedModel model = start_of(script, plugins, std::move(options));
    ScriptRunner runner{model, script.source};
    for (at = 0; at < script.steps.size(); ++at) runner.run(script.steps[at]);
    model.check_all();
  } catch (const Fault& fault) {
    return ScriptFault{fault, at};
  }
  return {};
}

}  // namespace brepbench
