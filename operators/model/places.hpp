// Places in a model that have no record in every structure, named by elements that do.
// Each is one word, whose code() is dense enough to index a table.
#pragma once

#include <brepbench/operators/model/handles.hpp>

namespace brepbench {

/// An element's index and `Bits` low bits that say what is meant. Default-constructed, it is none.
template <class Derived, unsigned Bits>
class Place {
 public:
  [[nodiscard]] constexpr std::uint32_t code() const { return code_; }
  constexpr explicit operator bool() const { return code_ != Vertex::none_index; }
  friend constexpr auto operator<=>(Place, Place) = default;

 private:
  friend Derived;

  constexpr Place() = default;
  /// `target` is at most max_elements.
  constexpr Place(std::uint32_t target, std::uint32_t tag) : code_(target << Bits | tag) {}
  [[nodiscard]] constexpr std::uint32_t target() const { return code_ >> Bits; }
  [[nodiscard]] constexpr std::uint32_t tag() const { return code_ & ((1U << Bits) - 1); }

  std::uint32_t code_ = Vertex::none_index;
};

/// One visit of a loop to a vertex: named by the blade that starts there, or by the ring.
class Fan : public Place<Fan, 1> {
 public:
  constexpr Fan() = default;
  constexpr Fan(Blade blade) : Place(blade.index(), 0) {}
  constexpr explicit Fan(Loop ring) : Place(ring.index(), 1) {}

  [[nodiscard]] constexpr bool is_ring() const { return tag() == 1; }
  [[nodiscard]] constexpr Blade blade() const { return Blade{target()}; }
  [[nodiscard]] constexpr Loop ring() const { return Loop{target()}; }
};

/// One side of a blade. The front feather sits at the blade's start, the back one at its finish.
class Feather : public Place<Feather, 1> {
 public:
  constexpr Feather() = default;
  constexpr Feather(Blade blade, Side side) : Place(blade.index(), index(side)) {}

  [[nodiscard]] constexpr Blade blade() const { return Blade{target()}; }
  [[nodiscard]] constexpr Side side() const { return static_cast<Side>(tag()); }
};

/// What reaches a vertex: an edge end or a ring.
class Spoke : public Place<Spoke, 2> {
 public:
  constexpr Spoke() = default;
  constexpr Spoke(Edge edge, End end) : Place(edge.index(), index(end)) {}
  constexpr explicit Spoke(Loop ring) : Place(ring.index(), 2) {}

  [[nodiscard]] constexpr bool is_ring() const { return tag() == 2; }
  [[nodiscard]] constexpr Edge edge() const { return Edge{target()}; }
  [[nodiscard]] constexpr End end() const { return static_cast<End>(tag() & 1U); }
  [[nodiscard]] constexpr Loop ring() const { return Loop{target()}; }
};

enum class NookKind : std::uint8_t { feather, wire_end, ring_side, lone_vertex };

/// A member of a disk, or a lone vertex. It names that disk, its link piece and its corner.
/// Nooks order by element index, then kind, then side or end.
class Nook : public Place<Nook, 3> {
 public:
  constexpr Nook() = default;
  constexpr Nook(Blade blade, Side side) : Nook(blade.index(), NookKind::feather, index(side)) {}
  constexpr Nook(Feather feather) : Nook(feather.blade(), feather.side()) {}
  constexpr Nook(Edge wire, End end) : Nook(wire.index(), NookKind::wire_end, index(end)) {}
  constexpr Nook(Loop ring, Side side) : Nook(ring.index(), NookKind::ring_side, index(side)) {}
  constexpr explicit Nook(Vertex lone) : Nook(lone.index(), NookKind::lone_vertex, 0) {}

  [[nodiscard]] constexpr NookKind kind() const { return static_cast<NookKind>(tag() >> 1U); }
  [[nodiscard]] constexpr bool is_feather() const { return kind() == NookKind::feather; }
  [[nodiscard]] constexpr Feather feather() const { return {blade(), side()}; }
  [[nodiscard]] constexpr Blade blade() const { return Blade{target()}; }
  [[nodiscard]] constexpr Edge wire() const { return Edge{target()}; }
  [[nodiscard]] constexpr Loop ring() const { return Loop{target()}; }
  [[nodiscard]] constexpr Vertex vertex() const { return Vertex{target()}; }
  [[nodiscard]] constexpr Side side() const { return static_cast<Side>(tag() & 1U); }
  [[nodiscard]] constexpr End end() const { return static_cast<End>(tag() & 1U); }

 private:
  constexpr Nook(std::uint32_t element, NookKind of_kind, std::uint32_t which)
      : Place(element, static_cast<std::uint32_t>(of_kind) << 1U | which) {}
};

/// What a shell is made of: a side of a face, a wire or a lone vertex. It names that shell.
class Part : public Place<Part, 2> {
 public:
  constexpr Part() = default;
  constexpr Part(Face face, Side side) : Place(face.index(), index(side)) {}
  constexpr explicit Part(Edge wire) : Place(wire.index(), 2) {}
  constexpr explicit Part(Vertex lone) : Place(lone.index(), 3) {}

  [[nodiscard]] constexpr bool is_side() const { return tag() < 2; }
  [[nodiscard]] constexpr bool is_wire() const { return tag() == 2; }
  [[nodiscard]] constexpr Face face() const { return Face{target()}; }
  [[nodiscard]] constexpr Side side() const { return static_cast<Side>(tag() & 1U); }
  [[nodiscard]] constexpr Edge wire() const { return Edge{target()}; }
  [[nodiscard]] constexpr Vertex vertex() const { return Vertex{target()}; }
};

/// The element that names the place.
Element element_of(Fan fan);
Element element_of(Spoke spoke);
Element element_of(Nook nook);
Element element_of(Part part);

/// As scripts write them: "b3" or "l2"; "e1.0"; "b3.front", "e1.0", "l2.back" or "v4"; "f0.back".
std::string to_string(Fan fan);
std::string to_string(Spoke spoke);
std::string to_string(Nook nook);
std::string to_string(Part part);
std::string_view to_string(Side side);
std::string_view to_string(End end);
std::string_view to_string(Sense sense);

}  // namespace brepbench
