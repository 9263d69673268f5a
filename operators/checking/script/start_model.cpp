#include <brepbench/operators/checking/script/start_model.hpp>
#include <brepbench/operators/checking/script/values.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

namespace brepbench {
namespace {

struct StartLine {
  std::uint32_t regions = 1;
  bool corners = true;

  static void fields(auto& self, auto&& field) {
    field("regions", self.regions);
    field("corners", self.corners);
  }
};

struct VertexLine : Snapshot::VertexRow {
  static void fields(auto& self, auto&& field) { field("region", self.region); }
};

struct EdgeLine {
  Vertex from{};
  Vertex to{};
  std::vector<Blade> radial{};
  Region region{};

  static void fields(auto& self, auto&& field) {
    field("from", self.from);
    field("to", self.to);
    field("radial", self.radial);
    field("region", self.region);
  }
};

struct BladeLine : Snapshot::BladeRow {
  static void fields(auto& self, auto&& field) {
    field("edge", self.edge);
    field("sense", self.sense);
  }
};

struct FaceLine : Snapshot::FaceRow {
  static void fields(auto& self, auto&& field) {
    field("front", self.regions[0]);
    field("back", self.regions[1]);
  }
};

struct LoopLine : Snapshot::LoopRow {
  std::vector<Blade> blades{};

  static void fields(auto& self, auto&& field) {
    field("face", self.face);
    field("blades", self.blades);
    field("vertex", self.ring_vertex);
  }
};

struct CornerLine {
  std::vector<Nook> disks{};

  static void fields(auto& self, auto&& field) { field("disks", self.disks); }
};

/// Whether `name` is of this kind. If so, it must be the next one.
bool is_next_of(Kind kind, std::size_t count, std::string_view name) {
  if (name.size() < 2 || name[0] != letter(kind) || name[1] < '0' || name[1] > '9') return false;
  const std::string expected = to_string(Element{kind, static_cast<std::uint32_t>(count)});
  if (name != expected) throw SyntaxError("expected " + expected + ", found " + in_quotes(name));
  return true;
}

void append_loop_line(const LoopLine& line, Snapshot& model) {
  if (line.face.index() >= model.faces.size()) {
    throw SyntaxError("the loop's face has not been listed");
  }
  Snapshot::FaceRow& face = model.faces[line.face.index()];
  if (face.loop_count++ == 0) face.first_loop = Loop{model.loops.size()};
  model.loops.push_back(line);
  model.loop_blades.push_back(line.blades);
}

template <class T>
std::vector<T> copy_of_list(std::span<const T> list) {
  return {list.begin(), list.end()};
}

}  // namespace

Snapshot read_start_line(std::string_view arguments) {
  const auto line = read_fields<StartLine>(arguments);
  return {.region_count = line.regions, .has_corners = line.corners};
}

void read_model_line(std::string_view name, std::string_view arguments, Snapshot& model) {
  if (is_next_of(Kind::vertex, model.vertices.size(), name)) {
    model.vertices.push_back(read_fields<VertexLine>(arguments));
  } else if (is_next_of(Kind::edge, model.edges.size(), name)) {
    const auto line = read_fields<EdgeLine>(arguments);
    model.edges.push_back({{line.from, line.to}, line.region});
    model.radial.push_back(line.radial);
  } else if (is_next_of(Kind::blade, model.blades.size(), name)) {
    model.blades.push_back(read_fields<BladeLine>(arguments));
  } else if (is_next_of(Kind::face, model.faces.size(), name)) {
    model.faces.push_back({read_fields<FaceLine>(arguments).regions, Loop{}, 0});
  } else if (is_next_of(Kind::loop, model.loops.size(), name)) {
    append_loop_line(read_fields<LoopLine>(arguments), model);
  } else if (name == "corner") {
    model.shared_corners.push_back(read_fields<CornerLine>(arguments).disks);
  } else {
    throw SyntaxError("expected an element's name, 'corner' or 'end', found " + in_quotes(name));
  }
}

std::string start_model_text(const Snapshot& model) {
  std::string text;
  const auto add = [&](const std::string& name, const auto& line) {
    const std::string arguments = write_fields(line);
    text.append(name).append(arguments.empty() ? "" : " ").append(arguments).append("\n");
  };
  const auto indented = [](Element element) { return "  " + to_string(element); };
  add("start", StartLine{model.region_count, model.has_corners});
  for (std::size_t at = 0; at < model.vertices.size(); ++at) {
    add(indented(Vertex{at}), VertexLine{model.vertices[at]});
  }
  for (std::size_t at = 0; at < model.edges.size(); ++at) {
    const auto& [ends, region] = model.edges[at];
    add(indented(Edge{at}), EdgeLine{ends[0], ends[1], copy_of_list(model.radial[at]), region});
  }
  for (std::size_t at = 0; at < model.blades.size(); ++at) {
    add(indented(Blade{at}), BladeLine{model.blades[at]});
  }
  for (std::size_t at = 0; at < model.faces.size(); ++at) {
    add(indented(Face{at}), FaceLine{model.faces[at]});
  }
  for (std::size_t at = 0; at < model.loops.size(); ++at) {
    add(indented(Loop{at}), LoopLine{model.loops[at], copy_of_list(model.loop_blades[at])});
  }
  for (std::size_t at = 0; at < model.shared_corners.size(); ++at) {
    add("  corner", CornerLine{copy_of_list(model.shared_corners[at])});
  }
  return text + "end\n";
}

}  // namespace brepbench
