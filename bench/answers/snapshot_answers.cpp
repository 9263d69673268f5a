#include <brepbench/bench/answers/snapshot_answers.hpp>

#include <algorithm>
#include <numeric>

namespace brepbench::bench {
namespace {

bool is_space(Kind kind) { return kind == Kind::shell || kind == Kind::region; }

}  // namespace

SnapshotAnswers::SnapshotAnswers(const SnapshotSteps& steps, const Shells& shells)
    : steps_(steps), snapshot_(steps.snapshot()), shells_(shells) {
  ends_at_vertex_ = grouped<Spoke>(count(Kind::vertex), [&](auto put) {
    for (std::size_t e = 0; e < count(Kind::edge); ++e) {
      for (const End end : {End::zero, End::one}) {
        put(steps.vertex(Edge{e}, end).index(), Spoke{Edge{e}, end});
      }
    }
  });
  fans_at_vertex_ = grouped<Loop>(count(Kind::vertex), [&](auto put) {
    for (std::size_t l = 0; l < count(Kind::loop); ++l) {
      if (const Vertex ring = snapshot_.loops[l].ring_vertex) put(ring.index(), Loop{l});
      for (const Blade blade : snapshot_.loop_blades[l]) put(steps.start(blade).index(), Loop{l});
    }
  });
  parts_of_shell_ = grouped<Part>(count(Kind::shell), [&](auto put) {
    const auto offer = [&](Part part) {
      if (const Shell shell = shells.of(part)) put(shell.index(), part);
    };
    for (std::size_t f = 0; f < count(Kind::face); ++f) {
      for (const Side side : {Side::front, Side::back}) offer({Face{f}, side});
    }
    for (std::size_t e = 0; e < count(Kind::edge); ++e) offer(Part{Edge{e}});
    for (std::size_t v = 0; v < count(Kind::vertex); ++v) offer(Part{Vertex{v}});
  });
  shells_of_region_ = grouped<Shell>(count(Kind::region), [&](auto put) {
    for (std::size_t s = 0; s < count(Kind::shell); ++s)
      put(shells.rows[s].region.index(), Shell{s});
  });
}

std::size_t SnapshotAnswers::count(Kind kind) const {
  const std::array<std::size_t, 7> counts{snapshot_.vertices.size(), snapshot_.edges.size(),
                                          snapshot_.loops.size(),    snapshot_.faces.size(),
                                          shells_.rows.size(),       snapshot_.region_count,
                                          snapshot_.blades.size()};
  return counts.at(static_cast<std::size_t>(kind));
}

void SnapshotAnswers::append(Element from, Kind to, Numbers& out) const {
  if (!is_space(from.kind) && !is_space(to)) {
    constexpr std::array by_kind{&SnapshotAnswers::from_vertex, &SnapshotAnswers::from_edge,
                                 &SnapshotAnswers::from_loop, &SnapshotAnswers::from_face};
    (this->*by_kind.at(static_cast<std::size_t>(from.kind)))(from.index, to, out);
    return;
  }
  const auto first = static_cast<std::ptrdiff_t>(out.size());
  if (from.kind == Kind::region) {
    for (const Shell shell : shells_of_region_[from.index]) {
      from_shell(shell.index(), from, to, out);
    }
  } else if (from.kind == Kind::shell) {
    from_shell(from.index, from, to, out);
  } else {
    to_space(from, to, out);
  }
  std::sort(out.begin() + first, out.end());
  out.erase(std::unique(out.begin() + first, out.end()), out.end());
}

void SnapshotAnswers::from_vertex(std::uint32_t vertex, Kind to, Numbers& out) const {
  if (to == Kind::loop || to == Kind::face) {
    for (const Loop loop : fans_at_vertex_[vertex]) out.push_back(loop_or_face(loop, to));
    return;
  }
  for (const Spoke end : ends_at_vertex_[vertex]) {
    out.push_back(to == Kind::edge ? end.edge().index()
                                   : steps_.vertex(end.edge(), opposite(end.end())).index());
  }
}

void SnapshotAnswers::from_edge(std::uint32_t edge, Kind to, Numbers& out) const {
  if (to == Kind::loop || to == Kind::face) {
    for (const Blade blade : snapshot_.radial[edge]) {
      out.push_back(loop_or_face(steps_.loop(blade), to));
    }
    return;
  }
  for (const End end : {End::zero, End::one}) {
    const std::uint32_t vertex = steps_.vertex(Edge{edge}, end).index();
    if (to == Kind::vertex) {
      out.push_back(vertex);
      continue;
    }
    for (const Spoke other : ends_at_vertex_[vertex]) {
      if (other != Spoke{Edge{edge}, end}) out.push_back(other.edge().index());
    }
  }
}

void SnapshotAnswers::from_loop(std::uint32_t loop, Kind to, Numbers& out) const {
  const Snapshot::LoopRow& row = snapshot_.loops[loop];
  if (to == Kind::face) return out.push_back(row.face.index());
  if (to == Kind::vertex && row.ring_vertex) out.push_back(row.ring_vertex.index());
  for (const Blade blade : snapshot_.loop_blades[loop]) {
    if (to == Kind::vertex) out.push_back(steps_.start(blade).index());
    if (to == Kind::edge) out.push_back(steps_.edge(blade).index());
    if (to != Kind::loop) continue;
    for (const Blade other : snapshot_.radial[steps_.edge(blade).index()]) {
      if (other != blade) out.push_back(steps_.loop(other).index());
    }
  }
}

void SnapshotAnswers::from_face(std::uint32_t face, Kind to, Numbers& out) const {
  const std::size_t first = out.size();
  const Snapshot::FaceRow& row = snapshot_.faces[face];
  for (std::uint32_t i = 0; i < row.loop_count; ++i) {
    const std::uint32_t loop = row.first_loop.index() + i;
    to == Kind::loop ? out.push_back(loop) : from_loop(loop, std::min(to, Kind::loop), out);
  }
  if (to != Kind::face) return;
  for (std::size_t i = first; i < out.size(); ++i) out[i] = loop_or_face(Loop{out[i]}, to);
}

void SnapshotAnswers::to_space(Element from, Kind to, Numbers& out) const {
  const auto put = [&](Part part) {
    if (shells_.of(part)) out.push_back(shell_or_region(part, to));
  };
  if (from.kind == Kind::face) {
    for (const Side side : {Side::front, Side::back}) put({Face{from.index}, side});
  } else if (from.kind == Kind::loop) {
    to_space(snapshot_.loops[from.index].face, to, out);
  } else if (from.kind == Kind::edge) {
    put(Part{Edge{from.index}});
    for (const Blade blade : snapshot_.radial[from.index]) to_space(steps_.face(blade), to, out);
  } else {
    put(Part{Vertex{from.index}});
    for (const Spoke end : ends_at_vertex_[from.index]) put(Part{end.edge()});
    for (const Loop loop : fans_at_vertex_[from.index]) to_space(loop, to, out);
  }
}

void SnapshotAnswers::from_shell(std::uint32_t shell, Element asker, Kind to, Numbers& out) const {
  if (is_space(to) && to != asker.kind) {
    return out.push_back(to == Kind::shell ? shell : shells_.rows[shell].region.index());
  }
  for (const Part part : parts_of_shell_[shell]) {
    const Element element = element_of(part);
    if (is_space(to)) {
      if (!part.is_side()) continue;
      const std::uint32_t across = shell_or_region({part.face(), opposite(part.side())}, to);
      if (across != asker.index) out.push_back(across);
    } else if (to == element.kind) {
      out.push_back(element.index);
    } else if (to < element.kind) {
      append(element, to, out);
    }
  }
}

std::uint32_t SnapshotAnswers::loop_or_face(Loop loop, Kind kind) const {
  return kind == Kind::loop ? loop.index() : snapshot_.loops[loop.index()].face.index();
}

std::uint32_t SnapshotAnswers::shell_or_region(Part part, Kind kind) const {
  const std::uint32_t shell = shells_.of(part).index();
  return kind == Kind::shell ? shell : shells_.rows[shell].region.index();
}

}  // namespace brepbench::bench
