#include <brepbench/operators/model/snapshot/betti.hpp>
#include <brepbench/operators/model/snapshot/rank.hpp>

#include <gtest/gtest.h>
#include <random>
#include <support/sketches.hpp>

namespace brepbench::sketches {
namespace {

/// The squares of a grid of n x n x n points, which wraps round if `period` is n.
Snapshot grid_of_squares(int n, int period) {
  std::vector<std::vector<int>> squares;
  for (int cell = 0; cell < n * n * n; ++cell) {
    for (int axis = 0; axis < 3; ++axis) {
      std::vector<int> square;
      for (const auto& [along, across] : {std::pair{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
        std::array at{cell % n, cell / n % n, cell / n / n};
        at[axis] = (at[axis] + along) % period;
        at[(axis + 1) % 3] = (at[(axis + 1) % 3] + across) % period;
        if (std::max({at[0], at[1], at[2]}) < n) square.push_back(at[0] + n * (at[1] + n * at[2]));
      }
      if (square.size() == 4) squares.push_back(square);
    }
  }
  return polygons(n * n * n, squares, 0);
}

TEST(Betti, SmallModels) {
  EXPECT_EQ(betti_numbers({}), (Betti{0, 0, 0}));
  EXPECT_EQ(betti_numbers(sphere()), (Betti{1, 0, 1}));
  EXPECT_EQ(betti_numbers(cylinder()), (Betti{1, 0, 1}));
  EXPECT_EQ(betti_numbers(klein_bottle()), (Betti{1, 2, 1}));
  const Snapshot projective_plane = sketch(1, {{0, 0}}, {{0, 0, {{{1, 1}}}}});
  EXPECT_EQ(betti_numbers(projective_plane), (Betti{1, 1, 1}));
  const Snapshot sphere_with_poles_joined = sketch(1, {}, {{0, 1, {ring(0), ring(0)}}});
  EXPECT_EQ(betti_numbers(sphere_with_poles_joined), (Betti{1, 1, 1}));
}

TEST(Betti, Grids) {
  for (const int n : {3, 4, 9}) {
    const std::int64_t inner = n - 1;
    EXPECT_EQ(betti_numbers(grid_of_squares(n, n + 1)), (Betti{1, 0, inner * inner * inner}));
    // The three-torus has three closed surfaces that bound nothing, and its cubes sum to zero.
    EXPECT_EQ(betti_numbers(grid_of_squares(n, n)), (Betti{1, 3, n * n * n + 2}));
  }
}

TEST(Betti, HolesAndSelfLoopsBeyondOneWordOfEdges) {
  // Two faces that share 70 self-loops: a closed surface of genus 69.
  std::vector<std::array<int, 2>> edges;
  std::vector<FaceSketch> faces(2, {0, 1});
  for (int at = 0; at < 70; ++at) {
    edges.push_back({at, at});
    faces[0].loops.push_back({{at + 1}});
    faces[1].loops.push_back({{-at - 1}});
  }
  EXPECT_EQ(betti_numbers(sketch(70, edges, faces)), (Betti{1, 138, 1}));
}

TEST(Rank, SparseEliminationAgreesWithDense) {
  std::mt19937 random{2};
  for (int run = 0; run < 3000; ++run) {
    SparseMatrix sparse{.columns = 1 + random() % WordRank::columns};
    WordRank dense;
    const std::size_t least_weight = random() % 4;
    for (std::size_t rows = random() % 80; rows > 0; --rows) {
      std::uint64_t row = 0;
      for (std::size_t weight = least_weight + random() % 3; weight > 0; --weight) {
        sparse.rows.items.push_back(static_cast<std::uint32_t>(random() % sparse.columns));
        row ^= std::uint64_t{1} << sparse.rows.items.back();
      }
      sparse.rows.close_list();
      dense.add_row(row);
    }
    ASSERT_EQ(rank_of(sparse), dense.rank()) << "run " << run;
    ASSERT_EQ(rank_of(transposed(sparse)), dense.rank()) << "run " << run;
  }
}

}  // namespace
}  // namespace brepbench::sketches
