#include <brepbench/operators/model/invariants/checks.hpp>

namespace brepbench::snapshot_checks {
namespace {

std::string betti_text(const Betti& betti) {
  return std::to_string(betti[0]) + ", " + std::to_string(betti[1]) + ", " +
         std::to_string(betti[2]);
}

}  // namespace

std::optional<Violation> betti_numbers(const Counts& counts, const Betti& betti) {
  const Betti from_shells{counts.components, counts.cycles, counts.bounded_regions};
  if (betti == from_shells) return {};
  return Violation{Invariant::betti_numbers, "the Betti numbers are " + betti_text(betti) +
                                                 ", but the shells give " +
                                                 betti_text(from_shells)};
}

std::optional<Violation> coupling_equations(const CouplingCounts& counts, std::int64_t cut_cycles) {
  struct Equation {
    const char* name;
    std::int64_t left;
    std::int64_t right;
  };
  const CouplingCounts& n = counts;
  // Without lone vertices, 15 and 16 are the paper's 11 and 14.
  const std::array equations{
      Equation{"8 (Euler-Poincare)", n.vertices - n.edges + (n.faces - n.a_loops),
               n.a_shells - cut_cycles + n.regions},
      Equation{"9 (sides)", n.sides, 2 * n.faces},
      Equation{"10 (wedges)", n.blades, n.wedges},
      Equation{"12 (ends)", n.ends, 2 * n.edges},
      Equation{"13 (fans)", n.fans, n.blades},
      Equation{"15 (vertex spheres)", n.ends - n.fans + (n.corners - n.a_disks),
               2 * (n.vertices - n.balls)},
      Equation{"16 (shells)", n.shell_characteristic(), 2 * (n.shells - n.balls - cut_cycles)}};
  for (const auto& [name, left, right] : equations) {
    if (left == right) continue;
    return Violation{Invariant::coupling_equations, std::string{"equation "} + name + " reads " +
                                                        std::to_string(left) + " = " +
                                                        std::to_string(right)};
  }
  return {};
}

}  // namespace brepbench::snapshot_checks
