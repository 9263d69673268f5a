#pragma once

#include <brepbench/operators/model/violation.hpp>
#include <brepbench/structures/compact/sparse_column.hpp>
#include <brepbench/structures/shared/links.hpp>
#include <brepbench/structures/shared/pool.hpp>

namespace brepbench::compact {

using Wire = Handle<struct WireTag>;

/// Edges and blades. Edge e owns the slots 2e and 2e + 1, which hold its two vertices and its first
/// two blades. It is *regular* if those are a forward and a backward blade and there are no others;
/// then mate, edge and sense all follow from the slot's number. Further blades take *spare* slots,
/// and only an irregular edge stores its radial cycle.
///
/// A slot has three words, each in an array of its own, since most walks read only one or two.
class BladeTable {
 public:
  /// Loop handles have the face's or the hole's number above this bit.
  static constexpr std::uint32_t hole_bit = 1;

  [[nodiscard]] std::uint32_t slot_count() const { return nexts_.limit(); }
  [[nodiscard]] bool contains(Edge edge) const {
    return edge.index() < slot_count() / 2 && nexts_.is_live(2 * edge.index()) &&
           !is_spare(2 * edge.index());
  }
  [[nodiscard]] bool contains(Blade blade) const {
    return nexts_.is_live(blade.index()) && !is_vacant(blade.index());
  }

  [[nodiscard]] bool is_regular(Blade blade) const {
    return (owners_[blade.index()] & irregular_bit) == 0;
  }
  /// Whether no edge with blades has ever been irregular.
  [[nodiscard]] bool is_all_regular() const { return radial_.empty(); }
  /// Only for a blade of a regular edge.
  [[nodiscard]] Vertex regular_start(Blade blade) const { return Vertex{starts_[blade.index()]}; }
  static Blade own_blade(Edge edge, End end) { return Blade{2 * edge.index() + index(end)}; }
  static Blade pair_mate(Blade blade) { return Blade{blade.index() ^ 1U}; }

  [[nodiscard]] Vertex vertex(Edge edge, End end) const {
    return slot_vertex(own_blade(edge, end));
  }
  [[nodiscard]] Vertex slot_vertex(Blade own) const {
    return Vertex{starts_[own.index()] & payload_mask};
  }
  [[nodiscard]] Blade first_blade(Edge edge) const {
    const Blade own = own_blade(edge, End::zero);
    return is_regular(own) ? own : first_of_irregular(edge);
  }
  /// None unless the edge is a wire.
  [[nodiscard]] Wire wire(Edge edge) const { return anchors_.get(edge.index()).get_if<Wire>(); }

  [[nodiscard]] Edge edge(Blade blade) const { return Edge{home(blade) / 2}; }
  [[nodiscard]] Sense sense(Blade blade) const { return static_cast<Sense>(home(blade) % 2); }
  [[nodiscard]] Vertex start(Blade blade) const {
    const std::uint32_t word = starts_[blade.index()];
    if ((word & indirect_bit) == 0) [[likely]] {
      return Vertex{word};
    }
    return slot_vertex(Blade{home(blade)});
  }
  [[nodiscard]] Loop loop(Blade blade) const { return Loop{owners_[blade.index()] >> flag_bits}; }
  /// Whether the edge is regular and the blade in an outer loop: then outer_face() is its face.
  [[nodiscard]] bool is_plain(Blade blade) const {
    return (owners_[blade.index()] & unplain_bits) == 0;
  }
  [[nodiscard]] Face outer_face(Blade blade) const {
    return Face{owners_[blade.index()] >> (flag_bits + 1)};
  }
  struct OuterFaces {
    Face forward;
    Face backward;
    bool are_plain;  ///< If not, the faces mean nothing.
  };
  /// is_plain() and outer_face() for both own slots, with one test.
  [[nodiscard]] OuterFaces outer_faces(Edge edge) const {
    const std::uint32_t* words = &owners_[2 * std::size_t{edge.index()}];
    return {Face{words[0] >> (flag_bits + 1)}, Face{words[1] >> (flag_bits + 1)},
            ((words[0] | words[1]) & unplain_bits) == 0};
  }
  [[nodiscard]] Blade next(Blade blade) const { return nexts_[blade].next; }
  [[nodiscard]] Blade radial_next(Blade blade) const {
    return is_regular(blade) ? pair_mate(blade) : stored_radial_next(blade);
  }
  [[nodiscard]] Blade stored_radial_next(Blade blade) const {
    return radial_.known(blade.index()).next;
  }
  [[nodiscard]] Blade radial_previous(Blade blade) const {
    return is_regular(blade) ? pair_mate(blade) : radial_.known(blade.index()).previous;
  }

