// usage: hunt MUTANT SECONDS [STRUCTURE]
// Fuzzes one mutant until a structure fails. Prints "caught SECONDS STEPS" and the failure, or
// "survived", or "unreached".
#include "switch.hpp"

#include <brepbench/fuzz/campaign.hpp>
#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/fuzz/process/shared.hpp>

#include <cstdio>

int main(int count, char** arguments) {
  using namespace brepbench;
  if (count < 3) return 2;
  const fuzz::Shared<bool> was_reached;
  mutation::was_reached = &*was_reached;
  mutation::chosen = std::stoi(arguments[1]);

  fuzz::Campaign campaign{.runs = {}, .seconds = std::stod(arguments[2]), .keeps_going = false};
  campaign.allowance.hang_seconds = 0.5;
  for (const Plugin& plugin : registered_plugins()) {
    if (count == 3 || plugin.name == arguments[3]) campaign.structures.push_back(plugin);
  }
  const fuzz::Summary summary = fuzz::run_campaign(campaign);
  if (summary.failures.empty()) std::puts(*was_reached ? "survived" : "unreached");
  for (const fuzz::Failure& failure : summary.failures) {
    std::printf("caught %.3f %zu\n%s", summary.seconds, failure.script.steps.size(),
                fuzz::report_of(failure).c_str());
  }
}
