// The one way in which an operator says no.
#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <array>
#include <optional>
#include <stdexcept>
#include <utility>

namespace brepbench {

enum class Cause : std::uint8_t {
  // The structure's own limits.
  unsupported,
  outside_domain,
  // Local: checked by every structure on every call.
  dead_element,
  wrong_kind,
  repeated_element,
  different_loops,
  different_faces,
  different_vertices,
  same_loop,
  same_face,
  same_vertex,
  not_a_hole,
  not_an_outer_loop,
  face_has_holes,
  not_two_blades,
  same_direction,
  not_an_end,
  not_on_edge,
  vertex_in_use,
  not_a_chain,
  link_not_a_circle,
  not_a_cycle,
  lone_vertex,
  no_disks,
  needless_argument,
  // Local, and only of procedures.
  not_a_triangle,
  changes_topology,
  unequal_loops,
  bad_value,
  // Regional: checked on every call by the structures that store regions.
  different_regions,
  same_region,
  different_shells,
  same_shell,
  not_enclosed,
  region_not_empty,
  not_a_void,
  // Global: they cost a traversal or need corners, so only the reference checks them.
  different_corners,
  separates,
  does_not_separate,
  bounds_faces,
  not_closed_manifold,
  wrong_disks,
  wrong_pieces,
  wrong_patches,
};

/// Who can tell that a cause applies.
enum class Scope : std::uint8_t { structure, local, regional, global };

constexpr Scope scope_of(Cause cause) {
  if (cause < Cause::dead_element) return Scope::structure;
  if (cause < Cause::different_regions) return Scope::local;
  return cause < Cause::different_corners ? Scope::regional : Scope::global;
}

/// Why a call was refused. The model is as it was.
struct Refusal {
  Cause cause = Cause::unsupported;
  Element first{};
  Element second{};
};

/// The enumerator's name with hyphens, such as "different-loops".
std::string_view to_string(Cause cause);
/// A phrase with the elements, such as "the fans are in different loops (b3, b7)".
std::string to_string(const Refusal& refusal);

/// Thrown only by reading the value of a refused Result.
class RefusedError : public std::logic_error {
 public:
  explicit RefusedError(const Refusal& refusal);
};

[[noreturn]] void throw_refused(const Refusal& refusal);

/// A value, or the refusal that stands in its place.
// Not a std::variant: there is one Result for each operator, and those are slow to compile.
template <std::default_initializable T>
class [[nodiscard]] Result {
 public:
  Result(T value) : value_(std::move(value)) {}
  Result(Refusal refusal) : refusal_(refusal) {}

  explicit operator bool() const { return !refusal_; }
  /// Throws std::bad_optional_access if there is none.
  [[nodiscard]] const Refusal& refusal() const { return refusal_.value(); }

  /// Throws RefusedError if there is none.
  const T& value() const& {
    if (refusal_) throw_refused(*refusal_);
    return value_;
  }
  T value() && {
    if (refusal_) throw_refused(*refusal_);
    return std::move(value_);
  }
  const T& operator*() const& { return value(); }
  T operator*() && { return std::move(*this).value(); }
  const T* operator->() const { return &value(); }

 private:
  T value_{};
  std::optional<Refusal> refusal_;
};

}  // namespace brepbench
