// Models that were turned at random and saved with few digits.
#include <brepbench/models/generators/generators.hpp>
#include <brepbench/models/geometry/hosts.hpp>

#include <gmock/gmock.h>

#include "meshes.hpp"

#include <map>

namespace brepbench::models {
namespace {

/// The standard fixes what the engine yields, but not what its distributions do.
double fraction(std::mt19937& random) { return static_cast<double>(random()) / 0x1p32; }

Mesh turned_and_rounded(Mesh mesh, std::mt19937& random, double steps_per_unit = 1000) {
  const auto any_direction = [&] {
    return unit({fraction(random) - 0.5, fraction(random) - 0.5, fraction(random) - 0.5});
  };
  const Point x = any_direction();
  const Point y = unit(cross(x, any_direction()));
  const auto rounded = [&](double value) {
    return std::round(value * steps_per_unit) / steps_per_unit;
  };
  for (Point& point : mesh.points) {
    const Point turned = point.x * x + point.y * y + point.z * cross(x, y);
    point = {rounded(turned.x), rounded(turned.y), rounded(turned.z)};
  }
  return with_faces_shuffled(mesh, random);
}

enum class Walls : std::uint8_t { once, once_in_triangles, by_each_room };

/// Stacks of rooms on a grid. The lines of the grid have further vertices, some of them only
/// millimetres apart.
class Building {
 public:
  Building(std::mt19937& random, Walls walls) : random_(random), walls_(walls) {
    const int width = 2 + static_cast<int>(random() % 3);
    const int depth = 1 + static_cast<int>(random() % 3);
    for (int x = 0; x < width; ++x) {
      for (int y = 0; y < depth; ++y) {
        for (auto z = static_cast<int>(random() % 3); z >= 0; --z)
          add_room({3.0 * x, 4.0 * y, 2.5 * z});
      }
    }
  }

  [[nodiscard]] const Mesh& mesh() const { return sketch_.mesh(); }
  /// A wall that is given twice encloses a flat region.
  [[nodiscard]] std::int64_t regions() const { return regions_; }

 private:
  void add_room(Point at) {
    ++regions_;
    Sketch room;
    room.extrusion({at, at + Point{3, 0, 0}, at + Point{3, 4, 0}, at + Point{0, 4, 0}},
                   {0, 0, 2.5});
    for (std::size_t wall = 0; wall < 6; ++wall) {
      std::vector<Point> corners;
      for (const std::uint32_t corner : room.mesh().polygons[wall]) {
        corners.push_back(room.mesh().points[corner]);
      }
      add_wall(corners);
    }
  }

  void add_wall(const std::vector<Point>& corners) {
    const Point centre = (corners[0] + corners[2]) / 2;
    const bool is_second = std::exchange(has_wall_[centre], true);
    if (is_second && walls_ != Walls::by_each_room) return;
    if (is_second) ++regions_;
    std::vector<Point> outline;
    for (std::size_t at = 0; at < 4; ++at) {
      outline.push_back(corners[at]);
      for (const Point& point : between(corners[at], corners[(at + 1) % 4]))
        outline.push_back(point);
    }
    if (walls_ != Walls::by_each_room && random_() % 2 == 0) std::ranges::reverse(outline);
    if (walls_ != Walls::once_in_triangles && (!is_second || random_() % 2 != 0)) {
      sketch_.face(outline);
      return;
    }
    for (std::size_t at = 0; at < outline.size(); ++at) {
      sketch_.face({centre, outline[at], outline[(at + 1) % outline.size()]});
    }
  }

  std::vector<Point> between(Point from, Point to) {
    const auto [low, high] = std::minmax(from, to);
    const auto [known, is_new] = extras_.try_emplace({low, high});
    // Rounding can reverse the shortest edges of polygons.
    const double least_share = walls_ == Walls::once ? 0.00001 : 0.001;
    double share = 0;
    for (auto left = is_new ? random_() % 4 : 0; left > 0; --left) {
      share += least_share + (random_() % 4 == 0 ? 0.002 : 0.3) * fraction(random_);
      known->second.push_back(low + share * (high - low));
    }
    std::vector<Point> points = known->second;
    if (from != low) std::ranges::reverse(points);
    return points;
  }

