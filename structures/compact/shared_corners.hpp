#pragma once

#include <brepbench/operators/model/places.hpp>
#include <brepbench/operators/model/visitor.hpp>
#include <brepbench/structures/compact/sparse_column.hpp>

#include <array>

namespace brepbench::compact {

/// The corners that have several disks; all others are not stored. One nook of each such disk is
/// its anchor, and the anchors of a corner form a cycle.
class SharedCorners {
 public:
  /// False if no nook of that kind has ever been an anchor.
  [[nodiscard]] bool may_anchor(NookKind kind) const {
    return !columns_[static_cast<std::size_t>(kind)].empty();
  }
  [[nodiscard]] bool is_anchor(Nook nook) const { return static_cast<bool>(next(nook)); }
  [[nodiscard]] Nook next(Nook anchor) const { return links(anchor).next; }
  [[nodiscard]] Nook previous(Nook anchor) const { return links(anchor).previous; }

  /// `host` becomes an anchor too, if it is none yet.
  void insert(Nook host, Nook fresh);
  /// Does nothing unless it is an anchor.
  void erase(Nook nook);
  /// Each takes the other's place, whether or not they are anchors.
  void swap(Nook first, Nook second);

  /// Whether each anchor passes the test, and is in a cycle of at least two.
  [[nodiscard]] bool is_sound(VisitorRef<Nook> test) const;
  [[nodiscard]] std::size_t count() const;
  [[nodiscard]] std::size_t heap_bytes() const;
  void shrink_to_fit();

 private:
  struct Links {
    Nook next;
    Nook previous;
    friend bool operator==(Links, Links) = default;
  };

  static std::size_t column_of(Nook nook) { return static_cast<std::size_t>(nook.kind()); }
  /// The element's index and the side or end, whichever kind the nook is.
  static std::uint32_t row_of(Nook nook) { return nook.feather().code(); }

  [[nodiscard]] Links links(Nook nook) const { return columns_[column_of(nook)].get(row_of(nook)); }
  Links& edit(Nook nook) { return columns_[column_of(nook)][row_of(nook)]; }
  void clear(Nook nook) { columns_[column_of(nook)].clear(row_of(nook)); }
  void link(Nook before, Nook after);

  /// For feathers, wire ends and ring sides.
  std::array<SparseColumn<Links>, 3> columns_;
};

}  // namespace brepbench::compact
