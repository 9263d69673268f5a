#include <brepbench/fuzz/generation/opening.hpp>

#include <brepbench/fuzz/generation/kinds.hpp>
#include <brepbench/operators/generic/procedures/solids.hpp>

namespace brepbench::fuzz {
namespace {

bool apply_one(Reference& model, const Generator& generator, std::size_t kind, Choices& choices) {
  const std::optional<Operator> op = generator.draw(model, kind, choices);
  return op && model.apply(*op);
}

// Bodies and handles of polygons can only be reached by way of rings and holes.
void add_polygon_body(Reference& model, const Generator& polygons, Choices& choices) {
  const Made sphere = model.apply(MakeSphere{})->made;
  static_cast<void>(model.apply(MakeStrut{Fan{sphere.loop}}));
  const Generator manifolds{whole_search_space(Domain::manifold)};
  if (apply_one(model, polygons, kind_index<SplitFace>, choices) &&
      apply_one(model, manifolds, kind_index<FaceToHole>, choices) &&
      !apply_one(model, polygons, kind_index<JoinLoops>, choices)) {
    model.undo();
  }
}

// Two squares on the edges of a tetrahedron make a Moebius strip. Random calls build one about once
// in 15,000 steps.
void add_moebius_strip(Reference& model) {
  const auto corner_at = [&](Vertex vertex) { return model.corners(vertex).front(); };
  std::vector<Vertex> vertices{model.apply(MakeLoneVertex{}).value().made.vertex};
  std::vector<Edge> sides;
  while (vertices.size() < 4) {
    const Made made = model.apply(ExtendWire{corner_at(vertices.back())}).value().made;
    vertices.push_back(made.vertex);
    sides.push_back(made.edge);
  }
  const auto connect = [&](std::size_t from, std::size_t to) {
    const CloseCycle wire{corner_at(vertices[from]), corner_at(vertices[to])};
    return model.apply(wire).value().made.edge;
  };
  const auto along = [&](Edge edge, Sense sense = Sense::forward) {
    return Passage{edge, sense, model.first_blade(edge)};
  };
  model.apply(SpanCycle{{along(sides[0]), along(sides[1]), along(sides[2]), along(connect(3, 0))}})
      .value();
  model
      .apply(SpanCycle{{along(sides[0]), along(connect(1, 3)), along(sides[2], Sense::backward),
                        along(connect(2, 0))}})
      .value();
}

}  // namespace

bool needs_opening(const SearchSpace& search_space) {
  return search_space.domain == Domain::polygons ||
         (search_space.operators & kinds<MakeSphere, MakeLoneVertex>).none();
}

Snapshot draw_opening(const Generator& generator, std::size_t calls, Choices& choices) {
  Generator whole{whole_search_space(generator.search_space.domain), generator.bound};
  whole.search_space.traits = generator.search_space.traits;
  Reference model;
  if (whole.search_space.traits) {
    make_tetrahedron(model).value();
    model.forget_history();
  } else if (whole.search_space.domain == Domain::polygons) {
    do {
      add_polygon_body(model, whole, choices);
    } while (choices.one_in(3) && size_of(model).edges + 3 <= generator.bound.edges);
  }
  if (whole.search_space.domain == Domain::complex && generator.bound.edges >= 6 &&
      choices.one_in(3)) {
    add_moebius_strip(model);
  }
  for (std::size_t tries = 16 * calls; tries > 0 && model.depth() < calls; --tries) {
    const std::size_t kind = whole.any_kind(choices);
    if (!killing_kinds[kind] || choices.flip()) apply_one(model, whole, kind, choices);
  }
  return model.snapshot();
}

}  // namespace brepbench::fuzz
