// Links that carry a little more than an index. The papers count a flag as no field, so flags and
// union tags live in a link's spare bits.
#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <type_traits>

namespace brepbench {

/// A link, which may be none, with a two-valued enum such as Side, End or Sense.
template <class H, class Flag>
class Flagged {
 public:
  constexpr Flagged() = default;
  constexpr Flagged(H target, Flag flag)
      : bits_(target.index() << 1U | static_cast<std::uint32_t>(flag)) {}

  // The signed shift restores all bits of none.
  [[nodiscard]] constexpr H target() const { return H{static_cast<std::int32_t>(bits_) >> 1}; }
  [[nodiscard]] constexpr Flag flag() const { return static_cast<Flag>(bits_ & 1U); }
  constexpr explicit operator bool() const { return static_cast<bool>(target()); }
  constexpr bool visit(auto visitor) const { return visitor(target()); }
  friend constexpr bool operator==(Flagged, Flagged) = default;

 private:
  std::uint32_t bits_ = H::none_index;
};

/// A link to a record of one of up to three types, or none.
template <class... Hs>
  requires(sizeof...(Hs) <= 3)
class Either {
 public:
  constexpr Either() = default;
  template <class H>
    requires(std::same_as<H, Hs> || ...)
  constexpr Either(H target) : bits_(target.index() << 2U | tag_of<H>()) {}

  template <class H>
  [[nodiscard]] constexpr bool holds() const {
    return (bits_ & 3U) == tag_of<H>();
  }
  /// It must hold that type.
  template <class H>
  [[nodiscard]] constexpr H get() const {
    return H{bits_ >> 2U};
  }
  /// None if it holds another type.
  template <class H>
  [[nodiscard]] constexpr H get_if() const {
    return holds<H>() ? get<H>() : H{};
  }
  constexpr explicit operator bool() const { return bits_ != Vertex::none_index; }
  constexpr bool visit(auto visitor) const { return ((holds<Hs>() && visitor(get<Hs>())) || ...); }
  friend constexpr bool operator==(Either, Either) = default;

 private:
  template <class H>
  static consteval std::uint32_t tag_of() {
    std::uint32_t tag = 0;
    static_cast<void>(((!std::same_as<H, Hs> && ++tag != 0) && ...));
    return tag;
  }

  std::uint32_t bits_ = Vertex::none_index;
};

/// A flagged link to an `H`, or a plain link to one of up to two other types, or none.
template <class H, class Flag, class Second, class... Third>
  requires(sizeof...(Third) <= 1)
class FlaggedOr {
 public:
  constexpr FlaggedOr() = default;
  constexpr FlaggedOr(H target, Flag flag)
      : bits_(target.index() << 2U | static_cast<std::uint32_t>(flag)) {}
  constexpr FlaggedOr(Second target) : bits_(target.index() << 2U | 2U) {}
  template <class T>
    requires(std::same_as<T, Third> || ...)
  constexpr FlaggedOr(T target) : bits_(target.index() << 2U | 3U) {}

  template <class T>
  [[nodiscard]] constexpr bool holds() const {
    if constexpr (std::same_as<T, H>) {
      return (bits_ & 2U) == 0;
    } else if constexpr (std::same_as<T, Second>) {
      return (bits_ & 3U) == 2U;
    } else {
      return (bits_ & 3U) == 3U && *this;
    }
  }
  /// It must hold that type.
  template <class T>
  [[nodiscard]] constexpr T get() const {
    return T{bits_ >> 2U};
  }
  /// It must hold an `H`.
  [[nodiscard]] constexpr Flag flag() const { return static_cast<Flag>(bits_ & 1U); }
  constexpr explicit operator bool() const { return bits_ != H::none_index; }
  constexpr bool visit(auto visitor) const {
    if (holds<H>()) return visitor(get<H>());
    if (holds<Second>()) return visitor(get<Second>());
    return ((holds<Third>() && visitor(get<Third>())) || ...);
  }
  friend constexpr bool operator==(FlaggedOr, FlaggedOr) = default;

 private:
  std::uint32_t bits_ = H::none_index;
};

}  // namespace brepbench
