// The Euler operators, the adjacency queries and the modelling procedures, for any structure.
// Each built-in structure has a header that adds it to these, such as <brepbench/half_edge.hpp>.
// Link brepbench::operators, or the structure's own target, such as brepbench::half_edge.
#pragma once

#include <brepbench/operators/euler/operator.hpp>
#include <brepbench/operators/generic/apply.hpp>
#include <brepbench/operators/generic/primitives/bulk_load.hpp>
#include <brepbench/operators/generic/procedures/gluing.hpp>
#include <brepbench/operators/generic/procedures/mesh_edits.hpp>
#include <brepbench/operators/generic/procedures/placement.hpp>
#include <brepbench/operators/generic/procedures/solids.hpp>
#include <brepbench/operators/generic/procedures/sweeps.hpp>
#include <brepbench/operators/generic/queries/queries.hpp>
