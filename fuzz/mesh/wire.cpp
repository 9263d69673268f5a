#include <brepbench/fuzz/mesh/wire.hpp>

#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <nlohmann/json.hpp>

#include <cmath>

namespace brepbench::meshes {
namespace {

using Json = nlohmann::ordered_json;

constexpr int script_version = 1;

std::string line_of(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json object_in(std::string_view line) {
  // The parser needs no stack for a deep value, but copying and printing one do.
  constexpr int deepest = 32;
  int depth = 0;
  bool is_in_text = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char letter = line[at];
    if (letter == '\\') ++at;
    if (letter == '"') is_in_text = !is_in_text;
    if (is_in_text) continue;
    depth += (letter == '[' || letter == '{' ? 1 : 0) - (letter == ']' || letter == '}' ? 1 : 0);
    if (depth > deepest) throw WireError("the JSON is nested too deeply");
  }
  Json json = Json::parse(line, nullptr, false);
  if (!json.is_object()) throw WireError("the line is not valid JSON: " + in_quotes(line));
  return json;
}

/// Null if the key is missing or its value is null.
const Json* member(const Json& object, const char* key) {
  const auto found = object.find(key);
  return found == object.end() || found->is_null() ? nullptr : &*found;
}

const Json& required(const Json& object, const char* key) {
  if (const Json* value = member(object, key)) return *value;
  throw WireError('"' + std::string{key} + "\" is missing");
}

[[noreturn]] void reject(const char* key, const std::string& expected, const Json& found) {
  throw WireError("in \"" + std::string{key} + "\": expected " + expected + ", found " +
                  in_quotes(line_of(found)));
}

void read_value(const Json& json, const char* key, std::string& text) {
  if (!json.is_string()) reject(key, "a string", json);
  text = json.get<std::string>();
}

// A name that was kept in a coordinate comes back as 3.0.
void read_value(const Json& json, const char* key, VertexName& name) {
  const double number = json.is_number() ? json.get<double>() : -1;
  if (number < 0 || number >= name_limit || number != std::floor(number)) {
    reject(key, "the name of a vertex", json);
  }
  name = static_cast<VertexName>(number);
}

void read_value(const Json& json, const char* key, VertexPair& pair) {
  if (!json.is_array() || json.size() != 2) reject(key, "a pair of names", json);
  for (std::size_t at = 0; at < 2; ++at) read_value(json[at], key, pair[at]);
}

template <class T>
void read_value(const Json& json, const char* key, std::vector<T>& items) {
  if (!json.is_array()) reject(key, "a list", json);
  items.reserve(json.size());
  for (const Json& item : json) read_value(item, key, items.emplace_back());
}

template <class T>
void read_required(const Json& object, const char* key, T& target) {
  read_value(required(object, key), key, target);
}

template <class T>
std::optional<T> read_optional(const Json& object, const char* key) {
  std::optional<T> target;
  if (const Json* value = member(object, key)) read_value(*value, key, target.emplace());
  return target;
}

std::vector<std::string> words_at(const Json& object, const char* key) {
  return read_optional<std::vector<std::string>>(object, key).value_or(std::vector<std::string>{});
}

void check_version(const Json& json, const char* key, int known) {
  const Json& version = required(json, key);
  if (version.is_number() && version.get<double>() == known) return;
  throw WireError("it has " + std::string{key} + " version " + in_quotes(line_of(version)) +
                  ", and this program knows version " + std::to_string(known));
}

MeshTraits read_traits(const Json& json, const char* key, std::vector<std::string>& notices) {
  std::vector<std::string_view> names;
  names.reserve(all_mesh_traits.size());
  for (const MeshTrait trait : all_mesh_traits) names.push_back(brepbench::to_string(trait));
  MeshTraits traits;
  for (const std::string& word : words_at(json, key)) {
    const auto found = std::find(names.begin(), names.end(), word);
    if (found != names.end()) {
      traits.insert(all_mesh_traits.at(found - names.begin()));
    } else {
      notices.push_back("Left out of `" + std::string{key} +
                        "`: " + unknown_name("trait", word, names));
    }
  }
  return traits;
}

std::vector<Operation> read_operations(const Json& json, const char* key,
                                       std::vector<std::string>& notices) {
  std::vector<Operation> operations;
  for (const std::string& word : words_at(json, key)) {
    const std::optional<Operation> found = operation_named(word);
    if (!found)
      notices.push_back("Left out of `" + std::string{key} + "`: " + unknown_operation(word));
    if (found && found != Operation::load) operations.push_back(*found);
  }
  std::sort(operations.begin(), operations.end());
  operations.erase(std::unique(operations.begin(), operations.end()), operations.end());
  return operations;
}

Observation read_observation(const Json& json, MeshTraits holds) {
  if (!json.is_object()) reject("mesh", "an object", json);
  Observation mesh;
  read_required(json, "vertices", mesh.vertices);
  read_required(json, "faces", mesh.faces);
  mesh.edges = read_optional<std::vector<VertexPair>>(json, "edges");
  if (!mesh.edges && holds.contains(MeshTrait::wires)) {
    throw WireError("\"edges\" is missing, which an adapter that holds wires must give");
  }
  mesh.neighbours = read_optional<std::vector<VertexCycle>>(json, "neighbours");
  if (mesh.neighbours && mesh.neighbours->size() != mesh.vertices.size()) {
    throw WireError(R"("neighbours" must have one list for each entry of "vertices")");
  }
  mesh.boundary = read_optional<std::vector<VertexName>>(json, "boundary");
  if (const Json* invalid = member(json, "invalid"); invalid != nullptr && invalid->is_boolean()) {
    if (invalid->get<bool>()) mesh.invalid.emplace();
  } else if (auto text = read_optional<std::string>(json, "invalid"); text && !text->empty()) {
    mesh.invalid = std::move(text);
  }
  return mesh;
}

PolygonMesh read_load(const Json& json) {
  PolygonMesh mesh;
  read_required(json, "vertices", mesh.vertices);
  read_required(json, "faces", mesh.faces);
  if (const Json* wires = member(json, "wires")) read_value(*wires, "wires", mesh.wires);
  if (const auto why = why_no_mesh(mesh)) throw WireError(*why);
  return mesh;
}

Call read_call(const Json& json, const std::string& name) {
  const std::optional<Operation> operation = operation_named(name);
  if (!operation) throw WireError(unknown_operation(name));
  const OperationInfo& info = info_of(*operation);
  Call call{*operation};
  if (info.has_face) read_required(json, "face", call.face);
  if (info.has_edge) read_required(json, "edge", call.edge);
  if (info.has_vertex) read_required(json, "vertex", call.vertex);
  if (info.has_left_and_right) read_required(json, "left", call.left);
  if (info.has_left_and_right) read_required(json, "right", call.right);
  if (info.has_fresh) read_required(json, "new", call.fresh);
  return call;
}

Json profile_json(const Profile& profile) {
  Json json;
  json["protocol"] = protocol_version;
  json["name"] = profile.name;
  for (const char* key : {"holds", "avoid", "operators", "guarded"}) json[key] = Json::array();
  for (const MeshTrait trait : all_mesh_traits) {
    const std::string name{brepbench::to_string(trait)};
    if (profile.holds.contains(trait)) json["holds"].push_back(name);
    if (profile.avoid.contains(trait)) json["avoid"].push_back(name);
  }
  for (const Operation operation : profile.operators) {
    const std::string name{info_of(operation).name};
    json["operators"].push_back(name);
    if (profile.guards(operation)) json["guarded"].push_back(name);
  }
  return json;
}

Json answer_json(const Answer& answer) {
  Json json;
  if (answer.status != Status::done && answer.status != Status::refused) {
    json["status"] = "failed";
    json["reason"] = answer.reason;
    return json;
  }
  json["status"] = answer.status == Status::done ? "done" : "refused";
  Json& mesh = json["mesh"];
  mesh["vertices"] = answer.mesh.vertices;
  mesh["faces"] = answer.mesh.faces;
  if (answer.mesh.edges) mesh["edges"] = *answer.mesh.edges;
  if (answer.mesh.neighbours) mesh["neighbours"] = *answer.mesh.neighbours;
  if (answer.mesh.boundary) mesh["boundary"] = *answer.mesh.boundary;
  if (const auto& invalid = answer.mesh.invalid) {
    mesh["invalid"] = invalid->empty() ? Json(true) : Json(*invalid);
  }
  return json;
}

}  // namespace

std::optional<Operation> operation_named(std::string_view name) {
  for (const OperationInfo& info : operation_infos) {
    if (info.name == name) return info.operation;
  }
  return {};
}

std::string unknown_operation(std::string_view name) {
  std::vector<std::string_view> names;
  names.reserve(operation_infos.size());
  for (const OperationInfo& info : operation_infos) names.push_back(info.name);
  return unknown_name("operator", name, names);
}

std::string hello_line() {
  return R"({"do":"hello","protocol":)" + std::to_string(protocol_version) + '}';
}

std::string load_line(const PolygonMesh& mesh, MeshTraits holds) {
  Json json;
  json["do"] = "load";
  json["vertices"] = mesh.vertices;
  json["faces"] = mesh.faces;
  if (holds.intersects({MeshTrait::wires, MeshTrait::lone_vertices})) json["wires"] = mesh.wires;
  return line_of(json);
}

std::string call_line(const Call& call) {
  const OperationInfo& info = info_of(call.operation);
  Json json;
  json["do"] = std::string{info.name};
  if (info.has_face) json["face"] = call.face;
  if (info.has_edge) json["edge"] = call.edge;
  if (info.has_vertex) json["vertex"] = call.vertex;
  if (info.has_left_and_right) json["left"] = call.left;
  if (info.has_left_and_right) json["right"] = call.right;
  if (info.has_fresh) json["new"] = call.fresh;
  return line_of(json);
}

Profile parse_profile(std::string_view line) {
  const Json json = object_in(line);
  check_version(json, "protocol", protocol_version);
  Profile profile{read_optional<std::string>(json, "name").value_or("adapter")};
  profile.holds = read_traits(json, "holds", profile.notices);
  profile.avoid = read_traits(json, "avoid", profile.notices);
  profile.operators = read_operations(json, "operators", profile.notices);
  profile.guarded = read_operations(json, "guarded", profile.notices);
  return profile;
}

Answer parse_answer(std::string_view line, MeshTraits holds) {
  const Json json = object_in(line);
  std::string status;
  read_required(json, "status", status);
  if (status == "failed") {
    const Json* reason = member(json, "reason");
    if (reason == nullptr) return {Status::failed, "the adapter gives no reason"};
    return {Status::failed, reason->is_string() ? reason->get<std::string>() : line_of(*reason)};
  }
  if (status != "done" && status != "refused") {
    reject("status", "done, refused or failed", json["status"]);
  }
  return {status == "done" ? Status::done : Status::refused,
          {},
          read_observation(required(json, "mesh"), holds)};
}

std::string answer_line(Adapter& adapter, std::string_view request) {
  try {
    const Json json = object_in(request);
    std::string name;
    read_required(json, "do", name);
    if (name == "hello") return line_of(profile_json(adapter.profile()));
    return line_of(answer_json(name == "load" ? adapter.load(read_load(json))
                                              : adapter.call(read_call(json, name))));
  } catch (const WireError& error) {
    return line_of(answer_json({Status::failed, std::string{"bad request: "} + error.what()}));
  }
}

std::string saved_script_text(const SavedScript& saved, MeshTraits holds) {
  Json hello = object_in(hello_line());
  hello["script"] = script_version;
  hello["signature"] = saved.signature;
  std::string text = line_of(hello) + '\n' + load_line(saved.script.start, holds) + '\n';
  for (const Call& call : saved.script.calls) text += call_line(call) + '\n';
  return text;
}

SavedScript parse_saved_script(std::string_view text, const std::string& source) {
  SavedScript saved;
  bool has_load = false;
  for (std::size_t number = 0; const std::string_view line : lines_of(text)) {
    ++number;
    if (line.find_first_not_of(" \t") == std::string_view::npos || line.starts_with('#')) continue;
    try {
      const Json json = object_in(line);
      std::string name;
      read_required(json, "do", name);
      if (name == "hello") {
        check_version(json, "protocol", protocol_version);
        if (json.contains("script")) check_version(json, "script", script_version);
        saved.signature = read_optional<std::string>(json, "signature").value_or("");
      } else if (name == "load") {
        if (std::exchange(has_load, true)) throw WireError("a script has only one `load`");
        saved.script.start = in_normal_order(read_load(json));
      } else {
        if (!has_load) throw WireError("a `load` must come before the first call");
        saved.script.calls.push_back(read_call(json, name));
      }
    } catch (const WireError& error) {
      throw InputError(source + ':' + std::to_string(number), error.what());
    }
  }
  if (!has_load) throw InputError(source, "the script has no `load`");
  return saved;
}

std::vector<std::string_view> lines_of(std::string_view text) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (line.ends_with('\r')) line.remove_suffix(1);
    lines.push_back(line);
  }
  return lines;
}

}  // namespace brepbench::meshes
