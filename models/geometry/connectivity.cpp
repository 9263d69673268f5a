#include <brepbench/models/geometry/connectivity.hpp>
#include <brepbench/operators/model/lists.hpp>

#include <algorithm>

namespace brepbench::models {
namespace {

/// Counts a vertex repeated in a row once, and removes the polygons left with fewer than three.
void remove_repeats(Lists<std::uint32_t>& polygons) {
  auto& items = polygons.items;
  std::uint32_t read = 0;
  std::uint32_t written = 0;
  std::size_t kept = 0;
  for (std::size_t polygon = 0; polygon < polygons.size(); ++polygon) {
    const std::uint32_t first = written;
    for (; read < polygons.offsets[polygon + 1]; ++read) {
      if (written == first || items[written - 1] != items[read]) items[written++] = items[read];
    }
    if (written > first + 1 && items[written - 1] == items[first]) --written;
    if (written - first < 3) {
      written = first;
    } else {
      polygons.offsets[++kept] = written;
    }
  }
  items.resize(written);
  polygons.offsets.resize(kept + 1);
}

/// A side of a polygon or a segment of a line, as listed under its lesser vertex.
class Segment {
 public:
  Segment() = default;
  Segment(std::uint32_t greater, Blade blade)
      : key_(std::uint64_t{greater} << 32U | blade.index()) {}

  [[nodiscard]] Vertex greater() const { return Vertex{key_ >> 32U}; }
  /// None in a line.
  [[nodiscard]] Blade blade() const { return Blade{key_}; }
  friend bool operator<(Segment a, Segment b) { return a.key_ < b.key_; }

 private:
  std::uint64_t key_ = 0;
};

Lists<Segment> segments_by_vertex(const Mesh& mesh) {
  return grouped<Segment>(mesh.points.size(), [&](auto put) {
    const auto add = [&](std::uint32_t a, std::uint32_t b, Blade blade) {
      put(std::min(a, b), Segment{std::max(a, b), blade});
    };
    const auto& [offsets, corners] = mesh.polygons;
    for (std::size_t polygon = 0; polygon < mesh.polygons.size(); ++polygon) {
      const std::uint32_t first = offsets[polygon];
      const std::uint32_t last = offsets[polygon + 1] - 1;
      for (std::uint32_t at = first; at < last; ++at) add(corners[at], corners[at + 1], Blade{at});
      add(corners[last], corners[first], Blade{last});
    }
    for (std::size_t line = 0; line < mesh.lines.size(); ++line) {
      const auto stops = mesh.lines[line];
      for (std::size_t at = 1; at < stops.size(); ++at) {
        if (stops[at - 1] != stops[at]) add(stops[at - 1], stops[at], Blade{});
      }
    }
  });
}

void add_edges(const Mesh& mesh, Snapshot& snapshot) {
  Lists<Segment> segments = segments_by_vertex(mesh);
  // Pages that stay untouched cost nothing, and growing would copy.
  snapshot.edges.reserve(segments.items.size());
  snapshot.radial.offsets.reserve(segments.items.size() + 1);
  snapshot.radial.items.reserve(mesh.polygons.items.size());
  snapshot.blades.resize(mesh.polygons.items.size());

  for (std::uint32_t lesser = 0; lesser < segments.size(); ++lesser) {
    const std::span<Segment> list = segments[lesser];
    std::sort(list.begin(), list.end());
    for (std::size_t at = 0; at < list.size(); ++at) {
      if (const Blade blade = list[at].blade()) {
        const bool is_forward = mesh.polygons.items[blade.index()] == lesser;
        snapshot.blades[blade.index()] = {Edge{snapshot.edges.size()},
                                          is_forward ? Sense::forward : Sense::backward};
        snapshot.radial.items.push_back(blade);
      }
      if (at + 1 < list.size() && list[at + 1].greater() == list[at].greater()) continue;
      snapshot.edges.push_back({.ends = {Vertex{lesser}, list[at].greater()}});
      snapshot.radial.close_list();
    }
  }
}

void add_faces(std::vector<std::uint32_t> offsets, Snapshot& snapshot) {
  snapshot.loop_blades.offsets = std::move(offsets);
  snapshot.loop_blades.items.resize(snapshot.blades.size());
  for (std::size_t blade = 0; blade < snapshot.blades.size(); ++blade) {
    snapshot.loop_blades.items[blade] = Blade{blade};
  }
  snapshot.faces.resize(snapshot.loop_blades.size());
  snapshot.loops.resize(snapshot.loop_blades.size());
  for (std::size_t face = 0; face < snapshot.faces.size(); ++face) {
    snapshot.faces[face].first_loop = Loop{face};
    snapshot.loops[face].face = Face{face};
  }
}

}  // namespace

Model connect(Mesh mesh) {
  Model model;
  model.notices = std::move(mesh.notices);
  const std::size_t given = mesh.polygons.size();
  remove_repeats(mesh.polygons);
  model.mending.dropped_faces = given - mesh.polygons.size();

  model.snapshot.region_count = 0;
  model.snapshot.has_corners = false;
  model.snapshot.vertices.resize(mesh.points.size());
  add_edges(mesh, model.snapshot);
  add_faces(std::move(mesh.polygons.offsets), model.snapshot);
  model.points = std::move(mesh.points);
  return model;
}

}  // namespace brepbench::models
