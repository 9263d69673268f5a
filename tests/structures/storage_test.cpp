#include <brepbench/models/generators/generators.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>
#include <brepbench/structures/shared/pool.hpp>

#include <gtest/gtest.h>

#include <map>

#include "structures/open_structures.hpp"

namespace brepbench::test {
namespace {

using PerFace = std::map<std::string_view, double>;

PerFace per_hexagon(std::size_t (*count)(const Storage&)) {
  static const Snapshot torus = models::generate("hex-torus:1000").snapshot;
  PerFace counted;
  for (const Published& structure : published_structures()) {
    counted[structure.name] = static_cast<double>(count(structure.load(torus)->storage())) /
                              static_cast<double>(torus.faces.size());
  }
  return counted;
}

TEST(Storage, IsWithinATenthOfLeeAndLeesTable) {
  const PerFace table_3{{"winged-edge", 38},
                        {"half-edge", 44},
                        {"co-edge", 47},
                        {"partial-entity", 60},
                        {"radial-edge", 141}};
  const PerFace counted = per_hexagon(paper_links);
  for (const auto& [name, links] : table_3)
    EXPECT_NEAR(counted.at(name), links, links / 10) << name;
}

TEST(Storage, IsWhatTheManualSays) {
  const std::map<std::string_view, std::array<double, 2>> manual{
      {"winged-edge", {38, 34}},    {"half-edge", {44, 46}},  {"co-edge", {49, 52}},
      {"partial-entity", {60, 71}}, {"halfwedge", {95, 106}}, {"feather", {149, 160}},
      {"radial-edge", {141, 163}},  {"vbr", {157, 163}}};
  const PerFace by_the_rule = per_hexagon(paper_links);
  const PerFace stored = per_hexagon(stored_links);
  for (const auto& [name, links] : manual) {
    EXPECT_NEAR(by_the_rule.at(name), links[0], 0.05) << name;
    EXPECT_NEAR(stored.at(name), links[1], 0.05) << name;
  }
}

TEST(Storage, ABulkLoadAllocatesLittleBeyondItsLinks) {
  for (const char* spec : {"hex-torus:300", "tri-torus:500", "scatter:200", "cones:200", "cells:5",
                           "sheet:500", "wireframe:500", "mixed:500"}) {
    const Snapshot model = models::generate(spec).snapshot;
    for (const Published& structure : published_structures()) {
      if (why_not(structure.domain, model)) continue;
      const Storage storage = structure.load(model)->storage();
      const std::size_t link_bytes = 4 * stored_links(storage);
      EXPECT_GE(heap_bytes(storage), link_bytes) << structure.name << ", " << spec;
      EXPECT_LE(100 * heap_bytes(storage), 135 * link_bytes) << structure.name << ", " << spec;
    }
  }
}

struct PoolRecord {
  using Id = Vertex;
  Edge first{};
  Edge second{};
};

/// Record n holds n in both links.
Pool<PoolRecord> pool_of(int count) {
  Pool<PoolRecord> pool;
  for (int i = 0; i < count; ++i) pool.make({Edge{i}, Edge{i}});
  return pool;
}

TEST(Pool, KeepsItsRecordsWhileItGrows) {
  const Pool<PoolRecord> pool = pool_of(200);
  for (int i = 0; i < 200; ++i) EXPECT_EQ(pool[Vertex{i}].second, Edge{i});
  EXPECT_EQ(pool.live_count(), 200U);
  EXPECT_TRUE(pool.is_live(199));
  EXPECT_FALSE(pool.is_live(200));
  EXPECT_FALSE(pool.is_live(Vertex::none_index));
}

// Mated pairs stay in slots 2n and 2n + 1 only because of this order.
TEST(Pool, ReusesTheSlotFreedLastFirst) {
  Pool<PoolRecord> pool = pool_of(70);
  for (const int slot : {3, 64, 5}) pool.kill(Vertex{slot});
  EXPECT_FALSE(pool.is_live(64));
  EXPECT_EQ(pool.live_count(), 67U);
  EXPECT_TRUE(pool.is_sound());
  for (const int slot : {5, 64, 3, 70}) EXPECT_EQ(pool.make({}), Vertex{slot});
  EXPECT_EQ(pool[Vertex{64}].second, Edge{});
  EXPECT_TRUE(pool.is_sound());
}

TEST(Pool, NoticesAWriteToADeadRecordsFirstLink) {
  for (const Edge written : {Edge{2}, Edge{3}, Edge{99}, Edge{}}) {
    Pool<PoolRecord> pool = pool_of(4);
    pool.kill(Vertex{1});
    pool.kill(Vertex{2});
    pool[Vertex{2}].first = written;
    EXPECT_FALSE(pool.is_sound()) << written.index();
  }
}

TEST(Pool, NoticesADoubleKill) {
  Pool<PoolRecord> pool = pool_of(4);
  pool.kill(Vertex{1});
  pool.kill(Vertex{1});
  EXPECT_FALSE(pool.is_sound());
}

TEST(Pool, CountsSpareCapacityUntilItShrinks) {
  Pool<PoolRecord> pool = pool_of(64);
  pool.reserve(1000);
  EXPECT_GE(pool.heap_bytes(), 1000 * sizeof(PoolRecord));
  pool.shrink_to_fit();
  EXPECT_EQ(pool.heap_bytes(), 64 * sizeof(PoolRecord) + 64 / 8);
  EXPECT_EQ(pool.make({}), Vertex{64});
  EXPECT_EQ(pool[Vertex{63}].first, Edge{63});
}

}  // namespace
}  // namespace brepbench::test
