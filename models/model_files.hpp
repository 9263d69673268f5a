// Finding the models in a folder.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace brepbench::models {

[[nodiscard]] bool is_folder(const std::string& path);

/// The paths of the files at any depth below the folder whose extension is a model's, gzipped or
/// not, in the order of their bytes. It leaves out hidden files and folders, links to folders, JSON
/// that is no snapshot, and a .node file beside its .ele file. Throws InputError if a folder cannot
/// be listed, or if there is no such file.
[[nodiscard]] std::vector<std::string> model_files_below(const std::string& folder);

/// The specs in their order, with each folder replaced by the model files below it.
[[nodiscard]] std::vector<std::string> with_folders_listed(std::span<const std::string> specs);

}  // namespace brepbench::models
