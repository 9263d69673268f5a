// The records of Yamaguchi's structure for r-sets. Corners and disks are in
// records/corner_lists.hpp, loops in records/loop_lists.hpp, faces in records/two_sided_faces.hpp.
#pragma once

#include <brepbench/structures/shared/corner_lists.hpp>
#include <brepbench/structures/shared/loop_lists.hpp>
#include <brepbench/structures/shared/two_sided_faces.hpp>

namespace brepbench::halfwedge {

/// A fan, the blade that starts there, and half of the wedge on each side. Its arrays are indexed
/// by Side: the front is outside, and the back inside. That of a ring has no edge, and is its own
/// mate and neighbour.
struct HalfwedgeRecord {
  using Id = Blade;
  static constexpr std::string_view name = "halfwedge";

  Flagged<Edge, Sense> edge{};
  Vertex vertex{};
  Loop loop{};
  Blade next{};                 ///< CCL
  Blade previous{};             ///< CL
  std::array<Blade, 2> mate{};  ///< OM and IM
  std::array<Disk, 2> disk{};   ///< Outside at its start, and inside at its finish.

  static constexpr void fields(auto&& field) {
    field.optional("edge", &HalfwedgeRecord::edge);
    field.link("vertex", &HalfwedgeRecord::vertex);
    field.link("loop", &HalfwedgeRecord::loop);
    field.link("next", &HalfwedgeRecord::next);
    field.back("previous", &HalfwedgeRecord::previous);
    field.pair("outside_mate", "inside_mate", &HalfwedgeRecord::mate);
    field.pair("outside_disk", "inside_disk", &HalfwedgeRecord::disk);
  }
};

struct EdgeRecord {
  using Id = Edge;
  static constexpr std::string_view name = "edge";

  Blade halfwedge{};  ///< A forward one.

  static constexpr void fields(auto&& field) {
    field.link("halfwedge", &EdgeRecord::halfwedge);
    field.geometry("curve");
  }
};

using Store = RecordStore<HalfwedgeRecord, CornerRecord, DiskRecord, CornerVertexRecord, EdgeRecord,
                          BladeLoopRecord, TwoSidedFaceRecord, FaceSideRecord, SidedShellRecord,
                          RegionRecord>;

}  // namespace brepbench::halfwedge
