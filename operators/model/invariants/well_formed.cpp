#include <brepbench/operators/model/invariants/checks.hpp>

#include <algorithm>

namespace brepbench::snapshot_checks {
namespace {

Violation bad_record(const char* message, std::initializer_list<Element> elements = {}) {
  return {Invariant::records, message, elements};
}

template <class T>
bool has_sound_offsets(const Lists<T>& lists) {
  return !lists.offsets.empty() && lists.offsets.front() == 0 &&
         lists.offsets.back() == lists.items.size() &&
         std::is_sorted(lists.offsets.begin(), lists.offsets.end());
}

std::optional<Violation> table_sizes(const Snapshot& model) {
  if (std::max({model.vertices.size(), model.edges.size(), model.blades.size(), model.faces.size(),
                model.loops.size()}) > max_elements) {
    return bad_record("there are too many elements of one kind");
  }
  if (model.region_count > 2 * model.faces.size() + 1) {
    return bad_record("there are more regions than the faces can bound");
  }
  if (!has_sound_offsets(model.radial) || model.radial.size() != model.edges.size()) {
    return bad_record("there is not one radial cycle for each edge");
  }
  if (!has_sound_offsets(model.loop_blades) || model.loop_blades.size() != model.loops.size()) {
    return bad_record("there is not one list of blades for each loop");
  }
  if (!has_sound_offsets(model.shared_corners)) return bad_record("the list of corners is broken");
  if (!model.has_corners && !model.shared_corners.empty()) {
    return bad_record("a snapshot without corners lists some");
  }
  return {};
}

/// Whether a region is given just where one is needed, and exists.
bool is_fit_region(const Snapshot& model, Region region, bool is_needed) {
  return is_needed && model.has_regions() ? region.index() < model.region_count : !region;
}

std::optional<Violation> face_rows(const Snapshot& model) {
  std::size_t owned_loops = 0;
  for (std::size_t at = 0; at < model.faces.size(); ++at) {
    const auto& face = model.faces[at];
    for (const Region region : face.regions) {
      if (is_fit_region(model, region, true)) continue;
      return bad_record("a side of a face is in no existing region", {Face{at}, region});
    }
    const std::size_t end = std::size_t{face.first_loop.index()} + face.loop_count;
    if (face.loop_count == 0 || end > model.loops.size()) {
      return bad_record("a face has no loops, or some that do not exist", {Face{at}});
    }
    for (std::size_t loop = face.first_loop.index(); loop < end; ++loop) {
      if (model.loops[loop].face == Face{at}) continue;
      return bad_record("a loop of a face names another face", {Face{at}, Loop{loop}});
    }
    owned_loops += face.loop_count;
  }
  if (owned_loops != model.loops.size()) return bad_record("a loop is in no face");
  return {};
}

std::optional<Violation> rows_with_vertices(const Snapshot& model,
                                            std::vector<std::uint32_t>& is_used) {
  is_used.assign(model.vertices.size(), 0);
  const auto use = [&](Vertex vertex) {
    if (vertex.index() >= is_used.size()) return false;
    is_used[vertex.index()] = 1;
    return true;
  };
  for (std::size_t at = 0; at < model.edges.size(); ++at) {
    for (const Vertex end : model.edges[at].ends) {
      if (!use(end)) return bad_record("an end of an edge does not exist", {Edge{at}, end});
    }
    if (!is_fit_region(model, model.edges[at].region, model.radial[at].empty())) {
      return bad_record("a wire, and no other edge, must lie in an existing region", {Edge{at}});
    }
  }
  for (std::size_t at = 0; at < model.loops.size(); ++at) {
    const Vertex vertex = model.loops[at].ring_vertex;
    if (model.loop_blades[at].empty() ? use(vertex) : !vertex) continue;
    return bad_record("a loop must have either blades or an existing vertex", {Loop{at}});
  }
  for (std::size_t at = 0; at < model.vertices.size(); ++at) {
    if (is_fit_region(model, model.vertices[at].region, is_used[at] == 0)) continue;
    return bad_record("a lone vertex, and no other, must lie in an existing region", {Vertex{at}});
  }
  return {};
}

bool names_a_disk(const Snapshot& model, Nook nook) {
  const std::size_t target = element_of(nook).index;
  if (nook.is_feather()) return target < model.blades.size();
  if (nook.kind() == NookKind::wire_end) {
    return target < model.edges.size() && model.radial[target].empty();
  }
  return nook.kind() == NookKind::ring_side && target < model.loops.size() &&
         model.loop_blades[target].empty();
}

std::optional<Violation> blade_and_disk_names(const Snapshot& model) {
  for (std::size_t at = 0; at < model.blades.size(); ++at) {
    const auto [edge, sense] = model.blades[at];
    if (edge.index() < model.edges.size() && index(sense) < 2) continue;
    return bad_record("a blade's edge or sense does not exist", {Blade{at}, edge});
  }
  for (const auto* lists : {&model.radial, &model.loop_blades}) {
    for (const Blade blade : lists->items) {
      if (blade.index() < model.blades.size()) continue;
      return bad_record("a cycle lists a blade that does not exist", {blade});
    }
  }
  for (const Nook nook : model.shared_corners.items) {
    if (names_a_disk(model, nook)) continue;
    return bad_record("a corner lists what is no feather, wire end or ring side",
                      {element_of(nook)});
  }
  return {};
}

std::optional<Violation> each_blade_once(const Snapshot& model, const Lists<Blade>& cycles,
                                         const char* what, std::vector<std::uint32_t>& uses) {
  uses.assign(model.blades.size(), 0);
  for (const Blade blade : cycles.items) ++uses[blade.index()];
  for (std::size_t at = 0; at < uses.size(); ++at) {
    if (uses[at] == 1) continue;
    return Violation{Invariant::blade_membership,
                     "a blade occurs " + std::to_string(uses[at]) + " times in " + what,
                     {Blade{at}}};
  }
  return {};
}

}  // namespace

std::optional<Violation> records(const Snapshot& snapshot, Scratch& scratch) {
  if (auto found = table_sizes(snapshot)) return found;
  if (auto found = face_rows(snapshot)) return found;
  if (auto found = rows_with_vertices(snapshot, scratch.numbers)) return found;
  return blade_and_disk_names(snapshot);
}

std::optional<Violation> blade_membership(const Snapshot& snapshot, Scratch& scratch) {
  auto& uses = scratch.numbers;
  if (auto found = each_blade_once(snapshot, snapshot.loop_blades, "loops", uses)) return found;
  if (auto found = each_blade_once(snapshot, snapshot.radial, "radial cycles", uses)) return found;
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    for (const Blade blade : snapshot.radial[edge]) {
      if (snapshot.blades[blade.index()].edge == Edge{edge}) continue;
      return Violation{Invariant::blade_membership,
                       "a blade is in the radial cycle of another edge",
                       {blade, Edge{edge}}};
    }
  }
  return {};
}

std::optional<Violation> closed_loops(const Snapshot& snapshot) {
  const auto start_and_finish = [&](Blade blade) {
    const auto [edge, sense] = snapshot.blades[blade.index()];
    const auto& ends = snapshot.edges[edge.index()].ends;
    return std::pair{ends[index(sense)], ends[index(opposite(sense))]};
  };
  for (std::size_t loop = 0; loop < snapshot.loops.size(); ++loop) {
    const auto blades = snapshot.loop_blades[loop];
    Blade before = blades.empty() ? Blade{} : blades.back();
    for (const Blade blade : blades) {
      if (start_and_finish(before).second != start_and_finish(blade).first) {
        return Violation{
            Invariant::closed_loops, "the next blade starts elsewhere", {before, blade}};
      }
      before = blade;
    }
  }
  return {};
}

}  // namespace brepbench::snapshot_checks
