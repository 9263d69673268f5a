#include <brepbench/models/formats/json_value.hpp>

#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <set>

namespace brepbench::models {
namespace {

[[noreturn]] void fail_on_json_syntax(std::string_view text, std::string_view file,
                                      std::size_t bytes_read) {
  // The parser counts the byte at which it gave up.
  const std::size_t offset = std::clamp<std::size_t>(bytes_read, 1, text.size() + 1) - 1;
  Scanner place{text, file};
  place.return_to(text.substr(offset));
  if (offset == text.size()) place.fail("the JSON ends too early: the file is cut short");
  const bool is_second = text[offset] == '{' && nlohmann::json::accept(text.substr(0, offset));
  if (is_second) place.fail("a second JSON value starts here; a model is one snapshot");
  place.fail(fmt::format("not valid JSON at byte {}, near {}", offset,
                         in_quotes(text.substr(offset, 20))));
}

}  // namespace

JsonValue::JsonValue(const nlohmann::json& value, std::string_view file, std::string_view key,
                     std::size_t row)
    : value_(&value), file_(file), path_{Step{key}, Step{{}, row}}, depth_(2) {}

JsonValue JsonValue::child(const nlohmann::json& value, Step step) const {
  JsonValue below = *this;
  below.value_ = &value;
  below.path_.at(below.depth_++) = step;
  return below;
}

bool JsonValue::has(const char* key) const {
  if (!value_->is_object()) fail("expected an object");
  return value_->contains(key);
}

JsonValue JsonValue::operator[](const char* key) const {
  if (!has(key)) fail(fmt::format("the key \"{}\" is missing", key));
  return child(*value_->find(key), {key});
}

void JsonValue::allow_only(std::initializer_list<std::string_view> keys) const {
  if (!value_->is_object()) fail("expected an object");
  for (const auto& entry : value_->get_ref<const nlohmann::json::object_t&>()) {
    if (std::ranges::find(keys, entry.first) != keys.end()) continue;
    fail(unknown_name("key", entry.first, {keys.begin(), keys.end()}));
  }
}

void JsonValue::require_list() const {
  if (!value_->is_array()) fail("expected a list");
}

std::size_t JsonValue::length() const {
  require_list();
  return value_->size();
}

JsonValue JsonValue::item(std::size_t position) const {
  return child((*value_)[position], {{}, position});
}

std::uint32_t JsonValue::index(std::size_t bound) const {
  const double value = number();
  if (value < 0 || value >= static_cast<double>(bound) || value != std::trunc(value)) {
    fail(fmt::format("expected a whole number from 0 and below {}, found {}", bound, value));
  }
  return static_cast<std::uint32_t>(value);
}

double JsonValue::number() const {
  if (!value_->is_number()) fail("expected a number");
  return value_->get<double>();
}

bool JsonValue::boolean() const {
  if (!value_->is_boolean()) fail("expected true or false");
  return value_->get<bool>();
}

std::string JsonValue::text() const {
  if (!value_->is_string()) fail("expected a string");
  return value_->get<std::string>();
}

bool JsonValue::is(std::string_view text) const {
  return value_->is_string() && value_->get_ref<const std::string&>() == text;
}

void JsonValue::fail(const std::string& cause) const {
  std::string place{file_};
  for (std::size_t i = 0; i < depth_; ++i) {
    const Step& step = path_[i];
    place += step.key.empty() ? fmt::format("[{}]", step.position)
                              : fmt::format("{}{}", i == 0 ? ": " : ".", step.key);
  }
  throw InputError(place, cause);
}

JsonDocument::JsonDocument(std::string_view text, std::string_view file, const RowReader& read_row)
    : file_(file) {
  using Event = nlohmann::json::parse_event_t;
  std::set<std::string> keys;
  std::string key;
  bool is_in_list = false;
  std::size_t row = 0;
  const auto keeps = [&](int depth, Event event, nlohmann::json& value) {
    if (depth == 1) {
      is_in_list = event == Event::array_start && !key.empty();
      row = 0;
      if (event != Event::key) return true;
      key = value.get<std::string>();
      if (keys.insert(key).second) return true;
      throw InputError(std::string{file}, "the key " + in_quotes(key) + " comes twice");
    }
    if (depth != 2 || !is_in_list || event == Event::object_start || event == Event::array_start) {
      return true;
    }
    try {
      return !row_error_ && !read_row(key, {value, file, key, row++});
    } catch (const InputError&) {
      row_error_ = std::current_exception();
      return false;
    }
  };
  try {
    top_ = std::make_unique<nlohmann::json>(nlohmann::json::parse(text, keeps));
  } catch (const nlohmann::json::parse_error& error) {
    fail_on_json_syntax(text, file, error.byte);
  } catch (const nlohmann::json::out_of_range&) {
    throw InputError(std::string{file}, "a number is too large to be finite");
  }
}

JsonDocument::~JsonDocument() = default;

void JsonDocument::rethrow_row_error() const {
  if (row_error_) std::rethrow_exception(row_error_);
}

}  // namespace brepbench::models
