#include <brepbench/fuzz/mesh/shrink.hpp>

#include <brepbench/fuzz/mesh/mesh_run.hpp>
#include <brepbench/fuzz/process/child.hpp>

#include <algorithm>
#include <set>

namespace brepbench::meshes {
namespace {

std::pair<std::size_t, std::size_t> weight_of(const MeshScript& script) {
  const PolygonMesh& start = script.start;
  return {script.calls.size(), start.vertices.size() + start.wires.size() + sides_of(start).size()};
}

/// The calls that make a mesh smaller, those that take away most first.
std::vector<Call> reductions_of(const PolygonMesh& mesh) {
  const std::vector<VertexPair> edges = edges_of(mesh);
  std::vector<Call> calls;
  calls.reserve(mesh.vertices.size() + mesh.faces.size() + 3 * edges.size());
  for (const VertexName vertex : mesh.vertices) {
    calls.push_back({.operation = Operation::remove_vertex, .vertex = vertex});
  }
  for (const VertexCycle& face : mesh.faces) calls.push_back({Operation::remove_face, face});
  for (const auto& [a, b] : edges) {
    calls.push_back({.operation = Operation::collapse_edge, .edge = {a, b}});
    calls.push_back({.operation = Operation::collapse_edge, .edge = {b, a}});
    calls.push_back({.operation = Operation::join_faces, .edge = {a, b}});
  }
  return calls;
}

/// Has the calls name `kept` where they named `dying`.
void follow_collapse(std::vector<Call>& calls, VertexName dying, VertexName kept) {
  for (Call& call : calls) {
    if (std::ranges::count(call.face, kept) > 0) std::erase(call.face, dying);
    std::ranges::replace(call.face, dying, kept);
    std::ranges::replace(call.edge, dying, kept);
    for (VertexName* name : {&call.vertex, &call.left, &call.right}) {
      if (*name == dying) *name = kept;
    }
  }
}

/// The connected part of the mesh that has the vertex.
PolygonMesh component_of(PolygonMesh mesh, VertexName vertex) {
  const std::vector<VertexPair> edges = edges_of(mesh);
  std::set<VertexName> reached{vertex};
  for (std::size_t before = 0; before < reached.size();) {
    before = reached.size();
    for (const auto& [a, b] : edges) {
      if (reached.contains(a) || reached.contains(b)) reached.insert({a, b});
    }
  }
  std::erase_if(mesh.vertices, [&](VertexName name) { return !reached.contains(name); });
  std::erase_if(mesh.faces, [&](const VertexCycle& face) { return !reached.contains(face[0]); });
  std::erase_if(mesh.wires, [&](const VertexPair& wire) { return !reached.contains(wire[0]); });
  return mesh;
}

class MeshShrinker {
 public:
  MeshShrinker(MeshFailure failure, Adapter& adapter, double seconds)
      : best_(std::move(failure)), adapter_(adapter), deadline_(fuzz::clock_seconds() + seconds) {}

  MeshFailure shrink() && {
    start_later();
    grow_afresh();
    for (auto before = weight_of({}); before != weight_of(best_.script) && has_time();) {
      before = weight_of(best_.script);
      drop_calls();
      start_later();
      keep_one_component();
      reduce_start();
    }
    std::optional<MeshFailure> renamed = play_script(adapter_, with_small_names(best_.script));
    return is_alike(renamed) ? *std::move(renamed) : std::move(best_);
  }

 private:
  [[nodiscard]] bool has_time() const { return fuzz::clock_seconds() < deadline_; }
  [[nodiscard]] std::size_t length() const { return best_.script.calls.size(); }
  [[nodiscard]] bool is_alike(const std::optional<MeshFailure>& found) const {
    return found && found->signature() == best_.signature();
  }

  bool adopt(const std::optional<MeshFailure>& found) {
    if (!is_alike(found) || weight_of(found->script) >= weight_of(best_.script)) return false;
    best_ = *found;
    return true;
  }

  bool attempt(const MeshScript& script) {
    if (!has_time() || script.start.vertices.empty()) return false;
    const bool is_futile =
        script.calls.size() == 1 &&
        rule_on(script.start, script.calls[0], adapter_.profile()).validity == Validity::never_sent;
    return !is_futile && adopt(play_script(adapter_, script));
  }

