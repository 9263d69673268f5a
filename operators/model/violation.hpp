#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <optional>
#include <string>
#include <vector>

namespace brepbench {

/// What can be found wrong. docs/invariants.md defines each.
enum class Invariant : std::uint8_t {
  // Of a structure's own records.
  records,
  // Of a snapshot.
  closed_loops,
  blade_membership,
  wedge_regions,
  link_sphere,
  corner_tree,
  traced_shells,
  region_tree,
  betti_numbers,
  coupling_equations,
  // Of a structure beside the reference.
  snapshot,
  query,
  // Of one call.
  count_change,
  inverse,
  refusal_changes_nothing,
  refused_valid_call,
  accepted_bad_call,
  // Of the process.
  crash,
  hang,
  memory,
};

/// The enumerator's name with hyphens, such as "closed-loops".
std::string_view to_string(Invariant invariant);

/// A broken invariant and the elements involved.
struct Violation {
  Invariant invariant = Invariant::records;
  std::string message;
  std::vector<Element> elements{};
};

/// A violation of Invariant::records, at the element if there is one.
Violation records_violation(std::string_view message, Element element = {});

/// "closed-loops: the next blade starts elsewhere (b3, b4)"
std::string to_string(const Violation& violation);

}  // namespace brepbench
