// What the system says about this machine and this process. A fact that it lacks is left empty.
#pragma once

#include <chrono>
#include <string>
#include <vector>

namespace brepbench::bench {

/// Such as "L1 Data 32K", as the first core sees them.
std::vector<std::string> processor_caches();

/// This process's arguments, made printable().
std::vector<std::string> own_command_line();

/// Measures the load that other processes put on the machine.
class LoadMeter {
 public:
  LoadMeter();

  /// How many cores they kept busy on average since the meter was made. The time that a
  /// hypervisor gave to other guests counts too.
  [[nodiscard]] double busy_cores() const;

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double others_seconds_;
};

}  // namespace brepbench::bench
