// The arrays of a VTK XML file, however they are stored: as text, in base64 or appended, and
// compressed or not.
#pragma once

#include <brepbench/models/formats/binary_cursor.hpp>
#include <brepbench/models/formats/text.hpp>

#include <pugixml.hpp>

#include <vector>

namespace brepbench::models {

/// Whatever fails throws InputError with the line of an XML element.
class VtuDocument {
 public:
  /// It refers to both arguments.
  VtuDocument(std::string_view bytes, std::string_view name);

  /// The element VTKFile.
  [[nodiscard]] pugi::xml_node root() const { return document_.child("VTKFile"); }

  /// The values of a DataArray. Coordinates are finite.
  [[nodiscard]] std::vector<double> coordinates(pugi::xml_node array);
  [[nodiscard]] std::vector<std::int64_t> integers(pugi::xml_node array);

  /// An attribute that is a whole number and not negative.
  [[nodiscard]] std::uint64_t count(pugi::xml_node element, const char* attribute) const;

  [[noreturn]] void fail(pugi::xml_node element, const std::string& cause) const;

 private:
  template <class Value>
  std::vector<Value> values(pugi::xml_node array);
  [[nodiscard]] NumberType number_type(pugi::xml_node element, std::string_view name) const;
  [[nodiscard]] std::string stored_bytes(pugi::xml_node array) const;
  [[nodiscard]] std::endian byte_order() const;
  [[noreturn]] void fail_at(std::ptrdiff_t offset, const std::string& cause) const;
  void spend(std::size_t values);

  std::string_view name_;
  Text markup_;
  /// What follows the underscore in AppendedData, which need not be valid XML.
  std::string_view appended_;
  pugi::xml_document document_;
  /// Arrays can share their appended bytes, so the file's size does not bound this.
  std::size_t values_read_ = 0;
};

}  // namespace brepbench::models
