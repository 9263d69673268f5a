#include <brepbench/fuzz/mesh/campaign.hpp>

#include <brepbench/fuzz/mesh/mesh_run.hpp>
#include <brepbench/fuzz/mesh/shrink.hpp>
#include <brepbench/fuzz/process/child.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <algorithm>

namespace brepbench::meshes {
namespace {

/// So many declined calls, with none done, are a fault.
constexpr std::uint64_t asked_often = 30;

/// How much a failure sets its operator back. Each failure ends a run, a crash also costs a
/// restart, and a hang the whole wait.
std::uint32_t setback_of(const MeshFailure& failure) {
  if (failure.symptom == "hang") return 1000;
  return failure.symptom == "crash" || failure.symptom == "bad-answer" ? 20 : 0;
}

class MeshRuns {
 public:
  MeshRuns(const MeshCampaign& campaign, Adapter& adapter)
      : campaign_(campaign), adapter_(adapter), summary_{adapter.profile(), campaign.seed} {
    summary_.notices = summary_.profile.notices;
  }

  MeshSummary play() && {
    for (const KnownFailure& known : campaign_.known) {
      if (!known.script || is_stopped_) continue;
      check_playable(*known.script, summary_.profile, "the script of " + known.signature);
      note(play_script(adapter_, *known.script));
    }
    for (; !is_stopped_ && done() < 1; ++summary_.runs) {
      note(campaign_.inputs.empty()
               ? play_seeded(summary_.runs)
               : play_input(adapter_, campaign_.inputs[summary_.runs], summary_.counts));
      if (campaign_.progress) campaign_.progress(done());
    }
    summary_.seconds = seconds();
    if (!is_stopped_ && campaign_.inputs.empty()) {
      note_never_done();
      note_gone();
    }
    return std::move(summary_);
  }

 private:
  [[nodiscard]] double seconds() const { return fuzz::clock_seconds() - began_; }
  [[nodiscard]] bool is_out_of_time() const {
    return campaign_.seconds && seconds() >= *campaign_.seconds;
  }

  [[nodiscard]] double done() const {
    const std::optional<std::uint64_t> runs =
        campaign_.inputs.empty() ? campaign_.runs : campaign_.inputs.size();
    if (is_out_of_time() || (runs && summary_.runs >= *runs)) return 1;
    return std::max(campaign_.seconds ? std::min(seconds() / *campaign_.seconds, 0.999) : 0,
                    runs ? static_cast<double>(summary_.runs) / static_cast<double>(*runs) : 0);
  }

  /// Half the runs leave operators out, so that the others meet in ways that are otherwise rare.
  /// An operator that has failed takes part in fewer runs, so that it does not starve the rest.
  std::vector<Operation> draw_operators(fuzz::Choices& choices) const {
    const bool is_even = choices.flip();
    std::vector<Operation> operators;
    for (const Operation operation : summary_.profile.operators) {
      const auto at = static_cast<std::size_t>(operation);
      const bool has_failed = summary_.counts[operation].failed > 0;
      if (!choices.one_in((has_failed ? 3 : 1) + setbacks_[at])) continue;
      // Removals leave little for the others to work on, and a call without arguments has one case.
      const bool is_minor = operation == Operation::remove_vertex ||
                            operation == Operation::remove_face ||
                            operation == Operation::reverse || operation == Operation::compact;
      const std::uint32_t weight = (is_even ? 1 : choices.below(3)) * (is_minor ? 1 : 3);
      operators.insert(operators.end(), weight, operation);
    }
    return operators;
  }

  std::optional<MeshFailure> play_seeded(std::uint64_t number) {
    fuzz::Choices choices{fuzz::scramble(campaign_.seed) + fuzz::scramble(~number)};
    // Small meshes have the most special cases for each call, and cost the least.
    const std::uint32_t share = choices.one_in(40) ? 1 : 4 + choices.below(12);
    const std::size_t size =
        std::max(campaign_.max_edges / share, std::min(campaign_.max_edges, 12U));
    MeshTraits traits = summary_.profile.allowed();
    for (const MeshTrait trait : all_mesh_traits) {
      if (choices.one_in(3)) traits = traits.without({trait});
    }
    const PolygonMesh start = campaign_.start ? in_normal_order(*campaign_.start)
                                              : draw_mesh(choices, traits, choices.below(size + 1));
    const std::size_t start_edges = edges_of(start).size();
    const CallMix mix{draw_operators(choices), size + (campaign_.start ? start_edges : 0)};
    const bool is_large = start_edges > most_reference_edges;
    MeshRun run{adapter_, start, summary_.counts,
                is_large ? Oracle::definitions : Oracle::reference};
    for (std::uint32_t step = 0; step < campaign_.steps && run.is_open(); ++step) {
      if (is_out_of_time() || !run.send_random(choices, mix)) break;
    }
    return run.failure();
  }

