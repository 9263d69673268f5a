// Gmsh's MSH format, versions 2 and 4.1, as text or binary. Only $Nodes and $Elements give
// topology.
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/models/formats/volumes/element_mesh.hpp>
#include <brepbench/models/formats/volumes/mixed_cursor.hpp>
#include <brepbench/models/formats/volumes/node_tags.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>

namespace brepbench::models {
namespace {

struct GmshType {
  ElementType element;
  std::uint32_t nodes = 0;
};

/// Types with consecutive numbers and one shape, and how many nodes each has.
struct GmshTypeRun {
  std::int64_t first = 0;
  ElementType element;
  std::array<std::uint32_t, 14> nodes{};
};

std::optional<GmshType> gmsh_type(std::int64_t number) {
  using namespace element_types;
  static constexpr std::array<GmshTypeRun, 35> runs{{
      {1, line, {2}},
      {2, triangle, {3}},
      {3, quadrangle, {4}},
      {4, tetrahedron, {4}},
      {5, hexahedron, {8}},
      {6, wedge, {6}},
      {7, pyramid, {5}},
      {8, line, {3}},
      {9, triangle, {6}},
      {10, quadrangle, {9}},
      {11, tetrahedron, {10}},
      {12, hexahedron, {27}},
      {13, wedge, {18}},
      {14, pyramid, {14}},
      {15, point, {1}},
      {16, quadrangle, {8}},
      {17, hexahedron, {20}},
      {18, wedge, {15}},
      {19, pyramid, {13}},
      {20, triangle, {9, 10, 12, 15, 15, 21}},
      {26, line, {4, 5, 6}},
      {29, tetrahedron, {20, 35, 56, 22, 28}},
      {36, quadrangle, {16, 25, 36, 12, 16, 20}},
      {42, triangle, {28, 36, 45, 55, 66}},
      {47, quadrangle, {49, 64, 81, 100, 121}},
      {52, triangle, {18, 21, 24, 27, 30}},
      {57, quadrangle, {24, 28, 32, 36, 40}},
      {62, line, {7, 8, 9, 10, 11}},
      {71, tetrahedron, {84, 120, 165, 220, 286}},
      {79, tetrahedron, {34, 40, 46, 52, 58}},
      {90, wedge, {40, 75}},
      {92, hexahedron, {64, 125, 216, 343, 512, 729, 1000, 32, 44, 56, 68, 80, 92, 104}},
      {106, wedge, {126, 196, 288, 405, 550, 24, 33, 42, 51, 60, 69, 78}},
      {118, pyramid, {30, 55, 91, 140, 204, 285, 385, 21, 29, 37, 45, 53, 61, 69}},
      {137, tetrahedron, {16}},
  }};
  for (const GmshTypeRun& run : runs) {
    if (number < run.first || number - run.first >= std::ssize(run.nodes)) continue;
    const std::uint32_t nodes = run.nodes[number - run.first];
    if (nodes > 0) return GmshType{run.element, nodes};
  }
  return std::nullopt;
}

struct GmshHeader {
  /// Version 4 lists nodes and elements in blocks, one for each entity of the geometry.
  bool has_entity_blocks = false;
  bool is_binary = false;
  NumberType size_type = NumberType::i32;
};

/// Moves past the line "$End<name>" of the section that was just opened.
void skip_gmsh_section(Scanner& text, std::string_view opener) {
  const std::string closer = "$End" + std::string{opener.substr(1)};
  const std::size_t at = text.rest().find(closer);
  if (at == std::string_view::npos) {
    text.fail(fmt::format("{} is missing: the file is cut short", in_quotes(closer)));
  }
  text.return_to(text.rest().substr(at + closer.size()));
}

GmshHeader read_gmsh_header(Scanner& text) {
  text.set_layout(Layout::free);
  std::string_view word = text.word();
  for (; word == "$Comments"; word = text.word()) skip_gmsh_section(text, word);
  if (word.starts_with('(')) text.fail("this is a Fluent mesh; only Gmsh's .msh files are read");
  if (!is_keyword(word, "$meshformat")) text.fail_expecting("$MeshFormat", word);
  const std::string_view version = text.word();
  const double number = parse_number(version).value_or(0);
  GmshHeader header{.has_entity_blocks = number == 4.1};
  if (!header.has_entity_blocks && std::floor(number) != 2) {
    text.fail(fmt::format("MSH version {} is not read; save the mesh as version 4.1 or 2.2",
                          in_quotes(version)));
  }
  header.is_binary = text.count("0 for text or 1 for binary") != 0;
  const std::uint64_t size = text.count("the size of a number");
  if (header.is_binary && size != 8 && (size != 4 || !header.has_entity_blocks)) {
    text.fail(fmt::format("binary numbers of {} bytes are not read", size));
  }
  if (header.has_entity_blocks) header.size_type = size == 4 ? NumberType::u32 : NumberType::u64;
  return header;
}

class GmshParser {
 public:
  GmshParser(std::string_view bytes, std::string_view name, std::optional<std::endian> order)
      : at_(bytes, name, order), name_(name), header_(read_gmsh_header(at_.text())) {}

