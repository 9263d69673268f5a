// The shared queries, each beside a loop that is written out over one structure's records.
#pragma once

#include <brepbench/bench/kernels/checksum.hpp>
#include <brepbench/bench/overhead/links.hpp>
#include <brepbench/operators/generic/primitives/bulk_load.hpp>
#include <brepbench/operators/generic/queries/queries.hpp>

#include <functional>

namespace brepbench::bench {

/// One query from all elements of a loaded model, in both ways.
struct QueryPair {
  Kind from = Kind::vertex;
  Kind to = Kind::vertex;
  std::size_t calls = 0;
  std::function<Checksum()> shared;
  std::function<Checksum()> by_hand;
};

struct HandWrittenStructure {
  std::string_view name;
  Domain domain = Domain::manifold;
  void (*race)(const Snapshot& snapshot,
               const std::function<void(const QueryPair&)>& count) = nullptr;
};

inline std::vector<HandWrittenStructure>& hand_written_structures() {
  static std::vector<HandWrittenStructure> structures;
  return structures;
}

struct SharedQueries {
  template <class To>
  static void answer(const auto& m, auto from, Of<To> /*to*/, auto put) {
    for_each<To>(m, from, put);
  }
};

/// Compiled as the timed loops are.
template <class Queries, class From, class To>
[[gnu::flatten, gnu::noinline]] Checksum sweep(const auto& m,
                                               std::span<const std::uint32_t> asked) {
  return checksum_of(asked, [&](std::uint32_t from, auto result) {
    Queries::answer(m, From{from}, Of<To>{}, [&](To to) { result(to.index()); });
  });
}

/// Defining one enters V→E, F→V, E→F and F→F of the structure. `ByHand` must answer for the
/// structure's whole domain, as the shared queries do.
template <class M, class ByHand>
class QueryPairsOf {
 public:
  explicit QueryPairsOf(std::string_view name) {
    hand_written_structures().push_back({name, M::domain, race});
  }

 private:
  static void race(const Snapshot& snapshot, const std::function<void(const QueryPair&)>& count) {
    M m;
    const Numbering handles = load(m, snapshot);
    count(query_pair<Edge>(m, handles.vertices));
    count(query_pair<Vertex>(m, handles.faces));
    count(query_pair<Face>(m, handles.edges));
    count(query_pair<Face>(m, handles.faces));
  }

  template <class To, class From>
  static QueryPair query_pair(const M& m, const std::vector<From>& handles) {
    std::vector<std::uint32_t> asked;
    asked.reserve(handles.size());
    for (const From handle : handles) asked.push_back(handle.index());
    return {kind_of(From{}), kind_of(To{}), asked.size(),
            [&m, asked] { return sweep<SharedQueries, From, To>(m, asked); },
            [&m, asked] { return sweep<ByHand, From, To>(m, asked); }};
  }
};

}  // namespace brepbench::bench
