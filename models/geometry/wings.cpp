#include <brepbench/models/geometry/wings.hpp>

#include <brepbench/models/geometry/orientation.hpp>

#include <algorithm>
#include <charconv>
#include <numbers>
#include <tuple>

namespace brepbench::models {
namespace {

/// Wings that are further apart than twice this are never taken for a tie.
constexpr double greatest_slack = 0.4;
/// A face with less slack has a plane that others can go by.
constexpr double firm_slack = 0.05;

/// How many digits the shortest decimal form of the value has.
int significant_digits(double value) {
  std::array<char, 32> text{};
  char* const end = std::to_chars(text.data(), text.data() + text.size(), std::abs(value),
                                  std::chars_format::scientific)
                        .ptr;
  return std::max(1, static_cast<int>(std::find(text.data(), end, 'e') - text.data()) - 1);
}

/// Judges from the coordinates at a sample of the edges how a file's writer rounded them: to a
/// number of digits, to single precision, or not at all.
double rounding_of(const Model& model, const Shape& shape) {
  const auto& edges = model.snapshot.edges;
  int digits = 1;
  bool is_single = true;
  double largest = 0;
  double largest_scaled = 0;
  std::vector<double> lengths;
  for (std::size_t edge = 0; edge < edges.size(); edge += 1 + edges.size() / 500) {
    lengths.push_back(length(shape.point(edges[edge].ends[1]) - shape.point(edges[edge].ends[0])));
    for (const Vertex end : edges[edge].ends) {
      for (std::size_t axis = 0; axis < 3; ++axis) {
        const double value = std::abs(model.points[end.index()][axis]);
        digits = std::max(digits, significant_digits(value));
        is_single = is_single && value < 1e38 && static_cast<float>(value) == value;
        largest = std::max(largest, value);
        largest_scaled = std::max(largest_scaled, std::abs(shape.point(end)[axis]));
      }
    }
  }
  if (largest == 0) return 0;
  const double binary = largest_scaled * (is_single || digits <= 9 ? 0x1p-23 : 0x1p-50);
  const double magnitude = std::log10(largest);
  const double decimal =
      largest_scaled * 0.5 * std::pow(10, std::floor(magnitude) - magnitude + 1 - digits);
  // Coordinates as coarse as the edges are long lie on a grid by design.
  const auto median = lengths.begin() + std::ssize(lengths) / 2;
  std::ranges::nth_element(lengths, median);
  if (decimal > 0.05 * *median) return largest_scaled * 0x1p-50;
  return std::min(std::max(binary, decimal), 0.005 * *median);
}

}  // namespace

Wings::Wings(const Model& model, const SnapshotSteps& steps)
    : snapshot_(model.snapshot),
      steps_(steps),
      shape_(model),
      layers_(sheet_signatures(model.snapshot)),
      perimeters_(model.snapshot.faces.size()),
      rounding_(std::numbers::sqrt3 * rounding_of(model, shape_)) {}

Point Wings::along(Blade blade) const {
  return shape_.point(steps_.finish(blade)) - shape_.point(steps_.start(blade));
}

double Wings::perimeter(Face face) {
  double& sum = perimeters_[face.index()];
  if (sum == 0) {
    for (const Blade blade : blades_of(snapshot_, face)) sum += length(along(blade));
  }
  return sum;
}

RoughWing Wings::wing_of(Blade blade) {
  const Face face = steps_.face(blade);
  RoughWing wing{
      {blade, steps_.sense(blade), shape_.wing_tip(steps_, blade), layers_[face.index()]}};
  const Point front = shape_.area_vector(face);
  const double twice_area = length(front);
  wing.up = unit(wing.sense == Sense::forward ? front : -front);
  wing.side = unit(cross(unit(front), along(blade)));
  // Moving each corner by the rounding changes the area vector by at most this much.
  const double error = 2 * rounding_ * perimeter(face);
  wing.slack = error < greatest_slack * twice_area ? error / twice_area : greatest_slack;
  // A needle is as thin, but leaves its short edge in a clear direction.
  const double least_height = std::max(5 * rounding_, 0.15 * perimeter(face));
  wing.is_flat = error >= 0.25 * twice_area && twice_area <= least_height * length(along(blade));
  return wing;
}

std::span<RoughWing> Wings::of(Edge edge) {
  wings_.clear();
  for (const Blade blade : snapshot_.radial[edge.index()]) wings_.push_back(wing_of(blade));
  if (const std::optional<Point> axis = axis_from_planes(edge, wings_)) {
    const Point from = shape_.point(snapshot_.edges[edge.index()].ends[0]);
    for (RoughWing& wing : wings_) {
      // A needle's plane is as doubtful as its short edge, but its tip is not.
      const Point up = wing.slack < firm_slack ? wing.up : cross(*axis, wing.tip - from);
      wing.side = unit(cross(up, *axis));
    }
  }
  return wings_;
}

/// For a short edge with two firm planes at an angle: the line in which they meet, at length 1.
std::optional<Point> Wings::axis_from_planes(Edge edge, std::span<const RoughWing> wings) {
  if (!is_short(edge)) return std::nullopt;
  const auto firmness = [](const RoughWing& wing) {
    return std::tuple{wing.slack, wing.layer, wing.up};
  };
  const RoughWing& firmest = *std::ranges::min_element(wings, {}, firmness);
  std::pair<double, Point> best;
  Point onward;
  for (const RoughWing& wing : wings) {
    const Point line = cross(firmest.up, wing.up);
    if (wing.slack < firm_slack) best = std::max(best, {length(line), line});
    const Point chain = along(steps_.previous(wing.blade)) + along(steps_.next(wing.blade));
    onward += wing.sense == Sense::forward ? chain : -chain;
  }
  if (best.first < 0.3) return std::nullopt;
  // If rounding can have reversed the edge, those before and after it tell which way it runs.
  const auto [from, to] = snapshot_.edges[edge.index()].ends;
  const double own = dot(unit(best.second), shape_.point(to) - shape_.point(from));
  const double way = std::abs(own) > 2 * rounding_ ? own : dot(best.second, onward);
  return unit(way < 0 ? -best.second : best.second);
}

void Wings::sort_exactly(Edge edge, std::span<RoughWing> wings) {
  const auto [from, to] = snapshot_.edges[edge.index()].ends;
  sort_about(shape_.point(from), shape_.point(to), wings);
}

void Wings::sort_about(Point from, Point to, std::span<RoughWing> wings) {
  plain_wings_.assign(wings.begin(), wings.end());
  sort_about_edge(from, to, plain_wings_);
  std::ranges::sort(wings, {}, &Wing::blade);
  by_blade_.assign(wings.begin(), wings.end());
  for (std::size_t at = 0; at < wings.size(); ++at) {
    wings[at] = *std::ranges::lower_bound(by_blade_, plain_wings_[at].blade, {}, &Wing::blade);
  }
}

/// Crosses flat faces, each by the side that runs back along the blade, until it meets a real one.
std::optional<RoughWing> Wings::wing_beyond(Blade blade) {
  constexpr std::size_t most_faces = 32;
  constexpr std::size_t most_sides = 64;
  for (std::size_t crossed = 0; crossed < most_faces; ++crossed) {
    const auto sides = blades_of(snapshot_, steps_.face(blade));
    if (sides.size() > most_sides) break;
    const Blade back = std::ranges::min(sides, {}, [&](Blade side) {
      return std::pair{dot(along(side), along(blade)), steps_.edge(side)};
    });
    const auto pair = snapshot_.radial[steps_.edge(back).index()];
    if (pair.size() != 2) break;
    blade = pair[0] == back ? pair[1] : pair[0];
    if (const RoughWing wing = wing_of(blade); !wing.is_flat) return wing;
  }
  return std::nullopt;
}

bool Wings::sort_within_rounding(Edge edge, std::span<RoughWing> wings) {
  const Point from = shape_.point(snapshot_.edges[edge.index()].ends[0]);
  Point to = shape_.point(snapshot_.edges[edge.index()].ends[1]);
  double reach = 0;
  for (const RoughWing& wing : wings) reach = std::max(reach, perimeter(steps_.face(wing.blade)));
  const std::optional<Point> axis = axis_from_planes(edge, wings);
  if (axis) to = from + reach * *axis;
  bool has_moved = axis.has_value();
  for (RoughWing& wing : wings) {
    if (axis) wing.tip = from + reach * wing.side;
    const std::optional<RoughWing> beyond = wing.is_flat ? wing_beyond(wing.blade) : std::nullopt;
    if (!beyond) continue;
    wing.tip = from + reach * beyond->side;
    wing.side = beyond->side;
    wing.slack = beyond->slack;
    wing.is_flat = false;
    has_moved = true;
  }
  if (has_moved) sort_about(from, to, wings);

  // Starting after the widest gap keeps each group of ties in one piece.
  const auto gap_before = [&](const RoughWing& wing) {
    return margin(&wing == wings.data() ? wings.back() : *(&wing - 1), wing);
  };
  std::ranges::rotate(wings, std::ranges::max_element(wings, {}, gap_before));
  bool has_ties = false;
  for (std::size_t first = 0, at = 1; at < wings.size(); ++at) {
    if (wings[first].is_flat || wings[at].is_flat || margin(wings[first], wings[at]) > 0) {
      first = at;
    } else {
      wings[at].tip = wings[first].tip;
      has_ties = true;
    }
  }
  if (has_ties) sort_about(from, to, wings);
  return has_moved || has_ties;
}

bool Wings::is_short(Edge edge) {
  const auto blades = snapshot_.radial[edge.index()];
  const double size = length(along(blades.front()));
  return std::ranges::all_of(
             blades, [&](Blade blade) { return 100 * size < perimeter(steps_.face(blade)); }) ||
         size < 10 * rounding_;
}

}  // namespace brepbench::models
