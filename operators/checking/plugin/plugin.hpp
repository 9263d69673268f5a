#pragma once

#include <brepbench/operators/checking/plugin/subject.hpp>
#include <brepbench/operators/model/domain.hpp>
#include <brepbench/operators/model/mesh_traits.hpp>

namespace brepbench {

/// A registered structure, as the harness knows it.
struct Plugin {
  std::string_view name;
  /// Where it is published, such as "Mäntylä 1988", with any reservation.
  std::string_view source;
  Domain domain = Domain::manifold;
  bool stores_corners = false;
  /// It refuses the others as unsupported.
  OperatorSet offers;
  /// Makes an empty model: the papers' MMR. Destroying it is their KMR.
  std::unique_ptr<Subject> (*make)() = nullptr;
  /// If present, it holds the polygon meshes that have no other traits than these.
  std::optional<MeshTraits> holds{};
  /// Whether it holds every model of its domain. If not, it holds only those meshes, and is never
  /// sent a call that would leave them.
  bool holds_whole_domain = true;
  /// Whether it may refuse a valid call as Cause::unsupported.
  bool declines = false;
  /// Whether it chooses the direction of a new edge, and which of two merged elements survives.
  bool chooses_handles = false;
};

/// The structures linked into this program. Defined by the registry that CMake writes.
std::span<const Plugin> registered_plugins();

}  // namespace brepbench
