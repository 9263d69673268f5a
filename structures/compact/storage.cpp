// What `compact` allocates, with each side table as a record type of its own.
#include <brepbench/structures/compact/compact.hpp>

namespace brepbench {
namespace {

RecordUsage column_usage(std::string_view name, std::vector<FieldInfo> fields, const auto& column) {
  return {name, std::move(fields), column.count(), column.heap_bytes()};
}

}  // namespace

void compact::BladeTable::add_usage(Storage& storage) const {
  std::size_t edges = 0;
  for (std::uint32_t i = 0; i < slot_count() / 2; ++i) edges += contains(Edge{i}) ? 1U : 0U;
  const std::size_t words = starts_.capacity() + owners_.capacity();
  storage.push_back({"blade slot",
                     {{"next"}, {"start"}, {"loop"}},
                     nexts_.live_count(),
                     nexts_.heap_bytes() + words * sizeof(std::uint32_t)});
  storage.push_back({"edge", {{"curve", FieldKind::geometry}}, edges, 0});
  storage.push_back(
      column_usage("radial", {{"next"}, {"previous", FieldKind::back_link}}, radial_));
  storage.push_back(column_usage("edge anchor", {{"first"}}, anchors_));
}

Storage Compact::storage() const {
  Storage all = Queries::storage();
  blades_.add_usage(all);
  all.push_back({"sheet",
                 {{"members"}},
                 pool<compact::GroupSide>().live_count() / 2,
                 group_members_.capacity() * sizeof(std::uint32_t)});
  all.push_back({"neighbour count",
                 {{"changes"}},
                 neighbour_changes_.size(),
                 neighbour_changes_.capacity() * sizeof(std::uint32_t)});
  all.push_back(column_usage("listed end", {{"next"}}, next_spokes_));
  all.push_back(column_usage("hole list", {{"first"}}, first_holes_));
  all.push_back(
      column_usage("disk anchor", {{"next"}, {"previous", FieldKind::back_link}}, corners_));
  return all;
}

void Compact::reserve(const Census& census) {
  pool<Vertex>().reserve(census.vertices);
  pool<Face>().reserve(census.faces);
  blades_.reserve(census.edges);
}

void Compact::shrink_to_fit() {
  Queries::shrink_to_fit();
  blades_.shrink_to_fit();
  corners_.shrink_to_fit();
  next_spokes_.shrink_to_fit();
  first_holes_.shrink_to_fit();
  group_members_.shrink_to_fit();
  neighbour_changes_.shrink_to_fit();
}

}  // namespace brepbench