  Mesh parse() && {
    Scanner& text = at_.text();
    if (at_.is_binary()) {
      at_.begin_block();
      if (integer("the number 1") != 1) at_.fail("the mark of the byte order is damaged");
    }
    close_section("$endmeshformat");
    bool has_elements = false;
    while (text.next_record()) {
      const std::string_view opener = text.word();
      if (is_keyword(opener, "$nodes")) {
        read_nodes();
      } else if (is_keyword(opener, "$elements")) {
        read_elements();
        has_elements = true;
      } else {
        skip_section(opener);
      }
    }
    if (!has_elements) text.fail("the file ends before $Elements");
    return std::move(mesh_).finish(name_);
  }

 private:
  std::int64_t integer(std::string_view what) { return at_.integer(NumberType::i32, what); }
  std::uint64_t size(std::string_view what) { return at_.count(header_.size_type, what); }

  void close_section(std::string_view closer) {
    at_.end_block();
    const std::string_view word = at_.text().word();
    if (!is_keyword(word, closer)) at_.text().fail_expecting("the section's $End line", word);
  }

  void skip_section(std::string_view opener) {
    if (!opener.starts_with('$')) at_.text().fail_expecting("a section such as $Nodes", opener);
    if (opener == "$ParametricNodes") at_.fail("$ParametricNodes are not read; save plain nodes");
    if (opener == "$Periodic") {
      mesh_.add_notice("Skipped $Periodic, so the periodic boundaries are not joined.");
    }
    skip_gmsh_section(at_.text(), opener);
  }

  /// Reads a version 4 section's totals, calls `read_block` for each block, and checks its counts.
  void read_blocks(std::string_view what, const auto& read_block) {
    at_.begin_block();
    const std::uint64_t blocks = size("the number of blocks");
    const std::uint64_t promised = size("a count");
    size("the least tag");
    size("the greatest tag");
    check_promise(at_, promised, what, 2);
    std::uint64_t found = 0;
    for (std::uint64_t block = 0; block < blocks; ++block) found += read_block();
    if (found != promised) {
      at_.fail(fmt::format("the section promises {} {}, but has {}", promised, what, found));
    }
  }

  /// Version 2 gives a section's count as text even in a binary file.
  std::uint64_t begin_list(std::string_view what) {
    const std::uint64_t count = at_.text().count("a count");
    check_promise(at_, count, what, 2);
    at_.begin_block();
    return count;
  }

  void read_nodes() {
    if (header_.has_entity_blocks) {
      read_blocks("nodes", [&] { return read_node_block(); });
    } else {
      for (std::uint64_t left = begin_list("nodes"); left > 0; --left) {
        tags_.add(size("a node's tag"));
        read_point(0);
      }
    }
    tags_.close(at_);
    close_section("$endnodes");
  }

