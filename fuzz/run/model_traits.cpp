#include <brepbench/fuzz/run/cases.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

/// A trait that a model has if one of the listed elements passes the test.
template <auto Names, class Test>
constexpr Trait some(std::string_view name, Domain from, Test /*test*/) {
  return {name, from, [](const CheckedModel& model) {
            return std::ranges::any_of(model.names().*Names,
                                       [&](auto element) { return Test{}(model, element); });
          }};
}

bool has_handle(const CheckedModel& model) {
  return model.counts().cycles > 0 && model.component_count() == 1 && model.is_closed_manifold(0);
}

using Seen = const Reference&;

constexpr std::array trait_table{
    some<&Numbering::loops>("ring", Domain::manifold, [](Seen m, Loop l) { return m.is_ring(l); }),
    some<&Numbering::loops>("hole", Domain::manifold, [](Seen m, Loop l) { return m.is_hole(l); }),
    some<&Numbering::edges>(
        "self-loop", Domain::manifold,
        [](Seen m, Edge e) { return m.vertex(e, End::zero) == m.vertex(e, End::one); }),
    Trait{"handle", Domain::manifold, has_handle},
    some<&Numbering::regions>(
        "nesting", Domain::manifold,
        [](Seen m, Region r) { return r != unbounded_region && !m.voids(r).empty(); }),
    some<&Numbering::edges>("non-manifold-edge", Domain::r_set,
                            [](Seen m, Edge e) { return m.blades(e).size() > 2; }),
    some<&Numbering::vertices>("pinched-vertex", Domain::r_set,
                               [](Seen m, Vertex v) {
                                 return std::ranges::any_of(m.corners(v), [&](Nook corner) {
                                   return m.disks(corner).size() > 1;
                                 });
                               }),
    some<&Numbering::edges>("wire", Domain::complex, [](Seen m, Edge e) { return m.is_wire(e); }),
    some<&Numbering::vertices>("lone-vertex", Domain::complex,
                               [](Seen m, Vertex v) { return m.is_lone(v); }),
    some<&Numbering::edges>("open-sheet", Domain::complex,
                            [](Seen m, Edge e) { return m.blades(e).size() == 1; }),
    some<&Numbering::faces>("inner-wall", Domain::complex,
                            [](Seen m, Face f) {
                              const Shell front = m.shell(Part{f, Side::front});
                              const Shell back = m.shell(Part{f, Side::back});
                              return front != back && m.is_outer(front) && m.is_outer(back);
                            }),
    Trait{"non-orientable", Domain::complex,
          [](const CheckedModel& m) { return !traits_of(m.snapshot()).orientable; }},
};

}  // namespace

std::span<const Trait> model_traits() { return trait_table; }

}  // namespace brepbench::fuzz
