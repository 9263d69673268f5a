#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/results/exports.hpp>
#include <brepbench/results/files.hpp>

#include <nlohmann/json.hpp>

namespace brepbench {
namespace {

using ResultsJson = nlohmann::json;

template <class Row, class Plain>
concept RowOf = std::same_as<std::remove_const_t<Row>, Plain>;

// Each table of keys serves both for writing and for reading.

void keys(RowOf<Environment> auto& row, auto&& key) {
  key("version", row.version);
  key("commit", row.commit);
  key("compiler", row.compiler);
  key("build_type", row.build_type);
  key("flags", row.flags);
  key("cpu", row.cpu);
  key("cores", row.cores);
  key("system", row.system);
  key("date", row.date);
  key("seed", row.seed);
  key("repetitions", row.repetitions);
}

void keys(RowOf<StructureInfo> auto& row, auto&& key) {
  key("name", row.name);
  key("source", row.source);
  key("domain", row.domain);
  key("role", row.role);
  key("stores_corners", row.stores_corners);
  key("operators", row.operators);
}

void keys(RowOf<ModelCounts> auto& row, auto&& key) {
  key("vertices", row.vertices);
  key("edges", row.edges);
  key("blades", row.blades);
  key("loops", row.loops);
  key("faces", row.faces);
  key("shells", row.shells);
  key("bounded_regions", row.bounded_regions);
  key("wire_edges", row.wire_edges);
  key("boundary_edges", row.boundary_edges);
  key("nonmanifold_edges", row.nonmanifold_edges);
}

void keys(RowOf<ModelInfo> auto& row, auto&& key) {
  key("name", row.name);
  key("generator", row.generator);
  key("class", row.model_class);
  key("capped", row.capped);
  key("counts", row.counts);
}

void keys(RowOf<StoredField> auto& row, auto&& key) {
  key("name", row.name);
  key("kind", row.kind);
}

void keys(RowOf<StoredRecords> auto& row, auto&& key) {
  key("name", row.name);
  key("fields", row.fields);
  key("live", row.live);
  key("stored_links", row.stored_links);
  key("paper_links", row.paper_links);
  key("heap_bytes", row.heap_bytes);
}

void keys(RowOf<StorageBreakdown> auto& row, auto&& key) {
  key("model", row.model);
  key("structure", row.structure);
  key("records", row.records);
}

void keys(RowOf<Measurement> auto& row, auto&& key) {
  key("model", row.model);
  key("order", row.order);
  key("structure", row.structure);
  key("metric", row.metric);
  key("unit", row.unit);
  key("status", row.status);
  if (!row.ok()) return key("reason", row.reason);
  key("value", row.value);
  key("spread", row.spread);
  key("samples", row.samples);
  key("sampled", row.sampled);
  key("per_call", row.per_call);
}

void keys(RowOf<NamedCount> auto& row, auto&& key) {
  key("name", row.name);
  key("count", row.count);
}

void keys(RowOf<FuzzSummary> auto& row, auto&& key) {
  key("seed", row.seed);
  key("runs", row.runs);
  key("steps", row.steps);
  key("seconds", row.seconds);
  key("structures", row.structures);
  key("failures", row.failures);
  key("operators", row.operators);
  key("situations", row.situations);
}

void keys(RowOf<Results> auto& row, auto&& key) {
  key("environment", row.environment);
  key("complete", row.complete);
  key("shards", row.shards);
  key("structures", row.structures);
  key("models", row.models);
  key("storage", row.storage);
  key("measurements", row.measurements);
  key("faults", row.faults);
  key("fuzz", row.fuzz);
}

void keys(RowOf<SampleRound> auto& row, auto&& key) {
  key("run", row.run);
  key("number", row.number);
  key("size", row.size);
  key("reference", row.reference);
}

/// The keys that format 2 added.
template <class Row>
void keys_of_format_2(Row& row, auto&& key) {
  if constexpr (RowOf<Row, Environment>) {
    key("run", row.run);
    key("command_line", row.command_line);
    key("filter", row.filter);
    key("suite_hash", row.suite_hash);
    key("libraries", row.libraries);
    key("caches", row.caches);
    key("simulated_cache", row.simulated_cache);
    key("load", row.load);
  } else if constexpr (RowOf<Row, StructureInfo>) {
    key("compiler", row.compiler);
    key("flags", row.flags);
    key("library", row.library);
  } else if constexpr (RowOf<Row, ModelInfo>) {
    key("hash", row.hash);
    key("notices", row.notices);
  } else if constexpr (RowOf<Row, Measurement>) {
    if (row.ok()) key("rounds", row.rounds);
  } else if constexpr (RowOf<Row, Results>) {
    key("runs", row.runs);
    key("warnings", row.warnings);
  }
}

constexpr std::array<Role, 3> enumerators(Role /*any*/) {
  return {Role::structure, Role::peer, Role::limit};
}
constexpr std::array<Status, 2> enumerators(Status /*any*/) {
  return {Status::ok, Status::unsupported};
}

template <class T>
ResultsJson encoded(const T& value) {
  if constexpr (std::is_enum_v<T>) {
    return to_string(value);
  } else if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
    return value;
  } else if constexpr (requires { value.has_value(); }) {
    return value ? encoded(*value) : ResultsJson();
  } else if constexpr (requires { value.size(); }) {
    ResultsJson list = ResultsJson::array();
    for (const auto& item : value) list.push_back(encoded(item));
    return list;
  } else {
    ResultsJson object = ResultsJson::object();
    const auto write = [&](const char* key, const auto& field) { object[key] = encoded(field); };
    keys(value, write);
    keys_of_format_2(value, write);
    return object;
  }
}

/// A JSON value that knows where in which file it stands.
struct Located {
  const ResultsJson& json;
  const std::string& file;
  std::string path;
  int format = results_format;

