#pragma once

#include <brepbench/operators/model/snapshot/snapshot.hpp>

namespace brepbench {

/// The steps between the blades and feathers of a well-formed snapshot, each in constant time.
/// It refers to the snapshot, which must outlive it and stay as it is.
class SnapshotSteps {
 public:
  SnapshotSteps() = default;
  explicit SnapshotSteps(const Snapshot& snapshot) { assign(snapshot); }
  explicit SnapshotSteps(const Snapshot&& snapshot) = delete;

  /// Starts over, in linear time, and reuses the memory.
  void assign(const Snapshot& snapshot);

  [[nodiscard]] const Snapshot& snapshot() const { return *snapshot_; }

  [[nodiscard]] Blade next(Blade blade) const { return row(blade).next; }
  [[nodiscard]] Blade previous(Blade blade) const { return row(blade).previous; }
  [[nodiscard]] Blade radial_next(Blade blade) const { return row(blade).radial_next; }
  [[nodiscard]] Blade radial_previous(Blade blade) const { return row(blade).radial_previous; }
  [[nodiscard]] Loop loop(Blade blade) const { return row(blade).loop; }
  [[nodiscard]] Face face(Blade blade) const { return snapshot_->loops[loop(blade).index()].face; }
  [[nodiscard]] Edge edge(Blade blade) const { return snapshot_->blades[blade.index()].edge; }
  [[nodiscard]] Sense sense(Blade blade) const { return snapshot_->blades[blade.index()].sense; }
  [[nodiscard]] Vertex vertex(Edge of, End end) const {
    return snapshot_->edges[of.index()].ends[index(end)];
  }
  [[nodiscard]] Vertex start(Blade blade) const {
    return vertex(edge(blade), start_end(sense(blade)));
  }
  [[nodiscard]] Vertex finish(Blade blade) const {
    return vertex(edge(blade), opposite(start_end(sense(blade))));
  }

  /// Yamaguchi's FM: the other side of the fan.
  [[nodiscard]] Feather fan_mate(Feather feather) const {
    return feather.side() == Side::front ? Feather{previous(feather.blade()), Side::back}
                                         : Feather{next(feather.blade()), Side::front};
  }

  /// The feather of this blade that faces the wedge after it in the radial cycle.
  [[nodiscard]] Feather facing_wedge_after(Blade blade) const {
    return {blade, sense(blade) == Sense::forward ? Side::front : Side::back};
  }

  /// WM: the other feather that faces the same wedge.
  [[nodiscard]] Feather across_wedge(Feather feather) const {
    const Blade blade = feather.blade();
    const bool faces_onward = feather == facing_wedge_after(blade);
    const Blade other = faces_onward ? radial_next(blade) : radial_previous(blade);
    const bool is_front = faces_onward == (sense(other) == Sense::backward);
    return {other, is_front ? Side::front : Side::back};
  }

  /// WM after BM after FM.
  [[nodiscard]] Feather next_in_disk(Feather feather) const {
    return across_wedge({fan_mate(feather).blade(), feather.side()});
  }

  [[nodiscard]] Vertex vertex(Nook nook) const;
  /// The side, wire or lone vertex that the nook lies on.
  [[nodiscard]] Part part(Nook nook) const;

 private:
  struct Row {
    Blade next, previous, radial_next, radial_previous;
    Loop loop;
  };

  [[nodiscard]] const Row& row(Blade blade) const { return rows_[blade.index()]; }

  const Snapshot* snapshot_ = nullptr;
  std::vector<Row> rows_;
};

/// None if the snapshot has no regions.
Region region_of(const Snapshot& snapshot, Part part);

}  // namespace brepbench
