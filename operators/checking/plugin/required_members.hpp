#pragma once

#include <brepbench/operators/checking/plugin/make_plugin.hpp>

namespace brepbench {

/// Asks for the parts of Structure one at a time. A compiler does not say why an "either ... or"
/// failed, but for these it names the member that is missing.
template <class M>
constexpr bool has_required_members() {
  static_assert(Navigable<M>, "a step is missing: see navigation/concepts.hpp");
  if constexpr (has_regions(M::domain)) {
    static_assert(StoresRegions<M>, "this domain needs shells and regions");
  }
  if constexpr (!hooks::OwnLoad<M>) {
    static_assert(EditsCells<M>, "without load(), all of primitives/concepts.hpp is needed");
    if constexpr (is_manifold(M::domain)) static_assert(PairsShells<M>);
    static_assert(EditsShells<M>);
    if constexpr (has_wires(M::domain)) static_assert(EditsSpace<M>);
    if constexpr (!ListsSpokes<M>) static_assert(KeepsPieces<M>);
    if constexpr (StoresCorners<M>) static_assert(KeepsCorners<M>);
  }
  static_assert(Structure<M>);
  return true;
}

}  // namespace brepbench
