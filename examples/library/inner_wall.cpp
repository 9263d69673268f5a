// Builds a cube with an inner wall in every structure at once, queries it, and undoes it.
#include <brepbench/checked_model.hpp>

#include <iostream>

using namespace brepbench;

/// Lifts a face off its edges, which leaves a band of new faces about it.
void lift(CheckedModel& model, Loop top) {
  std::vector<Blade> tips;
  for (const Blade blade : model.blades(top)) {
    tips.push_back(model.next(model.perform(MakeStrut{blade})->blade));
  }
  tips.push_back(model.perform(SplitFace{tips[0], tips[1]})->blade);
  for (std::size_t i = 2; i < tips.size(); ++i)
    model.perform(SplitFace{tips[i - 1], tips[i]}).value();
}

int main() {
  CheckedModel model{registered_plugins(), {.limits = Limits::set_aside}};

  // A ball with a square on it, raised twice.
  const Loop top = model.perform(MakeSphere{})->loop;
  const Edge rim = model.perform(SplitFace{Fan{top}, Fan{top}})->edge;
  for (int i = 0; i < 3; ++i) model.perform(SplitEdge{rim}).value();
  lift(model, top);
  const std::vector<Blade> waist = model.blades(top);
  lift(model, top);

  // The wall goes into the wedge behind each blade of the waist.
  CloseRegion wall;
  for (const Blade b : waist)
    wall.cycle.push_back({model.edge(b), model.sense(b), model.radial_next(b)});
  model.perform(wall).value();
  std::cout << to_string(model.counts()) << '\n';

  for_each<Face>(model, wall.cycle[0].edge, [](Element face) { std::cout << face << ' '; });
  std::cout << "meet at the waist\n";

  // A bad call is refused, and changes nothing.
  std::cout << to_string(model.perform(JoinFaces{waist[0]}).refusal()) << '\n';

  while (model.undo()) continue;
  std::cout << to_string(model.counts()) << '\n';
}
