#include <brepbench/results/time_changes.hpp>
namespace brepbench {
std::vector<TimeChange> judge_times(std::span<const TimePair> pairs, double /*threshold*/) {
  return std::vector<TimeChange>(pairs.size());
}
}  // namespace brepbench