  void expect(bool holds, const std::string& what) const {
    if (!holds) throw InputError(path.empty() ? file : file + ": " + path, "expected " + what);
  }
  [[nodiscard]] Located member(const std::string& key) const {
    expect(json.is_object() && json.contains(key), "an object with the key \"" + key + "\"");
    return {json[key], file, path.empty() ? key : path + "." + key, format};
  }
  [[nodiscard]] Located item(std::size_t index) const {
    return {json[index], file, path + "[" + std::to_string(index) + "]", format};
  }
};

template <class T>
void decode(const Located& at, T& value) {
  if constexpr (std::is_enum_v<T>) {
    std::string names;
    for (const T known : enumerators(T{})) {
      value = known;
      if (at.json == to_string(known)) return;
      names += std::string(" ") += to_string(known);
    }
    at.expect(false, "one of" + names);
  } else if constexpr (std::is_same_v<T, bool>) {
    at.expect(at.json.is_boolean(), "true or false");
    at.json.get_to(value);
  } else if constexpr (std::is_arithmetic_v<T>) {
    at.expect(std::is_integral_v<T> ? at.json.is_number_unsigned() : at.json.is_number(),
              std::is_integral_v<T> ? "a count" : "a number");
    at.json.get_to(value);
    at.expect(static_cast<double>(value) >= 0, "a number that is not negative");
  } else if constexpr (std::is_same_v<T, std::string>) {
    at.expect(at.json.is_string(), "a string");
    at.json.get_to(value);
  } else if constexpr (requires { value.has_value(); }) {
    if (!at.json.is_null()) decode(at, value.emplace());
  } else if constexpr (requires { value.size(); }) {
    at.expect(at.json.is_array(), "a list");
    value.resize(at.json.size());
    for (std::size_t i = 0; i < value.size(); ++i) decode(at.item(i), value[i]);
  } else {
    const auto read = [&](const char* key, auto& field) { decode(at.member(key), field); };
    keys(value, read);
    if (at.format >= 2) keys_of_format_2(value, read);
  }
}

/// A reader may then look up the model and the structure of every row without a test.
void check_names(const Results& results, const std::string& place) {
  const auto check = [&](const auto& row) {
    if (results.find_model(row.model) == nullptr) {
      throw InputError(place, "the model \"" + row.model + "\" is measured but not listed");
    }
    if (results.find_structure(row.structure) == nullptr) {
      throw InputError(place, "the structure \"" + row.structure + "\" is measured but not listed");
    }
  };
  for (const Measurement& row : results.measurements) check(row);
  for (const StorageBreakdown& row : results.storage) check(row);
}

/// The statistics may then divide by every sample, and index the samples by the rounds.
void check_samples(const Results& results, const std::string& place) {
  for (std::size_t i = 0; i < results.measurements.size(); ++i) {
    const Measurement& row = results.measurements[i];
    const std::string where = place + ": measurements[" + std::to_string(i) + "]";
    std::size_t total = 0;
    for (const SampleRound& round : row.rounds) total += round.size;
    if (!row.rounds.empty() && total != row.samples.size()) {
      throw InputError(where, "the sizes of its rounds do not add up to its samples");
    }
  }
}

/// Format 1 scaled each repetition by one factor for all structures, so its samples still pair.
/// Its runs have no number, so the text stands in for one.
void migrate_format_1(Results& results, std::string_view text) {
  const auto run = static_cast<std::uint32_t>(std::stoull(content_hash(text), nullptr, 16)) | 1U;
  results.environment.run = run;
  for (Measurement& row : results.measurements) {
    if (row.samples.empty()) continue;
    row.rounds = {{.run = run, .size = static_cast<std::uint32_t>(row.samples.size())}};
  }
}

}  // namespace

std::string json_string(std::string_view text) {
  return ResultsJson(text).dump(-1, ' ', false, ResultsJson::error_handler_t::replace);
}

std::string results_to_json(const Results& results) {
  ResultsJson json = encoded(results);
  json["format"] = results_format;
  // A file's name need not be UTF-8.
  return json.dump(-1, ' ', false, ResultsJson::error_handler_t::replace) + '\n';
}

Results results_from_json(std::string_view text, const std::string& place) {
  ResultsJson json;
  try {
    json = ResultsJson::parse(text);
  } catch (const ResultsJson::exception& error) {
    const std::string message = error.what();
    throw InputError(place, "not a results file: " + message.substr(message.find("] ") + 2));
  }
  Located root{json, place, ""};
  const Located format = root.member("format");
  format.expect(format.json.is_number_unsigned() && format.json >= 1, "a count from 1 up");
  if (format.json > results_format) {
    throw InputError(place, "its format " + format.json.dump() +
                                " is newer than this version, which reads formats 1 to " +
                                std::to_string(results_format));
  }
  format.json.get_to(root.format);
  Results results;
  decode(root, results);
  if (root.format == 1) migrate_format_1(results, text);
  check_names(results, place);
  check_samples(results, place);
  return results;
}

}  // namespace brepbench
