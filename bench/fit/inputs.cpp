#include <brepbench/bench/fit/inputs.hpp>
#include <brepbench/bench/fit/stroke.hpp>
#include <brepbench/models/formats/json_value.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <set>
#include <stdexcept>

namespace brepbench::fit {
namespace {

using models::JsonValue;

class InputFile {
 public:
  InputFile(std::string path, std::initializer_list<std::string_view> keys)
      : path_(json_path(std::move(path))),
        document_(read_file(path_), path_,
                  [](auto /*key*/, const auto& /*row*/) { return false; }) {
    top().allow_only(keys);
    if (top()["format"].number() != 1) top()["format"].fail("this version reads format 1");
  }

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] JsonValue top() const { return document_.top(); }

  /// The file that a key names, relative to this one.
  [[nodiscard]] std::string neighbour(const char* key) const {
    const std::string name = top()[key].text();
    return name.starts_with('/') ? name : path_.substr(0, path_.rfind('/') + 1) + name;
  }

  /// Calls `read(row)` for each row of a list, if the file has it.
  template <class Reader>
  void for_each(const char* list, std::initializer_list<std::string_view> keys,
                const Reader& read) const {
    if (!top().has(list)) return;
    for (std::size_t at = 0; at < top()[list].length(); ++at) {
      const JsonValue row = top()[list].item(at);
      row.allow_only(keys);
      try {
        read(row);
      } catch (const std::domain_error& error) {
        row.fail(error.what());
      }
    }
  }

 private:
  static std::string json_path(std::string path) {
    const auto format = models::format_of_path(path);
    if (!format || format == models::Format::snapshot) return path;
    return path.substr(0, path.rfind('.')) + ".json";
  }

  std::string path_;
  models::JsonDocument document_;
};

double number_within(const JsonValue& value, double least, double greatest, const char* expected) {
  const double number = value.number();
  if (number < least || number > greatest) value.fail(std::string("expected ") + expected);
  return number;
}

JsonValue list_of(std::size_t length, const JsonValue& value) {
  if (value.length() != length) value.fail("expected a list of " + std::to_string(length));
  return value;
}

Point point_in(const JsonValue& value, std::size_t dimensions = 3) {
  std::array<double, 3> coordinates{};
  for (std::size_t axis = 0; axis < dimensions; ++axis) {
    coordinates[axis] = number_within(list_of(dimensions, value).item(axis), -1e12, 1e12,
                                      "a number between -1e12 and 1e12");
  }
  return {coordinates[0], coordinates[1], coordinates[2]};
}

Curve curve_in(const JsonValue& value, std::size_t dimensions = 3) {
  std::vector<Point> points(value.length());
  for (std::size_t at = 0; at < points.size(); ++at)
    points[at] = point_in(value.item(at), dimensions);
  if (points.empty() || Curve(points).length() == 0)
    value.fail("expected two different points at least");
  return Curve(points);
}

template <class T>
const std::pair<const std::string, T>& named(const std::map<std::string, T>& known,
                                             const JsonValue& name, std::string_view what) {
  const auto found = known.find(name.text());
  if (found != known.end()) return *found;
  std::vector<std::string_view> names;
  names.reserve(known.size());
  for (const auto& entry : known) names.push_back(entry.first);
  name.fail(unknown_name(what, name.text(), names));
}

template <class T>
void define(std::map<std::string, T>& known, const JsonValue& name, T value) {
  if (!known.emplace(name.text(), std::move(value)).second)
    name.fail(in_quotes(name.text()) + " comes twice");
}

Camera camera_in(const JsonValue& value) {
  value.allow_only({"eye", "target", "up", "field_of_view", "size"});
  const Point size = point_in(value["size"], 2);
  if (size.x < 1 || size.y < 1) value["size"].fail("expected a width and a height in pixels");
  const Camera camera{point_in(value["eye"]),
                      point_in(value["target"]),
                      point_in(value["up"]),
                      number_within(value["field_of_view"], 0.01, 179, "degrees from 0.01 to 179"),
                      size.x,
                      size.y};
  if (length(cross(unit(camera.target - camera.eye), unit(camera.up))) < 1e-6) {
    value.fail("\"eye\" and \"target\" must differ, and \"up\" must lead away from their line");
  }
  return camera;
}

void read_surfaces(const InputFile& file, FeatureTemplate& design) {
  std::uint32_t surface = 0;
  file.for_each("surfaces", {"name", "faces"}, [&](const JsonValue& row) {
    ++surface;
    if (design.model.mending.dropped_faces > 0) {
      row.fail("the mesh has faces without three vertices, which upset the numbers of the others");
    }
    for (std::size_t at = 0; at < row["faces"].length(); ++at) {
      const JsonValue face = row["faces"].item(at);
      std::uint32_t& owner = design.surfaces[face.index(design.surfaces.size())];
      if (owner != 0) face.fail("this face is in a surface already");
      owner = surface;
    }
  });
}

void read_profiles(const InputFile& file, FeatureTemplate& design) {
  std::set<NodePair> edges;
  for (std::size_t edge = 0; edge < design.model.snapshot.edges.size(); ++edge) {
    edges.insert(nodes_of(design.model.snapshot, Edge{edge}));
  }
  file.for_each("profiles", {"nodes", "points"}, [&](const JsonValue& row) {
    const JsonValue nodes = list_of(2, row["nodes"]);
    const std::uint32_t from = nodes.item(0).index(design.anchors.size());
    const std::uint32_t to = nodes.item(1).index(design.anchors.size());
    if (!edges.contains({std::min(from, to), std::max(from, to)}))
      nodes.fail("no edge joins these nodes");
    design.set_profile(from, to, curve_in(row["points"]).points());
  });
}

}  // namespace

