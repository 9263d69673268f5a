#include <brepbench/models/generators/generators.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/operators/checking/checked/checked_model.hpp>
#include <brepbench/operators/generic/procedures/mesh_edits.hpp>

#include <gmock/gmock.h>

#include <map>
#include <random>

namespace brepbench {
namespace {

using testing::ElementsAre;

/// Three vertices in loop order, and the regions in front and behind.
using SoupTriangle = std::array<std::uint32_t, 5>;
using Soup = std::vector<SoupTriangle>;

Soup soup_of(const Reference& model) {
  Soup soup;
  for (const Face face : model.names().faces) {
    const std::vector<Blade> blades = model.blades(model.outer_loop(face));
    EXPECT_EQ(blades.size(), 3U);
    soup.push_back({model.start(blades[0]).index(), model.start(blades[1]).index(),
                    model.start(blades[2]).index(), model.region(Part{face, Side::front}).index(),
                    model.region(Part{face, Side::back}).index()});
  }
  return soup;
}

/// Sorted, with the bounded regions numbered as they come up.
Soup normal(Soup soup) {
  for (SoupTriangle& row : soup) {
    std::rotate(row.begin(), std::min_element(row.begin(), row.begin() + 3), row.begin() + 3);
  }
  std::sort(soup.begin(), soup.end());
  std::map<std::uint32_t, std::size_t> numbers{{0, 0}};
  for (SoupTriangle& row : soup) {
    for (const std::size_t at : {3, 4}) {
      row[at] = static_cast<std::uint32_t>(numbers.emplace(row[at], numbers.size()).first->second);
    }
  }
  return soup;
}

bool has_corner(const SoupTriangle& row, Vertex vertex) {
  return std::count(row.begin(), row.begin() + 3, vertex.index()) > 0;
}

SoupTriangle moved(SoupTriangle row, Vertex from, Vertex to) {
  std::replace(row.begin(), row.begin() + 3, from.index(), to.index());
  return row;
}

Soup halved(const Soup& soup, Vertex a, Vertex b, Vertex middle) {
  Soup result;
  for (const SoupTriangle& row : soup) {
    const bool is_cut = has_corner(row, a) && has_corner(row, b);
    result.push_back(is_cut ? moved(row, a, middle) : row);
    if (is_cut) result.push_back(moved(row, b, middle));
  }
  return result;
}

Soup collapsed(const Soup& soup, Vertex dying, Vertex kept) {
  Soup result;
  for (const SoupTriangle& row : soup) {
    if (!has_corner(row, dying) || !has_corner(row, kept))
      result.push_back(moved(row, dying, kept));
  }
  return result;
}

/// Random edits, each compared with the same edit of a plain list of triangles.
class Remesher {
 public:
  Remesher(const Snapshot& start, std::uint32_t seed)
      : model(start, registered_plugins(), {.limits = Limits::set_aside}), random_(seed) {}

  /// Whether it was carried out.
  bool edit(int kind, Route route) {
    const auto& blades = model.names().blades;
    if (blades.empty()) return false;
    const Blade blade = blades[random_() % blades.size()];
    const std::size_t depth = model.depth();
    const Counts before = model.counts();
    const std::optional<Soup> expected = edit(kind, blade, route);
    if (expected) {
      EXPECT_EQ(normal(soup_of(model)), normal(*expected)) << "kind " << kind;
    } else {
      EXPECT_EQ(model.depth(), depth);
    }
    const Counts change = model.counts() - before;
    EXPECT_THAT((std::array{change.components, change.cycles, change.bounded_regions}),
                ElementsAre(0, 0, 0));
    return expected.has_value();
  }

  CheckedModel model;

