#pragma once

#include <brepbench/bench/suite/run_suite.hpp>

#include <gmock/gmock.h>

#include <cstdlib>
#include <filesystem>

namespace brepbench::bench {

/// Runs suites at the quickest pace, into a folder of its own.
class BenchTest : public testing::Test {
 protected:
  void SetUp() override { ASSERT_NE(mkdtemp(folder.data()), nullptr); }
  void TearDown() override { std::filesystem::remove_all(folder); }

  /// Without names, all but the liar.
  static Suite suite_of(const std::string& model, const std::string& filter,
                        const std::vector<std::string>& names = {}) {
    Suite suite{.items = items_for({model}), .filter = filter, .pace = {1, 1e-6}};
    suite.select(timed_plugins(), names);
    std::erase_if(suite.contenders, [&](const TimedPlugin& timed) {
      return names.empty() && timed.plugin.name == "liar";
    });
    return suite;
  }

  [[nodiscard]] Results run(const Suite& suite, const Progress& progress = {}) const {
    return run_suite(suite, plan_of(suite), folder, progress);
  }

  std::string folder = testing::TempDir() + "brepbench-XXXXXX";
};

}  // namespace brepbench::bench
