#include <brepbench/models/formats/volumes/vtu_arrays.hpp>

#include <brepbench/models/formats/gzip.hpp>
#include <brepbench/models/formats/mesh_checks.hpp>
#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>

namespace brepbench::models {
namespace {

/// A fault in an array's data. VtuDocument adds the array's place.
class ArrayError : public std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Hands out raw bytes, or decodes base64 as far as it is asked to. Some writers encode an array's
/// header and data apart, so padding may come in the middle.
class EncodedBytes {
 public:
  EncodedBytes(std::string_view stored, bool is_base64) : rest_(stored), is_base64_(is_base64) {}

  std::string take(std::uint64_t count) {
    if (count > rest_.size()) fail_as_short();
    if (!is_base64_) {
      std::string bytes{rest_.substr(0, count)};
      rest_.remove_prefix(count);
      return bytes;
    }
    std::string bytes(count, '\0');
    for (char& byte : bytes) {
      while (bit_count_ < 8) decode_character();
      bit_count_ -= 8;
      byte = static_cast<char>(bits_ >> bit_count_);
    }
    return bytes;
  }

 private:
  [[noreturn]] static void fail_as_short() {
    throw ArrayError("the data is shorter than its header says");
  }

  static int digit_of(char c) {
    if (c >= 'A' && c <= 'Z') return c - 'A';
    if (c >= 'a' && c <= 'z') return c - 'a' + 26;
    if (c >= '0' && c <= '9') return c - '0' + 52;
    if (c == '+') return 62;
    return c == '/' ? 63 : -1;
  }

  void decode_character() {
    if (rest_.empty() || rest_.front() == '<') fail_as_short();
    const char c = rest_.front();
    rest_.remove_prefix(1);
    if (const int digit = digit_of(c); digit >= 0) {
      bits_ = (bits_ & 0xFFU) << 6U | static_cast<unsigned>(digit);
      bit_count_ += 6;
    } else if (c == '=') {
      bit_count_ = 0;
    } else if (c != ' ' && c != '\n' && c != '\r' && c != '\t') {
      throw ArrayError(in_quotes({&c, 1}) + " is not a character of base64");
    }
  }

