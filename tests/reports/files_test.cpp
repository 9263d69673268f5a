#include "made_up_results.hpp"

#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/reports/plots/placement.hpp>
#include <brepbench/reports/report.hpp>

#include <gmock/gmock.h>

#include <cstdlib>
#include <filesystem>
#include <set>

namespace brepbench::reports {
namespace {

bool shell_succeeds(const std::string& command) {
  return std::system(("(" + command + ") >/dev/null 2>&1").c_str()) == 0;
}

/// Gives each test a folder, and puts the PATH back afterwards.
class ReportFiles : public testing::Test {
 protected:
  void SetUp() override { ASSERT_NE(mkdtemp(folder.data()), nullptr); }
  void TearDown() override {
    setenv("PATH", path.c_str(), 1);
    std::filesystem::remove_all(folder);
  }

  std::string folder = testing::TempDir() + "brepbench-report-XXXXXX";
  const std::string path = std::getenv("PATH");
  const Results results = results_with_everything("[*<&'`\"\\{$%#_~é零\n\xff");
};

TEST_F(ReportFiles, HoldThePlotsWithTheirLabelsEscaped) {
  if (!shell_succeeds("command -v gnuplot")) GTEST_SKIP() << "gnuplot is not installed";
  const WrittenReport written = write_report(results, folder);
  EXPECT_THAT(written.notes, testing::IsEmpty());
  EXPECT_THAT(read_file(folder + "/plots/bytes-against-time.svg"),
              testing::HasSubstr(">[*&lt;&amp;&#39;`&quot;\\{$%#_~é零\\x0a\\xff<"));
  EXPECT_THAT(read_file(folder + "/report.md"),
              testing::HasSubstr("](plots/bytes-against-time.svg)"));
  EXPECT_THAT(read_file(written.page), testing::HasSubstr("src=\"data:image/svg+xml,"));
  EXPECT_THAT(read_file(folder + "/tables/headline.csv"), testing::StartsWith("structure,heap"));
}

TEST_F(ReportFiles, HoldTablesThatPdflatexCompiles) {
  if (!shell_succeeds("command -v pdflatex")) GTEST_SKIP() << "pdflatex is not installed";
  write_file(folder + "/tables.tex", to_latex(compose(Catalog(results))));
  EXPECT_TRUE(shell_succeeds("cd '" + folder + "' && pdflatex -halt-on-error -draftmode " +
                             "-interaction=nonstopmode -no-shell-escape tables.tex"));
}

TEST_F(ReportFiles, SaySoIfGnuplotIsMissing) {
  setenv("PATH", folder.c_str(), 1);
  const WrittenReport written = write_report(results, folder);
  EXPECT_THAT(written.notes, testing::ElementsAre(testing::HasSubstr("gnuplot is not installed")));
  EXPECT_THAT(read_file(written.page), testing::HasSubstr("Not drawn: gnuplot is not installed"));
  EXPECT_THAT(read_file(folder + "/report.md"), testing::Not(testing::HasSubstr("plots/")));
}

TEST_F(ReportFiles, PassOnWhyGnuplotFailed) {
  write_file(folder + "/gnuplot", "#!/bin/sh\necho 'no svg terminal' >&2\nexit 1\n");
  std::filesystem::permissions(folder + "/gnuplot", std::filesystem::perms::owner_all);
  setenv("PATH", folder.c_str(), 1);
  EXPECT_THAT(write_report(results, folder).notes,
              testing::ElementsAre(testing::EndsWith("gnuplot failed: no svg terminal")));
}

TEST_F(ReportFiles, OfAnEarlierReportGoAndTheUsersStay) {
  setenv("PATH", folder.c_str(), 1);
  ResultsMaker maker;
  write_report(maker.on(hexagon_torus(10)).add("a", "build.load", 1).results(), folder);
  ASSERT_TRUE(std::filesystem::exists(folder + "/tables/workloads-1.csv"));
  write_file(folder + "/tables/mine.csv", "");
  write_report(Results{}, folder);
  EXPECT_FALSE(std::filesystem::exists(folder + "/tables/workloads-1.csv"));
  EXPECT_TRUE(std::filesystem::exists(folder + "/tables/mine.csv"));
  EXPECT_TRUE(std::filesystem::exists(folder + "/tables/environment.csv"));
}

TEST_F(ReportFiles, AreRefusedWhereAFileIsInTheWay) {
  write_file(folder + "/taken", "");
  EXPECT_THROW(write_report(results, folder + "/taken"), InputError);
}

TEST_F(ReportFiles, HaveNamesThatDifferAndAreNotTheUsers) {
  const Document document = compose(Catalog(results));
  std::set<std::string> ids;
  const auto check = [&](const auto* part) {
    if (part == nullptr) return;
    EXPECT_THAT(part->id, testing::MatchesRegex("[a-z0-9-]+"));
    EXPECT_TRUE(ids.insert(part->id).second) << part->id;
  };
  for (const Section& section : document.sections) check(&section);
  for_each_block(document, [&](const Block& block) {
    check(std::get_if<Table>(&block));
    check(std::get_if<Tiles>(&block));
    check(std::get_if<Figure>(&block));
  });
  EXPECT_EQ(document.sections.size(), 12U);
}

TEST(PlotLabels, KeepApartAtOnePoint) {
  const std::vector<Label> crowd(3, Label{"label", {100, 100}});
  for (const auto& labels : {beside_points(crowd, {{0, 0}, {200, 200}}), stacked(crowd, 110)}) {
    const auto left_end = [](const Label& label) {
      return Pixel{label.at.x - (label.anchor == Anchor::right ? label_width(label.text) : 0),
                   label.at.y};
    };
    for (std::size_t i = 0; i < 3; ++i) {
      const Pixel a = left_end(labels[i]);
      const Pixel b = left_end(labels[(i + 1) % 3]);
      EXPECT_TRUE(std::abs(a.x - b.x) >= label_width("label") ||
                  std::abs(a.y - b.y) >= line_height);
    }
  }
}

}  // namespace
}  // namespace brepbench::reports
