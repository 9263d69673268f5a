// The records of Wang, Wang and Yuen's appendices I and II. Each of the paper's arrays of pointers
// is a circular list through its members. `next` and `previous` run through a list of the record's
// surface.
#pragma once

#include <brepbench/structures/mesh_joint/handles.hpp>
#include <brepbench/structures/shared/record_store.hpp>

namespace brepbench::mesh_joint {

/// Declares the three fields of a record that a surface lists.
template <class Record>
constexpr void surface_fields(auto&& field) {
  field.link("surface", &Record::surface);
  field.link("next", &Record::next);
  field.back("previous", &Record::previous);
}

struct NodeRecord {
  using Id = Vertex;
  static constexpr std::string_view name = "node";

  Spoke edges{};
  Blade triangles{};  ///< Each by its side that starts here.
  Surface surface{};
  Vertex next{}, previous{};

  static constexpr void fields(auto&& field) {
    field.optional("edges", &NodeRecord::edges);
    field.optional("triangles", &NodeRecord::triangles);
    surface_fields<NodeRecord>(field);
    field.geometry("point");
  }
};

struct EdgeRecord {
  using Id = Edge;
  static constexpr std::string_view name = "edge";

  Vertex node0{}, node1{};
  /// The triangles that run forward and backward along it. If mesh edges do so too, `left` is one
  /// of their borders instead, and `right` is none.
  Either<Face, Border> left{}, right{};
  Spoke next_at0{}, next_at1{}, previous_at0{}, previous_at1{};
  AttributeNode attributes{};
  Surface surface{};
  Edge next{}, previous{};

  static constexpr void fields(auto&& field) {
    field.link("node0", &EdgeRecord::node0);
    field.link("node1", &EdgeRecord::node1);
    field.optional("left", &EdgeRecord::left);
    field.optional("right", &EdgeRecord::right);
    field.link("next_at0", &EdgeRecord::next_at0);
    field.link("next_at1", &EdgeRecord::next_at1);
    field.back("previous_at0", &EdgeRecord::previous_at0);
    field.back("previous_at1", &EdgeRecord::previous_at1);
    field.optional("attributes", &EdgeRecord::attributes);
    surface_fields<EdgeRecord>(field);
    field.geometry("curve");
  }
};

struct TriangleRecord {
  using Id = Face;
  static constexpr std::string_view name = "triangle";

  SideLink side0{}, side1{}, side2{};
  Blade next_at0{}, next_at1{}, next_at2{}, previous_at0{}, previous_at1{}, previous_at2{};
  AttributeNode attributes{};
  Surface surface{};
  Face next{}, previous{};

  static constexpr void fields(auto&& field) {
    field.link("side0", &TriangleRecord::side0);
    field.link("side1", &TriangleRecord::side1);
    field.link("side2", &TriangleRecord::side2);
    field.link("next_at0", &TriangleRecord::next_at0);
    field.link("next_at1", &TriangleRecord::next_at1);
    field.link("next_at2", &TriangleRecord::next_at2);
    field.back("previous_at0", &TriangleRecord::previous_at0);
    field.back("previous_at1", &TriangleRecord::previous_at1);
    field.back("previous_at2", &TriangleRecord::previous_at2);
    field.optional("attributes", &TriangleRecord::attributes);
    surface_fields<TriangleRecord>(field);
    field.geometry("plane");
  }
};

struct BorderRecord {
  using Id = Border;
  static constexpr std::string_view name = "border";

  Edge edge{};
  Blade side{};
  MeshEdge mesh_edge{};
  Border next_in_chain{}, previous_in_chain{};

  static constexpr void fields(auto&& field) {
    field.link("edge", &BorderRecord::edge);
    field.link("side", &BorderRecord::side);
    field.link("mesh_edge", &BorderRecord::mesh_edge);
    field.link("next_in_chain", &BorderRecord::next_in_chain);
    field.back("previous_in_chain", &BorderRecord::previous_in_chain);
  }
};

/// A chain of borders, which runs the way that their triangles do.
struct MeshEdgeRecord {
  using Id = MeshEdge;
  static constexpr std::string_view name = "mesh-edge";

