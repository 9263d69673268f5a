#include <brepbench/models/diagnosis.hpp>

#include <brepbench/operators/model/snapshot/index.hpp>
#include <brepbench/operators/model/support/counted.hpp>

#include <fmt/core.h>

#include <optional>

namespace brepbench::models {
namespace {

/// None if no number below `count` passes.
template <ElementHandle H>
H first_where(std::size_t count, auto passes) {
  for (std::size_t i = 0; i < count; ++i) {
    if (passes(H{i})) return H{i};
  }
  return {};
}

class Diagnosis {
 public:
  Diagnosis(const Model& model, const Traits& traits)
      : model_(model), snapshot_(model.snapshot), traits_(traits) {}

  std::vector<Symptom> symptoms() && {
    add_mended_winding();
    if (traits_.orientable) add_standing_winding();
    add_edges(Condition::open, traits_.boundary_edges, 1, "boundary edge");
    if (!traits_.orientable) {
      add(Condition::non_orientable, twisted_edge(),
          "no winding of the faces agrees everywhere; it fails at");
    }
    add_edges(Condition::non_manifold, traits_.nonmanifold_edges, 3, "edge",
              " with three or more faces");
    add_vertices(Condition::non_manifold, traits_.nonmanifold_vertices, 2,
                 " where separate pieces meet");
    add_edges(Condition::wires, traits_.wire_edges, 0, "edge", " on no face");
    add_vertices(Condition::lone_vertices, traits_.isolated_vertices, 0, " on no edge or face");
    return std::move(symptoms_);
  }

 private:
  [[nodiscard]] std::string locate(Vertex vertex) const {
    if (model_.points.empty()) return to_string(vertex);
    const Point& p = model_.points[vertex.index()];
    return fmt::format("{} ({:g}, {:g}, {:g})", to_string(vertex), p.x, p.y, p.z);
  }

  [[nodiscard]] std::string locate(Edge edge) const {
    const auto [from, to] = snapshot_.edges[edge.index()].ends;
    return fmt::format("{} from {} to {}", to_string(edge), locate(from), locate(to));
  }

  [[nodiscard]] static std::string locate(Face face) { return to_string(face); }

  void add(Condition condition, ElementHandle auto element, const std::string& lead) {
    symptoms_.push_back({condition, element, lead + ' ' + locate(element)});
  }

  /// Edges with `blades` blades, where 3 stands for more too.
  void add_edges(Condition condition, std::size_t count, std::size_t blades,
                 const std::string& noun, const std::string& clause = {}) {
    if (count == 0) return;
    const Edge edge = first_where<Edge>(snapshot_.edges.size(), [&](Edge e) {
      return std::min<std::size_t>(snapshot_.radial[e.index()].size(), 3) == blades;
    });
    add(condition, edge,
        counted(count, noun, noun + 's') + clause + (count == 1 ? ":" : ", such as"));
  }

  /// Vertices whose link has `pieces` pieces, where 2 stands for more too.
  void add_vertices(Condition condition, std::size_t count, std::uint32_t pieces,
                    const std::string& clause) {
    if (count == 0) return;
    const Vertex vertex = first_where<Vertex>(snapshot_.vertices.size(), [&](Vertex v) {
      return std::min(index().piece_count(v), 2U) == pieces;
    });
    add(condition, vertex,
        counted(count, "vertex", "vertices") + clause + (count == 1 ? ":" : ", such as"));
  }

  void add_mended_winding() {
    const Mending& mending = model_.mending;
    if (mending.turned_faces.empty()) return;
    const std::string turned =
        "mended by turning " + counted(mending.turned_faces.size(), "face", "faces");
    if (mending.miswound_edge && traits_.orientable) {
      add(Condition::wrongly_wound, mending.miswound_edge, turned + "; two ran the same way along");
    } else if (traits_.orientable) {
      add(Condition::inside_out, mending.turned_faces.front(), turned + ", such as");
    }
  }

  /// Snapshots and scripts are taken as they are.
  void add_standing_winding() {
    const Edge edge =
        first_where<Edge>(snapshot_.edges.size(), [&](Edge e) { return is_run_twice(e); });
    if (edge) add(Condition::wrongly_wound, edge, "not mended; two faces run the same way along");
  }

  [[nodiscard]] bool is_run_twice(Edge edge) const {
    const auto blades = snapshot_.radial[edge.index()];
    return blades.size() == 2 &&
           snapshot_.blades[blades[0].index()].sense == snapshot_.blades[blades[1].index()].sense;
  }

  /// The edge at which, as sides are joined across edges, a face's front first meets its back.
  Edge twisted_edge() {
    DisjointSets sides{2 * snapshot_.faces.size()};
    return first_where<Edge>(snapshot_.edges.size(), [&](Edge edge) {
      const auto blades = snapshot_.radial[edge.index()];
      if (blades.size() != 2) return false;
      const std::uint32_t one = 2 * index().face(blades[0]).index();
      const std::uint32_t other =
          2 * index().face(blades[1]).index() + (is_run_twice(edge) ? 1 : 0);
      sides.unite(one, other);
      sides.unite(one ^ 1U, other ^ 1U);
      return sides.find(one) == sides.find(one ^ 1U);
    });
  }

  const SnapshotIndex& index() {
    if (!index_) index_.emplace(snapshot_);
    return *index_;
  }

  const Model& model_;
  const Snapshot& snapshot_;
  const Traits& traits_;
  std::optional<SnapshotIndex> index_;
  std::vector<Symptom> symptoms_;
};

}  // namespace

std::string_view to_string(Condition condition) {
  constexpr std::array names{"wrongly-wound", "inside-out", "open",         "non-orientable",
                             "non-manifold",  "wires",      "lone-vertices"};
  return names.at(static_cast<std::size_t>(condition));
}

std::vector<Symptom> diagnose(const Model& model, const Traits& traits) {
  return Diagnosis{model, traits}.symptoms();
}

}  // namespace brepbench::models
