#include <brepbench/operators/checking/script/procedure_table.hpp>
#include <brepbench/operators/checking/script/values.hpp>
#include <brepbench/operators/generic/procedures/mesh_edits.hpp>
#include <brepbench/operators/generic/procedures/placement.hpp>
#include <brepbench/operators/generic/procedures/sweeps.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

namespace brepbench {
namespace {

using Points = Result<std::vector<PlacedVertex>>;

/// Every operator of a call is checked in linear time, so a slip of the pen could run for days.
constexpr std::uint32_t most_scripted_vertices = 5000;

struct ScriptedSite {
  Vertex vertex{};
  Edge edge{};
  bool clockwise = false;

  static void fields(auto& self, auto&& field) {
    field("vertex", self.vertex);
    field("edge", self.edge);
    field("clockwise", self.clockwise);
  }
  [[nodiscard]] Result<Fan> fan(const Reference& model) const {
    return fan_at(model, {vertex, edge, clockwise ? Turn::clockwise : Turn::counterclockwise});
  }
};

/// The arguments of all procedures. Each reads only those that its row names.
struct CallArguments {
  Vertex vertex{};
  Edge edge{};
  Blade blade{};
  Blade dying{};
  Region region = unbounded_region;
  std::optional<ScriptedSite> from{};
  ScriptedSite to{};
  std::uint32_t edges = 0;
  std::uint32_t sides = 0;
  bool published = false;
  std::vector<Vertex> vertices{};
  std::vector<Blade> seam{};
  std::vector<std::vector<double>> profile{};
  std::vector<std::vector<double>> on_sides{};
  std::vector<std::vector<double>> inside{};
  std::vector<std::vector<std::uint32_t>> segments{};