Body read_body(const std::string& path) {
  const InputFile file(path, {"format", "mesh", "curves", "points"});
  Body body = body_of(models::load_model(file.neighbour("mesh"), {.cap = true}));
  body.name = file.path();
  body.sources = {file.path(), file.neighbour("mesh")};

  std::map<std::string, Curve> curves;
  file.for_each("curves", {"name", "points"}, [&](const JsonValue& row) {
    define(curves, row["name"], curve_in(row["points"]));
  });
  file.for_each("points", {"name", "curves", "near"}, [&](const JsonValue& row) {
    const auto curve = [&](std::size_t which) -> const Curve& {
      return named(curves, list_of(2, row["curves"]).item(which), "curve").second;
    };
    if (&curve(0) == &curve(1)) row["curves"].fail("expected two different curves");
    std::optional<Point> near;
    if (row.has("near")) near = point_in(row["near"]);
    define(body.features, row["name"], frame_at_crossing(body, curve(0), curve(1), near));
  });
  return body;
}

FeatureTemplate read_template(const std::string& path) {
  const InputFile file(path, {"format", "mesh", "reference", "clearance", "anchors", "surfaces",
                              "profiles", "strokes"});
  const Body body = read_body(file.neighbour("reference"));
  FeatureTemplate design = template_of(models::load_model(file.neighbour("mesh")), body);
  design.sources = body.sources;
  design.sources.insert(design.sources.end(), {file.path(), file.neighbour("mesh")});
  if (file.top().has("clearance")) {
    design.clearance = number_within(file.top()["clearance"], 0, body.size,
                                     "a distance from 0, and less than the body's size");
  }
  file.for_each("anchors", {"node", "point"}, [&](const JsonValue& row) {
    design.anchor(row["node"].index(design.anchors.size()),
                  named(body.features, row["point"], "feature point").first);
  });
  read_surfaces(file, design);
  read_profiles(file, design);
  file.for_each("strokes", {"camera", "points", "tolerance"}, [&](const JsonValue& row) {
    Stroke stroke{camera_in(row["camera"]), curve_in(row["points"], 2)};
    if (row.has("tolerance"))
      stroke.tolerance = number_within(row["tolerance"], 0, 1e6, "pixels from 0 to a million");
    draw(stroke, body, design);
  });
  return design;
}

}  // namespace brepbench::fit
