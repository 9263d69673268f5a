#include <brepbench/bench/suite/machine.hpp>
#include <brepbench/operators/model/support/printable.hpp>

#include <sys/times.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>

namespace brepbench::bench {
namespace {

/// The system counts in ticks of 10 ms, so a shorter span would show load that is not there.
constexpr double shortest_metered_seconds = 0.25;

std::string first_word_of(const std::string& path) {
  std::string word;
  std::ifstream(path) >> word;
  return word;
}

/// The CPU time of all processes since the machine started, without this one and its children.
double cpu_seconds_of_others() {
  std::ifstream totals("/proc/stat");
  std::string label;
  totals >> label;
  // User, nice, system, idle, waiting for input, interrupts, soft interrupts, stolen.
  constexpr std::array is_busy{true, true, true, false, false, true, true, true};
  double ticks = 0;
  for (const bool counts : is_busy) {
    double column = 0;
    if (totals >> column && counts) ticks += column;
  }
  tms own{};
  times(&own);
  ticks -= static_cast<double>(own.tms_utime + own.tms_stime + own.tms_cutime + own.tms_cstime);
  return ticks / static_cast<double>(sysconf(_SC_CLK_TCK));
}

}  // namespace

std::vector<std::string> processor_caches() {
  std::vector<std::string> caches;
  while (true) {
    const std::string folder =
        "/sys/devices/system/cpu/cpu0/cache/index" + std::to_string(caches.size());
    const std::string level = first_word_of(folder + "/level");
    if (level.empty()) return caches;
    caches.push_back('L' + level + ' ' + first_word_of(folder + "/type") + ' ' +
                     first_word_of(folder + "/size"));
  }
}

std::vector<std::string> own_command_line() {
  std::ifstream arguments("/proc/self/cmdline");
  std::vector<std::string> words;
  for (std::string word; std::getline(arguments, word, '\0');) words.push_back(printable(word));
  return words;
}

LoadMeter::LoadMeter() : others_seconds_(cpu_seconds_of_others()) {}

double LoadMeter::busy_cores() const {
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  const double cores = (cpu_seconds_of_others() - others_seconds_) /
                       std::max(elapsed.count(), shortest_metered_seconds);
  return std::max(0.0, std::round(100 * cores) / 100);
}

}  // namespace brepbench::bench