  Border borders{};
  MeshLoop loop{};
  MeshEdge next_in_loop{}, previous_in_loop{};
  Flagged<Joint, Sense> joint{};  ///< Forward if it runs the way that the joint does.
  /// In right-handed order about the joint. Without a joint, both lead back to this one.
  MeshEdge next_in_joint{}, previous_in_joint{};
  Surface surface{};
  MeshEdge next{}, previous{};

  static constexpr void fields(auto&& field) {
    field.link("borders", &MeshEdgeRecord::borders);
    field.optional("loop", &MeshEdgeRecord::loop);
    field.optional("next_in_loop", &MeshEdgeRecord::next_in_loop);
    field.back("previous_in_loop", &MeshEdgeRecord::previous_in_loop);
    field.optional("joint", &MeshEdgeRecord::joint);
    field.link("next_in_joint", &MeshEdgeRecord::next_in_joint);
    field.back("previous_in_joint", &MeshEdgeRecord::previous_in_joint);
    surface_fields<MeshEdgeRecord>(field);
  }
};

struct MeshLoopRecord {
  using Id = MeshLoop;
  static constexpr std::string_view name = "mesh-loop";

  MeshEdge mesh_edges{};
  Surface surface{};
  MeshLoop next{}, previous{};

  static constexpr void fields(auto&& field) {
    field.link("mesh_edges", &MeshLoopRecord::mesh_edges);
    surface_fields<MeshLoopRecord>(field);
  }
};

/// Two or more mesh edges of equal length, whose borders lie one to one on the same edges.
struct JointRecord {
  using Id = Joint;
  static constexpr std::string_view name = "joint";

  MeshEdge mesh_edges{};

  static constexpr void fields(auto&& field) { field.link("mesh_edges", &JointRecord::mesh_edges); }
};

struct SurfaceRecord {
  using Id = Surface;
  static constexpr std::string_view name = "surface";

  Vertex nodes{};
  Edge edges{};
  Face triangles{};
  MeshEdge mesh_edges{};
  MeshLoop loops{};
  AttributeCurve curves{};

  static constexpr void fields(auto&& field) {
    field.optional("nodes", &SurfaceRecord::nodes);
    field.optional("edges", &SurfaceRecord::edges);
    field.optional("triangles", &SurfaceRecord::triangles);
    field.optional("mesh_edges", &SurfaceRecord::mesh_edges);
    field.optional("loops", &SurfaceRecord::loops);
    field.optional("curves", &SurfaceRecord::curves);
  }
  friend bool operator==(const SurfaceRecord&, const SurfaceRecord&) = default;
};

struct AttributeNodeRecord {
  using Id = AttributeNode;
  static constexpr std::string_view name = "attribute-node";

  Host host{};
  AttributeNode next_on_host{}, previous_on_host{};
  AttributeCurve curve{};
  AttributeNode next_on_curve{}, previous_on_curve{};

  static constexpr void fields(auto&& field) {
    field.link("host", &AttributeNodeRecord::host);
    field.link("next_on_host", &AttributeNodeRecord::next_on_host);
    field.back("previous_on_host", &AttributeNodeRecord::previous_on_host);
    field.optional("curve", &AttributeNodeRecord::curve);
    field.optional("next_on_curve", &AttributeNodeRecord::next_on_curve);
    field.back("previous_on_curve", &AttributeNodeRecord::previous_on_curve);
    field.geometry("parameters");
  }
};

struct AttributeCurveRecord {
  using Id = AttributeCurve;
  static constexpr std::string_view name = "attribute-curve";

  AttributeNode nodes{};
  Surface surface{};
  AttributeCurve next{}, previous{};

  static constexpr void fields(auto&& field) {
    field.link("nodes", &AttributeCurveRecord::nodes);
    surface_fields<AttributeCurveRecord>(field);
  }
};

using Store = RecordStore<TriangleRecord, EdgeRecord, NodeRecord, BorderRecord, MeshEdgeRecord,
                          MeshLoopRecord, JointRecord, SurfaceRecord, AttributeNodeRecord,
                          AttributeCurveRecord>;

}  // namespace brepbench::mesh_joint
