// From elements to faces, and from cells to regions.
#include <brepbench/models/formats/volumes/element_mesh.hpp>
#include <brepbench/operators/model/snapshot/betti.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <geometry/meshes.hpp>

#include <gmock/gmock.h>

#include <set>

namespace brepbench::models {
namespace {

using Nodes = std::vector<std::uint32_t>;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// A block of n * n * n cubes.
struct Block {
  std::uint32_t n = 1;

  /// `move` gives each node's displacement from its place in the grid.
  [[nodiscard]] ElementMesh nodes(const std::function<Point(Point)>& move = {}) const {
    ElementMesh mesh;
    for (std::uint32_t at = 0; at < (n + 1) * (n + 1) * (n + 1); ++at) {
      const std::array<std::uint32_t, 3> place{at % (n + 1), at / (n + 1) % (n + 1),
                                               at / (n + 1) / (n + 1)};
      const Point point{1.0 * place[0], 1.0 * place[1], 1.0 * place[2]};
      mesh.add_node(move ? point + move(point) : point);
    }
    return mesh;
  }

  [[nodiscard]] std::vector<Nodes> hexahedra() const {
    std::vector<Nodes> cells;
    const std::uint32_t y = n + 1;
    const std::uint32_t z = y * y;
    for (std::uint32_t cube = 0; cube < n * n * n; ++cube) {
      const std::uint32_t a = cube % n + cube / n % n * y + cube / n / n * z;
      cells.push_back({a, a + 1, a + 1 + y, a + y, a + z, a + 1 + z, a + 1 + y + z, a + y + z});
    }
    return cells;
  }

