#include <brepbench/fuzz/enumerate/model_shape.hpp>

#include <brepbench/operators/model/snapshot/steps.hpp>

#include <stdexcept>

namespace brepbench::fuzz {
namespace {

enum class NodeColour : std::uint8_t { vertex, end, blade, loop, face, region, corner };
enum class ArcLabel : std::uint8_t { at, mate, next, ahead, behind, in, outer, front, back };

/// An edge appears only as its two ends, so that its direction leaves no trace.
class ModelGraph {
 public:
  explicit ModelGraph(const Snapshot& snapshot) : model_(snapshot), steps_(snapshot) {
    if (graph_.colours.size() > 255) throw std::length_error("the model is too large for a shape");
    graph_.arcs.reserve(4 * graph_.colours.size());
    link(regions_, ArcLabel::outer, regions_);
    link_vertices_and_edges();
    link_blades();
    link_loops_and_faces();
    link_corners();
  }

  [[nodiscard]] const LabelledGraph& graph() const { return graph_; }

 private:
  std::size_t add(NodeColour colour, std::size_t count) {
    graph_.colours.insert(graph_.colours.end(), count, static_cast<std::uint8_t>(colour));
    return graph_.colours.size() - count;
  }

  void link(std::size_t from, ArcLabel label, std::size_t to) {
    graph_.arcs.push_back({static_cast<std::uint8_t>(from), static_cast<std::uint8_t>(label),
                           static_cast<std::uint8_t>(to)});
  }

  [[nodiscard]] std::size_t node(Edge edge, End end) const {
    return ends_ + 2 * std::size_t{edge.index()} + index(end);
  }
  [[nodiscard]] std::size_t node(Blade blade) const { return blades_ + blade.index(); }

  void link_vertices_and_edges() {
    for (std::size_t vertex = 0; const auto& row : model_.vertices) {
      if (row.region) link(vertices_ + vertex, ArcLabel::in, regions_ + row.region.index());
      ++vertex;
    }
    for (std::size_t at = 0; const auto& row : model_.edges) {
      const Edge edge{at++};
      for (const End end : {End::zero, End::one}) {
        link(node(edge, end), ArcLabel::at, vertices_ + row.ends[index(end)].index());
        link(node(edge, end), ArcLabel::mate, node(edge, opposite(end)));
        if (row.region) link(node(edge, end), ArcLabel::in, regions_ + row.region.index());
      }
    }
  }

  // The radial order is taken about the blade's own direction.
  void link_blades() {
    for (std::size_t at = 0; const auto& row : model_.blades) {
      const Blade blade{at++};
      const bool is_forward = row.sense == Sense::forward;
      link(node(blade), ArcLabel::at, node(row.edge, start_end(row.sense)));
      link(node(blade), ArcLabel::next, node(steps_.next(blade)));
      link(node(blade), ArcLabel::in, loops_ + steps_.loop(blade).index());
      if (model_.radial[row.edge.index()].size() < 3) continue;
      link(node(blade), is_forward ? ArcLabel::ahead : ArcLabel::behind,
           node(steps_.radial_next(blade)));
      link(node(blade), is_forward ? ArcLabel::behind : ArcLabel::ahead,
           node(steps_.radial_previous(blade)));
    }
  }

  void link_loops_and_faces() {
    for (std::size_t at = 0; const auto& row : model_.loops) {
      const bool is_outer = model_.faces[row.face.index()].first_loop == Loop{at};
      const std::size_t loop = loops_ + at++;
      link(loop, is_outer ? ArcLabel::outer : ArcLabel::in, faces_ + row.face.index());
      if (row.ring_vertex) link(loop, ArcLabel::at, vertices_ + row.ring_vertex.index());
    }
    for (std::size_t face = faces_; const auto& row : model_.faces) {
      link(face, ArcLabel::front, regions_ + row.regions[0].index());
      link(face++, ArcLabel::back, regions_ + row.regions[1].index());
    }
  }

  void link_corners() {
    for (std::size_t corner = 0; corner < model_.shared_corners.size(); ++corner) {
      for (const Nook disk : model_.shared_corners[corner]) link_disk(corners_ + corner, disk);
    }
  }

  void link_disk(std::size_t corner, Nook disk) {
    const auto label = [](Side side) {
      return side == Side::front ? ArcLabel::front : ArcLabel::back;
    };
    if (disk.kind() == NookKind::wire_end) {
      link(corner, ArcLabel::at, node(disk.wire(), disk.end()));
    } else if (disk.kind() == NookKind::ring_side) {
      link(corner, label(disk.side()), loops_ + disk.ring().index());
    } else {
      Feather feather = disk.feather();
      do {
        link(corner, label(feather.side()), node(feather.blade()));
        feather = steps_.next_in_disk(feather);
      } while (feather != disk.feather());
    }
  }

  const Snapshot& model_;
  SnapshotSteps steps_;
  LabelledGraph graph_;
  // The first node of each colour.
  std::size_t vertices_ = add(NodeColour::vertex, model_.vertices.size());
  std::size_t ends_ = add(NodeColour::end, 2 * model_.edges.size());
  std::size_t blades_ = add(NodeColour::blade, model_.blades.size());
  std::size_t loops_ = add(NodeColour::loop, model_.loops.size());
  std::size_t faces_ = add(NodeColour::face, model_.faces.size());
  std::size_t regions_ = add(NodeColour::region, model_.region_count);
  std::size_t corners_ = add(NodeColour::corner, model_.shared_corners.size());
};

}  // namespace

Shape shape_of(const Snapshot& snapshot) { return shape_of(ModelGraph{snapshot}.graph()); }

}  // namespace brepbench::fuzz
