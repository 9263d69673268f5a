// The operators are the costliest templates to compile, and several units apply them to the same
// structure. Its plug-in's unit compiles them, and any unit that links the plug-in can say
//
//     BREPBENCH_OPERATOR_INSTANCES(extern, Type);
//
// in namespace brepbench to call those.
#pragma once

#include <brepbench/operators/euler/operator.hpp>
#include <brepbench/operators/generic/apply.hpp>

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.
#define BREPBENCH_OPERATOR_INSTANCE(linkage, M, Op) \
  linkage template Outcome<Op> apply(M&, const Op&)

#define BREPBENCH_LISTED_INSTANCE(Op, linkage, M) BREPBENCH_OPERATOR_INSTANCE(linkage, M, Op);

// The assertion takes the caller's semicolon.
#define BREPBENCH_OPERATOR_INSTANCES(linkage, M) \
  BREPBENCH_FOR_OPERATORS(BREPBENCH_LISTED_INSTANCE, linkage, M) static_assert(true)
// NOLINTEND(bugprone-macro-parentheses)
