// What the loader says about a file that it does not take as it stands.
#include "samples.hpp"

#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/models/notices.hpp>
#include <brepbench/operators/model/support/printable.hpp>

namespace brepbench::models {
namespace {

std::vector<std::string> notices_of(const std::string& text, Format format) {
  return load_bytes(text, format, "f").notices;
}

TEST(Notices, AreAbsentForAFileThatIsReadAsItStands) {
  EXPECT_THAT(notices_of("o kite\nvn 0 0 1\n" + kite_obj, Format::obj), testing::IsEmpty());
  EXPECT_THAT(notices_of(kite_ply, Format::ply), testing::IsEmpty());
}

TEST(Notices, TellOfDroppedTurnedAndSkippedThings) {
  EXPECT_THAT(notices_of(kite_obj_points + "f 1 2 3\nf 2 3 4\nf 1 1 2\nbone left\n", Format::obj),
              testing::ElementsAre("Skipped 1 statement that OBJ does not define, such as 'bone'.",
                                   "Dropped 1 face with under three different vertices.",
                                   testing::StartsWith("Turned 1 face, such as f")));
  const std::string ply =
      replaced(kite_ply, "end_header", "element face_set 1\nproperty int a\nend_header");
  EXPECT_THAT(notices_of(ply + "7\n", Format::ply),
              testing::ElementsAre("Skipped the element 'face_set', with 1 record."));
}

TEST(Notices, KeepControlCharactersFromTheTerminal) {
  EXPECT_EQ(printable("a\x1b[2J\n\xC3\xA9"), "a\\x1b[2J\\x0a\xC3\xA9");
}

TEST(PlyEdges, AreLinesAsPairsOrAsLists) {
  for (const auto& [properties, record] :
       {std::pair{"property int vertex1\nproperty uchar red\nproperty int vertex2", "0 255 3\n"},
        {"property list uchar int vertex_indices", "2 0 3\n"}}) {
    const std::string header = "element edge 1\n" + std::string{properties} + "\nend_header";
    EXPECT_EQ(read_ply(replaced(kite_ply, "end_header", header) + record, "f").lines,
              lists_of({{0, 3}}));
  }
}

TEST(Numbers, MayHaveFortransExponents) {
  EXPECT_EQ(parse_number("1.5D+02"), 150);
  EXPECT_EQ(parse_number("-.25d-1"), -0.025);
  EXPECT_EQ(parse_number("0.5-100"), 0.5e-100);
  for (const char* word : {"D", "1D", "1-2", "1.5-2", "12-100", "1.5D2D2"}) {
    EXPECT_EQ(parse_number(word), std::nullopt) << word;
  }
}

}  // namespace
}  // namespace brepbench::models
