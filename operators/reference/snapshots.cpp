// From a snapshot to the reference's records, and back.
#include <brepbench/operators/reference/survey.hpp>

namespace brepbench::reference {
namespace {

void load_edges(const Snapshot& snapshot, Records& records) {
  for (const auto& row : snapshot.blades) records.blades.make({row.edge, row.sense});
  for (const auto& row : snapshot.edges) {
    const Edge edge = records.edges.make({row.ends});
    if (snapshot.radial[edge.index()].empty()) {
      records.set_wire(edge, row.region, records.new_corners());
    } else {
      records.set_radial(edge, snapshot.radial[edge.index()]);
    }
  }
}

void load_faces(const Snapshot& snapshot, Records& records) {
  for (const auto& row : snapshot.loops) {
    const Loop loop = records.loops.make({});
    if (row.ring_vertex) {
      records.set_ring(loop, row.ring_vertex, records.new_corners());
    } else {
      records.set_loop(loop, snapshot.loop_blades[loop.index()]);
    }
  }
  for (const auto& row : snapshot.faces) {
    std::vector<Loop> holes;
    for (std::uint32_t hole = 1; hole < row.loop_count; ++hole) {
      holes.emplace_back(row.first_loop.index() + hole);
    }
    records.set_loops(records.faces.make({row.regions}), row.first_loop, std::move(holes));
  }
}

void load_corners(const Snapshot& snapshot, Records& records) {
  for (const Blade blade : records.blades.live()) {
    for (const Nook nook : {Nook{blade, Side::front}, Nook{blade, Side::back}}) {
      if (!records.corner(nook)) records.set_corner(nook, records.new_corner());
    }
  }
  for (std::size_t corner = 0; corner < snapshot.shared_corners.size(); ++corner) {
    const Corner label = records.new_corner();
    for (const Nook disk : snapshot.shared_corners[corner]) records.set_corner(disk, label);
  }
}

void write_edges(const Records& records, const Order& order, Snapshot& out) {
  out.edges.clear();
  out.radial.clear();
  for (const Edge edge : order.names.edges) {
    const EdgeRow& row = records.edges[edge];
    out.edges.push_back({{order.vertices[row.ends[0]], order.vertices[row.ends[1]]},
                         row.region ? order.regions[row.region] : Region{}});
    records.for_each_blade(edge, [&](Blade of) { out.radial.items.push_back(order.blades[of]); });
    out.radial.close_list();
  }
  out.blades.clear();
  for (const Blade blade : order.names.blades) {
    out.blades.push_back({order.edges[records.blades[blade].edge], records.blades[blade].sense});
  }
}

void write_faces(const Records& records, const Order& order, Snapshot& out) {
  out.faces.clear();
  for (const Face face : order.names.faces) {
    const FaceRow& row = records.faces[face];
    out.faces.push_back({{order.regions[row.regions[0]], order.regions[row.regions[1]]},
                         order.loops[row.outer],
                         0});
  }
  out.loops.clear();
  out.loop_blades.clear();
  for (const Loop loop : order.names.loops) {
    const LoopRow& row = records.loops[loop];
    const Face face = order.faces[row.face];
    ++out.faces[face.index()].loop_count;
    out.loops.push_back({face, row.first ? Vertex{} : order.vertices[row.ring_vertex]});
    records.for_each_blade(loop,
                           [&](Blade of) { out.loop_blades.items.push_back(order.blades[of]); });
    out.loop_blades.close_list();
  }
}

void write_shared_corners(const Order& order, const VertexLinks& links, Snapshot& out) {
  // Numbers of different kinds compare otherwise than the names did, so both levels are sorted.
  std::vector<std::pair<Nook, std::size_t>> by_least_disk;
  for (std::size_t corner = 0; corner < links.disks.size(); ++corner) {
    if (links.disks[corner].size() < 2) continue;
    Nook least;
    for (const Nook disk : links.disks[corner]) least = std::min(least, order.number(disk));
    by_least_disk.emplace_back(least, corner);
  }
  std::ranges::sort(by_least_disk);
  Lists<Nook>& shared = out.shared_corners;
  shared.clear();
  for (const auto& [least, corner] : by_least_disk) {
    for (const Nook disk : links.disks[corner]) shared.items.push_back(order.number(disk));
    shared.close_list();
    std::ranges::sort(shared[shared.size() - 1]);
  }
}

}  // namespace

Records records_of(const Snapshot& snapshot) {
  Records records;
  for (std::uint32_t region = 0; region < snapshot.region_count; ++region) records.regions.make({});
  for (const auto& row : snapshot.vertices) records.vertices.make({row.region});
  load_edges(snapshot, records);
  load_faces(snapshot, records);
  load_corners(snapshot, records);
  return records;
}

void write_snapshot(const Records& records, const Order& order, const VertexLinks& links,
                    Snapshot& out) {
  out.region_count = static_cast<std::uint32_t>(order.names.regions.size());
  out.vertices.clear();
  for (const Vertex vertex : order.names.vertices) {
    const Region region = records.vertices[vertex].region;
    out.vertices.push_back({region ? order.regions[region] : Region{}});
  }
  write_edges(records, order, out);
  write_faces(records, order, out);
  write_shared_corners(order, links, out);
}

}  // namespace brepbench::reference
