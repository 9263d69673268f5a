#include <brepbench/fuzz/generation/generator.hpp>

#include <brepbench/fuzz/generation/kinds.hpp>
#include <brepbench/fuzz/generation/proposals.hpp>
#include <brepbench/operators/checking/polygons/polygon_mesh.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

namespace brepbench::fuzz {
namespace {

bool may_leave(Domain domain, const Operator& op) {
  if (domain == Domain::manifold) return info_of(op).family != Family::surface;
  if (domain == Domain::r_set) return !local_kinds[op.index()];
  return domain != Domain::complex;
}

}  // namespace

Size size_of(const Reference& model) {
  const Numbering& names = model.names();
  return {names.vertices.size(), names.edges.size(), names.faces.size(),
          names.loops.size() - names.faces.size(), names.blades.size()};
}

bool has_room_for(std::size_t kind, const Size& size, const Size& bound) {
  // These four counts change alike in all cases of an operator.
  static constexpr auto changes = []<class... Ops>(Of<std::variant<Ops...>>) {
    return std::array{effect_of<Ops>().change...};
  }(Of<Operator>{});
  const Counts& change = changes.at(kind);
  return (change.vertices <= 0 || size.vertices < bound.vertices) &&
         (change.edges <= 0 || size.edges < bound.edges) &&
         (change.faces <= 0 || size.faces < bound.faces) &&
         (change.hole_loops <= 0 || size.hole_loops < bound.hole_loops) &&
         (change.edges + change.faces <= 0 || size.blades <= bound.blades);
}

Size with_room_for(const Size& size, std::size_t edges) {
  return {size.vertices + edges + 1, size.edges + edges, size.faces + edges + 1,
          size.hole_loops + edges / 4 + 2, size.blades + 3 * edges + 4};
}

std::optional<Operator> Generator::draw(Reference& model, std::size_t kind,
                                        Choices& choices) const {
  if (!has_room_for(kind, size_of(model), bound)) return {};
  Picker pick{model, choices, search_space.domain};
  Proposal proposal = propose(kind, pick);
  if (!proposal) return {};
  Operator op = model.complete(*std::move(proposal));
  if (!admits(model, op)) return {};
  return op;
}

std::size_t Generator::any_kind(Choices& choices) const {
  std::size_t kind = choices.below(operator_count);
  while (search_space.operators.any() && !search_space.operators[kind])
    kind = choices.below(operator_count);
  return kind;
}

bool Generator::admits(Reference& model, const Operator& op) const {
  if (!search_space.operators[op.index()] || !has_room_for(op.index(), size_of(model), bound))
    return false;
  if (!search_space.traits && !may_leave(search_space.domain, op)) return !model.refusal(op);
  // By their full names, so that the structures of a checked model see nothing of this.
  if (!model.Reference::apply(op)) return false;
  bool stays = !why_not(search_space.domain, model.snapshot());
  if (stays && search_space.traits) {
    const std::optional<meshes::PolygonMesh> mesh = meshes::polygon_mesh_of(model.snapshot());
    stays = mesh && meshes::traits_of(*mesh).without(*search_space.traits).empty();
  }
  model.Reference::undo();
  return stays;
}

}  // namespace brepbench::fuzz
