// Written-out queries for the structures with one record for each blade, in a radial cycle.
#pragma once

#include <brepbench/bench/overhead/query_pairs.hpp>

namespace brepbench::bench {

/// `Links` reads the fields: of a blade's record `edge`, `loop`, `next`, `previous` and `radial`;
/// an edge's `first_blade` and `vertex`; and a vertex's `pieces`, as an edge with an end.
template <class M, class Links>
struct RadialCyclesByHand {
  /// Goes round the piece while it is a circle, and leaves the rest to the shared flood.
  static void round_piece(const M& m, Edge edge, End end, auto put) {
    const Blade first = Links::first_blade(m, edge);
    if (!first) return put(edge);
    std::size_t done = 0;
    Blade blade = first;
    std::uint32_t at = index(end);
    while (true) {
      const Blade mate = Links::radial(m.at(blade));
      if (mate == blade || Links::radial(m.at(mate)) != blade) break;
      put(Links::edge(m.at(blade)).template get<Edge>());
      ++done;
      const bool leaves = index(Links::edge(m.at(mate)).flag()) == at;
      blade = leaves ? Links::previous(m.at(mate)) : Links::next(m.at(mate));
      at = index(Links::edge(m.at(blade)).flag()) ^ (leaves ? 1U : 0U);
      if (blade == first && at == index(end)) return;
    }
    flood_rest(m, {edge, end}, done, put);
  }

  [[gnu::cold]] static void flood_rest(const M& m, Spoke start, std::size_t done, auto put) {
    for_each_in_piece(m, start, [&](Spoke spoke) {
      if (done == 0) return put(spoke.edge());
      --done;
    });
  }

  static Face face_of(const M& m, Blade blade) { return m.at(Links::loop(m.at(blade))).face; }

  static void answer(const M& m, Vertex vertex, Of<Edge> /*to*/, auto put) {
    Links::pieces(m, vertex, [&](auto link) {
      if (link.template holds<Edge>()) round_piece(m, link.template get<Edge>(), link.flag(), put);
    });
  }

  static void answer(const M& m, Edge edge, Of<Face> /*to*/, auto put) {
    const Blade first = Links::first_blade(m, edge);
    if (!first) return;
    round_cycle(first, [&](Blade blade) {
      put(face_of(m, blade));
      return Links::radial(m.at(blade));
    });
  }

  template <class To>
  static void answer(const M& m, Face face, Of<To> /*to*/, auto put) {
    along_list(m.at(face).loop, [&](Loop loop) {
      if (!Links::edge(m.at(m.at(loop).first)).template holds<Edge>()) {
        if constexpr (std::same_as<To, Vertex>) put(m.ring_vertex(loop));
        return m.at(loop).next;
      }
      round_cycle(m.at(loop).first, [&](Blade blade) {
        if constexpr (std::same_as<To, Vertex>) {
          const auto link = Links::edge(m.at(blade));
          put(Links::vertex(m, link.template get<Edge>(), index(link.flag())));
        } else {
          Blade other = blade;
          while ((other = Links::radial(m.at(other))) != blade) put(face_of(m, other));
        }
        return Links::next(m.at(blade));
      });
      return m.at(loop).next;
    });
  }
};

}  // namespace brepbench::bench
