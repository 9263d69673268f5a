#include <brepbench/operators/reference/corners.hpp>
#include <brepbench/operators/reference/regions.hpp>

namespace brepbench::reference {
namespace {

Edge make_wire(Records& records, Nook from, Nook to) {
  const Region region = records.region(records.part(from));
  const std::array ends{records.vertex(from), records.vertex(to)};
  Corners corners{records.corner(from), records.corner(to)};
  for (std::size_t end = 0; end < 2; ++end) {
    if (corners[end]) continue;
    records.vertices.edit(ends[end]).region = {};
    corners[end] = end == 1 && from == to ? corners[0] : records.new_corner();
  }
  const Edge wire = records.edges.make({ends});
  records.set_wire(wire, region, corners);
  return wire;
}

/// Returns what is left of the corners at its two ends.
std::array<Nook, 2> kill_wire(Records& records, Edge wire) {
  const EdgeRow row = records.edges[wire];
  records.edges.kill(wire);
  std::array<Nook, 2> corners{Nook{row.ends[0]}, Nook{row.ends[1]}};
  for (std::size_t end = 0; end < 2; ++end) {
    const std::vector<Nook> disks = disks_at(records, row.ends[end]);
    if (disks.empty()) records.vertices.edit(row.ends[end]).region = row.region;
    const auto left =
        std::ranges::find(disks, row.corners[end], [&](Nook disk) { return records.corner(disk); });
    if (left != disks.end()) corners[end] = *left;
  }
  return corners;
}

std::optional<Refusal> not_a_wire(const Records& records, Edge edge) {
  if (records.is_wire(edge)) return {};
  return Refusal{Cause::wrong_kind, edge};
}

/// CloseCycle or JoinShells, which is refused with `cause` where the other one applies.
template <class Op>
Outcome<Op> connect_corners(Trial& trial, const Op& op, Cause cause) {
  const ReferenceView& model = trial.before;
  if (model.region(op.from) != model.region(op.to)) {
    return Refusal{Cause::different_regions, element_of(op.from), element_of(op.to)};
  }
  if ((model.shell(op.from) == model.shell(op.to)) == (cause == Cause::same_shell)) {
    return Refusal{cause, element_of(op.from), element_of(op.to)};
  }
  const Edge wire = make_wire(trial.records, op.from, op.to);
  return done({.edge = wire}, typename Op::Inverse{wire});
}

/// OpenCycle or SplitShell, likewise.
template <class Op>
Outcome<Op> part_corners(Records& records, const Op& op, Cause cause) {
  if (const auto no = not_a_wire(records, op.wire)) return *no;
  const auto [from, to] = kill_wire(records, op.wire);
  const bool separates = !connected(records, records.vertex(from), records.vertex(to));
  if (separates == (cause == Cause::separates)) return Refusal{cause, op.wire};
  return done({}, typename Op::Inverse{from, to});
}

}  // namespace

Outcome<MakeLoneVertex> Trial::perform(const MakeLoneVertex& op) {
  const Vertex vertex = records.vertices.make({op.region});
  return done({.vertex = vertex}, KillLoneVertex{vertex});
}

Outcome<KillLoneVertex> Trial::perform(const KillLoneVertex& op) {
  if (!records.is_lone(op.vertex)) return Refusal{Cause::wrong_kind, op.vertex};
  const MakeLoneVertex inverse{records.vertices[op.vertex].region};
  records.vertices.kill(op.vertex);
  return done({}, inverse);
}

Outcome<ExtendWire> Trial::perform(const ExtendWire& op) {
  const Nook tip{records.vertices.make({records.region(records.part(op.from))})};
  const Edge wire = op.sense == Sense::forward ? make_wire(records, op.from, tip)
                                               : make_wire(records, tip, op.from);
  return done({.vertex = tip.vertex(), .edge = wire}, RetractWire{wire, tip.vertex()});
}

Outcome<RetractWire> Trial::perform(const RetractWire& op) {
  if (const auto no = not_a_wire(records, op.wire)) return *no;
  if (const auto no = not_an_end(records, op.wire, op.vertex)) return *no;
  if (const auto no = in_use(records, op.vertex)) return *no;

  const End kept = opposite(end_at(records, op.wire, op.vertex));
  const Nook from = kill_wire(records, op.wire)[index(kept)];
  records.vertices.kill(op.vertex);
  return done({}, ExtendWire{from, sense_from(kept)});
}

Outcome<CloseCycle> Trial::perform(const CloseCycle& op) {
  return connect_corners(*this, op, Cause::different_shells);
}

Outcome<JoinShells> Trial::perform(const JoinShells& op) {
  return connect_corners(*this, op, Cause::same_shell);
}

Outcome<OpenCycle> Trial::perform(const OpenCycle& op) {
  return part_corners(records, op, Cause::separates);
}

Outcome<SplitShell> Trial::perform(const SplitShell& op) {
  return part_corners(records, op, Cause::does_not_separate);
}

}  // namespace brepbench::reference
