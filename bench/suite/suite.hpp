// What is to be measured.
#pragma once

#include <brepbench/bench/timed_plugin.hpp>
#include <brepbench/bench/timing/timer.hpp>
#include <brepbench/models/geometry/reordering.hpp>

namespace brepbench::bench {

struct SuiteItem {
  /// A file or a generator.
  std::string model;
  /// Searched in the metrics' names.
  std::string filter{};
  std::vector<models::Order> orders{models::Order::given};
  /// Whether the model is also measured with its boundaries closed, if more structures then hold
  /// it.
  bool may_cap = false;
};

/// One part in `count` of a suite's comparisons, numbered from 1.
struct Shard {
  std::uint32_t number = 1;
  std::uint32_t count = 1;
};

struct Suite {
  std::vector<SuiteItem> items;
  std::vector<TimedPlugin> contenders;
  /// Whether `csr` takes part.
  bool with_limit = true;
  /// A metric must match this as well as its item's filter.
  std::string filter{};
  Shard shard{};
  Pace pace{};
  std::uint64_t seed = 1;
  /// Whether each timed metric's costs are counted too. That starts this program again under
  /// Valgrind, so its main() must be cli::run().
  bool counts = false;

  /// Takes the named structures and `csr`, or all if there are no names. Throws InputError.
  void select(std::span<const TimedPlugin> available, const std::vector<std::string>& names);
};

/// Every metric on each of a user's models, each model once.
std::vector<SuiteItem> items_for(const std::vector<std::string>& models);

/// What `compare` measures by itself: enough to check the papers' claims, within a minute.
std::vector<SuiteItem> quick_items();

/// What `bench` measures by itself: every kind of model, three orders, up to a million faces.
std::vector<SuiteItem> standard_items();

/// Each reads an option's value, and throws InputError.
Shard parse_shard(const std::string& text);
std::vector<models::Order> parse_orders(const std::vector<std::string>& names);

}  // namespace brepbench::bench
