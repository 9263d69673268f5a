// The blueprints of the rows of Wang, Wang and Yuen's table 3. Their conditions hold.
#pragma once

#include <brepbench/operators/generic/procedures/pattern.hpp>
#include <brepbench/operators/generic/procedures/rebuild.hpp>

namespace brepbench::detail {

/// Fills a blueprint, and keeps track of which new blade takes the place of which old one.
template <Navigable M>
class Draft {
 public:
  explicit Draft(const M& m) : m_(m) {}

  Blueprint plan;

  void replace_faces_at(Edge edge) {
    for_each_blade(m_, edge, [&](Blade blade) { replace_face_of(blade); });
  }
  void replace_face_of(Blade blade) {
    if (!plan.is_old(face_of(m_, blade))) plan.old_faces.push_back(face_of(m_, blade));
  }

  /// A hinge for an edge that stays. The old faces are all known by now.
  void keep(Edge edge) {
    if (std::ranges::count(plan.hinges, edge, &Blueprint::Hinge::edge) > 0) return;
    add_hinge(edge, {point(edge, End::zero), point(edge, End::one)}, blades_of(edge));
  }

  /// A hinge whose blades lie as these do. They point along it unless they are `turned`.
  std::size_t add_hinge(Edge edge, std::array<std::size_t, 2> ends, std::vector<Blade> blades,
                        std::span<const Blade> turned = {}) {
    const std::size_t hinge = plan.hinges.size();
    for (std::size_t at = 0; at < blades.size(); ++at) {
      if (!plan.is_old(face_of(m_, blades[at]))) continue;
      const Sense sense = m_.sense(blades[at]);
      const bool is_turned = std::ranges::count(turned, blades[at]) > 0;
      heirs_.push_back(
          {std::exchange(blades[at], {}), {hinge, at, is_turned ? opposite(sense) : sense}});
    }
    plan.hinges.push_back({edge, ends, std::move(blades)});
    return hinge;
  }

  /// A new edge with two opposite blades. Returns the forward one.
  Blueprint::Use add_inner_edge(std::size_t from, std::size_t to) {
    plan.hinges.push_back({{}, {from, to}, std::vector<Blade>(2)});
    return {plan.hinges.size() - 1, 0, Sense::forward};
  }
  static Blueprint::Use mate(const Blueprint::Use& inner) {
    return {inner.hinge, 1, Sense::backward};
  }

  /// The new blades in the place of an old one, in the order of its loop.
  [[nodiscard]] std::vector<Blueprint::Use> heirs(Blade old) const {
    std::vector<Blueprint::Use> uses;
    for (const auto& [blade, use] : heirs_) {
      if (blade == old) uses.push_back(use);
    }
    if (m_.sense(old) == Sense::backward) std::ranges::reverse(uses);
    return uses;
  }
  [[nodiscard]] Blueprint::Use heir(Blade old) const {
    return std::ranges::find(heirs_, old, &Heir::first)->second;
  }

  std::size_t point(Edge edge, End end) { return plan.point(m_.vertex(edge, end)); }
  [[nodiscard]] std::vector<Blade> blades_of(Edge edge) const {
    std::vector<Blade> blades;
    for_each_blade(m_, edge, [&](Blade blade) { blades.push_back(blade); });
    return blades;
  }

 private:
  using Heir = std::pair<Blade, Blueprint::Use>;

