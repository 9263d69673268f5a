// What the class of a C++ adapter needs. docs/adapters.md shows how to write one.
#pragma once

#include <brepbench/fuzz/mesh/library_adapter.hpp>

namespace brepbench::meshes {

using brepbench::MeshTrait;
using brepbench::MeshTraits;

}  // namespace brepbench::meshes
