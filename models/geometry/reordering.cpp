#include <brepbench/models/geometry/box_tree.hpp>
#include <brepbench/models/geometry/faces.hpp>
#include <brepbench/models/geometry/reordering.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>

#include <random>

namespace brepbench::models {
namespace {

/// A new numbering of the elements of one kind.
template <class H>
class Permutation {
 public:
  explicit Permutation(std::size_t size) : new_of_old_(size) { old_of_new_.reserve(size); }

  /// Numbers the elements by rising `key(element)`.
  template <class Key>
  Permutation(std::size_t size, Key&& key) : Permutation(size) {
    std::vector<std::pair<std::uint64_t, std::uint32_t>> keyed(size);
    for (std::uint32_t old = 0; old < size; ++old) keyed[old] = {key(H{old}), old};
    std::sort(keyed.begin(), keyed.end());
    for (const auto& entry : keyed) take(H{entry.second});
  }

  /// Gives the element the next number, unless it has one or is none, and returns its new handle.
  H take(H old) {
    if (old && !new_of_old_[old.index()]) {
      new_of_old_[old.index()] = H{old_of_new_.size()};
      old_of_new_.push_back(old);
    }
    return (*this)(old);
  }

  H operator()(H old) const { return old ? new_of_old_[old.index()] : old; }

  /// Moves the rows, of which there is one per element or none at all.
  template <class T>
  void arrange(std::vector<T>& rows) const {
    std::vector<T> moved(rows.size());
    for (std::size_t at = 0; at < rows.size(); ++at) moved[at] = rows[old_of_new_[at].index()];
    rows = std::move(moved);
  }
  template <class T>
  void arrange(Lists<T>& rows) const {
    Lists<T> moved;
    moved.items.reserve(rows.items.size());
    for (std::size_t at = 0; at < rows.size(); ++at) moved.push_back(rows[old_of_new_[at].index()]);
    rows = std::move(moved);
  }

