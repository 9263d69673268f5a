// Snapshots in JSON, from any program, and so checked as untrusted.
#include <brepbench/models/formats/json_value.hpp>
#include <brepbench/models/formats/mesh_checks.hpp>
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>

#include <fmt/core.h>

namespace brepbench::models {
namespace {

Region read_region(const JsonValue& row, const char* key) {
  return row.has(key) ? Region{row[key].index()} : Region{};
}

void read_blade_list(const JsonValue& list, Lists<Blade>& lists) {
  for (std::size_t i = 0; i < list.length(); ++i) lists.items.emplace_back(list.item(i).index());
  lists.close_list();
}

void read_edge_row(const JsonValue& row, Snapshot& snapshot) {
  const JsonValue ends = row["ends"];
  if (ends.length() != 2) ends.fail("expected two vertices");
  snapshot.edges.push_back(
      {{Vertex{ends.item(0).index()}, Vertex{ends.item(1).index()}}, read_region(row, "region")});
  read_blade_list(row["radial"], snapshot.radial);
}

void read_face_row(const JsonValue& row, Snapshot& snapshot) {
  const JsonValue loops = row["loops"];
  if (loops.length() == 0) loops.fail("a face needs a loop");
  const Face face{snapshot.faces.size()};
  snapshot.faces.push_back({{read_region(row, "front"), read_region(row, "back")},
                            Loop{snapshot.loops.size()},
                            static_cast<std::uint32_t>(loops.length())});
  for (std::size_t i = 0; i < loops.length(); ++i) {
    const JsonValue loop = loops.item(i);
    const bool is_ring = loop.has("vertex");
    snapshot.loops.push_back({face, is_ring ? Vertex{loop["vertex"].index()} : Vertex{}});
    if (is_ring && !loop.has("blades")) {
      snapshot.loop_blades.close_list();
    } else {
      read_blade_list(loop["blades"], snapshot.loop_blades);
    }
  }
}

Point read_point_row(const JsonValue& row) {
  if (row.length() != 3) row.fail("expected three coordinates");
  return {row.item(0).number(), row.item(1).number(), row.item(2).number()};
}

/// False for the lists that need the others first, or that the format does not define.
bool read_snapshot_row(std::string_view list, const JsonValue& row, Model& model) {
  Snapshot& snapshot = model.snapshot;
  if (list == "vertices") {
    snapshot.vertices.push_back({read_region(row, "region")});
  } else if (list == "edges") {
    read_edge_row(row, snapshot);
  } else if (list == "blades") {
    snapshot.blades.push_back(
        {Edge{row["edge"].index()}, row["forward"].boolean() ? Sense::forward : Sense::backward});
  } else if (list == "faces") {
    read_face_row(row, snapshot);
  } else if (list == "points") {
    model.points.push_back(read_point_row(row));
  } else {
    return false;
  }
  if (snapshot.vertices.size() > max_points || snapshot.blades.size() > max_indices) {
    row.fail(size_limit_message());
  }
  return true;
}

Side read_side(const JsonValue& value) {
  if (value.is("front")) return Side::front;
  if (value.is("back")) return Side::back;
  value.fail(R"(expected "front" or "back")");
}

Nook read_nook(const JsonValue& value, const Snapshot& snapshot) {
  if (value.has("blade")) return {Blade{value["blade"].index()}, read_side(value["side"])};
  if (value.has("wire")) {
    return {Edge{value["wire"].index()}, static_cast<End>(value["end"].index(2))};
  }
  const Snapshot::FaceRow& face = snapshot.faces[value["face"].index(snapshot.faces.size())];
  return {Loop{face.first_loop.index() + value["loop"].index(face.loop_count)},
          read_side(value["side"])};
}

void read_shared_corners(const JsonValue& corners, Snapshot& snapshot) {
  for (std::size_t c = 0; c < corners.length(); ++c) {
    const JsonValue disks = corners.item(c);
    for (std::size_t d = 0; d < disks.length(); ++d) {
      snapshot.shared_corners.items.push_back(read_nook(disks.item(d), snapshot));
    }
    snapshot.shared_corners.close_list();
  }
}

void check_snapshot_version(const JsonValue& top) {
  if (!top.has("format")) top.fail(R"(this is not a snapshot: it has no key "format")");
  const JsonValue version = top["format"];
  if (version.index() > snapshot_format) {
    version.fail(
        fmt::format("this is snapshot format {}, but this brepbench reads only up to "
                    "format {}; use a newer brepbench",
                    version.index(), snapshot_format));
  }
  if (version.index() == 0) version.fail("formats are numbered from 1");
}

void check_list_lengths(const JsonValue& top, const Model& model) {
  const auto check_count = [&](const char* list, std::size_t found) {
    if (!top.has("counts") || !top["counts"].has(list)) return;
    const JsonValue count = top["counts"][list];
    if (count.index() != found) count.fail(fmt::format("the file lists {} {}", found, list));
  };
  const Snapshot& snapshot = model.snapshot;
  check_count("vertices", snapshot.vertices.size());
  check_count("edges", snapshot.edges.size());
  check_count("faces", snapshot.faces.size());
  if (!model.points.empty() && model.points.size() != snapshot.vertices.size()) {
    top["points"].fail(fmt::format("expected one for each of the {} vertices, found {}",
                                   snapshot.vertices.size(), model.points.size()));
  }
}

void read_snapshot_keys(const JsonValue& top, Snapshot& snapshot) {
  for (const char* list : {"vertices", "edges", "blades", "faces"}) top[list].require_list();
  // Each bounded region needs a side of a face, which bounds what the checks allocate.
  snapshot.region_count =
      top.has("regions") ? top["regions"].index(2 * snapshot.faces.size() + 2) : 0;
  snapshot.has_corners = top.has("shared_corners");
  if (snapshot.has_corners) read_shared_corners(top["shared_corners"], snapshot);
}

}  // namespace

Model read_snapshot_model(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  Model model{std::string{name}};
  const JsonDocument document{Text{bytes}.view(), name, [&](auto list, const JsonValue& row) {
                                return read_snapshot_row(list, row, model);
                              }};
  // A newer format explains any row that could not be read.
  check_snapshot_version(document.top());
  document.rethrow_row_error();
  read_snapshot_keys(document.top(), model.snapshot);
  check_list_lengths(document.top(), model);
  if (const auto fault = check_loadable(model.snapshot)) {
    throw InputError(model.name, "the snapshot breaks the invariant " + to_string(*fault));
  }
  canonicalize(model.snapshot);
  return model;
}

}  // namespace brepbench::models
