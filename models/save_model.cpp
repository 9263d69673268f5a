#include <brepbench/models/save_model.hpp>

#include <brepbench/models/formats/welder.hpp>
#include <brepbench/models/formats/writers.hpp>
#include <brepbench/models/geometry/faces.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace brepbench::models {
namespace {

[[noreturn]] void refuse_as_polygons(const Model& model, Element element, std::string_view fault) {
  throw InputError(
      model.name,
      fmt::format("{} {}, which OBJ and OFF cannot express; write a snapshot (.json){}",
                  to_string(element), fault,
                  model.tessellation.faces.empty() ? "" : ", or triangles with --tessellate"));
}

/// A file knows an edge only as a pair of different vertices.
void check_edges_are_pairs(const Model& model) {
  std::vector<std::pair<std::array<Vertex, 2>, Edge>> pairs;
  for (const Snapshot::EdgeRow& row : model.snapshot.edges) {
    const Edge edge{pairs.size()};
    const auto [low, high] = std::minmax(row.ends[0], row.ends[1]);
    if (low == high) refuse_as_polygons(model, edge, "starts and ends at one vertex");
    pairs.push_back({{low, high}, edge});
  }
  std::sort(pairs.begin(), pairs.end());
  for (std::size_t i = 1; i < pairs.size(); ++i) {
    if (pairs[i].first != pairs[i - 1].first) continue;
    refuse_as_polygons(model, pairs[i].second,
                       "has the same ends as " + to_string(pairs[i - 1].second));
  }
}

void add_face_as_polygon(const Model& model, Face face, Mesh& mesh) {
  const Snapshot& snapshot = model.snapshot;
  const Snapshot::FaceRow& row = snapshot.faces[face.index()];
  const auto blades = snapshot.loop_blades[row.first_loop.index()];
  if (row.loop_count > 1) refuse_as_polygons(model, face, "has a hole");
  if (blades.size() < 3) refuse_as_polygons(model, face, "has fewer than three edges");
  for (const Blade blade : blades) {
    const auto [edge, sense] = snapshot.blades[blade.index()];
    mesh.polygons.items.push_back(
        snapshot.edges[edge.index()].ends[index(start_end(sense))].index());
  }
  mesh.polygons.close_list();
}

[[noreturn]] void refuse_as_unmeshed(const Model& model, Face face, std::string_view outcome) {
  throw InputError(model.name,
                   fmt::format("the mesher {} face {}, so the mesh would be open; write a snapshot "
                               "(.json) instead",
                               outcome, to_string(face)));
}

/// A side of a triangle that no other shares must lie on the model's own boundary. The mesh has the
/// model's triangles, in their order.
void check_triangles_join(const Model& model, const Mesh& mesh) {
  const Lists<Triangle>& faces = model.tessellation.faces;
  std::vector<std::pair<std::pair<std::uint32_t, std::uint32_t>, Face>> sides;
  for (std::size_t face = 0; face < faces.size(); ++face) {
    if (faces[face].empty()) refuse_as_unmeshed(model, Face{face}, "gave up on");
    for (std::size_t at = faces.offsets[face]; at < faces.offsets[face + 1]; ++at) {
      const auto t = mesh.polygons[at];
      if (t[0] == t[1] || t[1] == t[2] || t[2] == t[0]) continue;
      for (std::size_t i = 0; i < 3; ++i)
        sides.emplace_back(std::minmax(t[i], t[(i + 1) % 3]), face);
    }
  }
  std::vector<bool> may_be_open(faces.size());
  const std::vector<std::uint32_t> face_of = faces_of_blades(model.snapshot);
  for (std::size_t edge = 0; edge < model.snapshot.edges.size(); ++edge) {
    const auto blades = model.snapshot.radial[edge];
    if (blades.size() == 1) may_be_open[face_of[blades[0].index()]] = true;
  }
  std::sort(sides.begin(), sides.end());
  for (std::size_t at = 0; at < sides.size(); ++at) {
    const auto& [ends, face] = sides[at];
    const bool is_shared = (at > 0 && sides[at - 1].first == ends) ||
                           (at + 1 < sides.size() && sides[at + 1].first == ends);
    if (!is_shared && !may_be_open[face.index()]) refuse_as_unmeshed(model, face, "left a gap at");
  }
}

}  // namespace

Mesh mesh_of(const Model& model) {
  const Snapshot& snapshot = model.snapshot;
  if (model.points.size() != snapshot.vertices.size()) {
    throw InputError(model.name, "the model has no points, so it can only be a snapshot (.json)");
  }
  Mesh mesh{model.points};
  for (std::size_t f = 0; f < snapshot.faces.size(); ++f) add_face_as_polygon(model, Face{f}, mesh);
  check_edges_are_pairs(model);
  for (std::size_t e = 0; e < snapshot.edges.size(); ++e) {
    const auto [from, to] = snapshot.edges[e].ends;
    if (snapshot.radial[e].empty()) mesh.lines.push_back({from.index(), to.index()});
  }
  return mesh;
}

Mesh tessellated_mesh_of(const Model& model) {
  const auto& [faces, edges] = model.tessellation;
  if (faces.empty() && edges.empty()) return mesh_of(model);
  Mesh mesh;
  Welder welder{mesh.points};
  for (const Point& point : model.points) welder.index_of(point);
  for (const auto& [a, b, c] : faces.items) {
    mesh.polygons.push_back({welder.index_of(a), welder.index_of(b), welder.index_of(c)});
  }
  if (!faces.empty()) check_triangles_join(model, mesh);
  for (std::size_t e = 0; e < edges.size(); ++e) {
    if (!model.snapshot.radial[e].empty()) continue;
    for (const Point& point : edges[e]) mesh.lines.items.push_back(welder.index_of(point));
    mesh.lines.close_list();
  }
  return mesh;
}

Format output_format(const std::string& path) {
  const std::optional<Format> format = format_of_path(path);
  if (format == Format::obj || format == Format::off || format == Format::snapshot) return *format;
  throw InputError(path, "the name must end in .obj, .off or .json (a snapshot)");
}

void save_model(const Model& model, const std::string& path) {
  const Format format = output_format(path);
  if (format == Format::snapshot) {
    write_file(path, write_snapshot(model));
    return;
  }
  const Mesh mesh = mesh_of(model);
  if (format == Format::off && !mesh.lines.empty()) {
    throw InputError(path, fmt::format("OFF cannot hold the wire from v{} to v{}; write OBJ",
                                       mesh.lines[0][0], mesh.lines[0][1]));
  }
  write_file(path, format == Format::off ? write_off(mesh) : write_obj(mesh));
}

}  // namespace brepbench::models
