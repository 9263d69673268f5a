// The header of a PLY file, which declares the layout of the rest.
#pragma once

#include <brepbench/models/formats/binary_cursor.hpp>
#include <brepbench/models/formats/scanner.hpp>

#include <bit>
#include <vector>

namespace brepbench::models::ply {

using Type = NumberType;
using models::size_of;

/// What a property gives to the mesh.
enum class Role : std::uint8_t { x, y, z, polygon, strips, none, line, from, to };

struct Property {
  Type type = Type::f32;
  /// Only of a list.
  std::optional<Type> length_type{};
  Role role = Role::none;
};

struct Element {
  std::string_view name;
  std::uint64_t count = 0;
  std::vector<Property> properties{};

  [[nodiscard]] bool has(Role role) const;
};

struct Header {
  /// Nothing if the body is text.
  std::optional<std::endian> byte_order;
  std::vector<Element> elements;
  std::uint64_t vertex_count = 0;
};

/// Leaves the scanner at the end of the line "end_header", before its line break.
Header read_header(Scanner& scanner);

}  // namespace brepbench::models::ply
