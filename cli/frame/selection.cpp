#include <brepbench/cli/frame/selection.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <algorithm>

namespace brepbench::cli {

const Plugin& find_plugin(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Plugin& plugin : registered_plugins()) {
    if (plugin.name == name) return plugin;
    names.push_back(plugin.name);
  }
  throw InputError("--structure", unknown_name("structure", name, names));
}

void StructureSelection::declare(Options& options) {
  options.add("--structure NAME", names_, "Only this structure; can be repeated (default: all)");
}

std::vector<Plugin> StructureSelection::plugins() const {
  if (names_.empty()) return {registered_plugins().begin(), registered_plugins().end()};
  std::vector<Plugin> chosen;
  for (auto name = names_.begin(); name != names_.end(); ++name) {
    if (std::find(names_.begin(), name, *name) == name) chosen.push_back(find_plugin(*name));
  }
  return chosen;
}

}  // namespace brepbench::cli
