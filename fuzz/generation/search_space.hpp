#pragma once

#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench::fuzz {

/// The models that one run stays among, and the operators that it draws.
struct SearchSpace {
  Domain domain = Domain::complex;
  OperatorSet operators;
  /// If present, the models are also polygon meshes with no other traits than these.
  std::optional<MeshTraits> traits{};

  friend bool operator==(const SearchSpace&, const SearchSpace&) = default;
};

/// With every operator that the domain has.
SearchSpace whole_search_space(Domain domain);

/// Whether every model of `inner` is one of `outer`.
bool includes(Domain outer, Domain inner);

/// Each structure's own search space, and the narrower whole ones that it holds: a complex is
/// seldom a closed solid for long, so those need runs of their own. Without structures, all whole
/// search spaces.
std::vector<SearchSpace> search_spaces_of(std::span<const Plugin> structures);

}  // namespace brepbench::fuzz
