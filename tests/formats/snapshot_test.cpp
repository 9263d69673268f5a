#include "samples.hpp"

#include <brepbench/models/formats/writers.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/counts.hpp>

namespace brepbench::models {
namespace {

/// A disk with one edge, a wire at its vertex, and a lone vertex.
const std::string disk_json = R"({"format": 1, "regions": 1,
  "vertices": [{}, {}, {"region": 0}],
  "edges": [{"ends": [0, 0], "radial": [0]}, {"ends": [0, 1], "radial": [], "region": 0}],
  "blades": [{"edge": 0, "forward": true}],
  "faces": [{"front": 0, "back": 0, "loops": [{"blades": [0]}]}],
  "shared_corners": [[{"blade": 0, "side": "front"}, {"wire": 1, "end": 0}]],
  "counts": {"vertices": 3}, "names": [{"any": ["thing"]}]})";

std::string snapshot_error(const char* from, const char* to) {
  return input_error_of(read_snapshot_model, replaced(disk_json, from, to), "a.json");
}

TEST(SnapshotFile, ReadsEachKindOfRow) {
  const Snapshot snapshot = read_snapshot_model("\xEF\xBB\xBF" + disk_json, "a").snapshot;
  EXPECT_EQ(counts_of(snapshot), (Counts{3, 2, 1, 0, 2, 0, 0}));
  EXPECT_THAT(snapshot.shared_corners.items,
              testing::ElementsAre(Nook{Blade{0}, Side::front}, Nook{Edge{1}, End::zero}));
}

TEST(SnapshotFile, KeepsWhatWasWritten) {
  Model model = load_model("mixed:2");
  for (int variant = 0; variant < 3; ++variant) {
    if (variant == 1) drop_corners(model.snapshot);
    if (variant == 2) drop_regions(model.snapshot);
    const Model read = read_snapshot_model(write_snapshot(model), "a");
    EXPECT_EQ(read.snapshot, canonical(model.snapshot)) << variant;
    EXPECT_EQ(read.points, model.points);
  }
}

TEST(SnapshotFile, SaysThatAFormatIsNewerBeforeAnythingElse) {
  const char* newer = R"({"edges": ["other rows"], "format": 2})";
  EXPECT_THAT(input_error_of(read_snapshot_model, newer, "a.json"),
              says("a.json: format", "newer"));
  EXPECT_THAT(snapshot_error("\"format\"", "\"kind\""), says("a.json", "not a snapshot"));
}

TEST(SnapshotFile, NamesThePathOfABadValue) {
  EXPECT_THAT(snapshot_error("[0, 1]", "[0, -1]"), says("a.json: edges[1].ends[1]", "-1"));
  EXPECT_THAT(snapshot_error("[0, 1]", "[0, 4294967297]"),
              says("a.json: edges[1].ends[1]", "below"));
  EXPECT_THAT(snapshot_error("true", "1"), says("a.json: blades[0].forward", "true or false"));
  EXPECT_THAT(snapshot_error("[{}, {},", "[{}, 7,"), says("a.json: vertices[1]", "object"));
  EXPECT_THAT(snapshot_error("\"end\": 0", "\"end\": 2"),
              says("a.json: shared_corners[0][1].end", "2"));
  EXPECT_THAT(snapshot_error("\"regions\": 1", "\"regions\": 200000000"),
              says("a.json: regions", "below"));
  EXPECT_THAT(snapshot_error("\"vertices\": 3", "\"vertices\": 4"),
              says("a.json: counts.vertices", "3"));
  EXPECT_THAT(snapshot_error("\"names\"", "\"edges\""), says("a.json", "twice"));
}

TEST(SnapshotFile, NamesTheLineOfBadJson) {
  EXPECT_THAT(snapshot_error("true", "True"), says("a.json:4", "not valid JSON"));
  EXPECT_THAT(snapshot_error("\"thing\"]}]}", ""), says("a.json:7", "cut short"));
  EXPECT_THAT(snapshot_error("\"thing\"]}]}", "]}]}\n{}"), says("a.json:8", "second"));
}

TEST(SnapshotFile, RefusesABrokenInvariant) {
  EXPECT_THAT(snapshot_error("[0, 0]", "[0, 1]"), says("a.json", "closed-loops"));
  EXPECT_THAT(snapshot_error("\"edge\": 0", "\"edge\": 9"), says("a.json", "invariant"));
}

TEST(ScriptFile, GivesTheModelThatItBuilds) {
  const std::string script = "brepbench script 1\nmake_sphere\nMEV fan=l0\n";
  EXPECT_EQ(counts_of(read_script_model(script, "a").snapshot), (Counts{2, 1, 1, 0, 1, 0, 1}));
  EXPECT_THAT(input_error_of(read_script_model, script + "MEV fan=b7\n", "a"), says("a:4", "b7"));
}

}  // namespace
}  // namespace brepbench::models