 private:
  std::optional<Soup> edit(int kind, Blade blade, Route route) {
    const Soup soup = soup_of(model);
    const Edge edge = model.edge(blade);
    const Vertex a = model.start(blade);
    const Vertex b = model.finish(blade);
    const Vertex c = model.start(model.previous(blade));
    if (kind == 0) {
      const auto middle = split_mesh_edge(model, edge, route);
      return middle ? std::optional{halved(soup, a, b, *middle)} : std::nullopt;
    }
    if (kind == 1) {
      const auto kept = collapse_mesh_edge(model, edge, a, route);
      return kept ? std::optional{collapsed(soup, a, b)} : std::nullopt;
    }
    if (kind == 2) {
      // A swap is a split, and a collapse of the new vertex into an apex.
      const Vertex passing{max_elements};
      const auto swapped = swap_mesh_edge(model, edge, route);
      if (swapped) {
        EXPECT_THAT(
            (std::array{model.vertex(*swapped, End::zero), model.vertex(*swapped, End::one)}),
            testing::Contains(c));
      }
      return swapped ? std::optional{collapsed(halved(soup, a, b, passing), passing, c)}
                     : std::nullopt;
    }
    const auto middles = split_mesh_face(model, blade, route);
    if (!middles) return {};
    const auto [ab, bc, ca] = *middles;
    // Three splits leave the edge from ab to c, which is swapped.
    const Vertex passing{max_elements};
    const Soup split = halved(halved(halved(soup, a, b, ab), b, c, bc), c, a, ca);
    return collapsed(halved(split, ab, c, passing), passing, bc);
  }

