// Builds a structure from a snapshot through its primitives, in linear time. Records are made in
// the snapshot's order, so that all structures have the same element order.
#pragma once

#include <brepbench/operators/generic/primitives/anchors.hpp>
#include <brepbench/operators/model/snapshot/shells.hpp>

#include <algorithm>

namespace brepbench {
namespace detail {

template <ByPrimitives M>
class BulkLoader {
 public:
  BulkLoader(M& m, const Snapshot& source) : m_(m), source_(source), shells_(shells_of(source)) {}

  Numbering load() && {
    if constexpr (hooks::Reserve<M>) {
      m_.reserve(Census{source_.vertices.size(), source_.edges.size(), source_.blades.size(),
                        source_.loops.size(), source_.faces.size()});
    }
    make_shells();
    make_cells();
    link_edges();
    link_loops();
    if constexpr (KeepsPieces<M> || KeepsCorners<M>) open_links();
    if constexpr (hooks::ShrinkToFit<M>) m_.shrink_to_fit();
    return std::move(made_);
  }

 private:
  [[nodiscard]] Vertex made(Vertex number) const { return made_.vertices[number.index()]; }
  [[nodiscard]] Blade made(Blade number) const { return made_.blades[number.index()]; }
  [[nodiscard]] Shell made(Shell number) const { return made_shells_[number.index()]; }
  [[nodiscard]] Nook made(Nook nook) const {
    if (nook.is_feather()) return {made(nook.blade()), nook.side()};
    if (nook.kind() == NookKind::wire_end) return {made_.edges[nook.wire().index()], nook.end()};
    return {made_.loops[nook.ring().index()], nook.side()};
  }

  void make_shells() {
    made_.regions.assign(source_.region_count, unbounded_region);
    for (std::size_t i = 1; i < made_.regions.size(); ++i) made_.regions[i] = m_.make_region();
    made_shells_.resize(shells_.rows.size());
    if constexpr (PairsShells<M>) {
      for (const auto [front, back] : shells_.of_face) {
        if (made(front)) continue;
        const std::array surface = m_.make_surface();
        made_shells_[front.index()] = surface[0];
        made_shells_[back.index()] = surface[1];
      }
    } else {
      for (Shell& shell : made_shells_) shell = m_.make_shell();
    }
    for (std::size_t i = 0; i < made_shells_.size(); ++i) {
      const auto [region, is_outer] = shells_.rows[i];
      m_.place_shell(made_shells_[i], made_.regions[region.index()],
                     is_outer ? ShellRole::outer : ShellRole::void_shell);
    }
  }

  /// Fills `handles` with what `make` returns for each row.
  template <class H>
  static void make_each(std::vector<H>& handles, const auto& rows, auto make) {
    handles.reserve(rows.size());
    for (const auto& row : rows) handles.push_back(make(row));
  }

  void make_cells() {
    make_each(made_.vertices, shells_.of_vertex, [&]([[maybe_unused]] Shell shell) {
      const Vertex vertex = m_.make_vertex();
      if constexpr (has_wires(M::domain)) {
        if (shell) m_.make_ball(vertex, made(shell));
      }
      return vertex;
    });
    make_each(made_.edges, source_.edges, [&](const Snapshot::EdgeRow& row) {
      return m_.make_edge(made(row.ends[0]), made(row.ends[1]));
    });
    make_each(made_.faces, shells_.of_face, [&](std::array<Shell, 2> pair) {
      return m_.make_face(made(pair[0]), made(pair[1]));
    });
    make_each(made_.loops, source_.loops, [&](const Snapshot::LoopRow& row) {
      return m_.make_loop(made_.faces[row.face.index()]);
    });
    make_each(made_.blades, source_.blades, [&](const Snapshot::BladeRow& row) {
      const auto& ends = source_.edges[row.edge.index()].ends;
      return m_.make_blade(made_.edges[row.edge.index()], row.sense, made(ends[index(row.sense)]),
                           made(ends[index(opposite(row.sense))]));
    });
  }

  void link_edges() {
    for (std::size_t i = 0; i < made_.edges.size(); ++i) {
      const std::span blades = source_.radial[i];
      if (!blades.empty()) {
        Blade before = made(blades.back());
        for (const Blade blade : blades) {
          m_.link_radially(before, made(blade));
          before = made(blade);
        }
        m_.set_first_blade(made_.edges[i], made(blades.front()));
      } else if constexpr (has_wires(M::domain)) {
        const auto& ends = source_.edges[i].ends;
        m_.make_tube(made_.edges[i], made(ends[0]), made(ends[1]), made(shells_.of_edge[i]));
      }
    }
  }

