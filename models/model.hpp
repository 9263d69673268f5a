#pragma once

#include <brepbench/models/point.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <string>

namespace brepbench::models {

/// The shape of curved faces and wires, which the vertices' points alone do not give.
struct Tessellation {
  /// By face, wound as the face is. Empty if the faces are polygons.
  Lists<Triangle> faces;
  /// By edge: points from end 0 to end 1, both included. Only those of wires are read. A wire is
  /// straight if its list is empty or there are no lists.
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
};

}  // namespace brepbench::models