  std::mt19937 random_;
};

/// An octahedron with a pocket: two triangles sewn on along two of its edges.
Snapshot pocket() {
  models::Mesh mesh = models::generate_mesh("nested:1");
  const auto first = static_cast<std::uint32_t>(mesh.points.size());
  const auto triangle = mesh.polygons[0];
  const std::array corners{triangle[0], triangle[1], triangle[2]};
  mesh.points.push_back(mesh.points[corners[0]] + mesh.points[corners[1]] +
                        mesh.points[corners[2]]);
  mesh.polygons.push_back({corners[0], corners[1], first});
  mesh.polygons.push_back({corners[1], corners[2], first});
  return models::model_of(mesh).snapshot;
}

TEST(MeshEdits, BothRoutesEditAsAListOfTrianglesWouldAndKeepTheRegions) {
  for (const std::string spec :
       {"tri-torus:18", "sheet:8", "book:3", "tets:1", "nested:2", "cones:2", "pocket"}) {
    const Snapshot start = spec == "pocket" ? pocket() : models::generate(spec).snapshot;
    for (const Route route : {Route::shortest, Route::published}) {
      for (std::uint32_t seed = 0; seed < 2; ++seed) {
        SCOPED_TRACE(spec + " seed " + std::to_string(seed));
        Remesher remesher{start, seed};
        // The published route keeps away from a pinched vertex, so it needs some room there.
        for (int split = 0; spec == "cones:2" && split < 8; ++split)
          remesher.edit(3, Route::shortest);
        std::array<int, 4> done{};
        for (const int round : {0, 1, 2, 3, 4}) {
          for (const int kind : {3, 0, 2, 2, 1, 1, 1, 1, 1, round % 3})
            done.at(kind) += remesher.edit(kind, route);
        }
        remesher.model.check_all();
        if (seed == 0) {
          EXPECT_THAT(done, testing::Each(testing::Gt(0)));
        }
      }
    }
  }
}

std::string acronyms_since(const CheckedModel& model, std::size_t depth) {
  std::string text;
  for (const Operator& op : model.history().subspan(depth)) {
    text.append(text.empty() ? "" : " ").append(info_of(op).acronym);
  }
  return text;
}

TEST(MeshEdits, PublishedRouteFollowsTheTable) {
  CheckedModel model{models::generate("book:2").snapshot, {}};
  const auto& edges = model.names().edges;
  const Edge spine =
      *std::ranges::find(edges, 2U, [&](Edge edge) { return model.blades(edge).size(); });
  const auto sequence = [&](auto edit) {
    const std::size_t depth = model.depth();
    EXPECT_TRUE(edit());
    return acronyms_since(model, depth);
  };
  Edge diagonal;
  Vertex middle;
  EXPECT_EQ(sequence([&] { return diagonal = *swap_mesh_edge(model, spine, Route::published); }),
            "KFMC KFMC KEC MEC MFKC MFKC");
  EXPECT_EQ(sequence([&] { return middle = *split_mesh_edge(model, diagonal, Route::published); }),
            "KFMC KFMC SEMV MEC MEC MFKC MFKC MFKC MFKC");
  EXPECT_EQ(sequence([&] { return collapse_mesh_edge(model, diagonal, middle, Route::published); }),
            "KFMC KFMC KFMC KFMC KEC KEC KEC KEVW MEC MFKC MFKC");
  model = CheckedModel{models::generate("book:1").snapshot, {}};
  EXPECT_EQ(sequence([&] { return split_mesh_face(model, Blade{0}, Route::published); }),
            "KFMC SEMV SEMV SEMV MEC MEC MEC MFKC MFKC MFKC MFKC");
}

TEST(MeshEdits, AJointSplitsAndCollapsesButDoesNotSwap) {
  CheckedModel model{pocket(), registered_plugins(), {.limits = Limits::set_aside}};
  const auto& edges = model.names().edges;
  const Edge seam =
      *std::ranges::find(edges, 3U, [&](Edge edge) { return model.blades(edge).size(); });
  const Soup before = normal(soup_of(model));
  EXPECT_EQ(swap_mesh_edge(model, seam).refusal().cause, Cause::not_two_blades);
  const Vertex middle = *split_mesh_edge(model, seam);
  EXPECT_EQ(model.counts().faces, std::ssize(before) + 3);
  ASSERT_TRUE(collapse_mesh_edge(model, seam, middle));
  EXPECT_EQ(normal(soup_of(model)), before);
}

TEST(MeshEdits, RefusalsNameTheCauseAndChangeNothing) {
  CheckedModel model{models::generate("scatter:1").snapshot, {}};
  const Vertex end = model.vertex(Edge{0}, End::zero);
  EXPECT_EQ(collapse_mesh_edge(model, Edge{0}, end).refusal().cause, Cause::changes_topology);
  EXPECT_EQ(swap_mesh_edge(model, Edge{0}).refusal().cause, Cause::changes_topology);
  EXPECT_EQ(collapse_mesh_edge(model, Edge{0}, Vertex{9}).refusal().cause, Cause::not_an_end);
  EXPECT_EQ(split_mesh_edge(model, Edge{9}).refusal().cause, Cause::dead_element);
  for (const TriangleMarks& marks :
       {TriangleMarks{.on_sides = {{{0.5, 0.2}}}}, TriangleMarks{.inside = {{0.7, 0.7}}},
        TriangleMarks{.inside = {{0.2, 0.2}, {0.2, 0.2}}}, TriangleMarks{.segments = {{0, 3}}},
        TriangleMarks{.on_sides = {{{0.5}, {0.5}}}, .segments = {{0, 3}, {1, 4}}}}) {
    EXPECT_EQ(triangulate_mesh_face(model, Blade{0}, marks).refusal().cause, Cause::bad_value);
  }
  EXPECT_EQ(model.depth(), 0U);
  CheckedModel cones{models::generate("cones:2").snapshot, {}};
  EXPECT_EQ(split_mesh_face(cones, Blade{0}, Route::published).refusal().cause,
            Cause::link_not_a_circle);
  EXPECT_EQ(cones.depth(), 0U);
  CheckedModel cube{models::generate("prism:4").snapshot, {}};
  EXPECT_EQ(split_mesh_edge(cube, Edge{0}).refusal().cause, Cause::not_a_triangle);
}

TEST(MeshEdits, TriangulationKeepsTheCurveAndIsTheSameOnBothRoutes) {
  std::mt19937 random{1};
  const auto fraction = [&] { return static_cast<double>(random() % 997 + 1) / 2000; };
  for (int round = 0; round < 6; ++round) {
    // A curve from a node on side 0, through an inner node, to one on side 1.
    const TriangleMarks marks{
        .on_sides = {{{fraction(), 0.5 + fraction()}, {2 * fraction()}, {}}},
        .inside = {{fraction(), fraction()}, {fraction(), fraction()}, {fraction(), fraction()}},
        .segments = {{1, 6}, {6, 4}}};
    std::vector<Soup> soups;
    for (const Route route : {Route::shortest, Route::published}) {
      CheckedModel model{pocket(), registered_plugins(), {.limits = Limits::set_aside}};
      const std::vector<Vertex> points =
          *triangulate_mesh_face(model, Blade{5 * round}, marks, route);
      std::vector<std::uint32_t> neighbours;
      model.query(points.at(6), Kind::vertex, neighbours);
      EXPECT_THAT(neighbours, testing::IsSupersetOf({points[1].index(), points[4].index()}));
      Soup soup = soup_of(model);
      for (std::size_t point = 0; point < points.size(); ++point) {
        for (SoupTriangle& row : soup) row = moved(row, points[point], Vertex{1000 + point});
      }
      soups.push_back(normal(soup));
    }
    EXPECT_EQ(soups[0], soups[1]);
  }
}

}  // namespace
}  // namespace brepbench
