#include "chooser.hpp"

#include <brepbench/operators/checking/plugin/declared_traits.hpp>

namespace brepbench {

Chooser::Mode Chooser::mode = Mode::sound;

Numbering Chooser::load(const Snapshot& snapshot) {
  Snapshot wanted = snapshot;
  for (Snapshot::EdgeRow& row : wanted.edges) {
    if (row.ends[0] < row.ends[1]) std::swap(row.ends[0], row.ends[1]);
  }
  return Peer::load(with_directions_of(wanted, snapshot));
}

Outcome<SplitEdge> Chooser::apply(const SplitEdge& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  if (mode == Mode::declines_edits) return Refusal{Cause::unsupported};
  const bool strays = mode == Mode::splits_the_wrong_edge;
  const Edge split = strays ? edge(next(first_blade(op.edge))) : op.edge;
  Outcome<SplitEdge> outcome = Peer::apply(SplitEdge{split, End::zero, Sense::backward});
  if (mode == Mode::edits_and_declines) return Refusal{Cause::unsupported};
  return outcome;
}

Result<Vertex> Chooser::collapse_mesh_edge(Edge along, Vertex dying) {
  const End other = vertex(along, End::zero) == dying ? End::one : End::zero;
  return Peer::collapse_mesh_edge(along, vertex(along, other));
}

}  // namespace brepbench
