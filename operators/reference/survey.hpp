// What follows from the reference's records. Each part is worked out when first asked for.
#pragma once

#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>
#include <brepbench/operators/model/snapshot/shells.hpp>
#include <brepbench/operators/reference/records.hpp>

namespace brepbench::reference {

/// A value for each name or code. Only those of live elements mean anything.
template <class Key, class Value>
class Chart {
 public:
  void cover(std::size_t keys) {
    if (values_.size() < keys) values_.resize(2 * keys);
  }
  Value& operator[](Key key) { return values_[position(key)]; }
  const Value& operator[](Key key) const { return values_[position(key)]; }

 private:
  static std::uint32_t position(Key key) {
    if constexpr (requires { key.code(); }) {
      return key.code();
    } else {
      return key.index();
    }
  }

  std::vector<Value> values_;
};

/// The live names in the snapshot's order, and the number of each.
struct Order {
  Numbering names;
  Chart<Vertex, Vertex> vertices;
  Chart<Edge, Edge> edges;
  Chart<Blade, Blade> blades;
  Chart<Loop, Loop> loops;
  Chart<Face, Face> faces;
  Chart<Region, Region> regions;

  void derive(const Records& records);
  [[nodiscard]] Nook number(Nook nook) const;
};

/// The spokes of each vertex.
struct Stars {
  Lists<Spoke> spokes;  ///< By the number of the vertex.

  void derive(const Records& records, const Order& order);
};

/// Disks and corners, each named by its least nook.
struct VertexLinks {
  Chart<Nook, Nook> disk;
  Chart<Nook, std::uint32_t> corner_of_disk;
  Lists<Nook> disks;    ///< By corner.
  Lists<Nook> corners;  ///< By the number of the vertex.

  void derive(const Records& records, const Order& order);

 private:
  void find_disks(const Records& records, const Order& order);

  std::vector<Nook> found_;
  Chart<Corner, Nook> least_with_label_;
};

/// Components, shells and the tree that they form with the regions.
struct Bodies {
  struct ShellRow {
    std::uint32_t component = 0;
    Region region{};
    bool is_outer = false;
  };

  Chart<Vertex, std::uint32_t> component;
  std::uint32_t component_count = 0;
  /// Numbered as in Shells.
  std::vector<ShellRow> shells;
  Chart<Part, Shell> shell;
  Lists<Part> parts;        ///< By shell.
  Lists<Shell> of_regions;  ///< By the number of the region.

  void derive(const Records& records, const Order& order);

 private:
  void find_shells(const Records& records, const Order& order);
  Shell shell_between(std::uint32_t of_component, Region region, const Order& order);
  void find_outer_shells(const Order& order);

  DisjointSets sets_;
  std::vector<std::uint32_t> labels_;
  std::vector<std::vector<Shell>> shells_by_region_;
  std::vector<std::vector<Shell>> shells_by_component_;
};

/// Joins the vertices that an edge or a face connects. `key` gives their members of `sets`.
void join_components(const Records& records, DisjointSets& sets, auto key) {
  for (const Edge edge : records.edges.live()) {
    sets.unite(key(records.vertex(edge, End::zero)), key(records.vertex(edge, End::one)));
  }
  for (const Loop loop : records.loops.live()) {
    if (!records.is_hole(loop)) continue;
    const LoopRow& row = records.loops[loop];
    sets.unite(key(row.first ? records.start(row.first) : row.ring_vertex),
               key(records.vertex(Part{row.face, Side::front})));
  }
}

/// Writes the canonical snapshot into `out`, and reuses its memory.
void write_snapshot(const Records& records, const Order& order, const VertexLinks& links,
                    Snapshot& out);

/// Every call is given the same records, until reset() says that they have changed.
class Survey {
 public:
  void reset() { fresh_ = {}; }

  const Order& order(const Records& records);
  const Stars& stars(const Records& records);
  const VertexLinks& links(const Records& records);
  const Bodies& bodies(const Records& records);
  const Snapshot& snapshot(const Records& records);

 private:
  struct Fresh {
    bool order = false, stars = false, links = false, bodies = false, snapshot = false;
  };

  Fresh fresh_;
  Order order_;
  Stars stars_;
  VertexLinks links_;
  Bodies bodies_;
  Snapshot snapshot_;
};

}  // namespace brepbench::reference