  std::uint64_t read_node_block() {
    const std::int64_t dimension = integer("a dimension");
    if (dimension < 0 || dimension > 3) at_.fail("an entity's dimension must be from 0 to 3");
    integer("an entity's tag");
    const bool is_parametric = integer("0 or 1") != 0;
    const std::uint64_t count = size("the number of nodes");
    check_promise(at_, count, "nodes", 8);
    if (count > max_points) at_.fail(size_limit_message());
    for (std::uint64_t node = 0; node < count; ++node) tags_.add(size("a node's tag"));
    for (std::uint64_t node = 0; node < count; ++node) read_point(is_parametric ? dimension : 0);
    return count;
  }

  void read_point(std::int64_t parameters) {
    mesh_.add_node(at_.point(NumberType::f64));
    for (; parameters > 0; --parameters) at_.skip(NumberType::f64);
    end_line();
    mesh_.check_size(at_);
  }

  void read_elements() {
    if (header_.has_entity_blocks) {
      read_blocks("elements", [&] { return read_element_block(); });
    } else {
      for (std::uint64_t left = begin_list("elements"); left > 0;) left -= read_element_run(left);
    }
    close_section("$endelements");
  }

  std::uint64_t read_element_block() {
    integer("a dimension");
    integer("an entity's tag");
    const std::int64_t type = integer("an element type");
    const std::uint64_t count = size("the number of elements");
    for (std::uint64_t element = 0; element < count; ++element) {
      size("an element's tag");
      read_element(type, 0);
    }
    return count;
  }

  /// Version 2 has a type on each line of text, and one for each run of binary elements.
  std::uint64_t read_element_run(std::uint64_t left) {
    if (!at_.is_binary()) size("an element's tag");
    const std::int64_t type = integer("an element type");
    const std::uint64_t count = at_.is_binary() ? size("the number of elements") : 1;
    if (count > left) at_.fail("the section has more elements than it promises");
    const std::uint64_t labels = size("the number of an element's tags");
    for (std::uint64_t element = 0; element < count; ++element) {
      read_element(type, labels + (at_.is_binary() ? 1 : 0));
    }
    return count;
  }

  void read_element(std::int64_t number, std::uint64_t labels) {
    const std::optional<GmshType> type = gmsh_type(number);
    if (!type) {
      if (at_.is_binary()) at_.fail(fmt::format("the element type {} is unknown", number));
      at_.text().rest_of_line();
      return mesh_.skip(fmt::format("type {}", number));
    }
    for (; labels > 0; --labels) integer("a tag");
    nodes_.resize(type->nodes);
    for (std::uint32_t& node : nodes_) node = tags_.node(at_, size("a node's tag"));
    end_line();
    mesh_.add(type->element, nodes_);
    mesh_.check_size(at_);
  }

  /// A record with too few or too many numbers would shift all that follow.
  void end_line() {
    if (at_.is_binary()) return;
    Scanner line = at_.text();
    line.set_layout(Layout::record_per_line);
    if (line.has_word()) line.fail("the record has too many numbers, or the one before too few");
  }

  MixedCursor at_;
  std::string_view name_;
  GmshHeader header_;
  ElementMesh mesh_;
  NodeTags tags_;
  std::vector<std::uint32_t> nodes_;
};

}  // namespace

Mesh read_gmsh(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  const Text text{bytes};
  Scanner start{text.view(), name};
  if (!read_gmsh_header(start).is_binary) return GmshParser{text.view(), name, {}}.parse();
  // The header is followed by the integer 1.
  start.take_line();
  const auto order = start.rest().starts_with('\1') ? std::endian::little : std::endian::big;
  return GmshParser{bytes, name, order}.parse();
}

}  // namespace brepbench::models
