// All that the loader knows about each format, in one table. A new format is a row and a reader.
#pragma once

#include <brepbench/models/formats/format.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/models/mesh.hpp>

#include <array>
#include <span>
#include <variant>

namespace brepbench::models {

/// What a reader is given.
struct Source {
  /// The contents, unpacked.
  std::string_view bytes;
  std::string_view name;
  /// Whether `name` is a path, so that the files which belong to this one can be opened.
  bool is_file = false;
  const LoadOptions& options;
};

using Parsed = std::variant<Mesh, Model>;

/// The start of a file, decoded.
struct Opening {
  bool is_text = false;
  /// The first few thousand characters.
  std::string_view text;
  /// The first line that is neither blank nor a comment, and that line's first word.
  std::string_view line;
  std::string_view word;
};

struct FormatRow {
  Format format;
  std::string_view name;
  /// In lower case. The unused ones are empty.
  std::array<std::string_view, 3> extensions;
  /// Whether a file that opens like this can be of no other format. Null if no opening tells.
  bool (*is_announced)(const Opening&);
  Parsed (*read)(const Source&);
};

/// In the order of Format.
std::span<const FormatRow> format_table();

inline const FormatRow& row_of(Format format) {
  return format_table()[static_cast<std::size_t>(format)];
}

}  // namespace brepbench::models
