#include <brepbench/bench/fit/stroke.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <gmock/gmock.h>
#include <unistd.h>

#include "garment.hpp"

namespace brepbench::fit {
namespace {

using testing::HasSubstr;

TEST(Frames, LieWhereTheCurvesCrossAndFaceOutward) {
  const Frame& navel = slim().features.at("waist-front");
  EXPECT_LT(length(navel.origin - Point{0, -0.088, 1.09}), 1e-9);
  EXPECT_GT(navel.first.x, 0.99);
  EXPECT_GT(navel.second.z, 0.99);
  EXPECT_LT(navel.normal.y, -0.99);
}

TEST(Frames, TurnWithTheBodyAndItsCurves) {
  const auto turned = [](Point p) {
    return Point{0.6 * p.z - 0.8 * p.x, p.y, -0.6 * p.x - 0.8 * p.z};
  };
  std::vector<Point> girth{{-0.05, -0.08, 1.09}, {0, -0.088, 1.09}, {0.03, -0.085, 1.1}};
  std::vector<Point> front{{0, -0.1, 1}, {0, -0.088, 1.09}, {0, -0.11, 1.2}};
  Body body = slim();
  const Point before = frame_at_crossing(body, Curve(girth), Curve(front), {}).decode({1, 2, 3});
  const auto turn = [&](std::span<Point> points) {
    std::ranges::transform(points, points.begin(), turned);
  };
  turn(girth);
  turn(front);
  for (Triangle& triangle : body.skin) turn(triangle);
  const Point after = frame_at_crossing(body, Curve(girth), Curve(front), {}).decode({1, 2, 3});
  EXPECT_LT(length(after - turned(before)), 1e-9);
}

TEST(Frames, EncodeAndDecodeWithSkewTangents) {
  const Frame frame{{1, 2, 3}, {0, 0, 1}, {1, 0, 0}, {0.6, 0.8, 0}};
  EXPECT_LT(length(frame.encode({1.6, 2.8, 5}) - Point{2, 0, 1}), 1e-12);
  EXPECT_LT(length(frame.decode({2, 0, 1}) - Point{1.6, 2.8, 5}), 1e-12);
}

TEST(Profiles, ShiftByEquationThreeWhereTheFramesOnlyMove) {
  const auto body_of_width = [](double width) {
    const auto frame = [](double x) { return Frame{{x, 0, 0}, {0, 0, 1}, {1, 0, 0}, {0, 1, 0}}; };
    return Body{.features = {{"left", frame(0)}, {"right", frame(width)}}};
  };
  models::Mesh wire{.points = {{0, 0, 0}, {2, 0, 0}}};
  wire.lines.push_back({0, 1});
  FeatureTemplate design = template_of(models::model_of(wire), body_of_width(2));
  design.set_profile(1, 0, std::vector<Point>{{2, 0, 0}, {1, 0, 1}, {0, 0, 0}});
  EXPECT_LT(greatest_distance(place(design, body_of_width(6)).profiles.at({0, 1}).points(),
                              std::vector<Point>{{0, 0, 0}, {3, 0, 3}, {6, 0, 0}}),
            1e-12);
}

/// A roof far above the body. Its ridge runs along x from node 0 to node 1.
class Strokes : public testing::Test {
 protected:
  static FeatureTemplate roof() {
    models::Mesh mesh{.points = {{-1, 0, 10}, {1, 0, 10}, {0, -1, 9}, {0, 1, 9}}};
    mesh.polygons.push_back({1, 0, 2});
    mesh.polygons.push_back({0, 1, 3});
    return template_of(models::model_of(mesh), slim());
  }

  /// Draws what the camera sees of the points.
  void trace(Point eye, std::vector<Point> points) {
    const Camera camera{eye, {0, 0, 10}, {0, 0, 1}, 30, 800, 600};
    for (Point& point : points) point = *camera.pixel_of(point);
    draw({camera, Curve(points)}, slim(), design);
  }

