#include <brepbench/operators/reference/survey.hpp>

#include <tuple>

namespace brepbench::reference {
namespace {

template <class H>
void number_names(const std::vector<H>& names, std::uint32_t limit, Chart<H, H>& numbers) {
  numbers.cover(limit);
  for (std::size_t number = 0; number < names.size(); ++number) numbers[names[number]] = H{number};
}

/// Sorts items into `count` lists. `for_each_item` gives (list, item) pairs, and runs twice.
template <class T>
void sort_into(Lists<T>& lists, std::size_t count, auto for_each_item) {
  auto& offsets = lists.offsets;
  offsets.assign(count + 2, 0);
  for_each_item([&](std::uint32_t list, T /*item*/) { ++offsets[list + 2]; });
  std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
  lists.items.resize(offsets.back());
  for_each_item([&](std::uint32_t list, T item) { lists.items[offsets[list + 1]++] = item; });
  offsets.pop_back();
}

void clear_each(std::vector<std::vector<Shell>>& lists, std::size_t count) {
  if (lists.size() < count) lists.resize(count);
  for (std::size_t list = 0; list < count; ++list) lists[list].clear();
}

}  // namespace

void Order::derive(const Records& records) {
  names.vertices = records.vertices.live();
  names.edges = records.edges.live();
  names.blades = records.blades.live();
  names.faces = records.faces.live();
  names.regions = records.regions.live();
  names.loops.clear();
  // A ring's first blade is none, which sorts after every blade.
  const auto rank = [&](Loop hole) {
    return std::tuple{records.loops[hole].first, records.loops[hole].ring_vertex, hole};
  };
  for (const Face face : names.faces) {
    const auto first_hole = std::ssize(names.loops) + 1;
    records.for_each_loop(face, [&](Loop loop) { names.loops.push_back(loop); });
    std::ranges::sort(names.loops.begin() + first_hole, names.loops.end(), {}, rank);
  }
  number_names(names.vertices, records.vertices.limit(), vertices);
  number_names(names.edges, records.edges.limit(), edges);
  number_names(names.blades, records.blades.limit(), blades);
  number_names(names.loops, records.loops.limit(), loops);
  number_names(names.faces, records.faces.limit(), faces);
  number_names(names.regions, records.regions.limit(), regions);
}

Nook Order::number(Nook nook) const {
  if (nook.is_feather()) return {blades[nook.blade()], nook.side()};
  if (nook.kind() == NookKind::wire_end) return {edges[nook.wire()], nook.end()};
  if (nook.kind() == NookKind::ring_side) return {loops[nook.ring()], nook.side()};
  return Nook{vertices[nook.vertex()]};
}

void Stars::derive(const Records& records, const Order& order) {
  sort_into(spokes, order.names.vertices.size(), [&](auto add) {
    for (const Edge edge : records.edges.live()) {
      for (const End end : {End::zero, End::one}) {
        add(order.vertices[records.vertex(edge, end)].index(), Spoke{edge, end});
      }
    }
    for (const Loop loop : records.loops.live()) {
      const Vertex at = records.loops[loop].ring_vertex;
      if (at) add(order.vertices[at].index(), Spoke{loop});
    }
  });
}

void VertexLinks::find_disks(const Records& records, const Order& order) {
  found_.clear();
  const auto add = [&](Nook least) {
    records.for_each_member(least, [&](Nook member) { disk[member] = least; });
    found_.push_back(least);
  };
  for (const Blade blade : order.names.blades) {
    disk[{blade, Side::front}] = disk[{blade, Side::back}] = {};
  }
  for (const Blade blade : order.names.blades) {
    for (const Nook nook : {Nook{blade, Side::front}, Nook{blade, Side::back}}) {
      if (!disk[nook]) add(nook);
    }
  }
  for (const Edge edge : order.names.edges) {
    if (records.is_wire(edge)) add({edge, End::zero}), add({edge, End::one});
  }
  for (const Loop loop : order.names.loops) {
    if (records.is_ring(loop)) add({loop, Side::front}), add({loop, Side::back});
  }
  for (const Vertex vertex : order.names.vertices) {
    if (records.is_lone(vertex)) add(Nook{vertex});
  }
  std::ranges::sort(found_, {}, &Nook::code);
}

void VertexLinks::derive(const Records& records, const Order& order) {
  const std::size_t codes =
      std::size_t{8} * std::max({records.blades.limit(), records.edges.limit(),
                                 records.loops.limit(), records.vertices.limit()});
  disk.cover(codes);
  corner_of_disk.cover(codes);
  least_with_label_.cover(records.corner_labels);
  find_disks(records, order);

  for (const Nook each : found_) {
    if (const Corner label = records.corner(each)) least_with_label_[label] = {};
  }
  std::uint32_t count = 0;
  for (const Nook each : found_) {
    const Corner label = records.corner(each);
    if (label && least_with_label_[label]) {
      corner_of_disk[each] = corner_of_disk[least_with_label_[label]];
    } else {
      corner_of_disk[each] = count++;
      if (label) least_with_label_[label] = each;
    }
  }
  sort_into(disks, count, [&](auto add) {
    for (const Nook each : found_) add(corner_of_disk[each], each);
  });
  sort_into(corners, order.names.vertices.size(), [&](auto add) {
    for (std::uint32_t corner = 0; corner < count; ++corner) {
      add(order.vertices[records.vertex(disks[corner][0])].index(), disks[corner][0]);
    }
  });
}

void Bodies::derive(const Records& records, const Order& order) {
  sets_.reset(order.names.vertices.size());
  join_components(records, sets_, [&](Vertex vertex) { return order.vertices[vertex].index(); });
  component_count = sets_.label(labels_);
  component.cover(records.vertices.limit());
  for (std::size_t number = 0; number < labels_.size(); ++number) {
    component[order.names.vertices[number]] = labels_[number];
  }
  find_shells(records, order);
  find_outer_shells(order);
  sort_into(parts, shells.size(), [&](auto add) {
    records.for_each_part([&](Part part) { add(shell[part].index(), part); });
  });
  sort_into(of_regions, order.names.regions.size(), [&](auto add) {
    for (const bool outer : {true, false}) {
      for (std::size_t each = 0; each < shells.size(); ++each) {
        if (shells[each].is_outer != outer) continue;
        add(order.regions[shells[each].region].index(), Shell{each});
      }
    }
  });
}

void Bodies::find_shells(const Records& records, const Order& order) {
  shells.clear();
  shell.cover(records.part_codes());
  clear_each(shells_by_region_, order.names.regions.size());
  clear_each(shells_by_component_, component_count);
  records.for_each_part([&](Part part) {
    shell[part] = shell_between(component[records.vertex(part)], records.region(part), order);
  });
}

Shell Bodies::shell_between(std::uint32_t of_component, Region region, const Order& order) {
  auto& of_region = shells_by_region_[order.regions[region].index()];
  auto& of_body = shells_by_component_[of_component];
  for (const Shell known : of_region.size() < of_body.size() ? of_region : of_body) {
    const ShellRow& row = shells[known.index()];
    if (row.component == of_component && row.region == region) return known;
  }
  shells.push_back({of_component, region, true});
  of_region.emplace_back(shells.size() - 1);
  return of_body.emplace_back(shells.size() - 1);
}

// On the way down from the unbounded region, the shell by which a component is reached is a void.
void Bodies::find_outer_shells(const Order& order) {
  std::vector<bool> reached(component_count);
  std::vector<Region> open{unbounded_region};
  while (!open.empty()) {
    const Region region = open.back();
    open.pop_back();
    for (const Shell entry : shells_by_region_[order.regions[region].index()]) {
      ShellRow& row = shells[entry.index()];
      if (reached[row.component]) continue;
      reached[row.component] = true;
      row.is_outer = false;
      for (const Shell other : shells_by_component_[row.component]) {
        if (other != entry) open.push_back(shells[other.index()].region);
      }
    }
  }
}

const Order& Survey::order(const Records& records) {
  if (!std::exchange(fresh_.order, true)) order_.derive(records);
  return order_;
}

const Stars& Survey::stars(const Records& records) {
  if (!std::exchange(fresh_.stars, true)) stars_.derive(records, order(records));
  return stars_;
}

const VertexLinks& Survey::links(const Records& records) {
  if (!std::exchange(fresh_.links, true)) links_.derive(records, order(records));
  return links_;
}

const Bodies& Survey::bodies(const Records& records) {
  if (!std::exchange(fresh_.bodies, true)) bodies_.derive(records, order(records));
  return bodies_;
}

const Snapshot& Survey::snapshot(const Records& records) {
  if (!std::exchange(fresh_.snapshot, true)) {
    write_snapshot(records, order(records), links(records), snapshot_);
  }
  return snapshot_;
}

}  // namespace brepbench::reference