  [[nodiscard]] std::vector<Nodes> tetrahedra() const {
    constexpr std::array rim{1, 2, 3, 7, 4, 5, 1};
    std::vector<Nodes> cells;
    for (const Nodes& cube : hexahedra()) {
      for (std::size_t at = 0; at < 6; ++at) {
        cells.push_back({cube[0], cube[6], cube[rim[at]], cube[rim[at + 1]]});
      }
    }
    return cells;
  }
};

Model model_from(ElementMesh mesh) { return model_of(std::move(mesh).finish("mesh")); }

/// Checks that each cell is a region of its own, and that each cavity is another.
void expect_cells_to_be_regions(ElementMesh elements) {
  const Mesh mesh = std::move(elements).finish("mesh");
  const Model model = model_of(mesh);
  ASSERT_EQ(faults_of(model.snapshot), "");
  EXPECT_EQ(model.snapshot, canonical(model.snapshot));
  EXPECT_EQ(model.snapshot.region_count, betti_numbers(model.snapshot)[2] + 1);
  EXPECT_THAT(model.mending.turned_faces, IsEmpty());
  std::vector<bool> has_cell(mesh.polygons.size());
  std::set<Region> regions{unbounded_region};
  for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell) {
    std::set<Region> inside;
    for (const std::uint32_t face : mesh.cells[cell]) {
      inside.insert(has_cell[face] ? in_front_of(model, face) : behind(model, face));
      has_cell[face] = true;
    }
    ASSERT_EQ(inside.size(), 1U);
    ASSERT_TRUE(regions.insert(*inside.begin()).second);
  }
}

TEST(Cells, TangledAndFlatOnesAreRegionsAllTheSame) {
  std::mt19937 random(1);
  const auto any = [&] { return static_cast<double>(random() % 5) / 2 - 1; };
  const Block block{4};
  for (int trial = 0; trial < 20; ++trial) {
    ElementMesh mesh = block.nodes([&](Point /*at*/) { return Point{any(), any(), any()}; });
    if (trial % 2 == 0) {
      for (const Nodes& cell : block.hexahedra()) mesh.add(element_types::hexahedron, cell);
    } else {
      for (Nodes cell : block.tetrahedra()) {
        std::swap(cell[0], cell[random() % 4]);
        mesh.add(element_types::tetrahedron, cell);
      }
    }
    expect_cells_to_be_regions(mesh);
  }
}

TEST(Cells, AnyChoiceOfThemWithFacesAndWiresKeepsEveryInvariant) {
  std::mt19937 random(1);
  const Block block{3};
  for (unsigned trial = 0; trial < 100; ++trial) {
    ElementMesh mesh = block.nodes();
    for (Nodes cell : block.tetrahedra()) {
      std::swap(cell[0], cell[random() % 4]);
      if (random() % 10 <= trial % 10) mesh.add(element_types::tetrahedron, cell);
      if (random() % 20 == 0) mesh.add(element_types::line, cell);
    }
    SCOPED_TRACE(trial);
    expect_cells_to_be_regions(mesh);
    for (const Nodes& cell : block.tetrahedra()) {
      if (random() % 10 == 0) mesh.add(element_types::triangle, cell);
    }
    ASSERT_EQ(faults_of(model_from(mesh).snapshot), "");
  }
}

TEST(Cells, AnEmptyCavityIsARegionAndHoldsWhatLiesInIt) {
  const Block block{3};
  ElementMesh mesh = block.nodes();
  std::vector<Nodes> cells = block.hexahedra();
  cells.erase(cells.begin() + 13);
  for (const Nodes& cell : cells) mesh.add(element_types::hexahedron, cell);
  for (const Point corner : {Point{}, Point{0.5, 0, 0}, Point{0, 0.5, 0}, Point{0, 0, 0.5}}) {
    mesh.add_node(corner + Point{1.1, 1.1, 1.1});
  }
  mesh.add(element_types::tetrahedron, Nodes{64, 65, 66, 67});
  const Model model = model_from(mesh);
  EXPECT_EQ(model.cells, 27U);
  EXPECT_EQ(counts_of(model.snapshot).bounded_regions, 28);
  EXPECT_NE(model.snapshot.faces.back().regions[0], unbounded_region);
  EXPECT_THAT(model.notices, IsEmpty());
}

TEST(Cells, OfTwoBodiesThatOverlapDoNotNest) {
  ElementMesh mesh = Block{}.nodes();
  for (const Point corner : {Point{}, Point{0.5, 0, 0}, Point{0, 0.5, 0}, Point{0, 0, 0.5}}) {
    mesh.add_node(corner + Point{0.1, 0.1, 0.1});
  }
  mesh.add(element_types::hexahedron, Block{}.hexahedra().front());
  mesh.add(element_types::tetrahedron, Nodes{8, 9, 10, 11});
  expect_cells_to_be_regions(mesh);
}

TEST(Cells, WithRepeatedNodesBecomeSimplerShapes) {
  ElementMesh mesh = Block{}.nodes();
  mesh.add(element_types::hexahedron, Nodes{0, 1, 3, 3, 4, 5, 7, 7});
  mesh.add(element_types::hexahedron, Nodes{0, 3, 7, 4, 2, 2, 2, 2});
  const Model model = model_from(mesh);
  EXPECT_EQ(to_string(counts_of(model.snapshot)), "V=7 E=13 F=9 L=0 S=1 C=0 R=2");
  EXPECT_THAT(model.notices, ElementsAre(HasSubstr("1 node"), HasSubstr("2 faces")));
}

TEST(Cells, ThatAreListedTwiceCountOnce) {
  ElementMesh mesh = Block{}.nodes();
  for (const Nodes& cell : Block{}.tetrahedra()) mesh.add(element_types::tetrahedron, cell);
  mesh.add(element_types::tetrahedron, Nodes{7, 0, 3, 1});
  const Model model = model_from(mesh);
  EXPECT_EQ(model.cells, 6U);
  EXPECT_THAT(model.notices, ElementsAre(HasSubstr("1 cell with the same faces")));
}

TEST(Cells, ThatOverlapOrAreOpenGiveOnlyTheirFaces) {
  ElementMesh three_on_a_face = Block{}.nodes();
  for (const std::uint32_t apex : {4, 5, 7}) {
    three_on_a_face.add(element_types::tetrahedron, Nodes{0, 1, 2, apex});
  }
  ElementMesh open = Block{}.nodes();
  Lists<std::uint32_t> faces;
  for (const std::uint32_t corner : {1, 2, 4})
    faces.push_back({0, corner, corner == 4 ? 1 : 2 * corner});
  open.add_polyhedron(faces);
  for (const ElementMesh& mesh : {three_on_a_face, open}) {
    const Model model = model_from(mesh);
    EXPECT_FALSE(check_loadable(model.snapshot));
    EXPECT_THAT(model.notices, testing::Contains(HasSubstr("only the faces of 1 cell")));
  }
}

}  // namespace
}  // namespace brepbench::models
