#pragma once

#include <brepbench/operators/model/snapshot/disjoint_sets.hpp>
#include <brepbench/operators/model/snapshot/steps.hpp>

namespace brepbench {

/// The steps of a well-formed snapshot, and its disks, link pieces, corners and components, each
/// numbered from 0. A lone vertex has none of the first three. The model need not be embeddable.
class SnapshotIndex : public SnapshotSteps {
 public:
  struct Disk {
    Nook name;  ///< Its least member.
    Vertex vertex;
    std::uint32_t piece = 0;
    /// In a snapshot without corners, each disk counts as a corner.
    std::uint32_t corner = 0;
  };

  SnapshotIndex() = default;
  explicit SnapshotIndex(const Snapshot& snapshot) { assign(snapshot); }
  explicit SnapshotIndex(const Snapshot&& snapshot) = delete;

  /// Starts over, in linear time, and reuses the memory.
  void assign(const Snapshot& snapshot);

  /// Those of feathers first, then those of wire ends, then those of rings.
  [[nodiscard]] std::span<const Disk> disks() const { return disks_; }
  /// The nook is no lone vertex.
  [[nodiscard]] std::uint32_t disk(Nook nook) const {
    const std::uint32_t target = nook.blade().index();
    if (nook.is_feather()) return disk_of_feather_[nook.feather().code()];
    const bool is_wire = nook.kind() == NookKind::wire_end;
    return (is_wire ? first_disk_of_wire_ : first_disk_of_ring_)[target] + index(nook.side());
  }
  [[nodiscard]] std::uint32_t piece(Nook nook) const { return disks_[disk(nook)].piece; }
  [[nodiscard]] std::uint32_t corner(Nook nook) const { return disks_[disk(nook)].corner; }
  /// The piece that holds this end of the edge, wire or not.
  [[nodiscard]] std::uint32_t piece(Edge edge, End end) const;

  /// Each link piece by the name of its first disk.
  [[nodiscard]] std::span<const Nook> pieces() const { return pieces_; }
  [[nodiscard]] std::uint32_t piece_count(Vertex at) const { return piece_counts_[at.index()]; }
  [[nodiscard]] std::span<const std::uint32_t> piece_counts() const { return piece_counts_; }
  [[nodiscard]] bool is_lone(Vertex at) const { return piece_count(at) == 0; }
  [[nodiscard]] std::uint32_t corner_count() const { return corner_count_; }

  /// Components are numbered by their least vertices.
  [[nodiscard]] std::uint32_t component(Vertex of) const { return components_[of.index()]; }
  [[nodiscard]] std::uint32_t component(Part of) const;
  [[nodiscard]] std::uint32_t component_count() const { return component_count_; }

 private:
  void find_disks();
  void find_pieces();
  void find_corners();

  std::vector<Disk> disks_;
  std::vector<std::uint32_t> disk_of_feather_;
  std::vector<std::uint32_t> first_disk_of_wire_;
  std::vector<std::uint32_t> first_disk_of_ring_;
  std::vector<Nook> pieces_;
  std::vector<std::uint32_t> piece_counts_;
  std::vector<std::uint32_t> components_;
  std::uint32_t corner_count_ = 0;
  std::uint32_t component_count_ = 0;
  DisjointSets sets_;
  std::vector<std::uint32_t> labels_;
};

}  // namespace brepbench
