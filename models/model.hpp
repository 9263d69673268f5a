#pragma once

#include <brepbench/models/point.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <string>

namespace brepbench::models {

/// The shape of curved faces and wires, which the vertices' points alone do not give.
struct Tessellation {
  /// By face, wound as the face is. There are no lists if the faces are polygons. A face's list is
  /// empty if the mesher gave up on the face, or if no triangles were asked for.
  Lists<Triangle> faces;
  /// By edge: points from end 0 to end 1, both included. Only those of wires and boundary edges
  /// are read. An edge is straight if its list is empty or there are no lists.
  Lists<Point> edges;
};

/// How a model differs from its source.
struct Mending {
  /// Polygons with fewer than three vertices.
  std::size_t dropped_faces = 0;
  /// In rising order: the faces that are wound the other way now, to agree with their neighbours
  /// or to face empty space.
  std::vector<Face> turned_faces;
  /// An edge along which two faces ran the same way until one was turned. None if whole surfaces
  /// were turned, or nothing was.
  Edge miswound_edge{};
  /// Faces added to close boundaries.
  std::size_t caps = 0;
};

/// A topology, with the geometry that came with it.
struct Model {
  /// The file or the generator, as the user gave it.
  std::string name;
  Snapshot snapshot;
  /// By vertex. Empty if the source has none.
  std::vector<Point> points;
  Tessellation tessellation;
  Mending mending;
  /// How many volume elements the source has.
  std::size_t cells = 0;
  /// Sentences on what the loader left out, repaired or guessed. There are none for a source that
  /// was read as it stands.
  std::vector<std::string> notices{};
};

}  // namespace brepbench::models