  static void fields(auto& self, auto&& field) {
    field("vertex", self.vertex);
    field("edge", self.edge);
    field("blade", self.blade);
    field("dying", self.dying);
    field("region", self.region);
    field("from", self.from);
    field("to", self.to);
    field("edges", self.edges);
    field("sides", self.sides);
    field("published", self.published);
    field("vertices", self.vertices);
    field("seam", self.seam);
    field("profile", self.profile);
    field("on_sides", self.on_sides);
    field("inside", self.inside);
    field("segments", self.segments);
  }
  [[nodiscard]] Route route() const { return published ? Route::published : Route::shortest; }
};

using Given = const CallArguments&;

template <class T>
Points without_points(const Result<T>& result) {
  return result ? Points{std::vector<PlacedVertex>{}} : result.refusal();
}

template <class Pair, class T>
std::vector<Pair> as_pairs(const std::vector<std::vector<T>>& lists, const std::string& field) {
  std::vector<Pair> pairs;
  for (const std::vector<T>& list : lists) {
    if (list.size() != 2) throw SyntaxError(field + ": each item must be a list of two numbers");
    pairs.push_back({list[0], list[1]});
  }
  return pairs;
}

Points call_make_edge(Reference& model, Given given) {
  const Result<Fan> from = given.from.value_or(ScriptedSite{}).fan(model);
  if (!from) return from.refusal();
  const Result<Fan> to = given.to.fan(model);
  return to ? without_points(make_edge(model, *from, *to)) : to.refusal();
}

Points call_make_chain(Reference& model, Given given) {
  if (!given.from) return without_points(make_chain(model, given.region, given.edges));
  const Result<Fan> from = given.from->fan(model);
  return from ? without_points(make_chain(model, *from, given.edges)) : from.refusal();
}

Points call_span_face(Reference& model, Given given) {
  const auto cycle = cycle_through(model, given.vertices, given.region);
  return cycle ? without_points(model.apply(model.complete(SpanCycle{*cycle}))) : cycle.refusal();
}

Points call_triangulate(Reference& model, Given given) {
  TriangleMarks marks{
      .inside = as_pairs<std::array<double, 2>>(given.inside, "inside"),
      .segments = as_pairs<std::array<std::uint32_t, 2>>(given.segments, "segments")};
  if (given.on_sides.size() > 3) throw SyntaxError("on_sides: a triangle has three sides");
  std::ranges::copy(given.on_sides, marks.on_sides.begin());
  return without_points(triangulate_mesh_face(model, given.blade, marks, given.route()));
}

struct ProcedureRow {
  std::string_view name;
  std::string_view arguments;
  Points (*call)(Reference& m, Given a);
};

constexpr auto procedure_rows = std::to_array<ProcedureRow>({
    {"make_edge", "from to", call_make_edge},
    {"kill_edge", "blade",
     [](Reference& m, Given a) { return without_points(kill_edge(m, a.blade)); }},
    {"kill_edge_make_body", "blade",
     [](Reference& m, Given a) { return without_points(kill_edge_make_body(m, a.blade)); }},
    {"make_chain", "edges from region", call_make_chain},
    {"split_edge_toward", "edge vertex",
     [](Reference& m, Given a) { return without_points(split_edge_toward(m, a.edge, a.vertex)); }},
    {"kill_vertex", "vertex",
     [](Reference& m, Given a) { return without_points(kill_vertex(m, a.vertex)); }},
    {"kill_body", "vertex",
     [](Reference& m, Given a) { return without_points(kill_body(m, a.vertex)); }},
    {"glue", "blade dying",
     [](Reference& m, Given a) { return without_points(glue(m, a.blade, a.dying)); }},
    {"unglue", "seam", [](Reference& m, Given a) { return without_points(unglue(m, a.seam)); }},
    {"make_lamina", "sides region",
     [](Reference& m, Given a) { return without_points(make_lamina(m, a.sides, a.region)); }},
    {"make_tetrahedron", "region",
     [](Reference& m, Given a) { return without_points(make_tetrahedron(m, a.region)); }},
    {"make_prism", "sides region",
     [](Reference& m, Given a) { return without_points(make_prism(m, a.sides, a.region)); }},
    {"make_pyramid", "sides region",
     [](Reference& m, Given a) { return without_points(make_pyramid(m, a.sides, a.region)); }},
    {"sweep_polyline", "profile sides region",
     [](Reference& m, Given a) {
       return sweep_polyline(m, as_pairs<ProfilePoint>(a.profile, "profile"), a.sides, a.region);
     }},
    {"sweep_lamina", "profile sides region",
     [](Reference& m, Given a) {
       return sweep_lamina(m, as_pairs<ProfilePoint>(a.profile, "profile"), a.sides, a.region);
     }},
    {"span_face", "vertices region", call_span_face},
    {"split_mesh_edge", "edge published",
     [](Reference& m, Given a) { return without_points(split_mesh_edge(m, a.edge, a.route())); }},
    {"collapse_mesh_edge", "edge vertex published",
     [](Reference& m, Given a) {
       return without_points(collapse_mesh_edge(m, a.edge, a.vertex, a.route()));
     }},
    {"swap_mesh_edge", "edge published",
     [](Reference& m, Given a) { return without_points(swap_mesh_edge(m, a.edge, a.route())); }},
    {"split_mesh_face", "blade published",
     [](Reference& m, Given a) { return without_points(split_mesh_face(m, a.blade, a.route())); }},
    {"triangulate_mesh_face", "blade on_sides inside segments published", call_triangulate},
});

CallArguments arguments_of(const ProcedureRow& row, std::string_view text) {
  CallArguments given;
  std::vector<script_values::Field> fields = script_values::fields_of(given);
  const std::vector<std::string_view> names = split_words(row.arguments);
  std::erase_if(fields,
                [&](const auto& field) { return std::ranges::count(names, field.name) == 0; });
  script_values::read_into(text, fields);
  const std::size_t vertices =
      std::size_t{given.edges} + given.sides * std::max<std::size_t>(given.profile.size(), 1);
  if (vertices > most_scripted_vertices) {
    throw SyntaxError("a call in a script makes at most " + std::to_string(most_scripted_vertices) +
                      " vertices");
  }
  return given;
}

}  // namespace

std::vector<std::string_view> procedure_names() {
  std::vector<std::string_view> names;
  names.reserve(procedure_rows.size());
  for (const ProcedureRow& row : procedure_rows) names.push_back(row.name);
  return names;
}

Result<std::vector<PlacedVertex>> call_procedure(Reference& model, const ProcedureCall& call) {
  const auto row = std::ranges::find(procedure_rows, call.name, &ProcedureRow::name);
  if (row == procedure_rows.end()) {
    throw SyntaxError(unknown_name("procedure", call.name, procedure_names()));
  }
  return row->call(model, arguments_of(*row, call.arguments));
}

}  // namespace brepbench
