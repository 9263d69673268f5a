#include <brepbench/models/model_files.hpp>

#include <brepbench/models/formats/format.hpp>
#include <brepbench/models/formats/gzip.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <algorithm>
#include <array>
#include <filesystem>

namespace brepbench::models {
namespace {

/// Folders of models tend to hold manifests and results too. Only a snapshot has a list of blades.
bool may_be_snapshot(const std::string& path) {
  std::string bytes;
  try {
    bytes = read_unpacked_file(path);
  } catch (const InputError&) {
    return true;  // Loading it will say what is wrong.
  }
  const Text text{bytes};
  const std::string_view json = text.view();
  constexpr std::string_view key = "\"blades\"";
  const std::size_t at = json.find(key);
  if (at == std::string_view::npos) return false;
  const std::size_t value = json.find_first_not_of(": \t\r\n", at + key.size());
  return value != std::string_view::npos && json[value] == '[';
}

bool is_model_file(const std::string& path) {
  const std::string_view plain = without_gz(path);
  const std::optional<Format> format = format_of_path(plain);
  if (format == Format::snapshot) return may_be_snapshot(path);
  if (!ends_with_keyword(plain, ".node")) return format.has_value();
  const std::string stem{plain.substr(0, plain.rfind('.'))};
  return std::ranges::none_of(std::array{".ele", ".ele.gz", ".ELE"}, [&](const char* ending) {
    std::error_code ignored;
    return std::filesystem::exists(stem + ending, ignored);
  });
}

void add_model_files(const std::filesystem::path& folder, std::vector<std::string>& paths) {
  std::error_code error;
  for (std::filesystem::directory_iterator entry{folder, error}, end; !error && entry != end;
       entry.increment(error)) {
    if (entry->path().filename().string().starts_with('.')) continue;
    std::error_code unknown;
    if (entry->is_directory(unknown)) {
      if (!entry->is_symlink(unknown)) add_model_files(entry->path(), paths);
    } else if (!entry->is_other(unknown) && is_model_file(entry->path().string())) {
      paths.push_back(entry->path().string());
    }
  }
  if (error) throw InputError(folder.string(), "cannot list the folder: " + error.message());
}

}  // namespace

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::is_directory(path, ignored);
}

std::vector<std::string> model_files_below(const std::string& folder) {
  std::vector<std::string> paths;
  add_model_files(folder, paths);
  if (paths.empty()) throw InputError(folder, "the folder has no model files");
  std::ranges::sort(paths);
  return paths;
}

std::vector<std::string> with_folders_listed(std::span<const std::string> specs) {
  std::vector<std::string> listed;
  for (const std::string& spec : specs) {
    const auto files = is_folder(spec) ? model_files_below(spec) : std::vector{spec};
    listed.insert(listed.end(), files.begin(), files.end());
  }
  return listed;
}

}  // namespace brepbench::models
