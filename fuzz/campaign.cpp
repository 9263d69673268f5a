#include <brepbench/fuzz/campaign.hpp>

#include <brepbench/fuzz/generation/kinds.hpp>
#include <brepbench/fuzz/process/child.hpp>
#include <brepbench/fuzz/run/byte_run.hpp>
#include <brepbench/fuzz/run/seeded_run.hpp>
#include <brepbench/fuzz/run/snapshot_log.hpp>
#include <brepbench/fuzz/run/worker_pool.hpp>
#include <brepbench/fuzz/shrink/shrink.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include <algorithm>
#include <limits>

namespace brepbench::fuzz {
namespace {

/// The search spaces that the campaign allows, in the order in which runs take turns among them.
/// Those with more operators come up more often.
std::vector<SearchSpace> rota_of(const Campaign& campaign, std::span<const Plugin> structures) {
  std::vector<SearchSpace> search_spaces = search_spaces_of(structures);
  if (campaign.domain) {
    std::erase_if(search_spaces, [&](const SearchSpace& search_space) {
      return search_space.domain != *campaign.domain;
    });
    const auto holds = [&](const Plugin& one) { return includes(one.domain, *campaign.domain); };
    if (search_spaces.empty() && std::ranges::any_of(structures, holds)) {
      search_spaces.push_back(whole_search_space(*campaign.domain));
    }
  }
  if (campaign.start) {
    std::erase_if(search_spaces,
                  [&](const SearchSpace& one) { return !!why_not(one.domain, *campaign.start); });
    if (why_not_embeddable(*campaign.start)) {
      for (SearchSpace& search_space : search_spaces) search_space.operators &= local_kinds;
    }
  }
  std::vector<SearchSpace> rota;
  for (std::size_t least = 0; least < operator_count; least += 10) {
    for (const SearchSpace& search_space : search_spaces) {
      if (search_space.operators.count() >= least) rota.push_back(search_space);
    }
  }
  return rota;
}

void check_campaign(const Campaign& campaign) {
  const std::vector<Plugin>& structures = campaign.structures;
  if (!campaign.runs && !campaign.seconds) throw InputError("--runs", "a campaign needs an end");
  if (structures.size() > max_tallies) throw InputError("--structure", "there are too many");
  if (!campaign.inputs.empty() && !campaign.domain) {
    throw InputError("--input", "needs the --domain of the libFuzzer target that wrote it");
  }
  if (!campaign.snapshots_file.empty() && (structures.size() != 1 || campaign.jobs != 1)) {
    throw InputError("--snapshots", "needs exactly one --structure, and one job");
  }
  if (!rota_of(campaign, structures).empty()) return;
  if (campaign.start && !structures.empty()) {
    const Domain domain = campaign.domain.value_or(structures.front().domain);
    if (const auto obstacle = why_not(domain, *campaign.start)) {
      throw InputError("--start", "the model is outside the domain " +
                                      std::string{to_string(domain)} + ": " + to_string(*obstacle));
    }
  }
  throw InputError("--domain", "none of the structures holds all its models");
}

/// A campaign under way. Each round goes on until a structure fails, which then leaves.
class Rounds {
 public:
  explicit Rounds(const Campaign& campaign)
      : campaign_(campaign),
        left_(campaign.structures),
        workers_(campaign.jobs, campaign.allowance) {
    if (!campaign.snapshots_file.empty()) log_.emplace(campaign.snapshots_file);
    summary_.seed = campaign.seed;
    for (const Plugin& plugin : left_) summary_.structures.push_back({std::string{plugin.name}});
  }

  Summary play() && {
    for (bool goes_on = true; goes_on && done(0) < 1;) {
      const std::vector<Failure> failures = play_round();
      goes_on = !failures.empty() && dismiss(failures) && campaign_.keeps_going;
    }
    summary_.runs = counters_.runs;
    summary_.steps = counters_.steps;
    summary_.coverage = counters_.coverage(campaign_.structures);
    return std::move(summary_);
  }

 private:
  [[nodiscard]] std::uint64_t last_run() const {
    if (!campaign_.inputs.empty()) return campaign_.inputs.size();
    return campaign_.runs.value_or(std::numeric_limits<std::uint64_t>::max());
  }

  [[nodiscard]] double time_spent(double in_round) const {
    if (!campaign_.seconds) return 0;
    return *campaign_.seconds > 0 ? (summary_.seconds + in_round) / *campaign_.seconds : 1;
  }

  [[nodiscard]] double done(double in_round) const {
    if (workers_.runs_begun() >= last_run()) return 1;
    const double begun =
        static_cast<double>(workers_.runs_begun()) / static_cast<double>(last_run());
    return std::clamp(time_spent(in_round), begun, 1.0);
  }

  std::vector<Failure> play_round() {
    Setting setting{left_};
    if (log_) setting.after_step = [&](const CheckedModel& at) { log_->add(at.snapshot_of(0)); };
    const std::vector<SearchSpace> rota = rota_of(campaign_, left_);
    const double began = clock_seconds();
    const auto task = [&](std::uint64_t run, std::size_t /*job*/, Journal& journal) {
      if (!campaign_.inputs.empty()) {
        return play_bytes(setting, *campaign_.domain, campaign_.inputs[run], journal);
      }
      Choices choices{scramble(campaign_.seed) + scramble(~run)};
      const Snapshot* start = campaign_.start ? &*campaign_.start : nullptr;
      const RunPlan plan{rota[run % rota.size()], campaign_.steps, campaign_.max_edges, start,
                         [&] { return workers_.is_stopped(); }};
      play_seeded(setting, plan, choices, journal);
    };
    std::vector<Failure> failures = workers_.work(last_run(), task, [&] {
      if (log_) log_->check();
      if (time_spent(clock_seconds() - began) >= 1) workers_.stop();
      if (campaign_.progress) campaign_.progress(done(clock_seconds() - began));
    });
    summary_.seconds += clock_seconds() - began;
    add(workers_.take_counters());
    return failures;
  }

  void add(const Counters& counters) {
    counters_.add(counters);
    for (std::size_t at = 0; at < left_.size(); ++at) {
      std::ranges::find(summary_.structures, left_[at].name, &Tally::name)->count +=
          counters.structures[at];
    }
  }

  /// False if there is nothing left to fuzz, or no reference to trust.
  bool dismiss(const std::vector<Failure>& failures) {
    bool is_trusted = true;
    for (const Failure& failure : failures) {
      if (std::ranges::count(summary_.failures, failure.structure, &Failure::structure) > 0)
        continue;
      summary_.failures.push_back(shrink(failure, left_, campaign_.allowance));
      const auto is_culprit = [&](const Plugin& one) { return one.name == failure.structure; };
      if (std::erase_if(left_, is_culprit) == 0) is_trusted = false;
    }
    return is_trusted && !left_.empty() && !rota_of(campaign_, left_).empty();
  }

  const Campaign& campaign_;
  std::vector<Plugin> left_;
  WorkerPool workers_;
  std::optional<SnapshotLog> log_;
  Counters counters_;
  Summary summary_;
};

}  // namespace

Summary run_campaign(const Campaign& campaign) {
  check_campaign(campaign);
  return Rounds{campaign}.play();
}

}  // namespace brepbench::fuzz
