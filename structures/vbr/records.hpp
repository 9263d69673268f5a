// The records of the vertex-based representation (Gursoz, Choi and Prinz 1990), reconstructed from
// what Yamaguchi and Kimura (1995) and Lee and Lee (1996) say of it. Walls, loops and cusps come in
// mated pairs, the front one first. Zones and disks are in records/corner_lists.hpp.
#pragma once

#include <brepbench/structures/shared/corner_lists.hpp>
#include <brepbench/structures/shared/side_lists.hpp>

namespace brepbench::vbr {

using Wall = ShellSide;
using WallLoop = Handle<struct WallLoopTag>;
using Orientation = Handle<struct OrientationTag>;
using Cusp = Handle<struct CuspTag>;

/// Where one side of a loop leaves a vertex. A cusp behind a face runs against its mate in front.
/// A ring and a wire each have one pair, alone in their disks; the wires of a shell are linked to
/// each other as if they were a loop.
struct CuspRecord {
  using Id = Cusp;
  static constexpr std::string_view name = "cusp";

  Orientation orientation{};  ///< None in a ring.
  Either<WallLoop, Shell> owner{};
  Cusp mate{};
  Disk disk{};
  Cusp next_in_loop{};         ///< CCL
  Cusp next_in_orientation{};  ///< CR
  Cusp next_in_disk{};         ///< CCD

  static constexpr void fields(auto&& field) {
    field.optional("orientation", &CuspRecord::orientation);
    field.link("owner", &CuspRecord::owner);
    field.link("mate", &CuspRecord::mate);
    field.link("disk", &CuspRecord::disk);
    field.link("next_in_loop", &CuspRecord::next_in_loop);
    field.link("next_in_orientation", &CuspRecord::next_in_orientation);
    field.link("next_in_disk", &CuspRecord::next_in_disk);
  }
};

/// The cusps that run one way along an edge.
struct OrientationRecord {
  using Id = Orientation;
  static constexpr std::string_view name = "edge orientation";

  Flagged<Edge, End> edge{};  ///< With the end at which they start.
  Cusp cusp{};

  static constexpr void fields(auto&& field) {
    field.link("edge", &OrientationRecord::edge);
    field.link("cusp", &OrientationRecord::cusp);
  }
};

struct EdgeRecord {
  using Id = Edge;
  static constexpr std::string_view name = "edge";

  std::array<Orientation, 2> orientation{};  ///< Their cusps are mates.

  static constexpr void fields(auto&& field) {
    field.pair("forward", "backward", &EdgeRecord::orientation);
    field.geometry("curve");
  }
};

struct WallLoopRecord {
  using Id = WallLoop;
  static constexpr std::string_view name = "loop";

  Wall wall{};
  WallLoop mate{};
  Cusp cusp{};
  WallLoop next{};
  WallLoop previous{};

  static constexpr void fields(auto&& field) {
    field.link("wall", &WallLoopRecord::wall);
    field.link("mate", &WallLoopRecord::mate);
    field.link("cusp", &WallLoopRecord::cusp);
    field.optional("next", &WallLoopRecord::next);
    field.back("previous", &WallLoopRecord::previous);
  }
};

struct WallRecord {
  using Id = Wall;
  static constexpr std::string_view name = "wall";

  Flagged<Face, Side> face{};
  Shell shell{};
  Wall mate{};
  WallLoop loop{};
  Wall next{};
  Wall previous{};

  static constexpr void fields(auto&& field) {
    field.link("face", &WallRecord::face);
    field.link("shell", &WallRecord::shell);
    field.link("mate", &WallRecord::mate);
    field.link("loop", &WallRecord::loop);
    field.optional("next", &WallRecord::next);
    field.back("previous", &WallRecord::previous);
  }
};

struct FaceRecord {
  using Id = Face;
  static constexpr std::string_view name = "face";

  Wall wall{};  ///< The front one.

  static constexpr void fields(auto&& field) {
    field.link("wall", &FaceRecord::wall);
    field.geometry("surface");
  }
};

struct ZoneRecord : CornerRecord {
  static constexpr std::string_view name = "zone";
};

struct ShellRecord : SidedShellRecord {
  Cusp wire{};
  Corner ball{};  ///< The zone of a lone vertex.

  static constexpr void fields(auto&& field) {
    SidedShellRecord::fields(field);
    field.optional("wire", &ShellRecord::wire);
    field.optional("ball", &ShellRecord::ball);
  }
};

using Store =
    RecordStore<CuspRecord, DiskRecord, ZoneRecord, CornerVertexRecord, OrientationRecord,
                EdgeRecord, WallLoopRecord, WallRecord, FaceRecord, ShellRecord, RegionRecord>;

}  // namespace brepbench::vbr
