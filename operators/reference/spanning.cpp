#include <brepbench/operators/reference/corners.hpp>
#include <brepbench/operators/reference/regions.hpp>
#include <brepbench/operators/reference/spanning.hpp>

namespace brepbench::reference {
namespace {

Nook leaving_nook(const Records& records, const Passage& passage) {
  return records.wedge_nook(passage.edge, passage.wedge, start_end(passage.sense));
}

Nook arriving_nook(const Records& records, const Passage& passage) {
  return records.wedge_nook(passage.edge, passage.wedge, opposite(start_end(passage.sense)));
}

const Passage& passage_before(std::span<const Passage> cycle, std::size_t at) {
  return at == 0 ? cycle.back() : cycle[at - 1];
}

/// For each vertex of the cycle, the disk that the new face cuts in two, or none if it joins two.
Result<std::vector<Nook>> disks_cut(const Records& records, std::span<const Passage> cycle) {
  std::vector<Nook> cut;
  for (std::size_t at = 0; at < cycle.size(); ++at) {
    const Passage& earlier = passage_before(cycle, at);
    const Nook arriving = disk_of(records, arriving_nook(records, earlier));
    const Nook leaving = disk_of(records, leaving_nook(records, cycle[at]));
    if (records.corner(arriving) != records.corner(leaving)) {
      return Refusal{Cause::different_corners, earlier.edge, cycle[at].edge};
    }
    cut.push_back(arriving == leaving ? leaving : Nook{});
  }
  return cut;
}

/// For each of `disks`, the position in the cycle of the corner that it lies in.
Result<std::vector<std::size_t>> places_of(const Records& records, std::span<const Nook> disks,
                                           std::span<const Nook> cut) {
  std::vector<std::size_t> places;
  std::vector<Nook> seen(cut.begin(), cut.end());
  for (const Nook nook : disks) {
    const Refusal refusal{Cause::wrong_disks, element_of(nook)};
    if (unless_live(records, nook)) return refusal;
    const auto place = std::ranges::find_if(
        cut, [&](Nook disk) { return disk && records.corner(disk) == records.corner(nook); });
    const Nook disk = disk_of(records, nook);
    if (place == cut.end() || std::ranges::count(seen, disk) > 0) return refusal;
    seen.push_back(disk);
    places.push_back(place - cut.begin());
  }
  return places;
}

/// Both sides of the face are in the old region, and both sides of each fan in the old corner.
Made make_spanning_face(Records& records, std::span<const Passage> cycle) {
  const Region region = records.region(records.part(leaving_nook(records, cycle.front())));
  std::vector<Blade> blades;
  for (const Passage& passage : cycle) {
    const Corner corner = records.corner(leaving_nook(records, passage));
    blades.push_back(records.blades.make({passage.edge, passage.sense, {corner, corner}}));
  }
  for (std::size_t at = 0; at < cycle.size(); ++at) {
    std::vector<Blade> radial = records.radial_from(cycle[at].wedge);
    radial.insert(radial.begin() + (radial.empty() ? 0 : 1), blades[at]);
    records.set_radial(cycle[at].edge, radial);
  }
  const Made made{.blade = blades.front(),
                  .loop = records.loops.make({}),
                  .face = records.faces.make({{region, region}})};
  records.set_loop(made.loop, blades);
  records.set_loops(made.face, made.loop, {});
  return made;
}

/// Puts the face in, and splits the corners whose disks it cuts.
Result<Made> span_corners(Records& records, std::span<const Passage> cycle,
                          std::span<const Nook> disks) {
  const auto cut = disks_cut(records, cycle);
  if (!cut) return cut.refusal();
  const auto places = places_of(records, disks, *cut);
  if (!places) return places.refusal();

  const Made made = make_spanning_face(records, cycle);
  const std::vector<Blade> blades = records.loop_from(made.blade);
  for (std::size_t at = 0; at < blades.size(); ++at) {
    if (!(*cut)[at]) continue;
    records.set_corner(records.fan_mate({blades[at], Side::front}), records.new_corner());
  }
  for (std::size_t at = 0; at < disks.size(); ++at) {
    records.set_corner(disks[at], records.corners(blades[(*places)[at]])[index(Side::back)]);
  }
  return made;
}

/// Joins the corners on the two sides of the fan, and appends the other disks that were behind it.
void join_corners_at(Records& records, Blade fan, std::vector<Nook>& behind) {
  const auto [front, back] = records.corners(fan);
  if (front == back) return;
  const Nook own = disk_of(records, records.fan_mate({fan, Side::front}));
  for (const Nook disk : disks_of_corner(records, own)) {
    records.set_corner(disk, front);
    if (disk != own) behind.push_back(disk);
  }
}

}  // namespace

std::optional<Refusal> not_a_simple_cycle(const Records& records, std::span<const Passage> cycle) {
  if (cycle.empty()) return Refusal{Cause::not_a_cycle};
  for (const Passage& passage : cycle) {
    if (const auto no = not_a_wedge(records, passage.edge, passage.wedge)) return no;
  }
  std::vector<Element> used;
  for (std::size_t at = 0; at < cycle.size(); ++at) {
    const Passage& earlier = passage_before(cycle, at);
    const Vertex vertex = records.vertex(leaving_nook(records, cycle[at]));
    if (vertex != records.vertex(arriving_nook(records, earlier))) {
      return Refusal{Cause::not_a_cycle, earlier.edge, cycle[at].edge};
    }
    append(used, std::array<Element, 2>{vertex, cycle[at].edge});
  }
  std::ranges::sort(used);
  const auto twice = std::ranges::adjacent_find(used);
  if (twice != used.end()) return Refusal{Cause::repeated_element, *twice};
  return {};
}

Result<Made> put_face(Trial& trial, std::span<const Passage> cycle, std::span<const Nook> disks,
                      const RegionSplit* split) {
  Records& records = trial.records;
  if (const auto no = not_a_simple_cycle(records, cycle)) return *no;
  const Part first = records.part(leaving_nook(records, cycle.front()));
  std::vector<Edge> edges;
  for (const Passage& passage : cycle) {
    if (records.region(records.part(leaving_nook(records, passage))) != records.region(first)) {
      return Refusal{Cause::different_regions, cycle.front().edge, passage.edge};
    }
    edges.push_back(passage.edge);
  }
  const auto voids = split != nullptr
                         ? moving_voids(trial.before, *split, trial.before.shell(first))
                         : std::vector<Part>{};
  if (!voids) return voids.refusal();
  // A cycle that separates its shell bounds either half, so only then is a tracing needed.
  const bool bounds = bounds_faces(records, edges);

  Result<Made> spanned = span_corners(records, cycle, disks);
  if (!spanned || (!bounds && split == nullptr)) return spanned;
  Made made = *spanned;
  Tracing tracing{records};
  const bool separates = !tracing.same_shell({made.face, Side::front}, {made.face, Side::back});
  if (bounds && !separates) return Refusal{Cause::bounds_faces, edges.front()};
  if (split == nullptr) return Refusal{Cause::separates, edges.front()};
  if (!separates) return Refusal{Cause::does_not_separate, edges.front()};

  const Part inside{made.face, split->side};
  trial.patches = tracing.other_patches(inside);
  if (!tracing.same_patches(split->patches, trial.patches)) {
    return Refusal{Cause::wrong_patches, edges.front()};
  }
  made.region = make_region(records, tracing.shell(inside), *voids);
  return made;
}

Result<std::vector<Part>> voids_freed(const ReferenceView& model, Part front, Part back,
                                      std::optional<Side> dying) {
  const bool differ = model.region(front) != model.region(back);
  if (differ != dying.has_value()) {
    return differ ? Refusal{Cause::different_regions, model.region(front), model.region(back)}
                  : Refusal{Cause::same_region, element_of(front), model.region(front)};
  }
  if (!dying) return std::vector<Part>{};
  const Part inside = *dying == Side::front ? front : back;
  if (const auto no = not_enclosed(model, inside)) return *no;
  return voids_of(model, model.region(inside));
}

CloseRegion take_face(Records& records, Face face, std::optional<Side> dying) {
  CloseRegion inverse;
  if (dying) {
    inverse.split = {.side = *dying, .patches = Tracing{records}.other_patches({face, *dying})};
    merge_regions(records, records.region({face, *dying}),
                  records.region({face, opposite(*dying)}));
  }
  const Loop loop = records.faces[face].outer;
  const std::vector<Blade> blades = records.loop_from(records.loops[loop].first);
  for (const Blade blade : blades) join_corners_at(records, blade, inverse.disks);

  for (const Blade blade : blades) {
    const BladeRow row = records.blades[blade];
    const bool is_last = row.radial_next == blade;
    inverse.cycle.push_back({row.edge, row.sense, is_last ? Blade{} : row.radial_previous});
    if (is_last) {
      Corners ends{row.corners[0], records.blades[row.next].corners[0]};
      if (row.sense == Sense::backward) std::swap(ends[0], ends[1]);
      records.set_wire(row.edge, records.region({face, Side::front}), ends);
    } else {
      const std::vector<Blade> radial = records.radial_from(blade);
      records.set_radial(row.edge, std::span{radial}.subspan(1));
    }
  }
  for (const Blade blade : blades) records.blades.kill(blade);
  records.loops.kill(loop);
  records.faces.kill(face);
  return inverse;
}

}  // namespace brepbench::reference