  FeatureTemplate design = roof();
};

TEST_F(Strokes, OneEdgeGetsItsProfileInThePlaneThatHalvesItsAngle) {
  const std::vector<Point> arch{{-1, 0, 10}, {-0.5, 0, 10.3}, {0.2, 0, 10.4}, {1, 0, 10}};
  trace({2, -9, 13}, arch);
  ASSERT_EQ(design.profiles.size(), 1U);
  for (const Point point : arch) {
    const Curve& profile = design.profiles.at({0, 1});
    EXPECT_LT(length(profile.at(profile.nearest(point)) - point), 1e-9);
  }
}

TEST_F(Strokes, SeveralEdgesShareAPlaneAndAShortCutIsLeftOut) {
  const Point bend{-1, -0.6, 9.4};
  trace({2, -9, 13}, {{-1, 0, 10}, bend, {0, -1, 9}, {1, 0, 10}});
  ASSERT_EQ(design.profiles.size(), 2U);
  const Curve& profile = design.profiles.at({0, 2});
  EXPECT_LT(length(profile.at(profile.nearest(bend)) - bend), 1e-9);
  EXPECT_TRUE(design.profiles.contains({1, 2}));
}

TEST_F(Strokes, HiddenEdgesAndPlanesSeenEdgeOnAreRefused) {
  EXPECT_THROW(trace({0, -9, 9.5}, {{1, 0, 10}, {0, 1, 9}}), std::domain_error);
  EXPECT_THROW(trace({5, 0, 20}, {{-1, 0, 10}, {1, 0, 10}}), std::domain_error);
  EXPECT_TRUE(design.profiles.empty());
}

/// What is said about an example file in which the first `from` is replaced.
template <class Reader>
std::string complaint_about(const std::string& file, const std::string& from, const std::string& to,
                            const Reader& read) {
  std::string text = read_file(garment_folder + file);
  text.replace(text.find(from), from.size(), to);
  for (const std::string key : {R"("mesh": ")", R"("reference": ")"}) {
    if (const auto at = text.find(key); at != std::string::npos)
      text.insert(at + key.size(), garment_folder);
  }
  const std::string path = testing::TempDir() + "fit-" + std::to_string(getpid()) + ".json";
  write_file(path, text);
  std::string complaint;
  try {
    read(path);
  } catch (const InputError& error) {
    complaint = error.what();
  }
  unlink(path.c_str());
  return complaint;
}

TEST(Inputs, ABadTemplateNamesThePlaceAndTheCause) {
  const std::vector<std::array<std::string, 3>> cases{
      {R"("format": 1)", R"("format": 2)", "format: this version reads format 1"},
      {R"("strokes")", R"("stroke")", "did you mean 'strokes'"},
      {"dress.obj", "slim.obj", "made of triangles, but a face has 4 edges (f0)"},
      {"dress.obj", "absent.obj", "absent.obj"},
      {"0.004", "-1", "clearance: expected a distance"},
      {"shoulder-left", "sholder-left", "anchors[0].point: unknown feature point"},
      {R"("nodes": [0, 1])", R"("nodes": [0, 4])", "profiles[0].nodes: no edge joins"},
      {R"("nodes": [0, 1])", R"("nodes": [0, 400])", "profiles[0].nodes[1]: expected a whole"},
      {"[80, 81", "[80, 80", "surfaces[0].faces[1]: this face is in a surface already"},
      {R"("up": [0, 0, 1])", R"("up": [0, 1, 0])", "strokes[0].camera: "},
      {"[800, 600]", "[400, 600]", "strokes[0]: the stroke passes both ends of no visible edge"},
      {"}\n  ]\n}", "", "cut short"}};
  for (const auto& [from, to, cause] : cases) {
    EXPECT_THAT(complaint_about("dress.json", from, to, read_template), HasSubstr(cause));
  }
}

TEST(Inputs, ABadReferenceNamesThePlaceAndTheCause) {
  const std::vector<std::array<std::string, 3>> cases{
      {R"(["knee", "front"])", R"(["knee", "hip"])", "points[0]: the two curves do not cross"},
      {R"(["knee", "front"])", R"(["knee", "frnt"])", "points[0].curves[1]: unknown curve 'frnt'"},
      {R"(["knee", "front"])", R"(["front", "knee"])", "'knee-front' is mirrored"},
      {R"("name": "thigh")", R"("name": "knee")", "curves[1].name: 'knee' comes twice"},
      {"waist-front", "navel", "needs the feature point 'waist-front'"},
      {"stout.obj", "slim.obj", "cross away from the body's surface"}};
  for (const auto& [from, to, cause] : cases) {
    const auto dress_it = [](const std::string& path) { place(dress(), read_body(path)); };
    EXPECT_THAT(complaint_about("stout.json", from, to, dress_it), HasSubstr(cause));
  }
}

TEST(Inputs, CurvesThatCrossTwiceNeedAHint) {
  const Curve girth(std::vector<Point>{{0, -0.088, 1.09}, {0.125, 0, 1.09}, {0, 0.088, 1.09}});
  const Curve over(
      std::vector<Point>{{0, -0.088, 1}, {0, -0.088, 2}, {0, 0.088, 2}, {0, 0.088, 1}});
  EXPECT_THROW(frame_at_crossing(slim(), girth, over, {}), std::domain_error);
  EXPECT_NEAR(frame_at_crossing(slim(), girth, over, Point{0, 1, 1}).origin.y, 0.088, 1e-12);
}

}  // namespace
}  // namespace brepbench::fit
