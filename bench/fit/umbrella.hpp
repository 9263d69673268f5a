#pragma once

#include <brepbench/bench/fit/curve.hpp>
#include <brepbench/operators/generic/procedures/refinement.hpp>
#include <brepbench/operators/model/lists.hpp>

namespace brepbench::fit {

/// The second-order umbrella operator, on each surface by itself. On the rim of a
/// surface and on wires it runs along the curve alone.
class Umbrella {
 public:
  /// `surfaces` has a number for each triangle. Handles lie below `vertex_limit`.
  Umbrella(const Refinement& mesh, std::span<const std::uint32_t> surfaces,
           std::size_t vertex_limit);

  /// Takes the first-order umbrellas of these points, which are by handle.
  void measure(std::span<const Point> points);

  /// The step that fairs a vertex of one surface, from what was measured. All steps may be taken
  /// at once, so that the result does not depend on the order of the vertices.
  [[nodiscard]] Point step(Vertex vertex) const;

 private:
  /// A vertex as a member of one surface.
  struct Seat {
    Vertex vertex;
    std::uint32_t surface = 0;
  };

  std::vector<Seat> seats_;
  std::vector<std::uint32_t> first_seats_;  ///< By vertex.
  Lists<std::uint32_t> neighbours_;         ///< By seat: other seats.
  std::vector<double> rates_;               ///< By seat.
  std::vector<Point> umbrellas_;            ///< By seat.
};

}  // namespace brepbench::fit
