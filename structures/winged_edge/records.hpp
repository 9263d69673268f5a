// Baumgart's records, as Eastman and Weiler (1979) have them. Faces and bodies are in
// records/bodies.hpp.
#pragma once

#include <brepbench/structures/shared/bodies.hpp>

namespace brepbench::winged_edge {

/// A neighbouring edge, and the side of it on which the loop goes on. Without that bit a walk has
/// to compare loops or vertices, which fails on a strut or on a self-loop.
using Wing = Flagged<Edge, Sense>;

/// Each array has the forward side first.
struct EdgeRecord {
  using Id = Edge;
  static constexpr std::string_view name = "edge";

  std::array<Vertex, 2> vertex{};  ///< Where that side starts.
  std::array<Loop, 2> loop{};
  std::array<Wing, 2> next{};
  std::array<Wing, 2> previous{};

  static constexpr void fields(auto&& field) {
    field.pair("start", "end", &EdgeRecord::vertex);
    field.pair("left_loop", "right_loop", &EdgeRecord::loop);
    field.pair("left_next", "right_next", &EdgeRecord::next);
    field.pair("left_previous", "right_previous", &EdgeRecord::previous);
    field.geometry("curve");
  }
};

struct VertexRecord {
  using Id = Vertex;
  static constexpr std::string_view name = "vertex";

  FlaggedOr<Edge, End, Loop> edge{};  ///< Or its ring.

  static constexpr void fields(auto&& field) {
    field.link("edge", &VertexRecord::edge);
    field.geometry("point");
  }
};

struct LoopRecord {
  using Id = Loop;
  static constexpr std::string_view name = "loop";

  FlaggedOr<Edge, Sense, Vertex> edge{};  ///< Or, in a ring, its vertex.
  Face face{};
  Loop next{};
  Loop previous{};

  static constexpr void fields(auto&& field) {
    field.link("edge", &LoopRecord::edge);
    field.link("face", &LoopRecord::face);
    field.optional("next", &LoopRecord::next);
    field.back("previous", &LoopRecord::previous);
  }
};

using Store =
    RecordStore<EdgeRecord, VertexRecord, LoopRecord, BodyFaceRecord, BodyRecord, BodyRegionRecord>;

}  // namespace brepbench::winged_edge
