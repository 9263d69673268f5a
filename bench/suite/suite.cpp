#include <brepbench/bench/offset_arrays.hpp>
#include <brepbench/bench/suite/suite.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <algorithm>
#include <charconv>

namespace brepbench::bench {
namespace {

/// Storage, and the four queries of the headline table.
constexpr const char* headline_metrics =
    R"(^storage\.(fields|paper_fields|heap_bytes)|^query\.(V\.E|F\.V|E\.F|F\.F)$)";

std::vector<std::string> without_repeats(const std::vector<std::string>& names) {
  std::vector<std::string> distinct;
  for (const std::string& name : names) {
    if (std::count(distinct.begin(), distinct.end(), name) == 0) distinct.push_back(name);
  }
  return distinct;
}

/// 0 unless all of the text is a number.
std::uint16_t shard_number(const std::string& text) {
  std::uint16_t number = 0;
  const char* const end = text.data() + text.size();
  return std::from_chars(text.data(), end, number).ptr == end ? number : std::uint16_t{0};
}

}  // namespace

void Suite::select(std::span<const TimedPlugin> available, const std::vector<std::string>& names) {
  with_limit = names.empty();
  contenders.clear();
  if (names.empty()) contenders.assign(available.begin(), available.end());
  std::vector<std::string_view> known;
  for (const TimedPlugin& timed : available) known.push_back(timed.plugin.name);
  known.push_back(OffsetArrays::name);
  for (const std::string& name : without_repeats(names)) {
    const auto found = std::find(known.begin(), known.end(), name);
    if (found == known.end())
      throw InputError("--structure", unknown_name("structure", name, known));
    if (name == OffsetArrays::name) {
      with_limit = true;
    } else {
      contenders.push_back(available[found - known.begin()]);
    }
  }
}

std::vector<SuiteItem> items_for(const std::vector<std::string>& models) {
  std::vector<SuiteItem> items;
  for (const std::string& model : without_repeats(models)) {
    items.push_back({.model = model, .may_cap = true});
  }
  return items;
}

std::vector<SuiteItem> quick_items() {
  return {
      {"tri-torus:20000",
       R"(^(storage|query|step|build|workload)\.|^random\.(V\.E|F\.V|E\.F|F\.F)$)"},
      {"hex-torus:2000", R"(^(storage|query|step|operator|build)\.)"},
      {"cells:10", R"(^(storage|query|step)\.)"},
      {"sheet:2000", headline_metrics},
      {"wireframe:3000", headline_metrics},
      {"tri-torus:1000", headline_metrics},
      {"tri-torus:100000", headline_metrics},
  };
}

std::vector<SuiteItem> standard_items() {
  const std::vector every_order(models::all_orders.begin(), models::all_orders.end());
  const std::string scaling = std::string(headline_metrics) + R"(|^random\.V\.E|^build\.load)";
  return {
      {"tri-torus:20000", "", every_order},
      {"hex-torus:20000"},
      {"cells:20"},
      {"tets:10"},
      {"sheet:20000"},
      {"wireframe:20000"},
      {"prism:10000"},
      {"book:1000"},
      {"cones:1000"},
      {"mixed:20000"},
      {"tri-torus:1000", scaling, every_order},
      {"tri-torus:200000", scaling, every_order},
      {"tri-torus:1000000", scaling, every_order},
  };
}

Shard parse_shard(const std::string& text) {
  const std::size_t slash = text.find('/');
  if (slash != std::string::npos) {
    const Shard shard{shard_number(text.substr(0, slash)), shard_number(text.substr(slash + 1))};
    if (shard.number >= 1 && shard.number <= shard.count) return shard;
  }
  throw InputError("--shard", "expected I/N with I from 1 to N, not " + in_quotes(text));
}

std::vector<models::Order> parse_orders(const std::vector<std::string>& names) {
  std::vector<std::string_view> known;
  known.reserve(models::all_orders.size());
  for (const models::Order order : models::all_orders) known.push_back(to_string(order));
  std::vector<models::Order> orders;
  for (const std::string& name : without_repeats(names)) {
    const std::optional<models::Order> order = models::order_named(name);
    if (!order) throw InputError("--order", unknown_name("order", name, known));
    orders.push_back(*order);
  }
  return orders;
}

}  // namespace brepbench::bench
