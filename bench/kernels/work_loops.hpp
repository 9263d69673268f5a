// The timed loops of whole applications, over the modelling procedures.
#pragma once

#include <brepbench/bench/kernels/edit_loops.hpp>
#include <brepbench/bench/kernels/mesh_algorithms.hpp>
#include <brepbench/operators/checking/plugin/make_plugin.hpp>
#include <brepbench/operators/generic/procedures/mesh_edits.hpp>
#include <brepbench/operators/generic/procedures/subdivision.hpp>
#include <brepbench/operators/generic/procedures/sweeps.hpp>

namespace brepbench::bench {

template <class M>
concept SplitsTriangles = hooks::OwnMeshSplit<M> ||
                          (Offers<M, SplitEdge> && (Offers<M, SplitFace> || Offers<M, SpanCycle>));

template <class M>
concept EditsTriangles =
    SplitsTriangles<M> && (hooks::OwnMeshSwap<M> ||
                           (Offers<M, SplitFace> && Offers<M, JoinFaces>) || Offers<M, SpanCycle>);

template <class M>
concept CollapsesEdges = EditsTriangles<M> && (hooks::OwnMeshCollapse<M> ||
                                               (Offers<M, JoinVertices> && Offers<M, JoinFaces>) ||
                                               Offers<M, SpanCycle>);

/// A structure as mesh_algorithms.hpp wants it.
template <class M>
class MeshView {
 public:
  explicit MeshView(Subject& subject) : m_(structure_of<M>(subject)) {}

  void for_each_neighbour(Vertex vertex, auto visitor) const {
    for_each<Vertex>(m_, vertex, visitor);
  }
  [[nodiscard]] std::array<Vertex, 2> apexes(Vertex a, Vertex b) const {
    const Edge edge = between(a, b);
    if (!edge) return {};
    const Blade blade = m_.first_blade(edge);
    return {m_.start(m_.previous(blade)), m_.start(m_.previous(m_.radial_next(blade)))};
  }
  Vertex split(Vertex a, Vertex b) { return *split_mesh_edge(m_, between(a, b)); }
  void collapse(Vertex a, Vertex b) { collapse_mesh_edge(m_, between(a, b), a).value(); }
  void swap(Vertex a, Vertex b) { swap_mesh_edge(m_, between(a, b)).value(); }
  /// Only a structure that may choose the survivor of a collapse pays for this question.
  [[nodiscard]] bool contains(Vertex vertex) const
    requires(hooks::OwnMeshCollapse<M> || DeclaresTraits<M>)
  {
    return m_.contains(vertex);
  }

 private:
  [[nodiscard, gnu::noinline]] Edge between(Vertex a, Vertex b) const {
    Edge found;
    for_each<Edge>(m_, a, [&](Edge edge) {
      const Vertex zero = m_.vertex(edge, End::zero);
      if ((zero == a ? m_.vertex(edge, End::one) : zero) == b) found = edge;
    });
    return found;
  }

  M& m_;
};

template <class M>
void smooth_loop(Subject& subject, WorkloadData& data) {
  smooth(MeshView<M>{subject}, data);
}

template <class M>
void remesh_loop(Subject& subject, WorkloadData& data) {
  MeshView<M> mesh{subject};
  remesh(mesh, data);
}

template <class M>
Refinement refine_loop(Subject& subject) {
  return subdivide(structure_of<M>(subject));
}

template <class M>
void subdivide_loop(Subject& subject, WorkloadData& data) {
  data.add_middles(refine_loop<M>(subject).splits);
}

template <class M>
concept SweepsSolids =
    StoresRegions<M> && BuildsSurfaces<M> && Offers<M, JoinFaces> && Offers<M, JoinVertices>;

/// Makes a ring with as many sections as its profile has points.
template <SweepsSolids M>
void sweep_loop(Subject& subject, WorkloadData& data) {
  const auto sides = static_cast<std::uint32_t>(data.profile.size());
  for (const auto& [vertex, at] : *sweep_lamina(structure_of<M>(subject), data.profile, sides)) {
    data.add(vertex, {at[0], at[1], at[2]});
  }
}

}  // namespace brepbench::bench