  /// Loads the mesh that the first calls made. Most faults need only the last call.
  void start_later() {
    for (std::size_t kept = 1; kept < length(); kept += 1 + kept / 4) {
      const std::vector<Call>& calls = best_.script.calls;
      const auto first_kept = calls.end() - static_cast<std::ptrdiff_t>(kept);
      if (attempt({best_.meshes[length() - kept], {first_kept, calls.end()}})) return;
    }
  }

  void drop_calls() {
    for (std::size_t count = length() / 2; count > 0; count /= 2) {
      for (std::size_t first = 0; first + count < length();) {
        MeshScript script = best_.script;
        const auto from = script.calls.begin() + static_cast<std::ptrdiff_t>(first);
        script.calls.erase(from, from + static_cast<std::ptrdiff_t>(count));
        if (!attempt(script)) first += count;
      }
    }
  }

  void keep_one_component() {
    std::set<VertexName> tried;
    const MeshScript script = best_.script;
    for (const VertexName vertex : script.start.vertices) {
      if (tried.contains(vertex)) continue;
      const PolygonMesh part = component_of(script.start, vertex);
      if (part == script.start || attempt({part, script.calls})) return;
      tried.insert(part.vertices.begin(), part.vertices.end());
    }
  }

  void reduce_start() {
    for (const Call& reduction : reductions_of(best_.script.start)) {
      if (!has_time()) return;
      Ruling ruling = rule_on(best_.script.start, reduction, adapter_.profile().allowed());
      if (ruling.validity != Validity::valid) continue;
      MeshScript script{std::move(ruling.result), best_.script.calls};
      if (reduction.operation == Operation::collapse_edge) {
        follow_collapse(script.calls, reduction.edge[0], reduction.edge[1]);
      }
      attempt(script);
    }
  }

  /// Deleting gets stuck where each call uses what an earlier one made, and reducing never changes
  /// the genus. So this plays short random scripts of the same operators on small meshes.
  void grow_afresh() {
    constexpr std::size_t most_calls = 5;
    for (std::uint64_t seed = 0; seed < (length() > 2 ? 600 : 60) && has_time(); ++seed) {
      fuzz::Choices choices{fuzz::scramble(seed)};
      const PolygonMesh start = draw_mesh(choices, adapter_.profile().allowed(), choices.below(20));
      const bool is_smaller = weight_of({start}).second < weight_of(best_.script).second;
      // Only a script that would be kept is played, since each failure may cost a restart.
      if (!is_smaller && length() <= 1) continue;
      const std::size_t calls = std::min(is_smaller ? length() : length() - 1, most_calls);
      CallMix earlier{{}, 40};
      for (const Call& call : best_.script.calls) earlier.operators.push_back(call.operation);
      const CallMix last{{best_.operation}, 40};
      MeshCounts counts;
      MeshRun run{adapter_, start, counts, Oracle::definitions};
      for (std::size_t left = calls; left > 0 && run.is_open(); --left) {
        run.send_random(choices, left == 1 ? last : earlier);
      }
      adopt(run.failure());
    }
  }

  MeshFailure best_;
  Adapter& adapter_;
  double deadline_;
};

}  // namespace

MeshFailure shrink(const MeshFailure& failure, Adapter& adapter, double seconds) {
  if (failure.symptom == reference_disagrees) return failure;
  adapter.set_hurried(failure.symptom == "hang");
  const MeshFailure shrunk = MeshShrinker{failure, adapter, seconds}.shrink();
  adapter.set_hurried(false);

  for (const MeshScript* script : {&shrunk.script, &failure.script}) {
    adapter.restart();
    std::optional<MeshFailure> again = play_script(adapter, *script);
    if (!again || again->signature() != failure.signature()) continue;
    again->unshrunk_steps = failure.unshrunk_steps;
    return *std::move(again);
  }
  MeshFailure unconfirmed = shrunk;
  unconfirmed.unshrunk_steps = failure.unshrunk_steps;
  unconfirmed.recurs = false;
  return unconfirmed;
}

}  // namespace brepbench::meshes
