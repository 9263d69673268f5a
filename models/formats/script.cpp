// Operator scripts, run on the reference alone.
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/operators/checking/checked/run_script.hpp>

namespace brepbench::models {

Model read_script_model(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  const Script script = parse_script(Text{bytes}.view(), std::string{name});
  CheckedModel model = start_of(script, {}, {.queries = QueryChecks::none});
  ScriptRunner runner{model, script.source};
  for (const ScriptStep& step : script.steps) runner.run(step);
  return {script.source, model.snapshot()};
}

}  // namespace brepbench::models
