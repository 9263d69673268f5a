#include <brepbench/operators/reference/corners.hpp>
#include <brepbench/operators/reference/regions.hpp>
#include <brepbench/operators/reference/spanning.hpp>

namespace brepbench::reference {
namespace {

bool holds(std::span<const Nook> nooks, Nook nook) { return std::ranges::count(nooks, nook) > 0; }

/// The least members of `op.disks`, which are other disks of the corner and all different.
Result<std::vector<Nook>> leaving_disks(const Records& records, const UnpinchVertex& op) {
  if (op.disks.empty()) return Refusal{Cause::wrong_disks, element_of(op.corner)};
  std::vector<Nook> disks;
  for (const Nook nook : op.disks) {
    const Refusal refusal{Cause::wrong_disks, element_of(nook)};
    if (unless_live(records, nook) || records.corner(nook) != records.corner(op.corner))
      return refusal;
    const Nook disk = disk_of(records, nook);
    if (holds(disks, disk) || disk == disk_of(records, op.corner)) return refusal;
    disks.push_back(disk);
  }
  return disks;
}

/// These disks of one corner, and all disks that pieces and other corners join to them.
std::vector<Nook> with_all_behind(const Records& records, std::vector<Nook> disks) {
  const Corner shared = records.corner(disks.front());
  for (std::size_t reached = 0; reached < disks.size(); ++reached) {
    std::vector<Nook> joined = disks_of_piece(records, disks[reached]);
    if (records.corner(disks[reached]) != shared) {
      append(joined, disks_of_corner(records, disks[reached]));
    }
    for (const Nook disk : joined) {
      if (!holds(disks, disk)) disks.push_back(disk);
    }
  }
  return disks;
}

bool names_pieces(const Records& records, std::span<const Nook> given,
                  std::span<const Nook> pieces) {
  const auto is_dead = [&](Nook nook) { return unless_live(records, nook).has_value(); };
  return given.size() == pieces.size() && std::ranges::none_of(given, is_dead) &&
         std::ranges::equal(pieces_of(records, given), pieces);
}

Spoke spoke_of(const Records& records, Nook nook) {
  if (nook.is_feather()) return records.spoke(nook.feather());
  return nook.kind() == NookKind::wire_end ? Spoke{nook.wire(), nook.end()} : Spoke{nook.ring()};
}

/// Turns a list of blades for an edge that points the other way.
void turn_blades(Records& records, std::vector<Blade>& blades) {
  std::ranges::reverse(blades);
  for (const Blade blade : blades) {
    records.blades.edit(blade).sense = opposite(records.blades[blade].sense);
  }
}

/// The other blades of its edge, from the next one.
std::vector<Blade> others_about(const Records& records, Blade blade) {
  std::vector<Blade> radial = records.radial_from(blade);
  radial.erase(radial.begin());
  return radial;
}

/// Shrinks away a face of two blades, of which `kept` is forward, and the edge of the other.
/// Returns the blades that take the place of `kept`.
std::vector<Blade> shrink_face(Records& records, Blade kept) {
  const BladeRow row = records.blades[kept];
  const BladeRow other = records.blades[row.next];
  const Face face = records.face(kept);
  std::vector<Blade> moved = others_about(records, row.next);
  if (other.sense == Sense::forward) turn_blades(records, moved);

  std::vector<Blade> radial = others_about(records, kept);
  append(radial, moved);
  if (radial.empty()) {
    records.set_wire(row.edge, records.region({face, Side::front}),
                     {row.corners[0], other.corners[0]});
  } else {
    records.set_radial(row.edge, radial);
  }
  records.edges.kill(other.edge);
  records.blades.kill(kept);
  records.blades.kill(row.next);
  records.loops.kill(row.loop);
  records.faces.kill(face);
  return moved;
}

/// The reverse of shrink_face: moves the blades to a new edge, with a face between the two edges.
Made open_face(Records& records, const UnpinchEdge& op, std::vector<Element>& remade) {
  const Blade last = op.last ? op.last : op.wedge;
  const auto beside = [&](End end) {
    return std::array{records.wedge_nook(op.edge, last, end),
                      records.wedge_nook(op.edge, op.wedge, end)};
  };
  const auto corners = [&](End end) {
    return Corners{records.corner(beside(end)[0]), records.corner(beside(end)[1])};
  };
  const auto [front, back] = beside(End::zero);
  const auto [from, to] = records.edges[op.edge].ends;
  const Edge edge = records.edges.make({ends_for(op.sense, from, to)});
  const Blade there = records.blades.make({op.edge, Sense::forward, corners(End::zero)});
  const Blade again = records.blades.make({edge, opposite(op.sense), corners(End::one)});
  const Face face = records.faces.make(
      {{records.region(records.part(front)), records.region(records.part(back))}});
  const Loop loop = records.loops.make({});
  records.set_loop(loop, std::array{there, again});
  records.set_loops(face, loop, {});

  std::vector<Blade> staying =
      records.radial_from(op.wedge ? records.blades[op.wedge].radial_next : Blade{});
  const auto cut = op.last ? std::ranges::find(staying, op.last) + 1 : staying.begin();
  std::vector<Blade> moving(staying.begin(), cut);
  staying.erase(staying.begin(), cut);
  const Made made{.edge = edge, .blade = op.last ? moving.front() : Blade{}, .face = face};
  remade.assign(moving.begin(), moving.end());
  if (op.sense == Sense::backward) turn_blades(records, moving);
  staying.push_back(there);
  moving.push_back(again);
  records.set_radial(op.edge, staying);
  records.set_radial(edge, moving);
  return made;
}

}  // namespace

Outcome<PinchVertices> Trial::perform(const PinchVertices& op) {
  const Vertex kept = records.vertex(op.corner);
  const Vertex dying = records.vertex(op.dying);
  for (const Vertex vertex : {kept, dying}) {
    if (records.is_lone(vertex)) return Refusal{Cause::lone_vertex, vertex};
  }
  if (kept == dying)
    return Refusal{Cause::same_vertex, element_of(op.corner), element_of(op.dying)};
  if (before.region(op.corner) != before.region(op.dying)) {
    return Refusal{Cause::different_regions, element_of(op.corner), element_of(op.dying)};
  }

  UnpinchVertex inverse{op.corner, disks_of_corner(records, op.dying),
                        pieces_of(records, disks_at(records, dying)),
                        before.component(kept) != before.component(dying)};
  for (const Nook disk : inverse.disks) records.set_corner(disk, records.corner(op.corner));
  for (const Spoke spoke : records.spokes(dying)) records.set_vertex(spoke, kept);
  records.vertices.kill(dying);
  return done({}, std::move(inverse));
}

Outcome<UnpinchVertex> Trial::perform(const UnpinchVertex& op) {
  const Vertex old = records.vertex(op.corner);
  if (records.is_lone(old)) return Refusal{Cause::lone_vertex, old};
  if (op.disks.empty() && op.pieces.empty()) return Refusal{Cause::no_disks, element_of(op.corner)};
  // Also a wrong disk, but one that structures without corners can tell, and so must refuse.
  for (const Nook disk : op.disks) {
    if (!unless_live(records, disk) && before.shell(disk) != before.shell(op.corner)) {
      return Refusal{Cause::different_shells, element_of(op.corner), element_of(disk)};
    }
  }
  const auto leaving = leaving_disks(records, op);
  if (!leaving) return leaving.refusal();
  const std::vector<Nook> moving = with_all_behind(records, *leaving);
  // Only in a model that fits in no space can the way round lead back to the corner.
  if (holds(moving, disk_of(records, op.corner))) return Refusal{Cause::wrong_disks, old};
  pieces = pieces_of(records, moving);
  if (!names_pieces(records, op.pieces, pieces)) return Refusal{Cause::wrong_pieces, old};

  const Vertex vertex = records.new_vertex();
  const Corner corner = records.new_corner();
  for (const Nook disk : *leaving) records.set_corner(disk, corner);
  for (const Nook disk : moving) {
    records.for_each_member(
        disk, [&](Nook member) { records.set_vertex(spoke_of(records, member), vertex); });
  }
  if (connected(records, old, vertex) == op.separates) {
    return Refusal{op.separates ? Cause::does_not_separate : Cause::separates, old};
  }
  return done({.vertex = vertex}, PinchVertices{op.corner, op.disks.front()});
}

Outcome<PinchEdges> Trial::perform(const PinchEdges& op) {
  const auto [from, to] = records.edges[op.edge].ends;
  const bool is_parallel = records.vertex(op.dying, End::zero) == from;
  const Sense sense = is_parallel ? Sense::forward : Sense::backward;
  if (op.edge == op.dying) return Refusal{Cause::repeated_element, op.edge};
  if (from == to) return Refusal{Cause::same_vertex, op.edge};
  if (records.edges[op.dying].ends != ends_for(sense, from, to)) {
    return Refusal{Cause::different_vertices, op.edge, op.dying};
  }
  const std::array cycle{Passage{op.edge, Sense::forward, op.wedge},
                         Passage{op.dying, opposite(sense), op.dying_wedge}};
  const Result<Made> spanned = put_face(*this, cycle, op.disks, op.split ? &*op.split : nullptr);
  if (!spanned) return spanned.refusal();

  const std::vector<Blade> moved = shrink_face(records, spanned->blade);
  remade.assign(moved.begin(), moved.end());
  const Blade last = moved.empty() ? Blade{} : moved.back();
  return done({.blade = moved.empty() ? Blade{} : moved.front(), .region = spanned->region},
              UnpinchEdge{op.edge, op.wedge ? op.wedge : last, last, sense,
                          op.split ? std::optional{op.split->side} : std::nullopt});
}

Outcome<UnpinchEdge> Trial::perform(const UnpinchEdge& op) {
  const Blade last = op.last ? op.last : op.wedge;
  if (records.vertex(op.edge, End::zero) == records.vertex(op.edge, End::one)) {
    return Refusal{Cause::same_vertex, op.edge};
  }
  for (const Blade wedge : {op.wedge, last}) {
    if (const auto no = not_a_wedge(records, op.edge, wedge)) return *no;
  }
  const auto part_after = [&](Blade wedge) {
    return records.part(records.wedge_nook(op.edge, wedge, End::zero));
  };
  auto voids = voids_freed(before, part_after(last), part_after(op.wedge), op.dying);
  if (!voids) return voids.refusal();

  Made made = open_face(records, op, remade);
  CloseRegion closing = take_face(records, std::exchange(made.face, {}), op.dying);
  closing.split.voids = *std::move(voids);
  return done(made, PinchEdges{op.edge, closing.cycle[0].wedge, made.edge, closing.cycle[1].wedge,
                               std::move(closing.disks),
                               op.dying ? std::optional{std::move(closing.split)} : std::nullopt});
}

}  // namespace brepbench::reference
