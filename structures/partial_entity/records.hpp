// The records of Lee and Lee (1996), appendix A. Loops are in records/loop_lists.hpp, and shells in
// records/side_lists.hpp.
#pragma once

#include <brepbench/structures/shared/loop_lists.hpp>
#include <brepbench/structures/shared/side_lists.hpp>

namespace brepbench::partial_entity {

using PFace = ShellSide;
using PEdge = Blade;
using PVertex = Handle<struct PVertexTag>;

/// One side of a face, or all of a wire or of a lone vertex.
struct PFaceRecord {
  using Id = PFace;
  static constexpr std::string_view name = "p-face";

  FlaggedOr<Face, Side, Edge, Vertex> child{};
  Shell shell{};
  PFace mate{};  ///< None unless the child is a face.
  PFace next{};
  PFace previous{};

  static constexpr void fields(auto&& field) {
    field.link("child", &PFaceRecord::child);
    field.link("shell", &PFaceRecord::shell);
    field.optional("mate", &PFaceRecord::mate);
    field.optional("next", &PFaceRecord::next);
    field.back("previous", &PFaceRecord::previous);
  }
};

/// One use of an edge by a loop. That of a ring has a p-vertex for its child, and is alone in both
/// its cycles.
struct PEdgeRecord {
  using Id = PEdge;
  static constexpr std::string_view name = "p-edge";

  FlaggedOr<Edge, Sense, PVertex> child{};
  Loop loop{};
  PEdge looped_next{};
  PEdge looped_previous{};
  PEdge radial_next{};
  PEdge radial_previous{};

  static constexpr void fields(auto&& field) {
    field.link("child", &PEdgeRecord::child);
    field.link("loop", &PEdgeRecord::loop);
    field.link("looped_next", &PEdgeRecord::looped_next);
    field.back("looped_previous", &PEdgeRecord::looped_previous);
    field.link("radial_next", &PEdgeRecord::radial_next);
    field.back("radial_previous", &PEdgeRecord::radial_previous);
  }
};

/// An edge with the end that is meant, or the p-edge of a ring.
using PVertexParent = FlaggedOr<Edge, End, PEdge>;

/// One piece of a vertex's link.
struct PVertexRecord {
  using Id = PVertex;
  static constexpr std::string_view name = "p-vertex";

  Vertex vertex{};
  PVertexParent parent{};
  PVertex next{};
  PVertex previous{};

  static constexpr void fields(auto&& field) {
    field.link("vertex", &PVertexRecord::vertex);
    field.link("parent", &PVertexRecord::parent);
    field.optional("next", &PVertexRecord::next);
    field.back("previous", &PVertexRecord::previous);
  }
};

struct FaceRecord {
  using Id = Face;
  static constexpr std::string_view name = "face";

  PFace p_face{};  ///< The front one.
  Loop loop{};

  static constexpr void fields(auto&& field) {
    field.link("p_face", &FaceRecord::p_face);
    field.link("loop", &FaceRecord::loop);
    field.geometry("surface");
  }
};

struct EdgeRecord {
  using Id = Edge;
  static constexpr std::string_view name = "edge";

  Either<PEdge, PFace> parent{};
  std::array<PVertex, 2> p_vertex{};

  static constexpr void fields(auto&& field) {
    field.link("parent", &EdgeRecord::parent);
    field.pair("start", "end", &EdgeRecord::p_vertex);
    field.geometry("curve");
  }
};

struct VertexRecord {
  using Id = Vertex;
  static constexpr std::string_view name = "vertex";

  Either<PVertex, PFace> parent{};

  static constexpr void fields(auto&& field) {
    field.link("parent", &VertexRecord::parent);
    field.geometry("point");
  }
};

using Store = RecordStore<PFaceRecord, PEdgeRecord, PVertexRecord, FaceRecord, BladeLoopRecord,
                          EdgeRecord, VertexRecord, SidedShellRecord, RegionRecord>;

}  // namespace brepbench::partial_entity
