#include <brepbench/fuzz/mesh/mesh_run.hpp>

#include <brepbench/fuzz/mesh/comparison.hpp>
#include <brepbench/fuzz/mesh/reference_mesh.hpp>

#include <algorithm>

namespace brepbench::meshes {

/// Keeps a reference in step, from the first call that is done until the mesh fits in no space.
class MeshRun::Follower {
 public:
  /// Returns what is wrong, if the reference's result is not the defined one.
  std::optional<std::string> follow(const PolygonMesh& before, const RuledCall& ruled,
                                    MeshCounts& counts) {
    try {
      if (!std::exchange(has_begun_, true)) is_in_step_ = mesh_.load(before);
      is_in_step_ = is_in_step_ && mesh_.follow(ruled.call);
      if (!is_in_step_) return {};
      ++counts.by_reference;
      if (mesh_.mesh() == ruled.ruling.result) return {};
      return "the Euler operators give another mesh than the definition of the call";
    } catch (const std::logic_error& error) {
      return std::string{"a procedure over the Euler operators threw: "} + error.what();
    }
  }

 private:
  Reference model_;
  ReferenceMesh mesh_{model_};
  bool has_begun_ = false;
  bool is_in_step_ = false;
};

namespace {

void count_traits(MeshCounts& counts, MeshTraits traits) {
  for (const MeshTrait trait : all_mesh_traits) {
    counts.traits[static_cast<std::size_t>(trait)] += traits.contains(trait) ? 1 : 0;
  }
}

std::string symptom_of(Status status) {
  if (status == Status::failed) return "failed";
  if (status == Status::exited) return "crash";
  return status == Status::hung ? "hang" : "bad-answer";
}

}  // namespace

MeshRun::MeshRun(Adapter& adapter, const PolygonMesh& start, MeshCounts& counts, Oracle oracle)
    : adapter_(adapter), counts_(counts), script_{start}, mesh_(start) {
  if (oracle == Oracle::reference) follower_ = std::make_unique<Follower>();
  if (!start.vertices.empty()) unused_ = start.vertices.back() + 1;
  Answer answer = adapter_.load(start);
  if (answer.status == Status::refused) {
    count_declined(Operation::load, script_);
  } else if (expect(Operation::load, start, answer)) {
    is_loaded_ = true;
    ++counts_[Operation::load].done;
    count_traits(counts_, traits_of(start));
  }
}

MeshRun::~MeshRun() = default;

bool MeshRun::send(const Call& call) {
  Ruling ruling = rule_on(mesh_, call, adapter_.profile());
  if (ruling.validity == Validity::never_sent) return false;
  send(RuledCall{call, std::move(ruling)});
  return true;
}

bool MeshRun::send_random(fuzz::Choices& choices, const CallMix& mix) {
  std::optional<RuledCall> drawn = draw_call(choices, mesh_, unused_, adapter_.profile(), mix);
  if (!drawn) return false;
  send(*std::move(drawn));
  return true;
}

void MeshRun::send(RuledCall ruled) {
  const Call& call = ruled.call;
  const Operation operation = call.operation;
  const bool is_valid = ruled.ruling.validity == Validity::valid;
  script_.calls.push_back(call);
  earlier_meshes_.push_back(mesh_);
  for (const VertexName name : call.face) unused_ = std::max(unused_, name + 1);
  unused_ = std::max(unused_, call.fresh + 1);

  Answer answer = adapter_.call(call);
  if (answer.status == Status::refused) {
    if (!expect(operation, mesh_, answer)) return;
    if (is_valid) count_declined(operation, {mesh_, {call}});
    counts_[operation].refused += is_valid ? 0 : 1;
  } else if (!is_valid && answer.status == Status::done) {
    fail(operation, std::string{accepted_bad_call}.append(ruled.ruling.cause),
         "the call is guarded and should be refused: " + explain_cause(ruled.ruling.cause), mesh_,
         std::move(answer.mesh));
  } else if (expect(operation, is_valid ? ruled.ruling.result : mesh_, answer)) {
    if (auto wrong = follower_ ? follower_->follow(mesh_, ruled, counts_) : std::nullopt) {
      return fail(operation, std::string{reference_disagrees}, *wrong, ruled.ruling.result);
    }
    count_done(call, ruled.ruling.traits);
    mesh_ = std::move(ruled.ruling.result);
  }
}

bool MeshRun::expect(Operation operation, const PolygonMesh& expected, Answer& answer) {
  if (answer.status != Status::done && answer.status != Status::refused) {
    fail(operation, symptom_of(answer.status), answer.reason, expected);
  } else if (const auto difference = first_difference(expected, answer.mesh); !difference) {
    return true;
  } else if (answer.status == Status::refused) {
    fail(operation, "changed-by-refusal", "the call was refused, and then " + difference->message,
         expected, std::move(answer.mesh));
  } else {
    fail(operation, std::string{difference->symptom}, difference->message, expected,
         std::move(answer.mesh));
  }
  return false;
}

void MeshRun::fail(Operation operation, std::string symptom, std::string message,
                   const PolygonMesh& expected, std::optional<Observation> found) {
  ++counts_[operation].failed;
  failure_ = MeshFailure{.operation = operation,
                         .symptom = std::move(symptom),
                         .message = std::move(message),
                         .script = script_,
                         .meshes = earlier_meshes_,
                         .expected = expected,
                         .found = std::move(found),
                         .unshrunk_steps = script_.calls.size()};
}

void MeshRun::count_done(const Call& call, MeshTraits traits) {
  const std::vector<VertexName> named = vertices_in(call);
  const auto has_named = [&](const std::vector<VertexName>& names) {
    return std::ranges::find_first_of(names, named) != names.end();
  };
  const auto is_named_polygon = [&](const VertexCycle& face) {
    return face.size() > 3 && has_named(face);
  };
  OperationCounts& counts = counts_[call.operation];
  ++counts.done;
  counts.at_boundary += has_named(boundary_of(mesh_)) ? 1 : 0;
  counts.at_polygon += std::ranges::any_of(mesh_.faces, is_named_polygon) ? 1 : 0;
  count_traits(counts_, traits);
}

void MeshRun::count_declined(Operation operation, MeshScript example) {
  OperationCounts& counts = counts_[operation];
  ++counts.declined;
  std::optional<MeshScript>& least = counts.declined_example;
  if (example.start.vertices.empty()) return;
  if (!least || example.start.vertices.size() < least->start.vertices.size()) {
    least = std::move(example);
  }
}

std::optional<MeshFailure> play_script(Adapter& adapter, const MeshScript& script) {
  MeshCounts counts;
  MeshRun run{adapter, script.start, counts, Oracle::definitions};
  for (const Call& call : script.calls) {
    if (run.is_open()) run.send(call);
  }
  return run.failure();
}

std::optional<MeshFailure> play_input(Adapter& adapter, std::string_view bytes,
                                      MeshCounts& counts) {
  const auto next_choices = [&] {
    std::uint64_t seed = 0;
    for (const unsigned char byte : bytes.substr(0, 4)) seed = seed << 8U | byte;
    bytes.remove_prefix(std::min<std::size_t>(bytes.size(), 4));
    return fuzz::Choices{fuzz::scramble(seed)};
  };
  fuzz::Choices opening = next_choices();
  const PolygonMesh start = draw_mesh(opening, adapter.profile().allowed(), opening.below(32));
  MeshRun run{adapter, start, counts, Oracle::definitions};
  const CallMix mix{adapter.profile().operators, 96};
  // libFuzzer tries only inputs of a few bytes at first, and those must reach the operators too.
  for (int left = 3; left > 0 && run.is_open(); --left) run.send_random(opening, mix);
  while (run.is_open() && bytes.size() >= 4) {
    fuzz::Choices choices = next_choices();
    run.send_random(choices, mix);
  }
  return run.failure();
}

}  // namespace brepbench::meshes
