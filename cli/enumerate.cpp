#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/findings.hpp>
#include <brepbench/cli/frame/progress.hpp>
#include <brepbench/cli/frame/selection.hpp>
#include <brepbench/fuzz/enumeration.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <unistd.h>

namespace brepbench::cli {
namespace {

std::string census_as_text(const fuzz::Census& census) {
  std::string text =
      fmt::format("{} models and {} checked calls in {:.1f} s{}\n", census.models, census.calls,
                  census.seconds, census.failures.empty() ? "" : ", up to the fault");
  if (census.rooted_maps.empty()) return text;
  text += "\nRooted maps\nedges  ";
  for (std::size_t edges = 0; edges < census.rooted_maps.front().size(); ++edges) {
    text += fmt::format("{:>8}", edges);
  }
  for (std::size_t genus = 0; const auto& row : census.rooted_maps) {
    text += fmt::format("\ngenus {}{:>8}", genus++, fmt::join(row, ""));
  }
  return text + '\n';
}

class Enumerate final : public Action {
 public:
  void declare(Options& options) override {
    options.require("--edges N", edges_, "The most edges");
    options.add("--complexes", wants_complexes_, "Search complexes instead of closed surfaces");
    options.add("--vertices N", vertices_, "The most vertices of a complex; by default 3");
    options.add("--faces N", faces_, "The most faces of a complex; by default 2");
    options.add("--blades N", blades_, "The most blades of a complex; by default 6");
    structures_.declare(options);
    options.add("--jobs N", jobs_, "Processes that search at once");
    findings_.declare(options);
  }

  Status run() override {
    const fuzz::Census census = search();
    nlohmann::ordered_json json{
        {"models", census.models}, {"calls", census.calls}, {"seconds", census.seconds}};
    if (!wants_complexes_) json["rooted_maps"] = census.rooted_maps;
    findings_.print(census.failures, census_as_text(census), std::move(json));
    return census.failures.empty() ? Status::done : Status::fault;
  }

 private:
  [[nodiscard]] fuzz::Space space() const {
    if (wants_complexes_) {
      return fuzz::complexes(
          {vertices_.value_or(3), edges_, faces_.value_or(2), 1, blades_.value_or(6)});
    }
    if (vertices_ || faces_ || blades_) {
      throw InputError("enumerate", "--vertices, --faces and --blades need --complexes");
    }
    return fuzz::surfaces(edges_);
  }

  [[nodiscard]] fuzz::Census search() const {
    Progress progress{"searching"};
    fuzz::Enumeration plan{structures_.plugins(), space(), jobs_};
    plan.progress = [&](std::uint64_t searched, std::uint64_t found) {
      progress.update(static_cast<double>(searched) / static_cast<double>(found),
                      fmt::format("{} models so far", found));
    };
    return fuzz::enumerate(plan);
  }

  StructureSelection structures_;
  Findings findings_;
  std::uint32_t edges_ = 0;
  std::optional<std::uint32_t> vertices_, faces_, blades_;
  bool wants_complexes_ = false;
  std::uint32_t jobs_ =
      static_cast<std::uint32_t>(std::clamp(sysconf(_SC_NPROCESSORS_ONLN), 1L, 16L));
};

}  // namespace

Command enumerate_command() {
  return {"enumerate",
          "Check every operator on every small model",
          {"enumerate --edges 5", "enumerate --edges 4 --json",
           "enumerate --complexes --edges 1 --structure feather"},
          std::make_unique<Enumerate>()};
}

}  // namespace brepbench::cli