  const M& m_;
  std::vector<Heir> heirs_;
};

/// Adds the triangles of a pattern in the face of `first`, and returns its points.
template <Navigable M>
std::vector<std::size_t> draft_pattern(const M& m, Draft<M>& draft, Blade first,
                                       const Pattern& pattern) {
  std::vector<Blueprint::Use> rim;
  for_each_in_loop(m, first, [&](Blade blade) {
    for (const Blueprint::Use& use : draft.heirs(blade)) rim.push_back(use);
  });
  std::vector<std::size_t> points;
  points.reserve(rim.size() + pattern.inside);
  for (const Blueprint::Use& use : rim)
    points.push_back(draft.plan.hinges[use.hinge].ends[index(use.sense)]);
  for (std::uint32_t inner = 0; inner < pattern.inside; ++inner)
    points.push_back(draft.plan.point({}));

  // rim[p] is the blade that leaves point p along the rim of what is left.
  rim.resize(points.size());
  std::vector<bool> reached(pattern.on_rim(), true);
  reached.resize(points.size());
  for (const auto& triangle : pattern.triangles) {
    const auto [p, q, r] = triangle;
    std::array sides{rim[p], rim[q], rim[r]};
    if (!reached[r]) {
      reached[r] = true;
      sides[1] = draft.add_inner_edge(points[q], points[r]);
      rim[r] = draft.mate(sides[1]);
    }
    if (&triangle != &pattern.triangles.back()) {
      rim[p] = draft.add_inner_edge(points[p], points[r]);
      sides[2] = draft.mate(rim[p]);
    }
    draft.plan.triangles.push_back({sides, face_of(m, first)});
  }
  return points;
}

/// Edge split, face split and face triangulation. Returns the vertices of the pattern's points.
template <Navigable M>
Result<std::vector<Vertex>> subdivide_as_published(M& m, Blade first, const Pattern& pattern) {
  const std::array sides{first, m.next(first), m.previous(first)};
  Draft<M> draft{m};
  draft.replace_face_of(first);
  for (std::size_t side = 0; side < 3; ++side) {
    if (pattern.on_sides[side] > 0) draft.replace_faces_at(m.edge(sides[side]));
  }
  std::vector<std::size_t> further_parts;
  for (std::size_t side = 0; side < 3; ++side) {
    const Edge edge = m.edge(sides[side]);
    std::size_t from = draft.point(edge, End::zero);
    for (std::uint32_t part = 0; part <= pattern.on_sides[side]; ++part) {
      const std::size_t to =
          part < pattern.on_sides[side] ? draft.plan.point({}) : draft.point(edge, End::one);
      const std::size_t hinge = draft.add_hinge(
          part == 0 ? edge : Edge{}, {std::exchange(from, to), to}, draft.blades_of(edge));
      if (part > 0) further_parts.push_back(hinge);
    }
  }
  for (const Face face : draft.plan.old_faces) {
    for_each_blade(m, m.outer_loop(face), [&](Blade blade) { draft.keep(m.edge(blade)); });
  }
  const std::vector<std::size_t> points = draft_pattern(m, draft, first, pattern);
  for (std::size_t side = 0; side < 3; ++side) {
    if (pattern.on_sides[side] == 0) continue;
    for (Blade other = m.radial_next(sides[side]); other != sides[side];
         other = m.radial_next(other)) {
      draft_pattern(m, draft, other, fan_pattern(pattern.on_sides[side]));
    }
  }

  Blueprint& plan = draft.plan;
  const auto split_edges = [&] {
    for (const std::size_t hinge : further_parts) {
      const Made made = apply(m, SplitEdge{plan.hinges[hinge - 1].edge})->made;
      plan.hinges[hinge].edge = made.edge;
      plan.points[plan.hinges[hinge].ends[0]] = made.vertex;
    }
  };
  if (const auto refused = rebuild(m, plan, split_edges)) return *refused;
  std::vector<Vertex> vertices;
  vertices.reserve(points.size());
  for (const std::size_t point : points) vertices.push_back(plan.points[point]);
  return vertices;
}

/// The new edge runs from the apex of `blade` to that of its mate.
template <Navigable M>
Result<Edge> swap_as_published(M& m, Blade blade) {
  const Edge edge = m.edge(blade);
  const std::array halves{blade, m.radial_next(blade)};
  Draft<M> draft{m};
  draft.replace_faces_at(edge);
  for (const Blade half : halves)
    draft.keep(m.edge(m.next(half))), draft.keep(m.edge(m.previous(half)));
  Blueprint& plan = draft.plan;
  const Blueprint::Use inner = draft.add_inner_edge(plan.point(m.start(m.previous(halves[0]))),
                                                    plan.point(m.start(m.previous(halves[1]))));
  for (std::size_t at = 0; at < 2; ++at) {
    plan.triangles.push_back(
        {{draft.heir(m.previous(halves[at])), draft.heir(m.next(halves[1 - at])),
          at == 0 ? draft.mate(inner) : inner},
         face_of(m, halves[at])});
  }
  if (const auto refused = rebuild(m, plan, [&] { apply(m, OpenCycle{edge}).value(); }))
    return *refused;
  return plan.hinges[inner.hinge].edge;
}

/// The blades of the two other sides of a collapsing triangle: at the vertex that dies, and not.
template <Navigable M>
std::array<Blade, 2> flanks_of(const M& m, Blade blade, Vertex dying) {
  if (m.start(blade) == dying) return {m.previous(blade), m.next(blade)};
  return {m.next(blade), m.previous(blade)};
}

/// The flank that stays takes the other flank's blades, in the place of the triangle between them.
template <Navigable M>
void draft_merged_flanks(const M& m, Draft<M>& draft, std::array<Blade, 2> flanks) {
  const auto others = [&](Blade blade) {
    std::vector<Blade> blades;
    for (Blade at = m.radial_next(blade); at != blade; at = m.radial_next(at)) blades.push_back(at);
    return blades;
  };
  std::vector<Blade> moving = others(flanks[0]);
  // Both flanks end at the apex, so their edges point the same way if their blades do not.
  const bool is_turned = m.sense(flanks[0]) == m.sense(flanks[1]);
  if (is_turned) std::ranges::reverse(moving);
  std::vector<Blade> blades = others(flanks[1]);
  blades.insert(blades.end(), moving.begin(), moving.end());
  const Edge edge = m.edge(flanks[1]);
  draft.add_hinge(edge, {draft.point(edge, End::zero), draft.point(edge, End::one)},
                  std::move(blades), is_turned ? moving : std::span<const Blade>{});
}

template <Navigable M>
std::optional<Refusal> collapse_as_published(M& m, Edge edge, Vertex dying, Vertex kept) {
  std::vector<Edge> spokes;
  for_each_spoke(m, dying, [&](Spoke spoke) {
    if (spoke.edge() != edge) spokes.push_back(spoke.edge());
  });
  Draft<M> draft{m};
  Blueprint& plan = draft.plan;
  for (const Edge spoke : spokes) draft.replace_faces_at(spoke);

  std::vector<Edge> moving = spokes;
  std::vector<Face> survivors = plan.old_faces;
  for_each_blade(m, edge, [&](Blade blade) {
    const std::array flanks = flanks_of(m, blade, dying);
    draft_merged_flanks(m, draft, flanks);
    std::erase(moving, m.edge(flanks[0]));
    std::erase(survivors, face_of(m, blade));
  });
  const auto moved = [&](Edge spoke, End end) {
    return plan.point(m.vertex(spoke, end) == dying ? kept : m.vertex(spoke, end));
  };
  for (const Edge spoke : moving) {
    draft.add_hinge({}, {moved(spoke, End::zero), moved(spoke, End::one)}, draft.blades_of(spoke));
  }
  for (const Face face : survivors) {
    Blade blade = m.first_blade(m.outer_loop(face));
    while (m.start(blade) != dying) blade = m.next(blade);
    draft.keep(m.edge(m.next(blade)));
    plan.triangles.push_back(
        {{draft.heir(blade), draft.heir(m.next(blade)), draft.heir(m.previous(blade))}, face});
  }
  return rebuild(m, plan, [&] {
    for (const Edge spoke : spokes) apply(m, OpenCycle{spoke}).value();
    apply(m, RetractWire{edge, dying}).value();
  });
}

}  // namespace brepbench::detail
