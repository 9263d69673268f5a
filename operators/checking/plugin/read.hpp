// Reads a snapshot from a structure's own records, through its steps.
#pragma once

#include <brepbench/operators/checking/plugin/reading_builder.hpp>
#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>

#include <algorithm>

namespace brepbench {
namespace detail {

template <Navigable M>
class Reader {
 public:
  Reader(const M& m, const Numbering& order, Reading& out) : m_(m), order_(order), out_(out) {}

  std::optional<Violation> read() && {
    std::optional<Violation> unlisted;
    const auto lists = [&]<class H>(const std::vector<H>& handles) {
      if (!lists_all(handles)) unlisted = difference_from(handles);
      return !unlisted;
    };
    if (!lists(order_.vertices) || !lists(order_.edges) || !lists(order_.blades) ||
        !lists(order_.loops) || !lists(order_.faces) || !lists(order_.regions)) {
      return unlisted;
    }
    ReadingBuilder::clear(out_);
    snapshot_.region_count = StoresRegions<M> ? std::uint32_t(order_.regions.size()) : 0;
    snapshot_.has_corners = StoresCorners<M>;
    if constexpr (StoresRegions<M>) {
      builder_.table<Shell>().assign(out_.shell_handles, m_.limit(Of<Shell>{}));
    }
    for (const Face face : order_.faces) read_face(face);
    for (const Edge edge : order_.edges) read_edge(edge);
    for (const Blade blade : order_.blades) {
      snapshot_.blades.push_back({builder_.number(m_.edge(blade)), m_.sense(blade)});
    }
    builder_.corners.clear();
    for (const Vertex vertex : order_.vertices) read_vertex(vertex);
    builder_.write_corners(snapshot_.shared_corners);
    return {};
  }

 private:
  template <class H>
  bool lists_all(const std::vector<H>& handles) {
    if constexpr (Enumerates<M, H>) {
      NumberTable& numbers = builder_.table<H>();
      std::size_t live = 0;
      const auto is_listed = [&](H handle) {
        ++live;
        return numbers[handle.index()] != H::none_index;
      };
      return numbers.assign(handles, m_.limit(Of<H>{})) && for_each_live<H>(m_, is_listed) &&
             live == handles.size();
    } else {
      return true;
    }
  }

  template <class H>
  [[nodiscard, gnu::cold]] Violation difference_from(const std::vector<H>& handles) const {
    std::vector<Element> live;
    if constexpr (Enumerates<M, H>) for_each_live<H>(m_, [&](H one) { live.emplace_back(one); });
    return wrong_live_elements({handles.begin(), handles.end()}, live);
  }

  /// The shell's number, which it gets when it is first met.
  Shell read_shell(Part part) {
    const Shell handle = m_.shell(part);
    std::uint32_t& number = builder_.table<Shell>()[handle.index()];
    if (number == Shell::none_index) {
      number = static_cast<std::uint32_t>(out_.shell_handles.size());
      out_.shell_handles.push_back(handle);
      out_.shells.rows.push_back({builder_.number(m_.region(handle)), is_outer(m_, handle)});
    }
    return Shell{number};
  }

  [[nodiscard]] Region region_of_number(Shell shell) const {
    return shell ? out_.shells.rows[shell.index()].region : Region{};
  }

  void read_face(Face face) {
    auto& loops = builder_.loops;
    loops.clear();
    for_each_loop(m_, face, [&](Loop loop) {
      const Vertex ring = is_ring(m_, loop) ? builder_.number(m_.ring_vertex(loop)) : Vertex{};
      loops.push_back({loop, {}, ring, builder_.number(loop).index()});
    });
    if (loops.size() > 2) {
      for (auto& loop : loops) {
        for_each_blade(m_, loop.handle,
                       [&](Blade b) { loop.least = std::min(loop.least, builder_.number(b)); });
      }
      builder_.sort_holes();
    }
    Snapshot::FaceRow row{{}, Loop{snapshot_.loops.size()}, std::uint32_t(loops.size())};
    for (const auto& loop : loops) {
      builder_.table<Loop>()[loop.handle.index()] = std::uint32_t(snapshot_.loops.size());
      out_.loop_handles.push_back(loop.handle);
      snapshot_.loops.push_back({Face{snapshot_.faces.size()}, loop.ring_vertex});
      read_cycle(loop.handle, snapshot_.loop_blades);
    }
    if constexpr (StoresRegions<M>) {
      const std::array shells{read_shell({face, Side::front}), read_shell({face, Side::back})};
      out_.shells.of_face.push_back(shells);
      row.regions = {region_of_number(shells[0]), region_of_number(shells[1])};
    }
    snapshot_.faces.push_back(row);
  }

  void read_cycle(auto owner, Lists<Blade>& cycles) {
    for_each_blade(m_, owner, [&](Blade blade) { cycles.items.push_back(builder_.number(blade)); });
    close_cycle(cycles);
  }

  void read_edge(Edge edge) {
    Shell shell;
    if constexpr (StoresRegions<M>) {
      if (is_wire(m_, edge)) shell = read_shell(Part{edge});
      out_.shells.of_edge.push_back(shell);
    }
    snapshot_.edges.push_back(
        {{builder_.number(m_.vertex(edge, End::zero)), builder_.number(m_.vertex(edge, End::one))},
         region_of_number(shell)});
    read_cycle(edge, snapshot_.radial);
  }

  void read_vertex(Vertex vertex) {
    Shell shell;
    if constexpr (StoresRegions<M>) {
      if (is_lone(m_, vertex)) shell = read_shell(Part{vertex});
      out_.shells.of_vertex.push_back(shell);
    }
    snapshot_.vertices.push_back({region_of_number(shell)});
    if constexpr (StoresCorners<M>) {
      m_.for_each_corner(vertex, [&](Nook corner) { read_corner(vertex, corner); });
    }
  }

  void read_corner(Vertex vertex, Nook corner) {
    std::size_t disks = 0;
    if (m_.for_each_disk(vertex, corner, [&](Nook /*disk*/) { return ++disks < 2; })) return;
    m_.for_each_disk(vertex, corner, [&](Nook disk) {
      Nook least;
      for_each_in_disk(m_, disk,
                       [&](Nook nook) { least = std::min(least, builder_.number(nook)); });
      builder_.corners.items.push_back(least);
    });
    builder_.corners.close_list();
  }

  const M& m_;
  const Numbering& order_;
  Reading& out_;
  Snapshot& snapshot_ = out_.snapshot;
  ReadingBuilder& builder_ = ReadingBuilder::of_this_thread();
};

}  // namespace detail

/// The live handles of each kind, in rising order.
template <Navigable M>
Numbering handles_of(const M& m) {
  Numbering all;
  const auto collect = [&]<class H>(std::vector<H>& handles) {
    if constexpr (Enumerates<M, H>)
      for_each_live<H>(m, [&](H handle) { handles.push_back(handle); });
  };
  collect(all.vertices);
  collect(all.edges);
  collect(all.blades);
  collect(all.loops);
  collect(all.faces);
  collect(all.regions);
  return all;
}

/// As Subject::read.
template <Navigable M>
std::optional<Violation> read(const M& m, const Numbering& order, Reading& out) {
  return detail::Reader<M>{m, order, out}.read();
}

}  // namespace brepbench
