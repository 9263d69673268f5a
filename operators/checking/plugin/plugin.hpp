#pragma once

#include <brepbench/operators/checking/plugin/subject.hpp>
#include <brepbench/operators/model/domain.hpp>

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
};

/// The structures linked into this program. Defined by the registry that CMake writes.
std::span<const Plugin> registered_plugins();

}  // namespace brepbench
