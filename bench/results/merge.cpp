#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/results/conditions.hpp>
#include <brepbench/results/merge.hpp>
#include <brepbench/results/row_index.hpp>
#include <brepbench/results/statistics.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <set>

namespace brepbench {
namespace {

/// Counted costs of one program repeat to this fraction.
constexpr double count_tolerance = 0.005;

template <class T>
void append_new(std::vector<T>& whole, const std::vector<T>& part) {
  for (const T& item : part) {
    if (std::find(whole.begin(), whole.end(), item) == whole.end()) whole.push_back(item);
  }
}

void merge_environment(Environment& whole, const Environment& part) {
  for (const auto field :
       {&Environment::version, &Environment::commit, &Environment::compiler,
        &Environment::build_type, &Environment::flags, &Environment::cpu, &Environment::system}) {
    const std::string listed = "; " + whole.*field + "; ";
    if (listed.find("; " + part.*field + "; ") == std::string::npos) {
      whole.*field += "; " + part.*field;
    }
  }
  whole.date = std::min(whole.date, part.date);
  whole.repetitions = std::min(whole.repetitions, part.repetitions);
  whole.load = std::max(whole.load, part.load);
  if (whole.simulated_cache.empty()) whole.simulated_cache = part.simulated_cache;
  append_new(whole.libraries, part.libraries);
}

std::vector<Environment> runs_of(const Results& results) {
  return results.runs.empty() ? std::vector{results.environment} : results.runs;
}

/// The run that took the row's samples, or the first of them.
const Environment& run_of(const Results& results, const Measurement& row) {
  for (const Environment& run : results.runs) {
    if (!row.rounds.empty() && run.run == row.rounds.front().run) return run;
  }
  return results.environment;
}

std::vector<ChangedCondition> changed_program(const Environment& before, const Environment& after) {
  std::vector<ChangedCondition> changes = changed_platform(before, after);
  if (before.commit != after.commit) changes.push_back({"commit", before.commit, after.commit});
  if (before.version != after.version)
    changes.push_back({"version", before.version, after.version});
  return changes;
}

std::vector<ChangedCondition> changed_structure(const Results& whole, const Results& part,
                                                const std::string& name) {
  const StructureInfo* before = whole.find_structure(name);
  const StructureInfo* after = part.find_structure(name);
  if (before == nullptr || after == nullptr) return {};
  return changed_build(*before, *after);
}

/// `part`, with the names that its models have in `whole`.
Results with_known_names(const Results& whole, Results part, const std::string& place) {
  for (ModelInfo& model : part.models) {
    if (const ModelInfo* namesake = whole.find_model(model.name)) {
      if (is_same_model(*namesake, model)) continue;
      throw InputError(place, "its model \"" + model.name +
                                  "\" differs from the one of that name in an earlier file");
    }
    const auto known = std::ranges::find_if(whole.models, [&](const ModelInfo& one) {
      return is_same_model(one, model) && part.find_model(one.name) == nullptr;
    });
    if (known == whole.models.end()) continue;
    for (Measurement& row : part.measurements) {
      if (row.model == model.name) row.model = known->name;
    }
    for (StorageBreakdown& row : part.storage) {
      if (row.model == model.name) row.model = known->name;
    }
    model.name = known->name;
  }
  return part;
}

std::vector<std::string> mismatches(const Results& whole, const Results& part) {
  const Environment first = runs_of(whole).front();
  std::vector<ChangedCondition> changes;
  std::vector<std::string> sentences;
  for (const Environment& run : runs_of(part)) {
    for (const ChangedCondition& change : changed_program(first, run)) changes.push_back(change);
    if (first.seed != run.seed) {
      changes.push_back({"seed", std::to_string(first.seed), std::to_string(run.seed)});
    }
    if (whole.shards.empty() || part.shards.empty()) continue;
    if (first.filter != run.filter) changes.push_back({"filter", first.filter, run.filter});
    if (first.suite_hash != run.suite_hash) {
      sentences.emplace_back("it is a shard of another suite, so the shards may leave gaps");
    }
  }
  for (const StructureInfo& structure : part.structures) {
    if (first.flags != part.environment.flags || first.compiler != part.environment.compiler) break;
    for (const auto& change : changed_structure(whole, part, structure.name)) {
      changes.push_back(change);
    }
  }
  for (const ChangedCondition& change : changes) sentences.push_back(to_string(change));
  return sentences;
}

bool shares_a_run(const Measurement& a, const Measurement& b) {
  return std::ranges::any_of(a.rounds, [&](const SampleRound& round) {
    return std::ranges::count(b.rounds, round.run, &SampleRound::run) > 0;
  });
}

/// Returns sentences on the rows that could not be pooled or paired.
std::vector<std::string> merge_measurements(Results& whole, const Results& part) {
  std::map<RowKey, std::size_t> positions;
  std::set<RowKey> timed_comparisons;
  for (std::size_t i = 0; i < whole.measurements.size(); ++i) {
    const Measurement& row = whole.measurements[i];
    positions[key_of(row)] = i;
    if (!row.samples.empty()) timed_comparisons.insert({row.model, row.order, row.metric});
  }
  std::size_t replaced = 0;
  std::size_t unpaired = 0;
  std::size_t repeated = 0;
  for (const Measurement& row : part.measurements) {
    const auto position = positions.find(key_of(row));
    if (position == positions.end()) {
      unpaired += row.ok() && timed_comparisons.contains({row.model, row.order, row.metric});
      whole.measurements.push_back(row);
      continue;
    }
    Measurement& known = whole.measurements[position->second];
    const bool are_times = !known.samples.empty() && !row.samples.empty();
    if (are_times && shares_a_run(known, row)) {
      ++repeated;
      if (row.samples.size() > known.samples.size()) known = row;
    } else if (are_times && changed_program(run_of(whole, known), run_of(part, row)).empty() &&
               changed_structure(whole, part, row.structure).empty()) {
      pool_samples(known, row);
    } else {
      replaced += are_times || known.status != row.status ||
                  std::abs(known.value - row.value) > count_tolerance * row.value;
      known = row;
    }
  }
  std::vector<std::string> sentences;
  const auto note = [&](std::size_t count, const char* what) {
    if (count > 0) sentences.push_back(fmt::format("{} of its figures {}", count, what));
  };
  note(replaced, "replace earlier ones with which they cannot be pooled");
  note(unpaired, "did not take turns with the other structures' times, so only large gaps count");
  note(repeated, "come from a run that was already merged, and count once");
  return sentences;
}

void add_counts(std::vector<NamedCount>& whole, const std::vector<NamedCount>& part) {
  for (const NamedCount& entry : part) {
    const auto known = std::ranges::find(whole, entry.name, &NamedCount::name);
    if (known == whole.end()) {
      whole.push_back(entry);
    } else {
      known->count += entry.count;
    }
  }
}

/// With the same seed, the longer campaign has made the shorter one's runs too.
void merge_fuzzing(FuzzSummary& whole, FuzzSummary part) {
  if (whole.seed != part.seed) {
    whole.runs += part.runs;
    whole.steps += part.steps;
    whole.seconds += part.seconds;
    add_counts(whole.operators, part.operators);
    add_counts(whole.situations, part.situations);
  } else if (part.steps > whole.steps) {
    std::swap(whole, part);
  }
  append_new(whole.structures, part.structures);
  append_new(whole.failures, part.failures);
}

void merge_descriptions(Results& whole, const Results& part) {
  for (const ModelInfo& model : part.models) {
    if (whole.find_model(model.name) == nullptr) whole.models.push_back(model);
  }
  for (const StructureInfo& structure : part.structures) {
    std::vector<StructureInfo>& all = whole.structures;
    const auto known = std::ranges::find(all, structure.name, &StructureInfo::name);
    (known == all.end() ? all.emplace_back() : *known) = structure;
  }
  for (const StorageBreakdown& row : part.storage) {
    const auto known = std::ranges::find_if(whole.storage, [&](const StorageBreakdown& one) {
      return one.model == row.model && one.structure == row.structure;
    });
    (known == whole.storage.end() ? whole.storage.emplace_back() : *known) = row;
  }
}

}  // namespace

void merge_results(Results& whole, const Results& part, const std::string& place) {
  if (whole == Results{}) {
    whole = part;
    return;
  }
  const Results renamed = with_known_names(whole, part, place);
  std::vector<std::string> sentences = mismatches(whole, renamed);
  whole.runs = runs_of(whole);
  append_new(sentences, merge_measurements(whole, renamed));
  for (std::string& sentence : sentences) sentence = fmt::format("{}: {}", place, sentence);
  append_new(whole.warnings, part.warnings);
  append_new(whole.warnings, sentences);

  append_new(whole.runs, runs_of(part));
  merge_environment(whole.environment, part.environment);
  merge_descriptions(whole, renamed);
  whole.complete = whole.complete && part.complete;
  append_new(whole.shards, part.shards);
  append_new(whole.faults, part.faults);
  if (whole.fuzz && part.fuzz) merge_fuzzing(*whole.fuzz, *part.fuzz);
  if (!whole.fuzz) whole.fuzz = part.fuzz;
}

std::vector<std::string> missing_shards(const Results& results) {
  std::vector<std::string> missing;
  std::set<std::uint16_t> counts;
  for (const std::string& shard : results.shards) {
    std::uint16_t count = 0;
    std::from_chars(shard.data() + (shard.find('/') + 1), shard.data() + shard.size(), count);
    counts.insert(count);
  }
  for (const unsigned count : counts) {
    for (unsigned i = 1; i <= count; ++i) {
      const std::string shard = std::to_string(i) + "/" + std::to_string(count);
      if (std::count(results.shards.begin(), results.shards.end(), shard) == 0) {
        missing.push_back(shard);
      }
    }
  }
  return missing;
}

}  // namespace brepbench
