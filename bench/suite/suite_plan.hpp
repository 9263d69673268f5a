#pragma once

#include <brepbench/bench/metrics/metric.hpp>
#include <brepbench/bench/suite/suite.hpp>

namespace brepbench::bench {

/// A suite's models, loaded, and the comparisons that fall to its shard.
struct SuitePlan {
  /// One model in one order.
  struct Session {
    std::size_t model = 0;
    models::Order order = models::Order::given;
    /// Never empty.
    std::vector<const Metric*> metrics{};
  };

  std::vector<models::Model> models;
  std::vector<Session> sessions;
};

/// Finds all bad input before anything is measured, and throws InputError for it. Comparisons are
/// dealt to the shards in turn, so that each gets its share of the large models.
SuitePlan plan_of(const Suite& suite);

}  // namespace brepbench::bench
