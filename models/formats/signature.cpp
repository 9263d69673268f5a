#include <brepbench/models/formats/signature.hpp>

#include <brepbench/models/formats/binary_cursor.hpp>
#include <brepbench/models/formats/format_table.hpp>
#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/models/formats/text.hpp>

namespace brepbench::models {
namespace {

constexpr std::size_t opening_bytes = 16384;

/// The first line that is neither blank nor a comment, if the file's start has one.
std::string first_statement(std::string_view bytes) {
  const Text start{bytes.substr(0, opening_bytes)};
  Scanner scanner{start.view(), {}};
  scanner.next_record();
  return std::string{scanner.rest_of_line()};
}

std::string_view first_word(std::string_view line) { return Scanner{line, {}}.word(); }

std::optional<std::string_view> foreign_content(std::string_view bytes) {
  if (bytes.starts_with("\x1F\x8B")) return "the file is compressed with gzip; unpack it first";
  if (bytes.starts_with("PK\x03\x04")) return "the file is a ZIP archive; unpack it first";
  if (bytes.starts_with("BZh9") || bytes.starts_with("\xFD\x37zXZ") ||
      bytes.starts_with("\x28\xB5\x2F\xFD")) {
    return "the file is compressed, and not with gzip; unpack it first";
  }
  if (bytes.empty()) return "the file is empty";
  if (!starts_as_text(bytes)) return std::nullopt;
  const std::string line = first_statement(bytes);
  if (line.starts_with('<') && announced_format(bytes) != Format::vtu) {
    return "this is an HTML or XML page, not a model; if it is a download, fetch the raw file";
  }
  if (line.starts_with("version https://git-lfs")) {
    return "this is a Git LFS pointer, not a model; fetch the file with 'git lfs pull'";
  }
  return std::nullopt;
}

}  // namespace

bool has_binary_stl_size(std::string_view bytes) {
  if (bytes.size() < 84) return false;
  const auto count = BinaryCursor{bytes.substr(80), {}, std::endian::little}.read<std::uint32_t>();
  return bytes.size() == 84 + 50 * std::uint64_t{count};
}

bool is_off_keyword(std::string_view word) {
  word.remove_prefix(std::min(word.find_first_not_of("STCN4stcn"), word.size()));
  return starts_with_keyword(word, "off") &&
         word.find_first_not_of("0123456789", 3) == std::string_view::npos;
}

std::optional<Format> announced_format(std::string_view bytes) {
  // A binary STL's header may say anything.
  if (has_binary_stl_size(bytes)) return std::nullopt;
  const Text start{bytes.substr(0, opening_bytes)};
  const std::string line = first_statement(bytes);
  const Opening opening{starts_as_text(bytes), start.view(), line, first_word(line)};
  for (const FormatRow& row : format_table()) {
    if (row.is_announced != nullptr && row.is_announced(opening)) return row.format;
  }
  return std::nullopt;
}

std::optional<Format> likely_format(std::string_view bytes) {
  if (has_binary_stl_size(bytes)) return Format::stl;
  if (const auto announced = announced_format(bytes)) return announced;
  const std::string line = first_statement(bytes);
  for (const std::string_view keyword : {"v", "o", "g", "mtllib"}) {
    if (first_word(line) == keyword) return Format::obj;
  }
  return std::nullopt;
}

void refuse_foreign_file(std::string_view bytes, std::string_view name) {
  if (const auto cause = foreign_content(bytes); cause && !has_binary_stl_size(bytes)) {
    throw InputError(std::string{name}, std::string{*cause});
  }
}

}  // namespace brepbench::models
