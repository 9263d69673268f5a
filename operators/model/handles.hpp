// Typed handles for the seven kinds of element, and the small enums that qualify them.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

namespace brepbench {

/// No model has more elements of one kind, so that a link has four bits to spare.
inline constexpr std::uint32_t max_elements = (1U << 28U) - 1;

/// An index that only fits where its tag is expected. Default-constructed, it is none.
template <class Tag>
class Handle {
 public:
  static constexpr std::uint32_t none_index = ~std::uint32_t{0};

  constexpr Handle() = default;
  template <std::integral Index>
  constexpr explicit Handle(Index index) : index_(static_cast<std::uint32_t>(index)) {}

  [[nodiscard]] constexpr std::uint32_t index() const { return index_; }
  constexpr explicit operator bool() const { return index_ != none_index; }
  friend constexpr auto operator<=>(Handle, Handle) = default;

 private:
  std::uint32_t index_ = none_index;
};

/// The first six are the kinds that queries relate, in the order V E L F S R.
enum class Kind : std::uint8_t { vertex, edge, loop, face, shell, region, blade };

template <Kind K>
struct ElementTag {};

using Vertex = Handle<ElementTag<Kind::vertex>>;
using Edge = Handle<ElementTag<Kind::edge>>;
using Loop = Handle<ElementTag<Kind::loop>>;
using Face = Handle<ElementTag<Kind::face>>;
using Shell = Handle<ElementTag<Kind::shell>>;
using Region = Handle<ElementTag<Kind::region>>;
/// One use of an edge by a loop: a half-edge, co-edge or partial edge.
using Blade = Handle<ElementTag<Kind::blade>>;

/// Always exists, under this handle in every structure.
inline constexpr Region unbounded_region{0};

template <Kind K>
constexpr Kind kind_of(Handle<ElementTag<K>> /*handle*/) {
  return K;
}

template <class H>
concept ElementHandle = requires(H handle) { kind_of(handle); };

/// Selects an overload by type alone.
template <class T>
struct Of {};

enum class Side : std::uint8_t { front, back };
enum class End : std::uint8_t { zero, one };
/// A blade is forward when its loop runs from end 0 of the edge to end 1.
enum class Sense : std::uint8_t { forward, backward };

constexpr Side opposite(Side side) { return side == Side::front ? Side::back : Side::front; }
constexpr End opposite(End end) { return end == End::zero ? End::one : End::zero; }
constexpr Sense opposite(Sense sense) {
  return sense == Sense::forward ? Sense::backward : Sense::forward;
}

/// 0 or 1, to index a pair.
constexpr std::uint32_t index(Side side) { return static_cast<std::uint32_t>(side); }
constexpr std::uint32_t index(End end) { return static_cast<std::uint32_t>(end); }
constexpr std::uint32_t index(Sense sense) { return static_cast<std::uint32_t>(sense); }

/// The end of its edge at which a blade of this sense starts.
constexpr End start_end(Sense sense) { return static_cast<End>(sense); }

/// A handle of any kind, for messages.
struct Element {
  Kind kind = Kind::vertex;
  std::uint32_t index = Vertex::none_index;

  constexpr Element() = default;
  constexpr Element(Kind of_kind, std::uint32_t at_index) : kind(of_kind), index(at_index) {}
  template <Kind K>
  constexpr Element(Handle<ElementTag<K>> handle) : kind(K), index(handle.index()) {}

  constexpr explicit operator bool() const { return index != Vertex::none_index; }
  friend constexpr auto operator<=>(Element, Element) = default;
};

/// "vertex", "edge", ...
std::string_view to_string(Kind kind);
/// The lower-case initial that handles of this kind print with.
char letter(Kind kind);
/// "v3", "b12", or "none".
std::string to_string(Element element);
std::ostream& operator<<(std::ostream& out, Element element);

}  // namespace brepbench
