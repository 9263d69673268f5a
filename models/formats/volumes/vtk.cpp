// VTK's legacy format, as text or binary: unstructured grids and polygonal data.
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/models/formats/volumes/mixed_cursor.hpp>
#include <brepbench/models/formats/volumes/vtk_cells.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>

namespace brepbench::models {
namespace {

/// Reads the first three lines, and returns whether the file is binary.
bool read_vtk_header(Scanner& text) {
  std::string_view first = text.take_line();
  while (first.empty() && text.bytes_left() > 0) first = text.take_line();
  first.remove_prefix(std::min(first.find_first_not_of("# \t"), first.size()));
  if (!starts_with_keyword(first, "vtk")) {
    text.return_to(first);
    text.fail_expecting("'# vtk DataFile Version'", first);
  }
  text.take_line();  // The title.
  text.next_record();
  const std::string_view word = text.word();
  if (!is_one_of(word, {"ascii", "binary"})) text.fail_expecting("ASCII or BINARY", word);
  return is_keyword(word, "binary");
}

NumberType read_vtk_number_type(Scanner& text) {
  using enum NumberType;
  static constexpr std::array<std::pair<std::string_view, NumberType>, 22> types{{
      {"char", i8},
      {"signed_char", i8},
      {"unsigned_char", u8},
      {"short", i16},
      {"unsigned_short", u16},
      {"int", i32},
      {"unsigned_int", u32},
      {"long", i64},
      {"unsigned_long", u64},
      {"float", f32},
      {"double", f64},
      {"vtkidtype", i32},
      {"vtktypeint8", i8},
      {"vtktypeuint8", u8},
      {"vtktypeint16", i16},
      {"vtktypeuint16", u16},
      {"vtktypeint32", i32},
      {"vtktypeuint32", u32},
      {"vtktypeint64", i64},
      {"vtktypeuint64", u64},
      {"vtktypefloat32", f32},
      {"vtktypefloat64", f64},
  }};
  const std::string_view word = text.word();
  for (const auto& [name, type] : types) {
    if (is_keyword(word, name)) return type;
  }
  text.fail_expecting("a type such as int or float", word);
}

class VtkParser {
 public:
  VtkParser(std::string_view bytes, std::string_view name, std::optional<std::endian> order)
      : at_(bytes, name, order), text_(at_.text()), name_(name) {}

  Mesh parse() && {
    read_vtk_header(text_);
    if (const auto word = text_.word(); !is_keyword(word, "dataset")) {
      text_.fail_expecting("DATASET", word);
    }
    if (const auto kind = text_.word(); !is_one_of(kind, {"unstructured_grid", "polydata"})) {
      text_.fail(fmt::format("the data set {} is not read; save it as an unstructured grid",
                             in_quotes(kind)));
    }
    // The values at points and cells come last, and give no topology.
    for (auto keyword = text_.word(); !is_one_of(keyword, {"", "point_data", "cell_data"});
         keyword = text_.word()) {
      read_section(keyword);
    }
    if (!untyped_.empty()) text_.fail("CELL_TYPES is missing after CELLS");
    return std::move(mesh_).finish(name_);
  }

 private:
  void read_section(std::string_view keyword) {
    constexpr std::array<std::pair<std::string_view, std::int64_t>, 4> polygonal_sections{
        {{"vertices", VtkCells::poly_vertex},
         {"lines", VtkCells::poly_line},
         {"polygons", VtkCells::polygon},
         {"triangle_strips", VtkCells::triangle_strip}}};
    if (is_keyword(keyword, "points")) return read_points();
    if (is_keyword(keyword, "cells")) return read_cells(keyword);
    if (is_keyword(keyword, "cell_types")) return read_cell_types();
    if (is_keyword(keyword, "field")) return skip_field();
    if (is_keyword(keyword, "metadata")) return skip_metadata();
    for (const auto& section : polygonal_sections) {
      if (!is_keyword(keyword, section.first)) continue;
      read_cells(keyword);
      return add_cells([&] { return section.second; });
    }
    text_.fail_expecting("a keyword such as POINTS or CELLS", keyword);
  }

  void read_points() {
    if (mesh_.node_count() > 0) text_.fail("the file has a second list of points");
    const std::uint64_t count = text_.count("the number of points");
    const NumberType type = read_vtk_number_type(text_);
    check_promise(at_, count, "points", 3);
    at_.begin_block();
    while (mesh_.node_count() < count) {
      mesh_.add_node(at_.point(type));
      mesh_.check_size(at_);
    }
    at_.end_block();
  }

