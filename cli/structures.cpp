#include <brepbench/cli/frame/command.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace brepbench::cli {
namespace {

nlohmann::ordered_json structure_as_json(const Plugin& plugin) {
  std::vector<std::string_view> operators;
  for (std::size_t op = 0; op < operator_count; ++op) {
    if (plugin.offers[op]) operators.push_back(operator_infos()[op].name);
  }
  return {{"name", plugin.name},
          {"domain", to_string(plugin.domain)},
          {"source", plugin.source},
          {"regions", has_regions(plugin.domain)},
          {"corners", plugin.stores_corners},
          {"operators", operators}};
}

void print_structures_json() {
  auto list = nlohmann::ordered_json::array();
  for (const Plugin& plugin : registered_plugins()) list.push_back(structure_as_json(plugin));
  fmt::print("{}\n", list.dump(2));
}

void print_structures_table() {
  constexpr std::string_view row = "{:<{}}  {:<9}  {:>9}  {:<7}  {}\n";
  std::size_t width = std::string_view{"structure"}.size();
  for (const Plugin& plugin : registered_plugins()) width = std::max(width, plugin.name.size());
  fmt::print(row, "structure", width, "domain", "operators", "corners", "source");
  for (const Plugin& plugin : registered_plugins()) {
    fmt::print(row, plugin.name, width, to_string(plugin.domain), plugin.offers.count(),
               plugin.stores_corners ? "yes" : "no", plugin.source);
  }
}

class ListStructures final : public Action {
 public:
  void declare(Options& options) override { options.add("--json", json_, "Print JSON"); }

  Status run() override {
    json_ ? print_structures_json() : print_structures_table();
    return Status::done;
  }

 private:
  bool json_ = false;
};

}  // namespace

Command structures_command() {
  return {"structures",
          "List the structures, with their domains and sources",
          {"structures", "structures --json"},
          std::make_unique<ListStructures>()};
}

}  // namespace brepbench::cli
