#include <brepbench/fuzz/parsers/parser_input.hpp>

#include <brepbench/models/formats/text.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/checking/script/script.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>

namespace brepbench::fuzz {
namespace {

void require_none(const std::optional<Violation>& violation, const std::string& what) {
  if (violation) throw std::logic_error(what + ": " + to_string(*violation));
}

void check_loaded_model(const Snapshot& model) {
  require_none(check_loadable(model), "the loaded model is broken");
  const Snapshot again =
      models::load_bytes(to_json(model), models::Format::snapshot, "JSON").snapshot;
  require_none(first_difference(canonical(model), canonical(again)), "the model changed in JSON");
}

void check_printed_script(std::string_view bytes) {
  const std::string printed = to_string(parse_script(models::Text{bytes}.view(), "input"));
  if (to_string(parse_script(printed, "printed script")) != printed) {
    throw std::logic_error("the script changed when it was printed and read again");
  }
}

}  // namespace

bool test_parser_input(models::Format format, std::string_view bytes) {
  Snapshot model;
  try {
    model = models::load_bytes(bytes, format, "input").snapshot;
  } catch (const InputError&) {
    return false;
  }
  check_loaded_model(model);
  if (format == models::Format::script) check_printed_script(bytes);
  return true;
}

}  // namespace brepbench::fuzz
