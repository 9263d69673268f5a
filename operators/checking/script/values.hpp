// The arguments of a script line, to and from any struct that lists its `fields`.
#pragma once

#include <brepbench/operators/model/places.hpp>

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace brepbench {

/// Text that is not what its place calls for. Whoever knows the file and line adds them.
class SyntaxError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Splits at the spaces and commas outside brackets. Throws SyntaxError unless the brackets match.
std::vector<std::string_view> split_words(std::string_view text);

namespace script_values {

template <class T>
concept HasFields = requires(T value) { T::fields(value, [](std::string_view, auto&) {}); };

/// A field of any type, so that only `read` and `write` are compiled for each.
struct Field {
  std::string_view name;
  void* value = nullptr;
  void (*read)(std::string_view text, void* value) = nullptr;
  std::string (*write)(const void* value) = nullptr;
};

void read_into(std::string_view text, const std::vector<Field>& fields);
std::string write_changed(const std::vector<Field>& fields, const std::vector<Field>& defaults);
/// What lies between the given pair of brackets.
std::string_view inside(std::string_view text, std::string_view brackets);
std::uint32_t read_index(std::string_view text, Kind kind);

template <class T>
std::vector<Field> fields_of(T& record);

void read(std::string_view text, bool& value);
void read(std::string_view text, int& value);
void read(std::string_view text, std::uint32_t& value);
void read(std::string_view text, double& value);
void read(std::string_view text, std::string& value);
void read(std::string_view text, Side& value);
void read(std::string_view text, End& value);
void read(std::string_view text, Sense& value);
void read(std::string_view text, Fan& value);
void read(std::string_view text, Nook& value);
void read(std::string_view text, Part& value);

template <ElementHandle H>
void read(std::string_view text, H& value) {
  value = H{read_index(text, kind_of(value))};
}

template <HasFields T>
void read(std::string_view text, T& value) {
  read_into(inside(text, "{}"), fields_of(value));
}

template <class T>
void read(std::string_view text, std::vector<T>& values) {
  values.clear();
  for (const std::string_view word : split_words(inside(text, "[]"))) {
    read(word, values.emplace_back());
  }
}

template <class T>
void read(std::string_view text, std::optional<T>& value) {
  value.reset();
  if (text != "none") read(text, value.emplace());
}

std::string write(bool value);
std::string write(int value);
std::string write(std::uint32_t value);
std::string write(double value);
std::string write(const std::string& value);

template <Kind K>
std::string write(Handle<ElementTag<K>> value) {
  return to_string(Element{value});
}

template <class T>
  requires(!ElementHandle<T>) && requires(T value) { brepbench::to_string(value); }
std::string write(const T& value) {
  return std::string{brepbench::to_string(value)};
}

template <HasFields T>
std::string write_unbraced(T value) {
  T defaults{};
  return write_changed(fields_of(value), fields_of(defaults));
}

template <HasFields T>
std::string write(const T& value) {
  return '{' + write_unbraced(value) + '}';
}

template <class T>
std::string write(const std::vector<T>& values) {
  std::string text = "[";
  for (const T& value : values) text.append(text.size() > 1 ? " " : "").append(write(value));
  return text + ']';
}

template <class T>
std::string write(const std::optional<T>& value) {
  return value ? write(*value) : "none";
}

template <class T>
Field field_of(std::string_view name, T& value) {
  return {name, &value, [](std::string_view text, void* to) { read(text, *static_cast<T*>(to)); },
          [](const void* from) { return write(*static_cast<const T*>(from)); }};
}

template <class T>
std::vector<Field> fields_of(T& record) {
  std::vector<Field> fields;
  T::fields(record,
            [&](std::string_view name, auto& value) { fields.push_back(field_of(name, value)); });
  return fields;
}

}  // namespace script_values

/// Reads "name=value ..." into a T, whose other fields keep their defaults. Throws SyntaxError.
/// A field is a handle, place, Side, End, Sense, bool, int, std::uint32_t, double, one-word string
/// or struct with `fields`, or a vector or optional of those.
template <script_values::HasFields T>
T read_fields(std::string_view text) {
  T record{};
  script_values::read_into(text, script_values::fields_of(record));
  return record;
}

/// "name=value ..." for the fields that differ from their defaults.
template <script_values::HasFields T>
std::string write_fields(const T& record) {
  return script_values::write_unbraced(record);
}

}  // namespace brepbench
