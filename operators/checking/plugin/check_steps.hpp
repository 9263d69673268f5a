// Checks that a structure's steps agree with each other. Each stage makes the walks of the next
// one finite, so a broken cycle is a violation and not a hang. The structure's own check has made
// sure that each single step can be taken, and that its own lists end.
#pragma once

#include <brepbench/operators/generic/conditions/arguments.hpp>
#include <brepbench/operators/model/violation.hpp>

namespace brepbench {
namespace detail {

template <Navigable M>
class StepChecker {
 public:
  explicit StepChecker(const M& m) : m_(m) {}

  std::optional<Violation> check() && {
    bool sound = check_blades() && check_edges() && check_faces() && check_vertices();
    if constexpr (StoresRegions<M>) sound = sound && check_shells() && check_regions();
    if constexpr (StoresCorners<M>) sound = sound && check_corners();
    return sound ? std::optional<Violation>{} : records_violation(message_, element_);
  }

 private:
  bool expect(bool holds, const char* message, Element element = {}) {
    if (holds) return true;
    message_ = message;
    element_ = element;
    return false;
  }

  bool check_blades() {
    return for_each_live<Blade>(m_, [&](Blade blade) {
      ++blades_;
      const Blade next = m_.next(blade);
      const Blade radial = m_.radial_next(blade);
      const Edge edge = m_.edge(blade);
      const End end = start_end(m_.sense(blade));
      return expect(m_.contains(next) && m_.contains(radial) && m_.contains(edge) &&
                        m_.contains(m_.loop(blade)),
                    "a step from a blade leads to no live element", blade) &&
             expect(m_.previous(next) == blade, "next and previous disagree", blade) &&
             expect(m_.loop(next) == m_.loop(blade), "the next blade is in another loop", blade) &&
             expect(m_.radial_previous(radial) == blade, "the radial steps disagree", blade) &&
             expect(m_.edge(radial) == edge, "the radial cycle leaves its edge", blade) &&
             expect(m_.start(blade) == m_.vertex(edge, end), "it starts off its edge", blade) &&
             expect(m_.start(next) == m_.vertex(edge, opposite(end)),
                    "the next blade starts elsewhere", blade);
    });
  }

  bool check_edges() {
    std::size_t reached = 0;
    const auto count = [&](Blade /*blade*/) { ++reached; };
    const auto check_edge = [&](Edge edge) {
      ++edges_;
      const Blade first = m_.first_blade(edge);
      if (!first) ++wires_;
      return expect(first ? m_.contains(first) && m_.edge(first) == edge : MayBeOpen<M>,
                    "the edge's first blade is not its own", edge) &&
             for_each_blade(m_, edge, count);
    };
    return for_each_live<Edge>(m_, check_edge) &&
           expect(reached == blades_, "the radial cycles do not hold all blades");
  }

  bool check_loop(Face face, Loop loop, std::size_t& reached) {
    if (!expect(m_.contains(loop) && m_.face(loop) == face, "it lists another's loop", face)) {
      return false;
    }
    const Blade first = m_.first_blade(loop);
    if (!first) ++rings_;
    return expect(!first || (m_.contains(first) && m_.loop(first) == loop),
                  "the loop's first blade is not its own", loop) &&
           for_each_blade(m_, loop, [&](Blade /*blade*/) { ++reached; });
  }

  bool check_faces() {
    const std::size_t loops = count_live<Loop>(m_);
    std::size_t listed = 0;
    std::size_t reached = 0;
    const auto check_face = [&](Face face) {
      ++faces_;
      return for_each_loop(m_, face, [&](Loop loop) {
        return expect(++listed <= loops, "its list of loops does not end", face) &&
               check_loop(face, loop, reached);
      });
    };
    return for_each_live<Face>(m_, check_face) &&
           expect(listed == loops, "the faces do not list all loops") &&
           expect(reached == blades_, "the loops do not hold all blades");
  }