  void note(const std::optional<MeshFailure>& failure) {
    if (!failure) {
      load_setback_ = 0;
      return;
    }
    setbacks_[static_cast<std::size_t>(failure->operation)] += setback_of(*failure);
    record(*failure);
    load_setback_ =
        failure->operation == Operation::load ? load_setback_ + setback_of(*failure) : 0;
    if (load_setback_ >= (failure->symptom == "hang" ? 2000 : 200)) {
      summary_.notices.emplace_back("The campaign ended early, because `load` kept failing.");
      is_stopped_ = true;
    }
  }

  void record(const MeshFailure& failure) {
    const std::string signature = failure.signature();
    const bool is_known =
        std::ranges::count(campaign_.known, signature, &KnownFailure::signature) > 0;
    std::vector<MeshFailure>& list = is_known ? summary_.known : summary_.failures;
    const auto earlier = std::ranges::find(list, signature, &MeshFailure::signature);
    if (earlier != list.end()) {
      ++earlier->times;
    } else if (is_known || failure.symptom == never_done) {
      list.push_back(failure);
    } else {
      const double shrinking_began = fuzz::clock_seconds();
      list.push_back(shrink(failure, adapter_, campaign_.shrink_seconds));
      began_ += fuzz::clock_seconds() - shrinking_began;
      is_stopped_ = !campaign_.keeps_going;
    }
  }

  void note_never_done() {
    for (const OperationInfo& info : operation_infos) {
      const OperationCounts& counts = summary_.counts[info.operation];
      if (counts.done > 0 || counts.failed > 0 || !counts.declined_example) continue;
      if (counts.declined < asked_often && summary_.counts.calls_done() > 0) continue;
      record(never_done_failure(info.operation, counts));
    }
  }

  void note_gone() {
    for (const KnownFailure& known : campaign_.known) {
      if (std::ranges::count(summary_.known, known.signature, &MeshFailure::signature) == 0 &&
          std::ranges::count(summary_.gone, known.signature) == 0) {
        summary_.gone.push_back(known.signature);
      }
    }
  }

  const MeshCampaign& campaign_;
  Adapter& adapter_;
  MeshSummary summary_;
  /// Moved on by the time spent on shrinking.
  double began_ = fuzz::clock_seconds();
  std::array<std::uint32_t, operation_infos.size()> setbacks_{};
  /// Of the loads that have failed in a row.
  std::uint32_t load_setback_ = 0;
  bool is_stopped_ = false;
};

}  // namespace

MeshSummary run_campaign(const MeshCampaign& campaign, Adapter& adapter) {
  if (!campaign.runs && !campaign.seconds) throw InputError("--runs", "a campaign needs an end");
  if (campaign.start) check_playable({*campaign.start}, adapter.profile(), "--start");
  return MeshRuns{campaign, adapter}.play();
}

void check_playable(const MeshScript& script, const Profile& profile, const std::string& place) {
  if (const MeshTraits lacking = traits_of(script.start).without(profile.allowed());
      !lacking.empty()) {
    throw InputError(place, "the mesh has traits that the adapter does not hold, or avoids: " +
                                to_string(lacking));
  }
  for (const Call& call : script.calls) {
    if (profile.offers(call.operation)) continue;
    throw InputError(place,
                     "the adapter does not offer " + std::string{info_of(call.operation).name});
  }
}

MeshFailure never_done_failure(Operation operation, const OperationCounts& counts) {
  const MeshScript script = with_small_names(*counts.declined_example);
  return {.operation = operation,
          .symptom = std::string{never_done},
          .message = "none was done, and every valid call was declined (" +
                     std::to_string(counts.declined) + "), such as this one",
          .script = script,
          .meshes = {script.start},
          .unshrunk_steps = script.calls.size()};
}

}  // namespace brepbench::meshes
