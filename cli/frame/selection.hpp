#pragma once

#include <brepbench/cli/frame/options.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench::cli {

/// Throws InputError, with a suggestion, if this program has no such structure.
const Plugin& find_plugin(std::string_view name);

/// The option `--structure NAME`, which can be repeated.
class StructureSelection {
 public:
  void declare(Options& options);

  /// As given. Empty means all.
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }
  /// Those named, each once and in the order given, or else all. Throws as find_plugin() does.
  [[nodiscard]] std::vector<Plugin> plugins() const;

 private:
  std::vector<std::string> names_;
};

}  // namespace brepbench::cli
