#include <brepbench/models/formats/ply_header.hpp>

#include <brepbench/models/formats/text.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace brepbench::models::ply {
namespace {

struct TypeInfo {
  std::string_view old_name;
  std::string_view name;
};

/// In the order of Type.
constexpr std::array<TypeInfo, 10> type_infos{{{"char", "int8"},
                                               {"uchar", "uint8"},
                                               {"short", "int16"},
                                               {"ushort", "uint16"},
                                               {"int", "int32"},
                                               {"uint", "uint32"},
                                               {"int64", "int64"},
                                               {"uint64", "uint64"},
                                               {"float", "float32"},
                                               {"double", "float64"}}};

Type read_type(Scanner& scanner) {
  const std::string_view word = scanner.word();
  for (std::size_t type = 0; type < type_infos.size(); ++type) {
    if (is_keyword(word, type_infos[type].old_name) || is_keyword(word, type_infos[type].name)) {
      return static_cast<Type>(type);
    }
  }
  scanner.fail_expecting("a type such as uchar, int or float", word);
}

std::optional<std::endian> read_byte_order(Scanner& scanner) {
  const std::string_view word = scanner.word();
  if (is_keyword(word, "binary_little_endian")) return std::endian::little;
  if (is_keyword(word, "binary_big_endian")) return std::endian::big;
  if (is_keyword(word, "ascii")) return std::nullopt;
  scanner.fail_expecting("ascii, binary_little_endian or binary_big_endian", word);
}

Role role_of(std::string_view element, std::string_view property) {
  if (is_keyword(element, "vertex")) {
    if (is_keyword(property, "x")) return Role::x;
    if (is_keyword(property, "y")) return Role::y;
    if (is_keyword(property, "z")) return Role::z;
  } else if (is_keyword(property, "vertex_indices") || is_keyword(property, "vertex_index")) {
    if (is_keyword(element, "face")) return Role::polygon;
    if (is_keyword(element, "tristrips")) return Role::strips;
    if (is_keyword(element, "edge")) return Role::line;
  } else if (is_keyword(element, "edge")) {
    if (is_one_of(property, {"vertex1", "v0", "source"})) return Role::from;
    if (is_one_of(property, {"vertex2", "v1", "target"})) return Role::to;
  }
  return Role::none;
}

void read_property(Scanner& scanner, Element& element) {
  Property property;
  if (is_keyword(scanner.peek(), "list")) {
    scanner.word();
    property.length_type = read_type(scanner);
  }
  property.type = read_type(scanner);
  const std::string_view name = scanner.word();
  if (name.empty()) scanner.fail_expecting("the property's name", name);
  property.role = role_of(element.name, name);
  if (property.role != Role::none) {
    const bool needs_list = property.role == Role::polygon || property.role == Role::strips ||
                            property.role == Role::line;
    if (needs_list != property.length_type.has_value()) {
      scanner.fail(fmt::format("{} must {}be a list", in_quotes(name), needs_list ? "" : "not "));
    }
    if (element.has(property.role)) scanner.fail(in_quotes(name) + " is declared twice");
  }
  element.properties.push_back(property);
}

/// Elements whose data would go unread must not pass for a model without them.
void check_elements(const Scanner& scanner, Header& header) {
  const auto gives_faces = [](const Element& element) {
    return element.has(Role::polygon) || element.has(Role::strips);
  };
  const bool has_faces = std::ranges::any_of(header.elements, gives_faces);
  int vertex_elements = 0;
  for (Element& element : header.elements) {
    if (element.has(Role::from) != element.has(Role::to)) {
      for (Property& property : element.properties) property.role = Role::none;
    }
    if (is_keyword(element.name, "vertex")) {
      ++vertex_elements;
      header.vertex_count = element.count;
      if (!element.has(Role::x) || !element.has(Role::y)) {
        scanner.fail("the element 'vertex' lacks the property x or y");
      }
    }
    const bool should_give_faces = is_one_of(element.name, {"face", "tristrips"}) ||
                                   (!has_faces && starts_with_keyword(element.name, "face"));
    if (should_give_faces && element.count > 0 && !gives_faces(element)) {
      scanner.fail(
          fmt::format("faces need 'element face' with the list vertex_indices, which {} is not",
                      in_quotes(element.name)));
    }
  }
  if (vertex_elements != 1) scanner.fail("the header must declare the element 'vertex' once");
}

}  // namespace

bool Element::has(Role role) const {
  return std::ranges::find(properties, role, &Property::role) != properties.end();
}

Header read_header(Scanner& scanner) {
  scanner.next_record();
  if (const auto word = scanner.word(); !is_keyword(word, "ply"))
    scanner.fail_expecting("'ply'", word);

  Header header;
  bool has_format = false;
  while (true) {
    scanner.rest_of_line();
    scanner.next_record();
    const std::string_view keyword = scanner.word();
    if (is_keyword(keyword, "end_header")) break;
    if (is_keyword(keyword, "format")) {
      header.byte_order = read_byte_order(scanner);
      has_format = true;
    } else if (is_keyword(keyword, "element")) {
      header.elements.push_back({scanner.word(), scanner.count("the element's count")});
    } else if (is_keyword(keyword, "property")) {
      if (header.elements.empty()) scanner.fail("a property comes before any element");
      read_property(scanner, header.elements.back());
    } else if (!header.elements.empty() && !starts_with_keyword(keyword, "comment") &&
               !is_keyword(keyword, "obj_info")) {
      // Before the elements, some writers leave remarks without a keyword.
      scanner.fail_expecting("element, property, comment or end_header", keyword);
    } else if (keyword.empty()) {
      scanner.fail_expecting("end_header", keyword);
    }
  }
  if (!has_format) scanner.fail("the header has no format line");
  check_elements(scanner, header);
  scanner.rest_of_line();
  return header;
}

}  // namespace brepbench::models::ply
