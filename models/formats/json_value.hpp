// Checked access to JSON. Whatever fails throws InputError with a path such as "edges[3].ends".
#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <nlohmann/json_fwd.hpp>

#include <array>
#include <exception>
#include <functional>
#include <memory>

namespace brepbench::models {

class JsonValue {
 public:
  /// The top of a document, or a row of its list `key`.
  JsonValue(const nlohmann::json& value, std::string_view file) : value_(&value), file_(file) {}
  JsonValue(const nlohmann::json& value, std::string_view file, std::string_view key,
            std::size_t row);

  [[nodiscard]] bool has(const char* key) const;
  [[nodiscard]] JsonValue operator[](const char* key) const;

  /// Fails unless this is an object that has no other keys.
  void allow_only(std::initializer_list<std::string_view> keys) const;

  void require_list() const;
  [[nodiscard]] std::size_t length() const;
  /// `position` is below length().
  [[nodiscard]] JsonValue item(std::size_t position) const;

  /// A whole number from 0 and below the bound.
  [[nodiscard]] std::uint32_t index(std::size_t bound = max_elements) const;
  [[nodiscard]] double number() const;
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] std::string text() const;
  [[nodiscard]] bool is(std::string_view text) const;

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  /// A key, or else a position.
  struct Step {
    std::string_view key;
    std::size_t position = 0;
  };

  [[nodiscard]] JsonValue child(const nlohmann::json& value, Step step) const;

  const nlohmann::json* value_;
  std::string_view file_;
  std::array<Step, 6> path_{};
  std::size_t depth_ = 0;
};

/// A JSON object whose long lists are handed over row by row, as a tree of the whole would take
/// ten times the memory.
class JsonDocument {
 public:
  /// Takes a row of the list under a top-level key. False leaves the row in the document.
  using RowReader = std::function<bool(std::string_view key, const JsonValue& row)>;

  /// Throws InputError, with the line, unless the text is one JSON value without a repeated
  /// top-level key. An InputError from `read_row` is kept for later.
  JsonDocument(std::string_view text, std::string_view file, const RowReader& read_row);
  ~JsonDocument();

  [[nodiscard]] JsonValue top() const { return {*top_, file_}; }
  void rethrow_row_error() const;

 private:
  std::unique_ptr<nlohmann::json> top_;
  std::string_view file_;
  std::exception_ptr row_error_;
};

}  // namespace brepbench::models
