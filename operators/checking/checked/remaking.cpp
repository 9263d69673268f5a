#include <brepbench/operators/checking/checked/remaking.hpp>

namespace brepbench::checked {
namespace {

/// The blade that `inverse` reports first, among those of a new edge or face.
struct FirstNewBlade {
  const Reference& model;
  const Made& made;

  [[nodiscard]] Blade with_sense(Sense sense) const {
    const Blade blade = model.first_blade(made.edge);
    return model.sense(blade) == sense ? blade : model.radial_next(blade);
  }

  Blade operator()(const SplitEdge& /*op*/) const { return model.first_blade(made.edge); }
  Blade operator()(const SplitVertex& op) const {
    return op.from == op.to ? with_sense(op.sense) : model.previous(op.from.blade());
  }
  Blade operator()(const auto& op) const {
    if constexpr (requires { op.cycle; }) {
      for (const Blade blade : model.blades(made.loop)) {
        if (model.edge(blade) == op.cycle.front().edge) return blade;
      }
    } else if constexpr (requires { op.sense; }) {
      if (!model.is_wire(made.edge)) return with_sense(op.sense);
    }
    return {};
  }
};

template <ElementHandle H>
void take_if_of_kind(Element element, H& handle) {
  if (element.kind == kind_of(handle)) handle = H{element.index};
}

}  // namespace

Blade first_moved_blade(const Reference& before, const Operator& inverse) {
  if (const auto* pinch = std::get_if<PinchEdges>(&inverse);
      pinch != nullptr && pinch->dying_wedge) {
    const bool is_parallel =
        before.vertex(pinch->edge, End::zero) == before.vertex(pinch->dying, End::zero);
    return is_parallel ? before.radial_next(pinch->dying_wedge) : pinch->dying_wedge;
  }
  const auto* unpinch = std::get_if<UnpinchEdge>(&inverse);
  return unpinch != nullptr && unpinch->last && unpinch->wedge ? before.radial_next(unpinch->wedge)
                                                               : Blade{};
}

Made remade_names(const Reference& after, const Operator& inverse, const Change& change,
                  Blade first_moved) {
  Made made;
  for (const auto* elements : {&change.born, &change.remade}) {
    for (const Element element : *elements) {
      take_if_of_kind(element, made.vertex);
      take_if_of_kind(element, made.edge);
      take_if_of_kind(element, made.loop);
      take_if_of_kind(element, made.face);
      take_if_of_kind(element, made.region);
    }
  }
  made.blade = first_moved ? first_moved : std::visit(FirstNewBlade{after, made}, inverse);
  return made;
}

}  // namespace brepbench::checked
