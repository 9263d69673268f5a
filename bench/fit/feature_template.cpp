#include <brepbench/bench/fit/feature_template.hpp>
#include <brepbench/models/geometry/box_tree.hpp>
#include <brepbench/models/geometry/faces.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <set>

namespace brepbench::fit {
namespace {

void require_distinct_triangles(const models::Model& model) {
  if (model.points.empty()) throw InputError(model.name, "a template needs points");
  if (models::box_of(model.points).diagonal() > 1e12) {
    throw InputError(model.name, "a template must measure less than 1e12 units");
  }
  if (const auto obstacle = why_not(Domain::triangles, model.snapshot)) {
    throw InputError(model.name, "a template is made of triangles, but " + to_string(*obstacle));
  }
  const auto require_new = [&](auto& seen, auto element) {
    if (seen.insert(nodes_of(model.snapshot, element)).second) return;
    throw InputError(model.name, to_string(element) + " has the same nodes as an earlier " +
                                     std::string(to_string(kind_of(element))));
  };
  std::set<NodePair> edges;
  for (std::size_t edge = 0; edge < model.snapshot.edges.size(); ++edge)
    require_new(edges, Edge{edge});
  std::set<std::array<std::uint32_t, 3>> faces;
  for (std::size_t face = 0; face < model.snapshot.faces.size(); ++face)
    require_new(faces, Face{face});
}

const Frame& matching_frame(const FeatureTemplate& design, const Body& body,
                            const std::string& feature) {
  const auto found = body.features.find(feature);
  if (found == body.features.end()) {
    throw InputError(body.name, "the template needs the feature point " + in_quotes(feature));
  }
  if (found->second.is_right_handed() != design.features.at(feature).is_right_handed()) {
    throw InputError(body.name, "the feature point " + in_quotes(feature) +
                                    " is mirrored: its curves are swapped, or one runs the other "
                                    "way than on the template's own body");
  }
  return found->second;
}

/// Equation 3 of the paper, except that offsets from the edge turn with the frames at its ends.
Curve shifted(const FeatureTemplate& design, const Body& body, NodePair nodes,
              std::span<const Point> placed) {
  const Curve& profile = design.profiles.at(nodes);
  const Point old_start = design.model.points[nodes[0]];
  const Point old_edge = design.model.points[nodes[1]] - old_start;
  const Point new_edge = placed[nodes[1]] - placed[nodes[0]];
  const double scale = old_edge == Point{} ? 1 : length(new_edge) / length(old_edge);
  const auto carried = [&](Point offset, std::uint32_t node) {
    const std::string& feature = design.anchors[node].feature;
    return design.features.at(feature).carry(offset, body.features.at(feature));
  };
  std::vector<Point> points{placed[nodes[0]]};
  for (std::size_t at = 1; at + 1 < profile.points().size(); ++at) {
    const double u = profile.stations()[at] / profile.length();
    const Point offset = profile.points()[at] - old_start - u * old_edge;
    const Point turned = (1 - u) * carried(offset, nodes[0]) + u * carried(offset, nodes[1]);
    points.push_back(placed[nodes[0]] + u * new_edge + scale * turned);
  }
  points.push_back(placed[nodes[1]]);
  return Curve(points);
}

}  // namespace

void FeatureTemplate::anchor(std::uint32_t node, const std::string& feature) {
  anchors[node] = {feature, features.at(feature).encode(model.points[node])};
}

void FeatureTemplate::set_profile(std::uint32_t from, std::uint32_t to,
                                  std::span<const Point> points) {
  const Curve drawn(points);
  const Point start_error = model.points[from] - points.front();
  const Point finish_error = model.points[to] - points.back();
  std::vector<Point> sheared{model.points[from]};
  for (std::size_t at = 1; at + 1 < drawn.points().size(); ++at) {
    const double u = drawn.stations()[at] / drawn.length();
    sheared.push_back(drawn.points()[at] + (1 - u) * start_error + u * finish_error);
  }
  sheared.push_back(model.points[to]);
  if (to < from) std::ranges::reverse(sheared);
  profiles.insert_or_assign({std::min(from, to), std::max(from, to)}, Curve(sheared));
}

FeatureTemplate template_of(models::Model model, const Body& body) {
  require_distinct_triangles(model);
  if (body.features.empty()) throw InputError(body.name, "the body has no feature points");
  FeatureTemplate design{.model = std::move(model), .features = body.features};
  design.surfaces.resize(design.model.snapshot.faces.size());
  design.anchors.resize(design.model.points.size());
  for (std::uint32_t node = 0; node < design.anchors.size(); ++node) {
    const auto away = [&](const auto& feature) {
      return length(feature.second.origin - design.model.points[node]);
    };
    design.anchor(node, std::ranges::min_element(design.features, {}, away)->first);
  }
  return design;
}

std::array<std::uint32_t, 3> nodes_of(const Snapshot& snapshot, Face face) {
  std::array<std::uint32_t, 3> nodes{};
  std::ranges::transform(models::blades_of(snapshot, face), nodes.begin(),
                         [&](Blade blade) { return models::start_of(snapshot, blade).index(); });
  std::ranges::sort(nodes);
  return nodes;
}

NodePair nodes_of(const Snapshot& snapshot, Edge edge) {
  const auto [a, b] = snapshot.edges[edge.index()].ends;
  return {std::min(a, b).index(), std::max(a, b).index()};
}

Placement place(const FeatureTemplate& design, const Body& body) {
  Placement placement;
  for (const auto& [feature, coordinates] : design.anchors) {
    const Frame& frame = matching_frame(design, body, feature);
    placement.nodes.push_back(frame.decode(coordinates));
    placement.normals.push_back(frame.normal);
  }
  for (const auto& entry : design.profiles) {
    placement.profiles.emplace(entry.first, shifted(design, body, entry.first, placement.nodes));
  }
  return placement;
}

}  // namespace brepbench::fit
