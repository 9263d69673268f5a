// Wavefront OBJ: the statements v, f, l and p. The others give no topology, or are refused.
#include <brepbench/models/formats/mesh_checks.hpp>
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/operators/model/support/counted.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <utility>

namespace brepbench::models {
namespace {

bool gives_no_topology(std::string_view keyword) {
  return is_one_of(keyword,
                   {"vt",       "vn",         "s",         "g",     "o",      "usemtl", "mtllib",
                    "vp",       "vc",         "vw",        "t",     "mg",     "lod",    "usemap",
                    "maplib",   "deg",        "step",      "bmat",  "cstype", "bevel",  "c_interp",
                    "d_interp", "shadow_obj", "trace_obj", "ctech", "stech"});
}

/// Whether a word could be an exporter's own keyword, rather than damage.
bool is_plain_name(std::string_view word) {
  return std::ranges::all_of(word, [](unsigned char c) { return std::isalpha(c) || c == '_'; });
}

class ObjParser {
 public:
  ObjParser(std::string_view text, std::string_view name) : scanner_(text, name) {}

  Mesh parse() && {
    while (scanner_.next_record()) {
      read_statement(scanner_.word());
      check_size_limit(scanner_, mesh_);
    }
    if (greatest_index_ > static_cast<std::int64_t>(mesh_.points.size())) {
      scanner_.return_to(greatest_word_);
      scanner_.fail(fmt::format("vertex index {} is out of range: the file has {} vertices",
                                greatest_index_, mesh_.points.size()));
    }
    if (unknown_statements_ > 0) {
      mesh_.notices.push_back(fmt::format("Skipped {} that OBJ does not define, such as {}.",
                                          counted(unknown_statements_, "statement"),
                                          in_quotes(first_unknown_)));
    }
    return std::move(mesh_);
  }

 private:
  void read_statement(std::string_view keyword) {
    const bool was_continued = std::exchange(is_continued_, false);
    if (is_keyword(keyword, "v")) {
      mesh_.points.push_back({scanner_.coordinate(), scanner_.coordinate(), scanner_.coordinate()});
      while (scanner_.has_word()) scanner_.skip_number();  // A weight or a colour.
    } else if (is_keyword(keyword, "f") || is_keyword(keyword, "fo")) {
      read_list(mesh_.polygons);
    } else if (is_keyword(keyword, "l")) {
      read_list(mesh_.lines);
    } else if (is_keyword(keyword, "p")) {
      while (scanner_.has_word()) read_reference();
    } else {
      if (!was_continued && !gives_no_topology(keyword)) check_harmless(keyword);
      skip_line();
    }
  }

  /// A name may end in a backslash, so here that cannot be trusted to swallow the next line.
  void skip_line() {
    const std::string_view rest = scanner_.rest_of_line();
    const std::size_t last = rest.find_last_not_of(" \t");
    is_continued_ = last != std::string_view::npos && rest[last] == '\\';
  }

  /// Skipping a misspelt v would shift every later index, so unknown statements with numbers fail.
  void check_harmless(std::string_view keyword) {
    if (is_one_of(keyword, {"curv", "curv2", "surf"})) {
      scanner_.fail("free-form curves and surfaces are not read; export polygons, or STEP");
    }
    if (is_keyword(keyword, "call")) scanner_.fail("other files are not included; join them first");
    const std::string_view first = scanner_.peek();
    if (!is_plain_name(keyword) || parse_number(first.substr(0, first.find('/')))) {
      scanner_.fail(fmt::format("{} is not an OBJ statement", in_quotes(keyword)));
    }
    if (unknown_statements_++ == 0) first_unknown_ = keyword;
  }

  void read_list(Lists<std::uint32_t>& lists) {
    do {
      lists.items.push_back(read_reference());
    } while (scanner_.has_word());
    lists.close_list();
  }

  /// The vertex of "v", "v/vt", "v//vn" or "v/vt/vn", from 0.
  std::uint32_t read_reference() {
    const std::string_view word = scanner_.word();
    const std::size_t slash = word.find('/');
    const std::optional<std::int64_t> index = parse_integer(word.substr(0, slash));
    if (!index || word.find_first_not_of("0123456789/+-", slash) != std::string_view::npos) {
      scanner_.fail_expecting("a vertex index", word);
    }
    if (*index == 0) scanner_.fail("vertex index 0 does not exist: OBJ counts from 1");

    const auto so_far = static_cast<std::int64_t>(mesh_.points.size());
    if (*index < -so_far) {
      scanner_.fail(fmt::format("vertex index {} is out of range: {} vertices come before it",
                                *index, so_far));
    }
    // Vertices may follow the faces that use them, so the upper bound is checked at the end.
    if (*index > greatest_index_) {
      greatest_index_ = *index;
      greatest_word_ = word;
    }
    return static_cast<std::uint32_t>(*index < 0 ? so_far + *index : *index - 1);
  }

  Scanner scanner_;
  Mesh mesh_;
  std::int64_t greatest_index_ = 0;
  std::string_view greatest_word_;
  bool is_continued_ = false;
  std::size_t unknown_statements_ = 0;
  std::string_view first_unknown_;
};

}  // namespace

Mesh read_obj(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  const Text text{bytes};
  return ObjParser{text.view(), name}.parse();
}

}  // namespace brepbench::models
