// The records of Mäntylä (1988). Faces and solids are in records/bodies.hpp.
#pragma once

#include <brepbench/structures/shared/bodies.hpp>

namespace brepbench::half_edge {

struct HalfEdgeRecord {
  using Id = Blade;
  static constexpr std::string_view name = "half-edge";

  Edge edge{};      ///< None in the single half-edge of a ring.
  Vertex vertex{};  ///< Where it starts.
  Loop loop{};
  Blade next{};
  Blade previous{};

  static constexpr void fields(auto&& field) {
    field.optional("edge", &HalfEdgeRecord::edge);
    field.link("vertex", &HalfEdgeRecord::vertex);
    field.link("loop", &HalfEdgeRecord::loop);
    field.link("next", &HalfEdgeRecord::next);
    field.back("previous", &HalfEdgeRecord::previous);
  }
};

struct EdgeRecord {
  using Id = Edge;
  static constexpr std::string_view name = "edge";

  Blade forward{};
  Blade backward{};

  static constexpr void fields(auto&& field) {
    field.link("forward", &EdgeRecord::forward);
    field.link("backward", &EdgeRecord::backward);
    field.geometry("curve");
  }
};

struct VertexRecord {
  using Id = Vertex;
  static constexpr std::string_view name = "vertex";

  Blade half_edge{};

  static constexpr void fields(auto&& field) {
    field.link("half_edge", &VertexRecord::half_edge);
    field.geometry("point");
  }
};

struct LoopRecord {
  using Id = Loop;
  static constexpr std::string_view name = "loop";

  Blade half_edge{};
  Face face{};
  Loop next{};
  Loop previous{};

  static constexpr void fields(auto&& field) {
    field.link("half_edge", &LoopRecord::half_edge);
    field.link("face", &LoopRecord::face);
    field.optional("next", &LoopRecord::next);
    field.back("previous", &LoopRecord::previous);
  }
};

using Store = RecordStore<HalfEdgeRecord, EdgeRecord, VertexRecord, LoopRecord, BodyFaceRecord,
                          BodyRecord, BodyRegionRecord>;

}  // namespace brepbench::half_edge
