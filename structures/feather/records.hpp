// The records of Yamaguchi and Kimura (1995). Corners and disks are in records/corner_lists.hpp.
#pragma once

#include <brepbench/structures/shared/corner_lists.hpp>
#include <brepbench/structures/shared/shell_tree.hpp>

namespace brepbench::feather {

/// Blade mates lie in slots 2n and 2n + 1, so a Feather's code is the slot of its record.
using FeatherId = Handle<struct FeatherTag>;
using EndId = Handle<struct EndTag>;
using SideId = Handle<struct SideTag>;
using Tube = Handle<struct TubeTag>;
using Ring = Handle<struct RingTag>;

/// One side of a fan, one side of a blade and one end of a wedge at once.
struct FeatherRecord {
  using Id = FeatherId;
  static constexpr std::string_view name = "feather";

  FeatherId fan_mate{};
  FeatherId blade_mate{};
  FeatherId wedge_mate{};
  Flagged<Edge, End> edge{};  ///< With the end at which it sits.
  Loop loop{};
  Disk disk{};

  static constexpr void fields(auto&& field) {
    field.link("fan_mate", &FeatherRecord::fan_mate);
    field.link("blade_mate", &FeatherRecord::blade_mate);
    field.link("wedge_mate", &FeatherRecord::wedge_mate);
    field.link("edge", &FeatherRecord::edge);
    field.link("loop", &FeatherRecord::loop);
    field.link("disk", &FeatherRecord::disk);
  }
};

struct EndRecord {
  using Id = EndId;
  static constexpr std::string_view name = "end";

  Flagged<Edge, End> edge{};
  Vertex vertex{};
  EndId next{};
  EndId previous{};

  static constexpr void fields(auto&& field) {
    field.link("edge", &EndRecord::edge);
    field.link("vertex", &EndRecord::vertex);
    field.optional("next", &EndRecord::next);
    field.back("previous", &EndRecord::previous);
  }
};

struct SideRecord {
  using Id = SideId;
  static constexpr std::string_view name = "side";

  Flagged<Face, Side> face{};
  Shell shell{};
  SideId next{};
  SideId previous{};

  static constexpr void fields(auto&& field) {
    field.link("face", &SideRecord::face);
    field.link("shell", &SideRecord::shell);
    field.optional("next", &SideRecord::next);
    field.back("previous", &SideRecord::previous);
  }
};

/// What a wire has in place of wedges.
struct TubeRecord {
  using Id = Tube;
  static constexpr std::string_view name = "tube";

  Edge edge{};
  Shell shell{};
  Disk disk_at_zero{};
  Disk disk_at_one{};
  Tube next{};
  Tube previous{};

  static constexpr void fields(auto&& field) {
    field.link("edge", &TubeRecord::edge);
    field.link("shell", &TubeRecord::shell);
    field.link("disk_at_zero", &TubeRecord::disk_at_zero);
    field.link("disk_at_one", &TubeRecord::disk_at_one);
    field.optional("next", &TubeRecord::next);
    field.back("previous", &TubeRecord::previous);
  }
};

/// What a loop without edges has in place of feathers.
struct RingRecord {
  using Id = Ring;
  static constexpr std::string_view name = "ring";

  Loop loop{};
  Disk front_disk{};
  Disk back_disk{};

  static constexpr void fields(auto&& field) {
    field.link("loop", &RingRecord::loop);
    field.link("front_disk", &RingRecord::front_disk);
    field.link("back_disk", &RingRecord::back_disk);
  }
};

struct VertexRecord {
  using Id = Vertex;
  static constexpr std::string_view name = "vertex";

  EndId end{};
  Corner corner{};

  static constexpr void fields(auto&& field) {
    field.optional("end", &VertexRecord::end);
    field.link("corner", &VertexRecord::corner);
    field.geometry("point");
  }
};

struct EdgeRecord {
  using Id = Edge;
  static constexpr std::string_view name = "edge";

  Either<FeatherId, Tube> first{};
  EndId end_zero{};
  EndId end_one{};

  static constexpr void fields(auto&& field) {
    field.link("first", &EdgeRecord::first);
    field.link("end_zero", &EdgeRecord::end_zero);
    field.link("end_one", &EdgeRecord::end_one);
    field.geometry("curve");
  }
};

struct LoopRecord {
  using Id = Loop;
  static constexpr std::string_view name = "loop";

  Either<FeatherId, Ring> first{};
  Face face{};
  Loop next{};
  Loop previous{};

  static constexpr void fields(auto&& field) {
    field.link("first", &LoopRecord::first);
    field.link("face", &LoopRecord::face);
    field.optional("next", &LoopRecord::next);
    field.back("previous", &LoopRecord::previous);
  }
};

struct FaceRecord {
  using Id = Face;
  static constexpr std::string_view name = "face";

  Loop loop{};
  SideId front{};
  SideId back{};

  static constexpr void fields(auto&& field) {
    field.link("loop", &FaceRecord::loop);
    field.link("front", &FaceRecord::front);
    field.link("back", &FaceRecord::back);
    field.geometry("surface");
  }
};

struct ShellRecord {
  using Id = Shell;
  static constexpr std::string_view name = "shell";

  Region region{};
  Shell next{};
  Shell previous{};
  SideId side{};
  Tube tube{};
  Corner ball{};

  static constexpr void fields(auto&& field) {
    field.link("region", &ShellRecord::region);
    field.optional("next", &ShellRecord::next);
    field.back("previous", &ShellRecord::previous);
    field.optional("side", &ShellRecord::side);
    field.optional("tube", &ShellRecord::tube);
    field.optional("ball", &ShellRecord::ball);
  }
};

using Store = RecordStore<FeatherRecord, EndRecord, SideRecord, CornerRecord, DiskRecord,
                          TubeRecord, RingRecord, VertexRecord, EdgeRecord, LoopRecord, FaceRecord,
                          ShellRecord, RegionRecord>;

}  // namespace brepbench::feather
