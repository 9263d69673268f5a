#include <brepbench/operators/euler/operator.hpp>
#include <brepbench/operators/generic/apply.hpp>
#include <brepbench/structures/compact/compact.hpp>

namespace brepbench {
namespace {

/// Adds the vertices of the nooks, edges and faces among an operator's arguments.
template <class T>
void collect_vertices(const Compact& m, const T& value, Marks<Vertex>& vertices) {
  const auto add = [&](Vertex vertex) { vertices.insert(vertex); };
  if constexpr (std::same_as<T, Nook>) {
    add(vertex_of(m, value));
  } else if constexpr (std::same_as<T, Edge>) {
    add(m.vertex(value, End::zero));
    add(m.vertex(value, End::one));
  } else if constexpr (std::same_as<T, Face>) {
    for_each_loop(m, value, [&](Loop loop) { for_each_vertex(m, loop, add); });
  } else if constexpr (std::same_as<T, std::vector<Passage>>) {
    for (const Passage& passage : value) collect_vertices(m, passage.edge, vertices);
  } else if constexpr (requires { T::info; }) {
    T::fields(value, [&](const char*, const auto& field) { collect_vertices(m, field, vertices); });
  }
}

}  // namespace

template <class Op>
Outcome<Op> Compact::apply_in_space(const Op& op) {
  if (const auto found = local_refusal(*this, op)) return *found;
  Marks<Vertex> touched;
  collect_vertices(*this, op, touched);
  for (std::size_t i = 0; i < touched.size(); ++i) expand(touched[i]);
  Outcome<Op> outcome = detail::perform(*this, op);
  for (std::size_t i = 0; i < touched.size(); ++i) {
    if (contains(touched[i])) fold(touched[i]);
  }
  return outcome;
}

// NOLINTNEXTLINE(bugprone-macro-parentheses): the arguments are types.
#define BREPBENCH_INSTANCE(Op, M) template Outcome<Op> M::apply_in_space(const Op&);
BREPBENCH_FOR_PINCH_OPERATORS(BREPBENCH_INSTANCE, Compact)
BREPBENCH_FOR_SPACE_OPERATORS(BREPBENCH_INSTANCE, Compact)
#undef BREPBENCH_INSTANCE

}  // namespace brepbench
