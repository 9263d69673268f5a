// Times the way from a file to a structure: against parsing alone, and against the file's size.
#include "sample_file.hpp"

#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/geometry/conversion.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <malloc.h>
#include <sys/resource.h>

#include <algorithm>
#include <map>

namespace brepbench {
namespace {

/// Kinds of sample, each with the N that is compared with a tenth of it.
constexpr std::array<std::pair<std::string_view, std::uint32_t>, 10> families{
    {{"tri-torus", 1'000'000},
     {"scatter", 100'000},
     {"scatter", 10'000},
     {"nested", 10'000},
     {"bubbles", 10'000},
     {"book", 10'000},
     {"cones", 10'000},
     {"mixed", 100'000},
     {"concentric", 10'000},
     {"volume", 1'000'000}}};

/// A real load starts in a new process and pays for each page that it touches. Without this, small
/// models would run on pages that the allocator has kept, and large ones would not.
bool next_cold_run(benchmark::State& state) {
  if (!state.KeepRunning()) return false;
  state.PauseTiming();
  malloc_trim(0);
  state.ResumeTiming();
  return true;
}

void time_parsing(benchmark::State& state, const std::string& spec) {
  const SampleFile file(spec);
  while (next_cold_run(state)) {
    benchmark::DoNotOptimize(models::read_obj(read_file(file.path()), file.path()));
  }
  state.counters["faces"] = file.faces();
}

void time_loading(benchmark::State& state, const std::string& spec, const Plugin& plugin) {
  const SampleFile file(spec);
  while (next_cold_run(state)) {
    const models::Conversion conversion = models::convert(models::load_model(file.path()), plugin);
    if (!conversion) return state.SkipWithError(("unsupported: " + conversion.reason).c_str());
    const Numbering loaded = plugin.make()->load(*conversion.snapshot);
    if (static_cast<double>(loaded.faces.size()) != file.faces()) {
      throw std::logic_error(spec + " lost faces on the way");
    }
  }
  state.counters["faces"] = file.faces();
}

/// Prints the runs as usual, and keeps each one's processor time per face.
class RatioReporter final : public benchmark::ConsoleReporter {
 public:
  RatioReporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override {
    ConsoleReporter::ReportRuns(runs);
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration || !run.counters.contains("faces")) continue;
      times_[run.run_name.function_name].push_back(run.GetAdjustedCPUTime() /
                                                   run.counters.at("faces"));
    }
  }

  void print_ratio(const std::string& above, const std::string& below) {
    if (!times_.contains(above) || !times_.contains(below)) return;
    fmt::print("{:<24} to {:<24} {:5.2f}\n", above, below, median(above) / median(below));
  }

 private:
  double median(const std::string& name) {
    std::vector<double>& times = times_.at(name);
    std::ranges::sort(times);
    return (times[times.size() / 2] + times[(times.size() - 1) / 2]) / 2;
  }

  std::map<std::string, std::vector<double>> times_;
};

/// The one that is named, or else the first that holds every model.
const Plugin& chosen_plugin(std::span<char* const> arguments) {
  if (arguments.size() > 1) throw InputError(arguments[1], "expected one structure at most");
  std::vector<std::string_view> names;
  for (const Plugin& plugin : registered_plugins()) {
    if (arguments.empty() ? plugin.domain == Domain::complex : plugin.name == arguments[0])
      return plugin;
    names.push_back(plugin.name);
  }
  throw InputError("STRUCTURE",
                   unknown_name("structure", arguments.empty() ? "" : arguments[0], names));
}

void run_all(const Plugin& plugin) {
  std::vector<std::pair<std::string, std::string>> ratios;
  std::map<std::string, std::string> loads;
  const auto add_load = [&](std::string_view generator, std::uint32_t n) {
    const std::string spec = fmt::format("{}:{}", generator, n);
    return loads.emplace("load/" + spec, spec).first->first;
  };
  const std::string largest = fmt::format("{}:{}", families[0].first, families[0].second);
  benchmark::RegisterBenchmark(("parse/" + largest).c_str(), time_parsing, largest)
      ->Unit(benchmark::kMillisecond);
  ratios.emplace_back("load/" + largest, "parse/" + largest);
  for (const auto& [generator, n] : families) {
    ratios.emplace_back(add_load(generator, n), add_load(generator, n / 10));
  }
  for (const auto& [name, spec] : loads) {
    benchmark::RegisterBenchmark(name.c_str(), time_loading, spec, plugin)
        ->Unit(benchmark::kMillisecond);
  }

  RatioReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  fmt::print("\nRatios of the median processor time per face, into {}:\n", plugin.name);
  for (const auto& [above, below] : ratios) reporter.print_ratio(above, below);
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  fmt::print("Peak memory of this process: {} MiB\n", usage.ru_maxrss / 1024);
}

}  // namespace
}  // namespace brepbench

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  try {
    brepbench::run_all(brepbench::chosen_plugin({argv + 1, argv + argc}));
  } catch (const std::exception& error) {
    std::fputs((std::string("brepbench-loading: ") + error.what() + "\n").c_str(), stderr);
    return dynamic_cast<const brepbench::InputError*>(&error) != nullptr ? 2 : 1;
  }
}