 private:
  std::vector<H> new_of_old_;
  std::vector<H> old_of_new_;
};

void renumber(Model& model, const Permutation<Vertex>& vertices) {
  vertices.arrange(model.snapshot.vertices);
  vertices.arrange(model.points);
  for (auto& edge : model.snapshot.edges) {
    for (Vertex& end : edge.ends) end = vertices(end);
  }
  for (auto& loop : model.snapshot.loops) loop.ring_vertex = vertices(loop.ring_vertex);
}

void renumber(Model& model, const Permutation<Edge>& edges) {
  edges.arrange(model.snapshot.edges);
  edges.arrange(model.snapshot.radial);
  edges.arrange(model.tessellation.edges);
  for (auto& blade : model.snapshot.blades) blade.edge = edges(blade.edge);
  for (Nook& nook : model.snapshot.shared_corners.items) {
    if (nook.kind() == NookKind::wire_end) nook = {edges(nook.wire()), nook.end()};
  }
  model.mending.miswound_edge = edges(model.mending.miswound_edge);
}

/// Numbers loops and blades in the order of their faces.
void follow_faces(Snapshot& snapshot) {
  Permutation<Loop> loops(snapshot.loops.size());
  for (std::size_t face = 0; face < snapshot.faces.size(); ++face) {
    auto& row = snapshot.faces[face];
    for (std::uint32_t at = 0; at < row.loop_count; ++at) {
      const Loop loop{row.first_loop.index() + at};
      loops.take(loop);
      snapshot.loops[loop.index()].face = Face{face};
    }
    row.first_loop = loops(row.first_loop);
  }
  loops.arrange(snapshot.loops);
  loops.arrange(snapshot.loop_blades);

  Permutation<Blade> blades(snapshot.blades.size());
  for (Blade& blade : snapshot.loop_blades.items) blade = blades.take(blade);
  for (Blade& blade : snapshot.radial.items) blade = blades(blade);
  blades.arrange(snapshot.blades);
  for (Nook& nook : snapshot.shared_corners.items) {
    if (nook.is_feather()) nook = {blades(nook.blade()), nook.side()};
    if (nook.kind() == NookKind::ring_side) nook = {loops(nook.ring()), nook.side()};
  }
}

void renumber_regions(Snapshot& snapshot) {
  if (!snapshot.has_regions()) return;
  Permutation<Region> regions(snapshot.region_count);
  regions.take(unbounded_region);
  for (auto& face : snapshot.faces) {
    for (Region& region : face.regions) region = regions.take(region);
  }
  for (auto& edge : snapshot.edges) edge.region = regions.take(edge.region);
  for (auto& vertex : snapshot.vertices) vertex.region = regions.take(vertex.region);
}

void renumber(Model& model, const Permutation<Face>& faces) {
  faces.arrange(model.snapshot.faces);
  faces.arrange(model.tessellation.faces);
  for (Face& face : model.mending.turned_faces) face = faces(face);
  std::ranges::sort(model.mending.turned_faces);
  follow_faces(model.snapshot);
  renumber_regions(model.snapshot);
}

/// The position along Morton's curve through a cube that holds the box.
std::uint64_t morton_key(Point point, const Box& box) {
  constexpr unsigned bits = 21;
  // Halved, so that no difference overflows.
  const Point extent = box.high / 2 - box.low / 2;
  const double side = std::max({extent.x, extent.y, extent.z});
  if (side == 0) return 0;
  const Point scaled = ((1U << bits) - 1) * ((point / 2 - box.low / 2) / side);
  std::uint64_t key = 0;
  for (unsigned axis = 0; axis < 3; ++axis) {
    const auto coordinate = static_cast<std::uint64_t>(scaled[axis]);
    for (unsigned bit = 0; bit < bits; ++bit) key |= (coordinate >> bit & 1U) << (3 * bit + axis);
  }
  return key;
}

void sort_for_locality(Model& model) {
  const Snapshot& snapshot = model.snapshot;
  if (!model.points.empty()) {
    const Box box = box_of(model.points);
    const auto position = [&](Vertex at) { return morton_key(model.points[at.index()], box); };
    renumber(model, Permutation<Vertex>(snapshot.vertices.size(), position));
  }
  const auto ends = [&](Edge edge) {
    const auto [a, b] = snapshot.edges[edge.index()].ends;
    return std::uint64_t{std::min(a, b).index()} << 32U | std::max(a, b).index();
  };
  renumber(model, Permutation<Edge>(snapshot.edges.size(), ends));
  const auto least_edge = [&](Face face) {
    Edge least;
    for (const Blade blade : blades_of(snapshot, face)) {
      least = std::min(least, snapshot.blades[blade.index()].edge);
    }
    return least.index();
  };
  renumber(model, Permutation<Face>(snapshot.faces.size(), least_edge));
}

void shuffle_elements(Model& model, std::uint64_t seed) {
  // The standard fixes what this engine yields, but not what std::shuffle does with it.
  std::mt19937_64 engine(seed);
  const auto lot = [&](auto /*element*/) { return engine(); };
  renumber(model, Permutation<Vertex>(model.snapshot.vertices.size(), lot));
  renumber(model, Permutation<Edge>(model.snapshot.edges.size(), lot));
  renumber(model, Permutation<Face>(model.snapshot.faces.size(), lot));
}

}  // namespace

std::string_view to_string(Order order) {
  constexpr std::array names{"given", "shuffled", "sorted"};
  return names.at(static_cast<std::size_t>(order));
}

std::optional<Order> order_named(std::string_view name) {
  for (const Order order : all_orders) {
    if (to_string(order) == name) return order;
  }
  return std::nullopt;
}

Model reordered(Model model, Order order, std::uint64_t seed) {
  if (order == Order::given) return model;
  if (order == Order::sorted) {
    sort_for_locality(model);
  } else {
    shuffle_elements(model, seed);
  }
  canonicalize(model.snapshot);
  return model;
}

}  // namespace brepbench::models
