// The records of ACIS, as Lee and Lee (1996) count them. Loops are in records/loop_lists.hpp, and
// faces in records/two_sided_faces.hpp.
#pragma once

#include <brepbench/structures/shared/loop_lists.hpp>
#include <brepbench/structures/shared/two_sided_faces.hpp>

namespace brepbench::co_edge {

using ExtraPiece = Handle<struct ExtraPieceTag>;

/// A shell lists the co-edges of its wires, or that of its lone vertex, through `next` and
/// `previous`.
struct CoEdgeRecord {
  using Id = Blade;
  static constexpr std::string_view name = "co-edge";

  FlaggedOr<Edge, Sense, Vertex> edge{};  ///< Or the vertex, of a ring or a lone one.
  Either<Loop, Shell> owner{};
  Blade next{};
  Blade previous{};
  Blade partner{};  ///< The next round the edge. There is no link back.

  static constexpr void fields(auto&& field) {
    field.link("edge", &CoEdgeRecord::edge);
    field.link("owner", &CoEdgeRecord::owner);
    field.optional("next", &CoEdgeRecord::next);
    field.back("previous", &CoEdgeRecord::previous);
    field.link("partner", &CoEdgeRecord::partner);
  }
};

struct EdgeRecord {
  using Id = Edge;
  static constexpr std::string_view name = "edge";

  std::array<Vertex, 2> vertex{};
  Blade co_edge{};

  static constexpr void fields(auto&& field) {
    field.pair("start", "end", &EdgeRecord::vertex);
    field.link("co_edge", &EdgeRecord::co_edge);
    field.geometry("curve");
  }
};

/// An edge end, or a co-edge without an edge, or a list of several of those.
using Anchors = FlaggedOr<Edge, End, Blade, ExtraPiece>;

struct VertexRecord {
  using Id = Vertex;
  static constexpr std::string_view name = "vertex";

  Anchors edge{};  ///< One for each piece of its link.

  static constexpr void fields(auto&& field) {
    field.link("edge", &VertexRecord::edge);
    field.geometry("point");
  }
};

/// A vertex whose link has n pieces has n - 1 of these.
struct ExtraPieceRecord {
  using Id = ExtraPiece;
  static constexpr std::string_view name = "extra piece";

  Anchors edge{};  ///< Never a list.
  Anchors rest{};

  static constexpr void fields(auto&& field) {
    field.link("edge", &ExtraPieceRecord::edge);
    field.link("rest", &ExtraPieceRecord::rest);
  }
};

struct ShellRecord : SidedShellRecord {
  Blade wire{};

  static constexpr void fields(auto&& field) {
    SidedShellRecord::fields(field);
    field.optional("wire", &ShellRecord::wire);
  }
};

using Store = RecordStore<CoEdgeRecord, EdgeRecord, VertexRecord, ExtraPieceRecord, BladeLoopRecord,
                          TwoSidedFaceRecord, FaceSideRecord, ShellRecord, RegionRecord>;

}  // namespace brepbench::co_edge