  std::string_view rest_;
  bool is_base64_;
  unsigned bits_ = 0;
  unsigned bit_count_ = 0;
};

/// The header has the number of blocks, the size of a full one and of the last, and then the
/// compressed size of each.
std::string inflate_blocks(EncodedBytes& stored, const auto& read_size) {
  const std::uint64_t blocks = read_size();
  const std::uint64_t full_size = read_size();
  const std::uint64_t last_size = read_size();
  std::vector<std::uint64_t> packed_sizes;
  while (packed_sizes.size() < blocks) packed_sizes.push_back(read_size());
  std::string bytes;
  for (std::size_t block = 0; block < blocks; ++block) {
    const std::uint64_t size = block + 1 == blocks && last_size != 0 ? last_size : full_size;
    if (size > max_file_bytes - bytes.size()) throw ArrayError(size_limit_message());
    const std::string place = fmt::format("block {}", block);
    const std::string unpacked = inflated(stored.take(packed_sizes[block]), size, place);
    if (unpacked.size() != size) throw ArrayError(place + " is shorter than its header says");
    bytes += unpacked;
  }
  return bytes;
}

/// VTK pads the numbers in attributes with blanks.
std::optional<std::int64_t> whole_number(pugi::xml_attribute attribute) {
  return parse_integer(Scanner{attribute.value(), {}}.word());
}

/// Raw appended data is neither text nor XML, so the markup ends before it.
std::string_view without_raw_data(std::string_view bytes) {
  const std::size_t tag = bytes.find("<AppendedData");
  const std::size_t mark = bytes.find('_', bytes.find('>', tag));
  return mark == std::string_view::npos ? bytes : bytes.substr(0, mark + 1);
}

}  // namespace

VtuDocument::VtuDocument(std::string_view bytes, std::string_view name)
    : name_(name), markup_(without_raw_data(bytes)) {
  // Wide text shows its appended data only once it is decoded.
  const std::string_view whole = markup_.was_wide() ? markup_.view() : bytes;
  appended_ = whole.substr(without_raw_data(whole).size());
  std::string xml{without_raw_data(markup_.view())};
  if (!appended_.empty()) xml += "</AppendedData></VTKFile>";
  const pugi::xml_parse_result result =
      document_.load_buffer(xml.data(), xml.size(), pugi::parse_default, pugi::encoding_utf8);
  if (!result) {
    const bool is_cut = appended_.empty() && xml.rfind("</VTKFile>") == std::string::npos;
    fail_at(result.offset, is_cut ? "the file ends before </VTKFile>: it is cut short"
                                  : fmt::format("bad XML: {}", result.description()));
  }
  if (root().empty()) fail_at(0, "this is not a VTK file: it has no element VTKFile");
}

std::vector<double> VtuDocument::coordinates(pugi::xml_node array) { return values<double>(array); }

std::vector<std::int64_t> VtuDocument::integers(pugi::xml_node array) {
  return values<std::int64_t>(array);
}

template <class Value>
std::vector<Value> VtuDocument::values(pugi::xml_node array) {
  constexpr bool is_real = std::is_floating_point_v<Value>;
  const std::string_view format = array.attribute("format").as_string("ascii");
  const NumberType type = number_type(array, array.attribute("type").value());
  std::vector<Value> found;
  try {
    if (is_keyword(format, "ascii")) {
      Scanner at{array.text().get(), "its line"};
      while (at.next_record()) {
        if constexpr (is_real) {
          found.push_back(at.coordinate());
        } else {
          found.push_back(at.integer("a whole number"));
        }
      }
      spend(found.size());
      return found;
    }
    const std::string bytes = stored_bytes(array);
    spend(bytes.size() / size_of(type));
    found.reserve(bytes.size() / size_of(type));
    for (BinaryCursor at{bytes, "data", byte_order()}; at.bytes_left() > 0;) {
      if constexpr (is_real) {
        found.push_back(at.coordinate(at.number(type)));
      } else {
        found.push_back(at.integer(type, "a whole number"));
      }
    }
    return found;
  } catch (const std::runtime_error& error) {
    fail(array, fmt::format("in the array {}: {}",
                            in_quotes(array.attribute("Name").as_string("Points")), error.what()));
  }
}

void VtuDocument::spend(std::size_t values) {
  values_read_ += values;
  if (values_read_ > 3 * max_points + 3 * max_indices) throw ArrayError(size_limit_message());
}

NumberType VtuDocument::number_type(pugi::xml_node element, std::string_view name) const {
  // In the order of NumberType.
  constexpr std::array names{"int8",   "uint8", "int16",  "uint16",  "int32",
                             "uint32", "int64", "uint64", "float32", "float64"};
  for (std::size_t type = 0; type < names.size(); ++type) {
    if (is_keyword(name, names[type])) return static_cast<NumberType>(type);
  }
  fail(element, "expected a type such as Int32 or Float64, found " + in_quotes(name));
}

std::endian VtuDocument::byte_order() const {
  const bool is_big = is_keyword(root().attribute("byte_order").value(), "bigendian");
  return is_big ? std::endian::big : std::endian::little;
}

std::string VtuDocument::stored_bytes(pugi::xml_node array) const {
  EncodedBytes stored{array.text().get(), true};
  const std::string_view format = array.attribute("format").value();
  if (is_keyword(format, "appended")) {
    const std::optional<std::int64_t> offset = whole_number(array.attribute("offset"));
    if (!offset || *offset < 0 || *offset > std::ssize(appended_)) {
      throw ArrayError("the offset lies outside the appended data");
    }
    const std::string_view encoding = root().child("AppendedData").attribute("encoding").value();
    stored = {appended_.substr(*offset), !is_keyword(encoding, "raw")};
  } else if (!is_keyword(format, "binary")) {
    throw ArrayError("expected the format ascii, binary or appended, found " + in_quotes(format));
  }
  const bool is_wide = is_keyword(root().attribute("header_type").value(), "uint64");
  const NumberType size_type = is_wide ? NumberType::u64 : NumberType::u32;
  const auto read_size = [&]() -> std::uint64_t {
    const std::string bytes = stored.take(size_of(size_type));
    return BinaryCursor{bytes, "header", byte_order()}.integer(size_type, "a size");
  };
  const std::string_view compressor = root().attribute("compressor").value();
  if (compressor.empty()) return stored.take(read_size());
  if (compressor == "vtkZLibDataCompressor") return inflate_blocks(stored, read_size);
  throw ArrayError(in_quotes(compressor) +
                   " is not read; save the file with zlib, or uncompressed");
}

std::uint64_t VtuDocument::count(pugi::xml_node element, const char* attribute) const {
  const std::optional<std::int64_t> value = whole_number(element.attribute(attribute));
  if (!value || *value < 0) fail(element, fmt::format("{} must be a count", attribute));
  return *value;
}

void VtuDocument::fail(pugi::xml_node element, const std::string& cause) const {
  fail_at(element.offset_debug(), cause);
}

void VtuDocument::fail_at(std::ptrdiff_t offset, const std::string& cause) const {
  const std::string_view text = markup_.view();
  Scanner place{text, name_};
  place.return_to(text.substr(std::clamp<std::ptrdiff_t>(offset, 0, std::ssize(text))));
  place.fail(cause);
}

}  // namespace brepbench::models