  void read_cells(std::string_view keyword) {
    if (!untyped_.empty()) text_.fail("CELL_TYPES is missing after CELLS");
    cells_place_ = keyword;
    const std::uint64_t count = text_.count("the number of cells");
    const std::uint64_t size = text_.count("the size of the list of cells");
    check_promise(at_, std::max(count, size), "numbers", 1);
    if (size > 2 * max_indices) text_.fail(size_limit_message());
    if (is_keyword(Scanner{text_}.word(), "offsets")) return read_offset_cells(count, size);

    at_.begin_block();
    while (untyped_.size() < count) {
      const std::uint64_t entries = at_.count(NumberType::i32, "the number of a cell's points");
      if (untyped_.size() + untyped_.items.size() + entries >= size) {
        at_.fail(fmt::format("the cells have more than the {} numbers that are promised", size));
      }
      read_entries(NumberType::i32, entries);
      untyped_.close_list();
    }
    at_.end_block();
  }

  /// Version 5 lists where each cell starts, and where the last one ends.
  void read_offset_cells(std::uint64_t offsets, std::uint64_t size) {
    text_.word();
    const NumberType offset_type = read_vtk_number_type(text_);
    at_.begin_block();
    for (std::uint64_t at = 0; at < offsets; ++at) {
      const std::uint64_t offset = at_.count(offset_type, "an offset");
      if (offset < untyped_.offsets.back() || offset > (at == 0 ? 0 : size)) {
        at_.fail(fmt::format("the offsets must rise from 0 to {}", size));
      }
      if (at > 0) untyped_.offsets.push_back(static_cast<std::uint32_t>(offset));
    }
    if (untyped_.offsets.back() != size) at_.fail(fmt::format("the offsets must end at {}", size));
    at_.end_block();
    if (const auto word = next_keyword(); !is_keyword(word, "connectivity")) {
      text_.fail_expecting("CONNECTIVITY", word);
    }
    const NumberType index_type = read_vtk_number_type(text_);
    at_.begin_block();
    read_entries(index_type, size);
    at_.end_block();
  }

  void read_entries(NumberType type, std::uint64_t count) {
    for (; count > 0; --count) untyped_.items.push_back(at_.integer(type, "a point index"));
  }

  void read_cell_types() {
    if (const auto count = text_.count("the number of cells"); count != untyped_.size()) {
      text_.fail(fmt::format("there are {} types for {} cells", count, untyped_.size()));
    }
    at_.begin_block();
    add_cells([&] { return at_.integer(NumberType::i32, "a cell type"); });
    at_.end_block();
  }

  void add_cells(const auto& next_type) {
    VtkCells cells{mesh_, 0, [&](std::size_t cell, const std::string& cause) {
                     text_.return_to(cells_place_);
                     text_.fail(fmt::format("cell {}: {}", cell, cause));
                   }};
    for (std::size_t cell = 0; cell < untyped_.size(); ++cell)
      cells.add(next_type(), untyped_[cell]);
    untyped_ = {};
  }

  /// Any array may be followed by a block of remarks.
  std::string_view next_keyword() {
    const std::string_view word = text_.word();
    if (!is_keyword(word, "metadata")) return word;
    skip_metadata();
    return text_.word();
  }

  /// It ends at an empty line.
  void skip_metadata() {
    text_.take_line();
    while (text_.take_line().find_first_not_of(" \t") != std::string_view::npos) {
    }
  }

  void skip_field() {
    text_.word();  // Its name.
    for (std::uint64_t left = text_.count("the number of arrays"); left > 0; --left) {
      if (is_keyword(next_keyword(), "null_array")) continue;
      const std::uint64_t components = text_.count("the number of components");
      const std::uint64_t tuples = text_.count("the number of tuples");
      if (components > 0) check_promise(at_, tuples, "tuples", components);
      if (is_one_of(text_.peek(), {"string", "utf8_string"})) {
        skip_strings(components * tuples);
        continue;
      }
      const NumberType type = read_vtk_number_type(text_);
      at_.begin_block();
      for (std::uint64_t value = 0; value < components * tuples; ++value) at_.skip(type);
      at_.end_block();
    }
  }

  /// Text has one on each line. A binary one follows its length, whose first two bits tell how many
  /// bytes that takes.
  void skip_strings(std::uint64_t count) {
    if (!at_.is_binary()) {
      for (std::uint64_t line = 0; line <= count; ++line) text_.take_line();
      return;
    }
    at_.begin_block();
    for (; count > 0; --count) {
      const std::uint64_t first = at_.count(NumberType::u8, "a length");
      std::uint64_t length = first % 64;
      for (std::uint64_t more = (8U >> (first / 64)) - 1; more > 0; --more) {
        length = 256 * length + at_.count(NumberType::u8, "a length");
      }
      for (; length > 0; --length) at_.skip(NumberType::u8);
    }
    at_.end_block();
  }

  MixedCursor at_;
  Scanner& text_;
  std::string_view name_;
  ElementMesh mesh_;
  /// The cells that wait for their types, and the keyword that they follow.
  Lists<std::int64_t> untyped_;
  std::string_view cells_place_;
};

}  // namespace

Mesh read_vtk(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  const Text text{bytes};
  Scanner start{text.view(), name};
  if (read_vtk_header(start)) return VtkParser{bytes, name, std::endian::big}.parse();
  return VtkParser{text.view(), name, {}}.parse();
}

}  // namespace brepbench::models