  std::mt19937& random_;
  Walls walls_;
  Sketch sketch_;
  std::int64_t regions_ = 0;
  std::map<Point, bool> has_wall_;
  std::map<std::pair<Point, Point>, std::vector<Point>> extras_;
};

void expect_right_regions(Walls walls, int buildings) {
  std::mt19937 random(1);
  for (int trial = 0; trial < buildings; ++trial) {
    const Building building(random, walls);
    const Model model = model_of(turned_and_rounded(building.mesh(), random));
    ASSERT_EQ(faults_of(model.snapshot), "") << trial;
    ASSERT_EQ(counts_of(model.snapshot).bounded_regions, building.regions()) << trial;
    if (walls != Walls::by_each_room) continue;
    ASSERT_EQ(faults_of(model.snapshot, Domain::r_set), "") << trial;
    ASSERT_THAT(model.mending.turned_faces, testing::IsEmpty()) << trial;
  }
}

TEST(Rounding, RoomsWithCollinearVerticesKeepTheirRegions) {
  expect_right_regions(Walls::once, 200);
}

TEST(Rounding, RoomsOfThinTrianglesKeepTheirRegions) {
  expect_right_regions(Walls::once_in_triangles, 100);
}

TEST(Rounding, WallsThatAreGivenTwiceStackFrontToFront) {
  expect_right_regions(Walls::by_each_room, 100);
}

TEST(Rounding, ATriangleWithoutAreaLeavesItsEdgeAsTheFaceBeyondIt) {
  // Two cubes share the edge from a to b. One wall of the first has m on that edge.
  const Point a{2, 2, 0};
  const Point b{2, 2, 2};
  const Point m{2, 2, 0.7};
  Sketch sketch;
  sketch.cube({}, 2).cube(a, 2).face({a, b, m}).face({{2, 0, 0}, a, m, b, {2, 0, 2}});
  const Mesh mesh = without_faces(sketch.mesh(), {2});
  std::mt19937 random(1);
  for (int trial = 0; trial < 90; ++trial) {
    const Model model =
        model_of(trial == 0 ? mesh : turned_and_rounded(mesh, random, trial % 2 == 0 ? 1e3 : 1e15));
    ASSERT_EQ(faults_of(model.snapshot, Domain::r_set), "") << trial;
    ASSERT_EQ(counts_of(model.snapshot).bounded_regions, 2) << trial;
    ASSERT_THAT(model.mending.turned_faces, testing::IsEmpty()) << trial;
  }
}

TEST(Rounding, TrueSliversKeepTheOrderOfTheExactTests) {
  // A flat tetrahedron between two pairs of others.
  const std::array<Point, 4> rim{{{1, 0, 1e-4}, {0, 1, 0}, {-1, 0, 1e-4}, {0, -1, 0}}};
  const auto& [a, b, c, d] = rim;
  Sketch sketch;
  sketch.tetrahedron(a, b, c, d).face({a, c, {0, 0, 1}}).face({b, d, {0, 0, -1}});
  for (std::size_t at = 0; at < 4; ++at) {
    for (const double z : {1, -1}) sketch.face({rim[at], rim[(at + 1) % 4], {0, 0, z}});
  }
  std::mt19937 random(1);
  for (int trial = 0; trial < 50; ++trial) {
    Mesh mesh = turned_and_rounded(sketch.mesh(), random);
    for (std::size_t face = 0; face < mesh.polygons.size(); ++face) {
      if (random() % 2 == 0) std::ranges::reverse(mesh.polygons[face]);
    }
    const Model model = model_of(mesh);
    ASSERT_EQ(faults_of(model.snapshot), "") << trial;
    ASSERT_EQ(counts_of(model.snapshot).bounded_regions, 5) << trial;
  }
}

TEST(Rounding, ClearModelsGetNoNotice) {
  std::mt19937 random(1);
  for (const char* spec : {"cells:3", "tets:2", "book:50", "mixed:200"}) {
    const Mesh mesh = generate_mesh(spec);
    EXPECT_THAT(model_of(mesh).notices, testing::IsEmpty()) << spec;
    EXPECT_THAT(model_of(turned_and_rounded(mesh, random)).notices, testing::IsEmpty()) << spec;
  }
}

TEST(Rounding, FacesThatReallyCrossAreNamed) {
  // The two solids share an edge, and each has one face inside the other.
  const Point top{0, 0, 1};
  const Model model = Sketch()
                          .tetrahedron({}, {1, 0, 0}, {0, 1, 0}, top)
                          .tetrahedron({}, {1, 1, 0}, {-1, 1, 0}, top)
                          .model();
  EXPECT_TRUE(why_not_embeddable(model.snapshot));
  EXPECT_THAT(model.notices,
              testing::ElementsAre(testing::ContainsRegex("in doubt there is f[0-7]")));
}

TEST(Hosts, PartsAmongConcentricCellsTakeFewTests) {
  // Cell k reaches to the distance k + 1, and its box to twice that. Guest k owns cell k.
  constexpr std::uint32_t count = 2000;
  std::vector<BoxTree::Item> cells;
  std::vector<Guest> guests;
  std::vector<double> distances;
  for (std::uint32_t cell = 0; cell < count; ++cell) {
    cells.push_back({Box{{}, {}}.grown(2.0 * (cell + 1)), cell, cell + 1.0});
    guests.push_back({cells.back().box, cells.back().size});
    distances.push_back(cell + 1);
  }
  for (std::uint32_t part = 0; part <= count; ++part) {
    distances.push_back(part + 0.5);
    guests.push_back({{{distances.back(), 0, 0}, {distances.back(), 0, 0}}});
  }
  std::size_t tests = 0;
  const auto hosts = find_hosts(cells, guests, std::identity{}, [&](auto cell, auto guest) {
    ++tests;
    return distances[guest] < cell + 1;
  });
  for (std::uint32_t part = 0; part < count; ++part) ASSERT_EQ(hosts[count + part], part);
  EXPECT_EQ(hosts.back(), std::nullopt);
  EXPECT_LT(tests, 20U * count);
}

TEST(Hosts, AWireBetweenTwoWallsLiesInTheSolid) {
  const Model model = Sketch().cube({}, 2).wire({1, 1, 0}, {1, 1, 2}).model();
  EXPECT_EQ(model.snapshot.edges.back().region, behind(model, 0));
}

}  // namespace
}  // namespace brepbench::models
