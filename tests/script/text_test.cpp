#include <brepbench/operators/checking/script/script.hpp>
#include <brepbench/operators/checking/script/values.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>

#include <gtest/gtest.h>
#include <random>
#include <support/sketches.hpp>

namespace brepbench {
namespace {

Script parse_lines(const std::string& lines) {
  return parse_script("brepbench script 1\n" + lines, "a.ops");
}

std::string parse_error(const std::string& text) {
  try {
    return "parsed: " + to_string(parse_script(text, "a.ops"));
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string line_error(const std::string& lines) {
  return parse_error("brepbench script 1\n" + lines);
}

/// Gives every field of an operator a random value.
struct RandomFields {
  std::mt19937 random{3};

  bool coin() { return random() % 2 == 0; }
  template <class T>
  T any() {
    T value{};
    (*this)("", value);
    return value;
  }

  template <class T>
  void operator()(std::string_view /*name*/, T& value) {
    if constexpr (script_values::HasFields<T>) {
      T::fields(value, *this);
    } else if constexpr (ElementHandle<T>) {
      value = T{static_cast<int>(random() % 12) - 1};
    } else {
      value = static_cast<T>(coin());
    }
  }
  template <class T>
  void operator()(std::string_view /*name*/, std::vector<T>& values) {
    while (coin()) values.push_back(any<T>());
  }
  template <class T>
  void operator()(std::string_view /*name*/, std::optional<T>& value) {
    if (coin()) value = any<T>();
  }
  void operator()(std::string_view /*name*/, Fan& fan) {
    fan = std::array{Fan{}, Fan{Blade{4}}, Fan{Loop{11}}}[random() % 3];
  }
  void operator()(std::string_view /*name*/, Nook& nook) {
    nook = std::array{Nook{}, Nook{Blade{4}, any<Side>()}, Nook{Edge{2}, any<End>()},
                      Nook{Loop{1}, any<Side>()}, Nook{Vertex{7}}}[random() % 5];
  }
  void operator()(std::string_view /*name*/, Part& part) {
    part = std::array{Part{}, Part{Face{3}, any<Side>()}, Part{Edge{2}},
                      Part{Vertex{0}}}[random() % 4];
  }
};

TEST(ScriptText, EveryOperatorSurvivesPrintingAndParsing) {
  RandomFields fields;
  for (int run = 0; run < 50; ++run) {
    const auto calls = [&]<class... Ops>(Of<std::variant<Ops...>>) {
      return std::vector<Operator>{fields.any<Ops>()...};
    }(Of<Operator>{});
    for (const Operator& op : calls) {
      const Script script = parse_lines(to_string(op));
      ASSERT_TRUE(std::get<Operator>(script.steps.at(0).action) == op) << to_string(op);
    }
  }
}

TEST(ScriptText, ReadsEveryKindOfLine) {
  const Script script = parse_script(
      "\xEF\xBB\xBF# above\r\nbrepbench script 1\r\n# A title\r\n\r\n"
      "\tMVFS   facing=front # a ball\r\n"
      "# between\r\n"
      "refuse dead-element: MEF to=l9, from=b0 holes=[ l1, l2 ]\r\n"
      "undo\r\n"
      "call sweep face=f0",
      "a.ops");
  EXPECT_EQ(to_string(script),
            "brepbench script 1\n# A title\nmake_sphere  # a ball\n"
            "refuse dead-element: split_face from=b0 to=l9 holes=[l1 l2]\n"
            "undo\ncall sweep face=f0\n");
  EXPECT_EQ(script.steps.at(1).line, 7U);
}

TEST(ScriptText, KeepsTheStartModel) {
  using namespace sketches;
  Snapshot bare = cylinder();
  drop_corners(bare);
  drop_regions(bare);
  for (const Snapshot& model :
       {Snapshot{}, cylinder(), touching_spheres(), disk_wire_and_point(), klein_bottle(), bare}) {
    const std::string text = to_string(Script{.start = model});
    EXPECT_EQ(parse_script(text, "a.ops").start, model) << text;
  }
}

TEST(ScriptText, ACommentCannotBecomeAStep) {
  const Script script{.heading = {"a\nundo"}, .steps = {{.action = Undo{}, .comment = "b\nundo"}}};
  EXPECT_EQ(parse_script(to_string(script), "a.ops").steps.size(), 1U);
}

TEST(ScriptText, ChecksTheVersion) {
  EXPECT_EQ(parse_error(""), "a.ops:1: a script must begin with 'brepbench script 1'");
  EXPECT_EQ(parse_error("\nMVFS"), "a.ops:2: a script must begin with 'brepbench script 1'");
  EXPECT_EQ(parse_error("brepbench script 2\nnew words"),
            "a.ops:1: script format '2' is newer than this program, which reads up to format 1; "
            "use a newer brepbench");
}

TEST(ScriptText, ErrorsNameTheLineAndTheCause) {
  for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
           {"split_fcae", "unknown operator 'split_fcae'; did you mean 'split_face'?"},
           {"mef", "unknown operator 'mef'; did you mean 'MEF'?"},
           {"MEF form=b0", "unknown argument 'form'; did you mean 'from'?"},
           {"MEF to=b0 to=b1", "'to' is given twice"},
           {"MEF b0", "expected name=value, found 'b0'"},
           {"MEF holes=[l1", "missing ']'"},
           {"MEF holes=[l1}", "unmatched '}'"},
           {"MEF holes=l1", "holes: expected [...], found 'l1'"},
           {"MEF whole=\x1b", "whole: expected false or true, found '\\x1b'"},
           {"KEF blade=e1", "blade: expected a blade such as b3, found 'e1'"},
           {"KEF blade=b4294967296", "blade: expected a blade such as b3, found 'b4294967296'"},
           {"MEV fan=b2147483648", "fan: no model has an element 'b2147483648'"},
           {"MFKC cycle=[{edge=}]", "cycle: edge: expected an edge such as e3, found ''"},
           {"MEC from=b1.up", "from: expected front or back, found 'up'"},
           {"refuse same-lop: KEF", "unknown cause 'same-lop'; did you mean 'same-loop'?"},
           {"refuse KEF", "expected 'refuse CAUSE: STEP'"},
           {"undo 2", "undo takes no arguments"},
           {"call", "call needs the name of a procedure"},
           {"start", "the start model has no 'end'"}}) {
    EXPECT_EQ(line_error(line), "a.ops:2: " + cause);
  }
  EXPECT_EQ(line_error("MVFS\nstart"), "a.ops:3: 'start' must come first, and only once");
  EXPECT_EQ(line_error("start\nv1"), "a.ops:3: expected v0, found 'v1'");
  EXPECT_EQ(line_error("start\nl0 face=f0"), "a.ops:3: the loop's face has not been listed");
  EXPECT_EQ(line_error("start\ne0 from=v0\nend"),
            "a.ops:4: the start model is broken: records: an end of an edge does not exist "
            "(e0, v0)");
}

struct ScaleArguments {
  std::vector<Face> faces{};
  double factor = 1;
  int turns = 0;

  static void fields(auto& self, auto&& field) {
    field("faces", self.faces);
    field("factor", self.factor);
    field("turns", self.turns);
  }
};

TEST(ScriptText, ProceduresBringTheirOwnArguments) {
  const std::string text = "faces=[f1 f2] factor=0.1 turns=-3";
  EXPECT_EQ(write_fields(read_fields<ScaleArguments>(text)), text);
  EXPECT_THROW(read_fields<ScaleArguments>("factor=nan"), SyntaxError);
}

}  // namespace
}  // namespace brepbench