  /// Walks start at a vertex's anchors, which must be sound first.
  bool check_anchors(Vertex vertex) {
    const auto is_here = [&](auto anchor) {
      return expect(!missing(m_, anchor) && vertex_of(m_, anchor) == vertex,
                    "the vertex points to something that is not at it", vertex);
    };
    if constexpr (AnchorsFan<M>) return is_here(m_.first_fan(vertex));
    if constexpr (AnchorsPieces<M>) return m_.for_each_piece(vertex, is_here);
    return true;
  }

  bool check_vertices() {
    std::size_t spokes = 0;
    const auto check_vertex = [&](Vertex vertex) {
      Marks<Spoke> seen;
      const bool sound =
          check_anchors(vertex) && visit_spokes(m_, vertex, [&](Spoke spoke) {
            return expect(
                !missing(m_, spoke) && vertex_of(m_, spoke) == vertex && seen.insert(spoke),
                "an edge end or ring is listed twice or at the wrong vertex", vertex);
          });
      spokes += seen.size();
      if (seen.size() == 0) ++lone_vertices_;
      return sound;
    };
    return for_each_live<Vertex>(m_, check_vertex) &&
           expect(spokes == 2 * edges_ + rings_,
                  "the vertices do not reach all edge ends and rings");
  }

  bool check_shells() {
    const std::size_t parts = 2 * faces_ + wires_ + lone_vertices_;
    Marks<Part> seen;
    const auto check_shell = [&](Shell shell) {
      const std::size_t before = seen.size();
      const auto check_part = [&](Part part) {
        return expect(!missing(m_, part) && m_.shell(part) == shell && seen.insert(part),
                      "the shell lists a part twice, or one that is not its own", shell);
      };
      return m_.for_each_part(shell, check_part) &&
             expect(seen.size() > before, "the shell is empty", shell);
    };
    return for_each_live<Shell>(m_, check_shell) &&
           expect(seen.size() == parts,
                  "the shells do not list all sides, wires and lone vertices");
  }

  bool check_regions() {
    Marks<Shell> seen;
    const auto check_region = [&](Region region) {
      return expect(!m_.outer_shell(region) == (region == unbounded_region),
                    "just the bounded regions have an outer shell", region) &&
             for_each_shell(m_, region, [&](Shell shell) {
               return expect(m_.contains(shell) && m_.region(shell) == region && seen.insert(shell),
                             "the region lists a shell twice, or one that is not its own", region);
             });
    };
    return expect(m_.contains(unbounded_region), "the unbounded region is gone") &&
           for_each_live<Region>(m_, check_region) &&
           expect(seen.size() == count_live<Shell>(m_), "the regions do not list all shells");
  }

  bool check_corners() {
    std::size_t nooks = 0;
    const auto check_vertex = [&](Vertex vertex) {
      Marks<Nook> seen;
      const auto is_here = [&](Nook nook) {
        return expect(!missing(m_, nook) && vertex_of(m_, nook) == vertex,
                      "a disk is anchored on something that is not at its vertex", vertex);
      };
      const auto is_new = [&](Nook nook) {
        return expect(seen.insert(nook), "a disk is listed twice", vertex);
      };
      const bool sound = m_.for_each_corner(vertex, [&](Nook corner) {
        return is_here(corner) && m_.for_each_disk(vertex, corner, [&](Nook disk) {
          return is_here(disk) && for_each_in_disk(m_, disk, is_new);
        });
      });
      nooks += seen.size();
      return sound;
    };
    return for_each_live<Vertex>(m_, check_vertex) &&
           expect(nooks == 2 * (blades_ + wires_ + rings_), "the corners do not list all disks");
  }

  const M& m_;
  const char* message_ = "";
  Element element_;
  std::size_t blades_ = 0;
  std::size_t edges_ = 0;
  std::size_t wires_ = 0;
  std::size_t faces_ = 0;
  std::size_t rings_ = 0;
  std::size_t lone_vertices_ = 0;
};

}  // namespace detail

/// The structure's check of its own records, then the agreement of its steps, and last its optional
/// `check_labels()`, which may walk.
template <Navigable M>
std::optional<Violation> check(const M& m) {
  if (auto violation = m.check()) return violation;
  if (auto violation = detail::StepChecker<M>{m}.check()) return violation;
  if constexpr (hooks::CheckLabels<M>) return m.check_labels();
  return {};
}

}  // namespace brepbench
