#include <brepbench/fuzz/process/group_watch.hpp>

#include <brepbench/fuzz/process/child.hpp>

#include <dirent.h>
#include <unistd.h>

#include <fstream>
#include <sstream>
#include <vector>

namespace brepbench::fuzz {
namespace {

constexpr double seconds_between_looks = 0.05;
/// For a program that neither sleeps nor gets a processor.
constexpr double most_starved_seconds = 30;

struct GroupUsage {
  double processor_seconds = 0;
  std::size_t megabytes = 0;
  bool is_runnable = false;
};

std::vector<std::string> numbered_entries(const std::string& folder) {
  std::vector<std::string> paths;
  DIR* const entries = opendir(folder.c_str());
  if (entries == nullptr) return paths;
  while (const dirent* entry = readdir(entries)) {
    const char first = entry->d_name[0];
    if (first >= '0' && first <= '9') paths.push_back(folder + '/' + entry->d_name);
  }
  closedir(entries);
  return paths;
}

/// The fields of a `stat` file from the third on, which is the state. None if the process is gone.
std::vector<std::string> stat_fields(const std::string& folder) {
  std::string line;
  std::getline(std::ifstream{folder + "/stat"}, line);
  std::istringstream words{line.substr(line.rfind(')') + 1)};
  std::vector<std::string> fields;
  for (std::string word; words >> word;) fields.push_back(word);
  return fields;
}

GroupUsage usage_of(int group, int process) {
  constexpr std::size_t user_time = 11;  // Then system time, and both for the children that ended.
  constexpr std::size_t resident_pages = 21;
  GroupUsage usage;
  for (const std::string& folder : numbered_entries("/proc")) {
    const int number = std::stoi(folder.substr(folder.rfind('/') + 1));
    if (number == group || (number != process && getpgid(number) != group)) continue;
    const std::vector<std::string> fields = stat_fields(folder);
    if (fields.size() <= resident_pages) continue;
    for (std::size_t at = user_time; at < user_time + 4; ++at) {
      usage.processor_seconds += std::stod(fields[at]) / static_cast<double>(sysconf(_SC_CLK_TCK));
    }
    usage.megabytes += std::stoul(fields[resident_pages]) * sysconf(_SC_PAGESIZE) >> 20U;
    for (const std::string& thread : numbered_entries(folder + "/task")) {
      const std::vector<std::string> state = stat_fields(thread);
      if (!state.empty() && (state[0] == "R" || state[0] == "D")) usage.is_runnable = true;
    }
  }
  return usage;
}

}  // namespace

GroupWatch::GroupWatch(int group, int process, const Allowance& allowance)
    : group_(group),
      process_(process),
      allowance_(allowance),
      began_(clock_seconds()),
      looked_at_(began_) {}

std::optional<std::string> GroupWatch::excess() {
  const double now = clock_seconds();
  if (now - looked_at_ < seconds_between_looks) return {};
  const GroupUsage usage = usage_of(group_, process_);
  // A long gap means that this process was starved or stopped, which is no fault of the other.
  if (!usage.is_runnable) asleep_seconds_ += std::min(now - looked_at_, 2 * seconds_between_looks);
  looked_at_ = now;
  if (!first_processor_seconds_) first_processor_seconds_ = usage.processor_seconds;
  if (usage.megabytes > allowance_.memory_megabytes) {
    return "it took more than " + std::to_string(allowance_.memory_megabytes) + " MB";
  }
  const double worked = usage.processor_seconds - *first_processor_seconds_;
  if (worked + asleep_seconds_ <= allowance_.hang_seconds &&
      now - began_ <= allowance_.hang_seconds + most_starved_seconds) {
    return {};
  }
  std::ostringstream text;
  text << "it was silent, with no answer in " << allowance_.hang_seconds << " s";
  return text.str() +
         (worked > asleep_seconds_ ? " of work" : " of sleep (does it flush its output?)");
}

}  // namespace brepbench::fuzz
