// The reference's operators. Each is one overload of Trial::perform.
#pragma once

#include <brepbench/operators/euler/operator.hpp>
#include <brepbench/operators/reference/reference_view.hpp>

namespace brepbench::reference {

/// One call on the records. The caller has checked with dead_argument(), and takes the step back
/// if it is refused; so a global condition can be read off the result instead of being predicted.
struct Trial {
  Records& records;
  /// The same model with its survey. Only to be read before the first edit.
  const ReferenceView& before;

  std::vector<Element> remade{};
  /// The right values of these arguments, once the call has got as far as to check them.
  std::vector<Part> patches{};
  std::vector<Nook> pieces{};

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a type.
#define BREPBENCH_DECLARE_PERFORM(Op, ...) Outcome<Op> perform(const Op& op);
  BREPBENCH_FOR_OPERATORS(BREPBENCH_DECLARE_PERFORM, )
#undef BREPBENCH_DECLARE_PERFORM
};

template <class Inverse>
Applied<Inverse> done(const Made& made, Inverse inverse) {
  return {made, std::move(inverse)};
}

/// Looks for an argument that names nothing, or nothing of its kind. It leaves each WedgeField to
/// not_a_wedge(), and each GlobalField to the global conditions.
std::optional<Refusal> dead_argument(const Records& records, const Operator& op);
std::optional<Refusal> unless_live(const Records& records, Nook nook);
std::optional<Refusal> unless_live(const Records& records, Part part);

std::optional<Refusal> not_a_wedge(const Records& records, Edge edge, Blade wedge);
std::optional<Refusal> not_an_end(const Records& records, Edge edge, Vertex vertex);
/// Whether anything but one edge end or one ring uses the vertex.
std::optional<Refusal> in_use(const Records& records, Vertex vertex);

/// The end of the edge at a vertex that is one of its ends.
inline End end_at(const Records& records, Edge edge, Vertex vertex) {
  return records.vertex(edge, End::zero) == vertex ? End::zero : End::one;
}

/// The sense of a blade that starts at this end.
inline Sense sense_from(End end) { return end == End::zero ? Sense::forward : Sense::backward; }

/// The ends of an edge that a blade of this sense runs along, from `from` to `to`.
inline std::array<Vertex, 2> ends_for(Sense sense, Vertex from, Vertex to) {
  return sense == Sense::forward ? std::array{from, to} : std::array{to, from};
}

template <class T>
void append(std::vector<T>& list, std::type_identity_t<std::span<const T>> more) {
  list.insert(list.end(), more.begin(), more.end());
}

}  // namespace brepbench::reference
