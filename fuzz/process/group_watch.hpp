#pragma once

#include <brepbench/fuzz/process/allowance.hpp>

#include <optional>
#include <string>

namespace brepbench::fuzz {

/// Judges one wait for a process and its group, from the moment that it is made. A busy machine can
/// starve a healthy program, so the clock counts only against one that sleeps.
class GroupWatch {
 public:
  GroupWatch(int group, int process, const Allowance& allowance);

  /// A clause that says which limit is exceeded, if one is. It is cheap to call often.
  std::optional<std::string> excess();

 private:
  int group_;
  int process_;
  Allowance allowance_;
  double began_;
  double looked_at_;
  double asleep_seconds_ = 0;
  std::optional<double> first_processor_seconds_;
};

}  // namespace brepbench::fuzz
