// The records of Weiler (1986). Face-, loop- and edge-uses come in mated pairs, the front one
// first.
#pragma once

#include <brepbench/structures/shared/shell_tree.hpp>

namespace brepbench::radial_edge {

using FaceUse = Handle<struct FaceUseTag>;
using LoopUse = Handle<struct LoopUseTag>;
using EdgeUse = Handle<struct EdgeUseTag>;
using VertexUse = Handle<struct VertexUseTag>;

struct FaceUseRecord {
  using Id = FaceUse;
  static constexpr std::string_view name = "face-use";

  Flagged<Face, Side> face{};
  Shell shell{};
  FaceUse mate{};
  LoopUse loop_use{};
  FaceUse next{};
  FaceUse previous{};

  static constexpr void fields(auto&& field) {
    field.link("face", &FaceUseRecord::face);
    field.link("shell", &FaceUseRecord::shell);
    field.link("mate", &FaceUseRecord::mate);
    field.link("loop_use", &FaceUseRecord::loop_use);
    field.optional("next", &FaceUseRecord::next);
    field.back("previous", &FaceUseRecord::previous);
  }
};

struct LoopUseRecord {
  using Id = LoopUse;
  static constexpr std::string_view name = "loop-use";

  Loop loop{};
  FaceUse face_use{};
  LoopUse mate{};
  Either<EdgeUse, VertexUse> first{};
  LoopUse next{};
  LoopUse previous{};

  static constexpr void fields(auto&& field) {
    field.link("loop", &LoopUseRecord::loop);
    field.link("face_use", &LoopUseRecord::face_use);
    field.link("mate", &LoopUseRecord::mate);
    field.link("first", &LoopUseRecord::first);
    field.optional("next", &LoopUseRecord::next);
    field.back("previous", &LoopUseRecord::previous);
  }
};

/// A use behind a face runs against its mate in front. A wire has one pair, and its shell lists the
/// first of them through `next` and `previous`.
struct EdgeUseRecord {
  using Id = EdgeUse;
  static constexpr std::string_view name = "edge-use";

  Flagged<Edge, End> edge{};  ///< With the end at which this use starts.
  VertexUse vertex_use{};
  EdgeUse mate{};
  Either<LoopUse, Shell> owner{};
  EdgeUse next{};
  EdgeUse previous{};
  EdgeUse radial{};  ///< Across the wedge that this use faces. None on a wire.

  static constexpr void fields(auto&& field) {
    field.link("edge", &EdgeUseRecord::edge);
    field.link("vertex_use", &EdgeUseRecord::vertex_use);
    field.link("mate", &EdgeUseRecord::mate);
    field.link("owner", &EdgeUseRecord::owner);
    field.optional("next", &EdgeUseRecord::next);
    field.back("previous", &EdgeUseRecord::previous);
    field.optional("radial", &EdgeUseRecord::radial);
  }
};

struct VertexUseRecord {
  using Id = VertexUse;
  static constexpr std::string_view name = "vertex-use";

  Vertex vertex{};
  Either<EdgeUse, LoopUse, Shell> owner{};
  VertexUse next{};
  VertexUse previous{};

  static constexpr void fields(auto&& field) {
    field.link("vertex", &VertexUseRecord::vertex);
    field.link("owner", &VertexUseRecord::owner);
    field.optional("next", &VertexUseRecord::next);
    field.back("previous", &VertexUseRecord::previous);
  }
};

struct FaceRecord {
  using Id = Face;
  static constexpr std::string_view name = "face";

  FaceUse use{};  ///< The front one.

  static constexpr void fields(auto&& field) {
    field.link("use", &FaceRecord::use);
    field.geometry("surface");
  }
};

struct LoopRecord {
  using Id = Loop;
  static constexpr std::string_view name = "loop";

  LoopUse use{};  ///< The front one.

  static constexpr void fields(auto&& field) { field.link("use", &LoopRecord::use); }
};

struct EdgeRecord {
  using Id = Edge;
  static constexpr std::string_view name = "edge";

  EdgeUse use{};  ///< The first of a pair.

  static constexpr void fields(auto&& field) {
    field.link("use", &EdgeRecord::use);
    field.geometry("curve");
  }
};

struct VertexRecord {
  using Id = Vertex;
  static constexpr std::string_view name = "vertex";

  VertexUse use{};

  static constexpr void fields(auto&& field) {
    field.link("use", &VertexRecord::use);
    field.geometry("point");
  }
};

struct ShellRecord {
  using Id = Shell;
  static constexpr std::string_view name = "shell";

  Region region{};
  Shell next{};
  Shell previous{};
  FaceUse face_use{};
  EdgeUse wire{};
  VertexUse lone_vertex{};

  static constexpr void fields(auto&& field) {
    field.link("region", &ShellRecord::region);
    field.optional("next", &ShellRecord::next);
    field.back("previous", &ShellRecord::previous);
    field.optional("face_use", &ShellRecord::face_use);
    field.optional("wire", &ShellRecord::wire);
    field.optional("lone_vertex", &ShellRecord::lone_vertex);
  }
};

using Store = RecordStore<FaceUseRecord, LoopUseRecord, EdgeUseRecord, VertexUseRecord, FaceRecord,
                          LoopRecord, EdgeRecord, VertexRecord, ShellRecord, RegionRecord>;

}  // namespace brepbench::radial_edge