  Edge make_edge(Vertex zero, Vertex one) {
    const Edge edge = make_pair();
    const std::uint32_t slot = 2 * edge.index();
    starts_[slot] = zero.index();
    starts_[slot + 1] = one.index();
    owners_[slot] = owners_[slot + 1] = vacant_bit;
    return edge;
  }
  void kill_edge(Edge edge) {
    if (!is_regular(own_blade(edge, End::zero))) forget_side_tables(edge);
    nexts_.kill(own_blade(edge, End::one));
    nexts_.kill(own_blade(edge, End::zero));
  }
  void set_vertex(Edge edge, End end, Vertex vertex) {
    std::uint32_t& word = starts_[own_blade(edge, end).index()];
    word = (word & ~payload_mask) | vertex.index();
  }

  Blade make_blade(Edge edge, Sense sense) {
    const Blade own = own_blade(edge, start_end(sense));
    return is_vacant(own.index()) ? occupy(own.index()) : make_further_blade(own);
  }
  void kill_blade(Blade blade) {
    if (!is_regular(blade)) vacate_irregular(blade);
    owners_[blade.index()] |= vacant_bit;
  }
  void flip_blade(Blade blade);
  void set_next(Blade blade, Blade next) { nexts_[blade].next = next; }
  void set_loop(Blade blade, Loop loop) {
    std::uint32_t& word = owners_[blade.index()];
    word = loop.index() << flag_bits | (word & irregular_bit);
  }
  void link_radially(Blade before, Blade after) {
    if (after != pair_mate(before) || !is_regular(before)) store_radial_link(before, after);
  }
  /// An edge's own slots need no anchor.
  void set_first_blade(Edge edge, Blade blade) {
    if (is_spare(blade.index())) anchors_[edge.index()] = blade;
  }
  /// None makes it an edge with blades again.
  void set_wire(Edge edge, Wire wire);

  void reserve(std::size_t edges);
  void shrink_to_fit();
  void add_usage(Storage& storage) const;
  /// Checks all but the links to vertices, loops and wires.
  [[nodiscard]] std::optional<Violation> check() const;

 private:
  struct NextRecord {
    using Id = Blade;
    Blade next;
  };
  struct Radial {
    Blade next;
    Blade previous;
    friend bool operator==(Radial, Radial) = default;
  };

  // In starts_. An own slot has its end's vertex, and is indirect if its blade runs the other way.
  // A spare slot is indirect too, and has the own slot of the end at which its blade starts.
  static constexpr std::uint32_t indirect_bit = 1U << 31U;
  static constexpr std::uint32_t spare_bit = 1U << 30U;
  static constexpr std::uint32_t payload_mask = spare_bit - 1;
  // In owners_, below the loop.
  static constexpr std::uint32_t irregular_bit = 1;
  static constexpr std::uint32_t vacant_bit = 2;
  static constexpr std::uint32_t flag_bits = 2;
  static constexpr std::uint32_t unplain_bits = irregular_bit | hole_bit << flag_bits;

  [[nodiscard]] bool is_spare(std::uint32_t slot) const { return (starts_[slot] & spare_bit) != 0; }
  [[nodiscard]] bool is_vacant(std::uint32_t slot) const {
    return (owners_[slot] & vacant_bit) != 0;
  }
  /// The own slot of the edge end at which the blade starts.
  [[nodiscard]] std::uint32_t home(Blade blade) const {
    const std::uint32_t word = starts_[blade.index()];
    return (word & spare_bit) != 0 ? word & payload_mask : blade.index() ^ (word >> 31U);
  }
  [[nodiscard]] Blade first_of_irregular(Edge edge) const {
    const Either<Blade, Wire> anchor = anchors_.get(edge.index());
    const std::uint32_t slot = 2 * edge.index();
    if (anchor.holds<Wire>()) return {};
    if (!is_vacant(slot)) return Blade{slot};
    return is_vacant(slot + 1) ? anchor.get<Blade>() : Blade{slot + 1};
  }

  Edge make_pair() {
    nexts_.make({});
    const Edge pair{nexts_.make({}).index() / 2};
    if (starts_.size() < slot_count()) append_pair();
    return pair;
  }
  Blade occupy(std::uint32_t slot) {
    owners_[slot] &= irregular_bit;
    set_next(Blade{slot}, Blade{slot});
    return Blade{slot};
  }
  void append_pair();
  Blade make_further_blade(Blade home_slot);
  void vacate_irregular(Blade blade);
  void free_spare(std::uint32_t slot);
  void store_radial_link(Blade before, Blade after);
  void make_irregular(Edge edge);
  void make_regular_if_possible(Edge edge);
  void forget_side_tables(Edge edge);
  [[nodiscard]] const char* slot_fault(std::uint32_t slot) const;

  /// Slots are made and killed in pairs, the even one first.
  Pool<NextRecord> nexts_;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> owners_;
  SparseColumn<Radial> radial_;
  /// By edge: its wire record, or a blade for when both its own slots are vacant.
  SparseColumn<Either<Blade, Wire>> anchors_;
  /// Vacant spare slots, linked through `next`.
  Blade free_spare_;
};

}  // namespace brepbench::compact
