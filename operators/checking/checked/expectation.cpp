#include <brepbench/operators/checking/checked/expectation.hpp>

namespace brepbench::checked {
namespace {

constexpr std::array queried_kinds{Kind::vertex, Kind::edge,  Kind::loop,
                                   Kind::face,   Kind::shell, Kind::region};

std::uint32_t ordered_results(const Reference& model, Element from, Kind to, std::size_t results) {
  const bool is_boundary = to == Kind::vertex || to == Kind::edge;
  const bool is_around = to == Kind::loop || to == Kind::face;
  if (from.kind == Kind::face && to == Kind::loop) return 1;
  if (from.kind == Kind::face && is_boundary) {
    const Loop outer = model.outer_loop(Face{from.index});
    if (model.next_loop(outer)) results = model.blades(outer).size();
    return static_cast<std::uint32_t>(results);
  }
  const bool is_ordered = (from.kind == Kind::edge && (to == Kind::vertex || is_around)) ||
                          (from.kind == Kind::loop && is_boundary);
  return is_ordered ? static_cast<std::uint32_t>(results) : 0;
}

void turn_to_least(std::span<std::uint32_t> cycle) {
  const std::size_t size = cycle.size();
  const auto precedes = [&](std::size_t first, std::size_t second) {
    for (std::size_t step = 0; step < size; ++step, ++first, ++second) {
      if (first == size) first = 0;
      if (second == size) second = 0;
      if (cycle[first] != cycle[second]) return cycle[first] < cycle[second];
    }
    return false;
  };
  std::size_t least = 0;
  for (std::size_t at = 1; at < size; ++at) {
    if (precedes(at, least)) least = at;
  }
  std::rotate(cycle.begin(), cycle.begin() + static_cast<std::ptrdiff_t>(least), cycle.end());
}

}  // namespace

void normalize(const Question& question, std::span<std::uint32_t> answer) {
  if (answer.size() < 2 || (question.from.kind == Kind::edge && question.to == Kind::vertex))
    return;
  const std::size_t ordered = std::min<std::size_t>(question.ordered, answer.size());
  turn_to_least(answer.first(ordered));
  const auto others = answer.subspan(ordered);
  std::sort(others.begin(), others.end());
}

void Expectation::reset(const Reference& model) {
  questions_.clear();
  answers_.clear();
  blades_.clear();

  const Numbering& names = model.names();
  shells_.rows.clear();
  for (Shell shell{0}; model.contains(shell); shell = Shell{shell.index() + 1}) {
    const auto number = std::ranges::lower_bound(names.regions, model.region(shell));
    shells_.rows.push_back({Region{number - names.regions.begin()}, model.is_outer(shell)});
  }
  shells_.of_face.clear();
  for (const Face face : names.faces) {
    shells_.of_face.push_back(
        {model.shell(Part{face, Side::front}), model.shell(Part{face, Side::back})});
  }
  shells_.of_edge.clear();
  for (const Edge edge : names.edges) {
    shells_.of_edge.push_back(model.is_wire(edge) ? model.shell(Part{edge}) : Shell{});
  }
  shells_.of_vertex.clear();
  for (const Vertex vertex : names.vertices) {
    shells_.of_vertex.push_back(model.is_lone(vertex) ? model.shell(Part{vertex}) : Shell{});
  }
}

void Expectation::ask(const Reference& model, Element from, Kind to) {
  model.query(from, to, answers_.items);
  answers_.close_list();
  const std::span<std::uint32_t> answer = answers_[questions_.size()];
  questions_.push_back({from, to, ordered_results(model, from, to, answer.size())});
  normalize(questions_.back(), answer);
}

void Expectation::ask(const Reference& model, Element from) {
  for (const Kind to : queried_kinds) ask(model, from, to);
}

void Expectation::ask_near(const Reference& model, std::span<const Element> near,
                           std::size_t turn) {
  const auto add_loop = [&](Loop loop) {
    candidates_.insert(candidates_.end(), {loop, model.face(loop)});
    if (model.is_ring(loop)) candidates_.emplace_back(model.ring_vertex(loop));
  };
  const auto add_edge = [&](Edge edge) {
    candidates_.insert(candidates_.end(),
                       {edge, model.vertex(edge, End::zero), model.vertex(edge, End::one)});
  };
  candidates_.clear();
  for (const Element element : near) {
    if (element.kind == Kind::blade) {
      candidates_.push_back(element);
      add_edge(model.edge(Blade{element.index}));
      add_loop(model.loop(Blade{element.index}));
    } else if (element.kind == Kind::edge) {
      add_edge(Edge{element.index});
    } else if (element.kind == Kind::loop) {
      add_loop(Loop{element.index});
    } else if (element.kind == Kind::face) {
      add_loop(model.outer_loop(Face{element.index}));
    } else {
      candidates_.push_back(element);
    }
  }
  // The first of each kind from a point that moves on with each turn.
  const auto pick = [&](Kind kind) {
    for (std::size_t at = 0; at < candidates_.size(); ++at) {
      const Element element = candidates_[(at + turn) % candidates_.size()];
      if (element.kind == kind) return element;
    }
    return Element{};
  };
  for (const Kind kind : {Kind::vertex, Kind::edge, Kind::loop, Kind::face}) {
    if (const Element from = pick(kind)) ask(model, from);
  }
  if (const Element blade = pick(Kind::blade)) blades_.emplace_back(blade.index);

  // An answer from a shell or a region is as long as the model, so each turn takes only one.
  const Element vertex = pick(Kind::vertex);
  if (!vertex) return;
  const std::span<const Nook> corners = model.corners(Vertex{vertex.index});
  const Nook corner = corners[turn / 12 % corners.size()];
  ask(model, turn % 2 == 0 ? Element{model.shell(corner)} : Element{model.region(corner)},
      queried_kinds[turn / 2 % queried_kinds.size()]);
}

void Expectation::ask_all(const Reference& model) {
  const Numbering& names = model.names();
  for (const Vertex vertex : names.vertices) ask(model, vertex);
  for (const Edge edge : names.edges) ask(model, edge);
  for (const Loop loop : names.loops) ask(model, loop);
  for (const Face face : names.faces) ask(model, face);
  for (std::size_t shell = 0; shell < shells_.rows.size(); ++shell) ask(model, Shell{shell});
  for (const Region region : names.regions) ask(model, region);
  blades_ = names.blades;
}

}  // namespace brepbench::checked
