// How answers are read and compared, and the C++ kit.
#include <brepbench/fuzz/mesh/campaign.hpp>
#include <brepbench/fuzz/mesh/comparison.hpp>
#include <brepbench/fuzz/mesh/definitions.hpp>
#include <brepbench/fuzz/mesh/library_adapter.hpp>
#include <brepbench/fuzz/mesh/wire.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <gmock/gmock.h>

namespace brepbench::meshes {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// The symptom of an answer with these keys beside `vertices`, for a triangle with a wire.
std::string symptom_with(const std::string& keys) {
  const PolygonMesh expected{{0, 1, 2, 3, 4}, {{0, 1, 2}}, {{2, 3}}};
  const Answer answer =
      parse_answer(R"({"status":"done","mesh":{"vertices":[4,3,2,1.0,0],)" + keys + "}}", {});
  const auto difference = first_difference(expected, answer.mesh);
  return difference ? std::string{difference->symptom} : "";
}

TEST(Answers, MayComeInAnyOrderWithKeysThatAreUnknown) {
  EXPECT_EQ(symptom_with(R"("faces":[[1,2,0]],"edges":[[3,2],[0,1],[2,1],[0,2]],"mood":{},)"
                         R"("neighbours":[[],[2],[3,1,0],[0,2],[2,1]],"invalid":false)"),
            "");
  for (const std::string boundary : {"[0,1]", "[1,0,0,2,3,4]"}) {
    EXPECT_EQ(symptom_with(R"("faces":[[0,1,2]],"boundary":)" + boundary), "");
  }
}

TEST(Answers, AreComparedInEachKeyThatIsPresent) {
  const std::string faces = R"("faces":[[0,1,2]],)";
  EXPECT_EQ(symptom_with(R"("faces":[[0,2,1]])"), "wrong-mesh");
  EXPECT_EQ(symptom_with(R"("faces":[[0,1,2],[0,1,2]])"), "wrong-mesh");
  EXPECT_EQ(symptom_with(R"("faces":[[0,1,2],[]])"), "wrong-mesh");
  EXPECT_EQ(symptom_with(faces + R"("edges":[[0,1],[1,2],[0,2]])"), "wrong-mesh");
  EXPECT_EQ(symptom_with(faces + R"("neighbours":[[],[2],[3,1,0],[0,2],[2,1,1]])"),
            "wrong-neighbours");
  EXPECT_EQ(symptom_with(faces + R"("boundary":[0])"), "wrong-boundary");
  EXPECT_EQ(symptom_with(faces + R"("invalid":true)"), "invalid");
  EXPECT_EQ(symptom_with(faces + R"("invalid":"a stale link")"), "invalid");
}

TEST(Answers, ThatBreakTheProtocolSayHow) {
  const auto expect_error = [](const std::string& line, const std::string& words) {
    EXPECT_THAT([&] { parse_answer(line, {MeshTrait::wires}); },
                ThrowsMessage<WireError>(HasSubstr(words)));
  };
  expect_error("{'status': 'done'}", "not valid JSON");
  expect_error(R"({"status":"ok"})", "done, refused or failed");
  expect_error(R"({"status":"refused"})", R"("mesh" is missing)");
  expect_error(R"({"status":"done","mesh":{"vertices":[-1]}})", "the name of a vertex");
  expect_error(R"({"status":"done","mesh":{"vertices":[],"faces":[]}})", R"("edges" is missing)");
  expect_error(R"({"status":)" + std::string(100000, '['), "nested too deeply");
}

TEST(SavedScripts, OfVersion1OpenAndNewerOnesDoNot) {
  const std::string body = R"({"do":"load","vertices":[0,1,2],"faces":[[0,1,2]]})"
                           "\n"
                           R"({"do":"split_edge","edge":[0,1],"new":3})"
                           "\n";
  const std::string text =
      R"({"do":"hello","protocol":1,"script":1,"signature":"split_edge:crash"})"
      "\n" +
      body;
  const SavedScript saved = parse_saved_script(text, "a");
  EXPECT_EQ(to_string(saved.script.calls.at(0)), "split_edge edge=[0 1] new=3");
  EXPECT_EQ(saved_script_text(saved, {}), text);
  EXPECT_THAT(
      [&] { parse_saved_script("{\"do\":\"hello\",\"protocol\":1,\"script\":2}\n" + body, "a"); },
      ThrowsMessage<InputError>(HasSubstr("a:1: it has script version '2'")));
  EXPECT_THAT([] { parse_saved_script(R"({"do":"load","vertices":[0],"faces":[[0,1,2]]})", "a"); },
              ThrowsMessage<InputError>(HasSubstr("the vertex 1 is used, but not listed")));
}

/// Its compact() forgets a face once two flips have gone before, which no loaded mesh can show.
struct ForgetfulLibrary {
  static constexpr MeshTraits holds{MeshTrait::boundary};
  static constexpr std::array guarded{Operation::flip_edge};

  PolygonMesh mesh;
  int flips = 0;

  void load(const PolygonMesh& from) { mesh = from; }
  [[nodiscard]] Observation read() const { return {mesh.vertices, mesh.faces}; }
  bool flip_edge(VertexName u, VertexName v) {
    const Ruling ruling = rule_on(mesh, {.operation = Operation::flip_edge, .edge = {u, v}}, holds);
    if (ruling.validity != Validity::valid) return false;
    mesh = ruling.result;
    ++flips;
    return true;
  }
  void poke_face(const VertexCycle& /*face*/, VertexName /*fresh*/) {
    throw std::runtime_error("not today");
  }
  void compact() {
    if (flips >= 2) mesh.faces.pop_back();
  }
};

TEST(LibraryAdapter, OffersTheMembersThatTheClassHas) {
  LibraryAdapter<ForgetfulLibrary> adapter{"forgetful"};
  EXPECT_EQ(answer_line(adapter, hello_line()),
            R"({"protocol":1,"name":"forgetful","holds":["boundary"],"avoid":[],)"
            R"("operators":["flip_edge","poke_face","compact"],"guarded":["flip_edge"]})");
  answer_line(adapter, R"({"do":"load","vertices":[0,1,2],"faces":[[0,1,2]]})");
  EXPECT_EQ(answer_line(adapter, R"({"do":"flip_edge","edge":[0,1]})"),
            R"({"status":"refused","mesh":{"vertices":[0,1,2],"faces":[[0,1,2]]}})");
  EXPECT_EQ(answer_line(adapter, R"({"do":"poke_face","face":[0,1,2],"new":3})"),
            R"({"status":"failed","reason":"it threw: not today"})");
}

TEST(MeshCampaign, ShrinksAFaultThatNeedsItsHistory) {
  LibraryAdapter<ForgetfulLibrary> adapter{"forgetful"};
  const MeshSummary summary = run_campaign({.runs = 60, .known = {{"poke_face:failed"}}}, adapter);
  ASSERT_EQ(summary.failures.size(), 1);
  const MeshFailure& failure = summary.failures[0];
  EXPECT_EQ(failure.signature(), "compact:wrong-mesh");
  EXPECT_EQ(failure.script.calls.size(), 3);
  EXPECT_LE(failure.script.start.faces.size(), 4);
  EXPECT_EQ(summary.known.size(), 1);
}

}  // namespace
}  // namespace brepbench::meshes
