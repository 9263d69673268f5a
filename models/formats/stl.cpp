// STL, as text or binary. Stored normals are ignored: the order of the vertices gives the front.
#include <brepbench/models/formats/binary_cursor.hpp>
#include <brepbench/models/formats/mesh_checks.hpp>
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/models/formats/welder.hpp>

#include <fmt/core.h>

namespace brepbench::models {
namespace {

constexpr std::size_t stl_header_bytes = 80;
constexpr std::size_t stl_triangle_bytes = 50;

Mesh read_binary_stl(std::string_view bytes, std::string_view name) {
  BinaryCursor cursor{bytes, name, std::endian::little};
  if (bytes.size() < stl_header_bytes + 4) cursor.fail("the file ends inside the 84-byte header");
  cursor.take(stl_header_bytes);
  const auto count = cursor.read<std::uint32_t>();
  check_promise(cursor, count, "triangles", stl_triangle_bytes);
  if (count > max_indices / 3) cursor.fail(size_limit_message());
  // Some writers pad the file or end it with a remark, which cannot hide a triangle.
  const std::string_view surplus = bytes.substr(stl_header_bytes + 4 + count * stl_triangle_bytes);
  if (surplus.size() >= stl_triangle_bytes &&
      surplus.find_first_not_of('\0') != std::string_view::npos) {
    cursor.fail(fmt::format("the header says {} triangles, but the file has {} more bytes", count,
                            surplus.size()));
  }

  Mesh mesh;
  Welder welder{mesh.points};
  const auto coordinate = [&] { return cursor.coordinate(cursor.read<float>()); };
  for (std::uint32_t triangle = 0; triangle < count; ++triangle) {
    cursor.take(3 * sizeof(float));
    for (int corner = 0; corner < 3; ++corner) {
      mesh.polygons.items.push_back(welder.index_of({coordinate(), coordinate(), coordinate()}));
    }
    cursor.take(2);
    mesh.polygons.close_list();
    check_size_limit(cursor, mesh);
  }
  return mesh;
}

class TextStlParser {
 public:
  TextStlParser(std::string_view text, std::string_view name) : scanner_(text, name) {
    scanner_.set_layout(Layout::free);
  }

  Mesh parse() && {
    do {
      read_solid();
    } while (scanner_.next_record());
    return std::move(mesh_);
  }

 private:
  bool accept(std::string_view keyword) {
    const std::string_view word = scanner_.word();
    if (is_keyword(word, keyword)) return true;
    if (!word.empty()) scanner_.return_to(word);
    return false;
  }

  void expect(std::string_view keyword) {
    if (!accept(keyword)) scanner_.fail_expecting(fmt::format("'{}'", keyword), scanner_.peek());
  }

  /// "endloop", or "end loop".
  bool accept_end(std::string_view keyword) {
    if (accept(keyword)) return true;
    if (!accept("end")) return false;
    expect(keyword.substr(3));
    return true;
  }

  /// A name takes the rest of its line, unless the file has no line ends and the facets follow.
  void skip_name() {
    scanner_.set_layout(Layout::record_per_line);
    while (scanner_.has_word()) {
      const std::string_view word = scanner_.word();
      if (is_keyword(word, "facet") && is_keyword(scanner_.peek(), "normal")) {
        scanner_.return_to(word);
        break;
      }
    }
    scanner_.set_layout(Layout::free);
  }

  void read_solid() {
    if (!starts_with_keyword(scanner_.peek(), "solid")) {
      scanner_.fail_expecting("'solid'", scanner_.peek());
    }
    do {
      skip_name();
      if (accept("color")) skip_numbers();
      while (accept("facet")) read_facet();
      // As after "solid", the name may follow without a space.
      if (!starts_with_keyword(scanner_.peek(), "endsolid")) expect_end_solid();
      skip_name();
    } while (is_keyword(scanner_.peek(), "facet"));
  }

  void expect_end_solid() {
    if (!accept("end") || !starts_with_keyword(scanner_.peek(), "solid")) {
      scanner_.fail_expecting("'facet' or 'endsolid'", scanner_.peek());
    }
  }

  void skip_numbers() {
    while (parse_number(scanner_.peek())) scanner_.word();
  }

  void read_facet() {
    if (accept("normal")) {
      for (int i = 0; i < 3 && !is_keyword(scanner_.peek(), "outer"); ++i) scanner_.word();
    }
    expect("outer");
    expect("loop");
    while (accept("vertex")) {
      const Point point{scanner_.coordinate(), scanner_.coordinate(), scanner_.coordinate()};
      mesh_.polygons.items.push_back(welder_.index_of(point));
    }
    if (!accept_end("endloop")) scanner_.fail_expecting("'vertex' or 'endloop'", scanner_.peek());
    if (!accept_end("endfacet")) scanner_.fail_expecting("'endfacet'", scanner_.peek());
    mesh_.polygons.close_list();
    check_size_limit(scanner_, mesh_);
  }

  Scanner scanner_;
  Mesh mesh_;
  Welder welder_{mesh_.points};
};

}  // namespace

Mesh read_stl(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  // The word "solid" decides nothing: many binary files start with it.
  if (has_binary_stl_size(bytes) || !starts_as_text(bytes)) return read_binary_stl(bytes, name);
  const Text text{bytes};
  return TextStlParser{text.view(), name}.parse();
}

}  // namespace brepbench::models