  void link_loops() {
    for (std::size_t i = 0; i < made_.loops.size(); ++i) {
      const std::span blades = source_.loop_blades[i];
      if (blades.empty()) {
        m_.make_ring(made_.loops[i], made(source_.loops[i].ring_vertex));
        continue;
      }
      Blade before = made(blades.back());
      for (const Blade blade : blades) {
        m_.link_in_loop(before, made(blade));
        before = made(blade);
        m_.set_loop(before, made_.loops[i]);
      }
      m_.set_first_blade(made_.loops[i], made(blades.front()));
    }
  }

  /// The spokes of each vertex, by a counting sort.
  [[nodiscard]] Lists<Spoke> spokes_by_vertex() const {
    const auto for_each_spoke_of_source = [&](auto visitor) {
      for (std::size_t i = 0; i < source_.edges.size(); ++i) {
        visitor(source_.edges[i].ends[0], Spoke{made_.edges[i], End::zero});
        visitor(source_.edges[i].ends[1], Spoke{made_.edges[i], End::one});
      }
      for (std::size_t i = 0; i < source_.loops.size(); ++i) {
        if (const Vertex at = source_.loops[i].ring_vertex) visitor(at, Spoke{made_.loops[i]});
      }
    };
    Lists<Spoke> spokes;
    std::vector<std::uint32_t>& offsets = spokes.offsets;
    offsets.assign(source_.vertices.size() + 2, 0);
    for_each_spoke_of_source([&](Vertex at, Spoke /*spoke*/) { ++offsets[at.index() + 2]; });
    for (std::size_t i = 1; i < offsets.size(); ++i) offsets[i] += offsets[i - 1];
    spokes.items.resize(offsets.back());
    for_each_spoke_of_source(
        [&](Vertex at, Spoke spoke) { spokes.items[offsets[at.index() + 1]++] = spoke; });
    offsets.pop_back();
    return spokes;
  }

  /// The vertex of a snapshot's nook: a structure may know it only through the nook's disk.
  [[nodiscard]] Vertex source_vertex(Nook nook) const {
    if (nook.kind() == NookKind::ring_side) return source_.loops[nook.ring().index()].ring_vertex;
    if (!nook.is_feather()) return source_.edges[nook.wire().index()].ends[index(nook.end())];
    const auto [edge, sense] = source_.blades[nook.blade().index()];
    return source_.edges[edge.index()].ends[index(sense) ^ index(nook.side())];
  }

  void open_links() {
    const Lists<Spoke> spokes = spokes_by_vertex();
    if constexpr (KeepsPieces<M>) {
      for (std::size_t i = 0; i < spokes.size(); ++i) open_pieces(made_.vertices[i], spokes[i]);
    }
    if constexpr (KeepsCorners<M>) open_corners(spokes);
  }

  void open_pieces(Vertex vertex, std::span<const Spoke> spokes) {
    Marks<Spoke> seen;
    for (const Spoke anchor : spokes) {
      if (seen.contains(anchor)) continue;
      m_.add_piece(vertex, anchor);
      if (is_manifold(M::domain)) return;
      visit_piece(m_, anchor, [&](Spoke spoke) {
        seen.insert(spoke);
        enlist(m_, anchor, spoke);
      });
    }
  }

  void open_corners(const Lists<Spoke>& spokes) {
    std::vector<bool> seen(std::size_t{8} * std::max({m_.limit(Of<Blade>{}), m_.limit(Of<Edge>{}),
                                                      m_.limit(Of<Loop>{})}));
    const auto open = [&](Vertex vertex, Nook host, Nook anchor) {
      if (host == anchor) {
        m_.add_corner(vertex, anchor, shell_of(m_, anchor));
      } else {
        m_.add_disk(vertex, host, anchor);
      }
      for_each_in_disk(m_, anchor, [&](Nook nook) {
        seen[nook.code()] = true;
        enlist(m_, anchor, nook);
      });
    };
    for (std::size_t i = 0; i < source_.shared_corners.size(); ++i) {
      const std::span disks = source_.shared_corners[i];
      for (const Nook disk : disks) open(made(source_vertex(disk)), made(disks[0]), made(disk));
    }
    // A structure without disk labels stores nothing for a corner with one disk.
    if constexpr (LabelsDisks<M>) {
      for (std::size_t i = 0; i < spokes.size(); ++i) {
        for (const Spoke spoke : spokes[i]) {
          for_each_nook(m_, spoke, [&](Nook nook) {
            if (!seen[nook.code()]) open(made_.vertices[i], nook, nook);
          });
        }
      }
    }
  }

  M& m_;
  const Snapshot& source_;
  Shells shells_;
  Numbering made_;
  std::vector<Shell> made_shells_;
};

}  // namespace detail

/// Fills an empty structure, and returns the handle that each element got. The snapshot is well
/// formed, lies in the structure's domain, and has regions and corners if the structure has.
template <Navigable M>
Numbering load(M& m, const Snapshot& snapshot) {
  if constexpr (hooks::OwnLoad<M>) {
    return m.load(snapshot);
  } else {
    return detail::BulkLoader<M>{m, snapshot}.load();
  }
}

}  // namespace brepbench
