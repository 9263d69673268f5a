#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <gtest/gtest.h>
#include <sys/resource.h>
#include <unistd.h>
#include <array>
#include <csignal>
#include <filesystem>

namespace brepbench {
namespace {

namespace fs = std::filesystem;

TEST(Suggestion, GuessesOnlyWhatIsClose) {
  const std::array<std::string_view, 3> names{"half-edge", "halfwedge", "radial-edge"};
  EXPECT_EQ(closest("HalfEdge", names), "half-edge");
  EXPECT_EQ(closest("halfwegde", names), "halfwedge");
  EXPECT_EQ(closest("radial", names), "radial-edge");
  EXPECT_EQ(unknown_name("structure", "quad", names),
            "unknown structure 'quad'; choose from half-edge, halfwedge, radial-edge");
  EXPECT_LT(in_quotes(std::string(1000, 'x')).size(), 80U);
}

class WholeFiles : public testing::Test {
 protected:
  void TearDown() override { fs::remove_all(folder); }

  [[nodiscard]] auto file_count() const {
    return std::distance(fs::directory_iterator{folder}, {});
  }

  /// For a child process: a write beyond four bytes fails, and first calls the handler.
  static void fill_the_disk(void (*handler)(int)) {
    const rlimit limit{4, 4};
    std::signal(SIGXFSZ, handler);
    setrlimit(RLIMIT_FSIZE, &limit);
  }

  [[noreturn]] void write_too_much(void (*handler)(int)) const {
    fill_the_disk(handler);
    try {
      write_file(path, "too long for the disk");
    } catch (const InputError&) {
      _exit(2);
    }
    _exit(0);
  }

  std::string folder = testing::TempDir() + "brepbench-files-" + std::to_string(getpid());
  std::string path = folder + "/a file.txt";
};

TEST_F(WholeFiles, AreReplacedThroughLinksAndKeepTheirPermissions) {
  write_file(path, "old");
  fs::permissions(path, fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink(path, folder + "/link");
  write_file(folder + "/link", "new");
  EXPECT_EQ(read_file(path), "new");
  EXPECT_EQ(fs::status(path).permissions(), fs::perms::owner_read | fs::perms::owner_write);
  EXPECT_EQ(file_count(), 2);
}

TEST_F(WholeFiles, SurviveAFullDisk) {
  write_file(path, "old");
  EXPECT_EXIT(write_too_much(SIG_IGN), testing::ExitedWithCode(2), "");
  EXPECT_EQ(read_file(path), "old");
  EXPECT_EQ(file_count(), 1);
}

TEST_F(WholeFiles, SurviveAnInterruptInTheMiddleOfAWrite) {
  write_file(path, "old");
  EXPECT_EXIT(
      {
        std::signal(SIGINT, SIG_DFL);
        write_too_much([](int) { std::raise(SIGINT); });
      },
      testing::KilledBySignal(SIGINT), "");
  EXPECT_EQ(read_file(path), "old");
  EXPECT_EQ(file_count(), 1);
}

TEST_F(WholeFiles, ReportWhatCannotBeReadOrWritten) {
  EXPECT_THROW((void)read_file(path), InputError);
  write_file(path, "");
  EXPECT_THROW((void)read_file(folder), InputError);
  EXPECT_THROW(write_file(folder, "x"), InputError);
  EXPECT_THROW(write_file(path + "/below", "x"), InputError);
}

}  // namespace
}  // namespace brepbench
