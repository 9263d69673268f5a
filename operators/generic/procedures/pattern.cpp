#include <brepbench/operators/generic/procedures/pattern.hpp>

#include <algorithm>
#include <cmath>

namespace brepbench {
namespace {

using Spot = std::array<double, 2>;
using Segment = std::array<std::uint32_t, 2>;
using Triple = std::array<std::uint32_t, 3>;

/// Areas below this, in a triangle of area one half, count as none.
constexpr double flat_area = 1e-12;

/// Points in the plane of the weights of corners 1 and 2, and segments that do not cross.
class Drawing {
 public:
  explicit Drawing(std::vector<Spot> spots) : spots_(std::move(spots)) {}

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(spots_.size()); }

  /// As in an equilateral triangle.
  [[nodiscard]] double squared_length(Segment segment) const {
    const double u = spots_[segment[1]][0] - spots_[segment[0]][0];
    const double v = spots_[segment[1]][1] - spots_[segment[0]][1];
    return u * u + u * v + v * v;
  }

  [[nodiscard]] bool has(std::uint32_t p, std::uint32_t q) const {
    return std::ranges::count(segments_, Segment{std::min(p, q), std::max(p, q)}) > 0;
  }

  /// False if it would cross a segment or pass through a point.
  bool add(std::uint32_t p, std::uint32_t q) {
    if (has(p, q)) return true;
    const double length = squared_length({p, q});
    for (std::uint32_t r = 0; r < size(); ++r) {
      const bool is_between = squared_length({p, r}) <= length && squared_length({q, r}) <= length;
      if (r != p && r != q && is_between && turn(p, q, r) == 0) return false;
    }
    for (const auto [r, s] : segments_) {
      if (turn(p, q, r) * turn(p, q, s) < 0 && turn(r, s, p) * turn(r, s, q) < 0) return false;
    }
    segments_.push_back({std::min(p, q), std::max(p, q)});
    return true;
  }

  /// The third point of the triangle to the left of a segment; size() if there is none.
  [[nodiscard]] std::uint32_t apex(std::uint32_t p, std::uint32_t q) const {
    std::uint32_t found = size();
    for (std::uint32_t r = 0; r < size(); ++r) {
      if (turn(p, q, r) <= 0 || !has(p, r) || !has(q, r)) continue;
      if (found == size() || area(p, q, r) < area(p, q, found)) found = r;
    }
    return found;
  }

 private:
  [[nodiscard]] double area(std::uint32_t p, std::uint32_t q, std::uint32_t r) const {
    const auto [x, y] = spots_[p];
    return (spots_[q][0] - x) * (spots_[r][1] - y) - (spots_[q][1] - y) * (spots_[r][0] - x);
  }
  [[nodiscard]] int turn(std::uint32_t p, std::uint32_t q, std::uint32_t r) const {
    const double twice = area(p, q, r);
    return std::abs(twice) < flat_area ? 0 : (twice > 0 ? 1 : -1);
  }

  std::vector<Spot> spots_;
  std::vector<Segment> segments_;
};

std::optional<Drawing> draw_points(const TriangleMarks& marks) {
  constexpr std::array<Spot, 4> corners{{{0, 0}, {1, 0}, {0, 1}, {0, 0}}};
  std::vector<Spot> spots;
  for (std::size_t side = 0; side < 3; ++side) {
    const Spot from = corners.at(side);
    const Spot to = corners.at(side + 1);
    spots.push_back(from);
    double last = 0;
    for (const double along : marks.on_sides.at(side)) {
      if (!std::isfinite(along) || along <= last || along >= 1) return {};
      spots.push_back({std::lerp(from[0], to[0], along), std::lerp(from[1], to[1], along)});
      last = along;
    }
  }
  for (const auto [u, v] : marks.inside) {
    if (!std::isfinite(u + v) || u <= 0 || v <= 0 || u + v >= 1) return {};
    spots.push_back({u, v});
  }
  return Drawing{std::move(spots)};
}

void fill_greedily(Drawing& drawing) {
  std::vector<Segment> pairs;
  for (std::uint32_t q = 0; q < drawing.size(); ++q) {
    for (std::uint32_t p = 0; p < q; ++p) pairs.push_back({p, q});
  }
  std::ranges::sort(pairs, {},
                    [&](Segment pair) { return std::pair{drawing.squared_length(pair), pair}; });
  for (const auto [p, q] : pairs) drawing.add(p, q);
}

/// Takes one triangle off the rim, so that what is left is a disk.
std::optional<Triple> peel(const Drawing& drawing, std::vector<std::uint32_t>& rim,
                           std::vector<bool>& reached) {
  for (std::size_t tries = 0; tries < rim.size(); ++tries) {
    const Triple triangle{rim[0], rim[1], drawing.apex(rim[0], rim[1])};
    if (triangle[2] == drawing.size()) return {};
    if (triangle[2] == rim[2]) {
      rim.erase(rim.begin() + 1);
      return triangle;
    }
    if (!reached[triangle[2]]) {
      reached[triangle[2]] = true;
      rim.insert(rim.begin() + 1, triangle[2]);
      return triangle;
    }
    std::ranges::rotate(rim, rim.begin() + 1);
  }
  return {};
}

}  // namespace

Pattern fan_pattern(std::uint32_t nodes) {
  Pattern pattern{{nodes, 0, 0}};
  for (std::uint32_t at = 0; at <= nodes; ++at)
    pattern.triangles.push_back({nodes + 2, at, at + 1});
  return pattern;
}

Pattern quarter_pattern() { return {{1, 1, 1}, 0, {{5, 0, 1}, {1, 2, 3}, {3, 4, 5}, {1, 3, 5}}}; }

std::optional<Pattern> pattern_of(const TriangleMarks& marks) {
  std::optional<Drawing> drawing = draw_points(marks);
  if (!drawing) return {};
  Pattern pattern{.inside = static_cast<std::uint32_t>(marks.inside.size())};
  for (std::size_t side = 0; side < 3; ++side) {
    pattern.on_sides.at(side) = static_cast<std::uint32_t>(marks.on_sides.at(side).size());
  }
  for (const auto [p, q] : marks.segments) {
    if (p == q || std::max(p, q) >= drawing->size() || !drawing->add(p, q)) return {};
  }
  fill_greedily(*drawing);

  std::vector<std::uint32_t> rim;
  std::vector<bool> reached(drawing->size());
  for (std::uint32_t point = 0; point < pattern.on_rim(); ++point) {
    rim.push_back(point);
    reached[point] = true;
  }
  while (rim.size() > 2) {
    const std::optional<Triple> triangle = peel(*drawing, rim, reached);
    if (!triangle) return {};
    pattern.triangles.push_back(*triangle);
  }
  return std::ranges::count(reached, false) == 0 ? std::optional{pattern} : std::nullopt;
}

}  // namespace brepbench
