// Each saved script, and each folder of the corpus, as a test of its own.
#include <brepbench/fuzz/campaign.hpp>
#include <brepbench/fuzz/failure_report.hpp>
#include <brepbench/fuzz/parsers/parser_input.hpp>
#include <brepbench/operators/checking/checked/run_script.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <gtest/gtest.h>

#include <filesystem>

namespace brepbench::fuzz {
namespace {

std::vector<std::string> files_in(const std::string& folder) {
  std::vector<std::string> paths;
  for (const auto& entry : std::filesystem::directory_iterator{BREPBENCH_SOURCE_DIR "/" + folder}) {
    paths.push_back(entry.path());
  }
  std::ranges::sort(paths);
  return paths;
}

class SavedScript : public testing::TestWithParam<std::string> {};

TEST_P(SavedScript, Passes) {
  const std::optional<ScriptFault> met = run_script(read_script(GetParam()), registered_plugins());
  if (met) ADD_FAILURE() << "step " << met->step + 1 << ": " << met->fault.what();
}

INSTANTIATE_TEST_SUITE_P(, SavedScript, testing::ValuesIn(files_in("tests/fuzz/scripts")),
                         [](const auto& test) {
                           std::string name = std::filesystem::path{test.param}.stem();
                           std::ranges::replace_if(
                               name, [](unsigned char c) { return std::isalnum(c) == 0; }, '_');
                           return name;
                         });

TEST(Corpus, OperatorInputsPass) {
  for (const Domain domain : all_domains) {
    Campaign campaign{.structures = {registered_plugins().begin(), registered_plugins().end()},
                      .domain = domain};
    if (std::ranges::count(campaign.structures, domain, &Plugin::domain) == 0) continue;
    for (const std::string& path : files_in("fuzz/corpus/" + std::string{to_string(domain)})) {
      campaign.inputs.push_back(read_file(path));
    }
    const Summary summary = run_campaign(campaign);
    EXPECT_GT(summary.steps, 100U) << to_string(domain);
    for (const Failure& failure : summary.failures) ADD_FAILURE() << report_of(failure);
  }
}

TEST(Corpus, ParserInputsLoadOrAreRefused) {
  using models::Format;
  for (const auto& [format, folder] : {std::pair{Format::off, "off"},
                                       {Format::obj, "obj"},
                                       {Format::stl, "stl"},
                                       {Format::ply, "ply"},
                                       {Format::snapshot, "snapshot"},
                                       {Format::script, "script"}}) {
    int loaded = 0;
    for (const std::string& path : files_in(std::string{"fuzz/corpus/"} + folder)) {
      SCOPED_TRACE(path);
      loaded += test_parser_input(format, read_file(path)) ? 1 : 0;
    }
    EXPECT_GT(loaded, 1) << folder;
  }
}

}  // namespace
}  // namespace brepbench::fuzz
