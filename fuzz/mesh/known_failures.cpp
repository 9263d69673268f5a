#include <brepbench/fuzz/mesh/known_failures.hpp>

#include <brepbench/fuzz/mesh/wire.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <algorithm>

namespace brepbench::meshes {
namespace {

constexpr std::string_view blank_letters = " \t\r";

std::string_view without_blanks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(blank_letters), text.size()));
  return text.substr(0, text.find_last_not_of(blank_letters) + 1);
}

void check_signature(std::string_view signature, const std::string& place) {
  const std::size_t colon = signature.find(':');
  if (colon == std::string_view::npos) {
    throw InputError(place, "expected a signature such as collapse_edge:wrong-mesh, found " +
                                in_quotes(signature));
  }
  if (!operation_named(signature.substr(0, colon))) {
    throw InputError(place, unknown_operation(signature.substr(0, colon)));
  }
}

}  // namespace

std::vector<KnownFailure> read_known_failures(const std::string& path) {
  const std::string text = read_file(path);
  const std::string folder = path.substr(0, path.rfind('/') + 1);
  std::vector<KnownFailure> known;
  for (std::size_t number = 0; std::string_view line : lines_of(text)) {
    ++number;
    line = without_blanks(line.substr(0, line.find('#')));
    if (line.empty()) continue;
    const std::string_view signature = line.substr(0, line.find_first_of(blank_letters));
    check_signature(signature, path + ':' + std::to_string(number));
    known.push_back({std::string{signature}});
    std::string file{without_blanks(line.substr(signature.size()))};
    if (file.empty()) continue;
    if (!file.starts_with('/')) file.insert(0, folder);
    known.back().script = parse_saved_script(read_file(file), file).script;
  }
  return known;
}

}  // namespace brepbench::meshes
