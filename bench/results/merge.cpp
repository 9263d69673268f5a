#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/results/merge.hpp>

#include <algorithm>
#include <charconv>
#include <set>
#include <tuple>

namespace brepbench {
namespace {

template <class T>
void append_new(std::vector<T>& whole, const std::vector<T>& part) {
  for (const T& item : part) {
    if (std::find(whole.begin(), whole.end(), item) == whole.end()) whole.push_back(item);
  }
}

/// The rows of `part` replace all rows of `whole` that have one of their keys.
template <class Row>
void replace_rows(std::vector<Row>& whole, const std::vector<Row>& part, auto key_of) {
  std::set<decltype(key_of(part.front()))> replaced;
  for (const Row& row : part) replaced.insert(key_of(row));
  std::erase_if(whole, [&](const Row& row) { return replaced.contains(key_of(row)); });
  whole.insert(whole.end(), part.begin(), part.end());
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
}

}  // namespace

void merge_results(Results& whole, const Results& part, const std::string& place) {
  if (whole == Results{}) {
    whole = part;
    return;
  }
  for (const ModelInfo& model : part.models) {
    const ModelInfo* known = whole.find_model(model.name);
    if (known != nullptr && *known != model) {
      throw InputError(place, "its model \"" + model.name +
                                  "\" differs from the one of that name in an earlier file");
    }
  }
  merge_environment(whole.environment, part.environment);
  whole.complete = whole.complete && part.complete;
  append_new(whole.shards, part.shards);
  append_new(whole.models, part.models);
  append_new(whole.faults, part.faults);
  for (const StructureInfo& structure : part.structures) {
    if (whole.find_structure(structure.name) == nullptr) whole.structures.push_back(structure);
  }
  replace_rows(whole.storage, part.storage, [](const StorageBreakdown& row) { return row.model; });
  replace_rows(whole.measurements, part.measurements,
               [](const Measurement& row) { return std::tuple{row.model, row.order, row.metric}; });
  // Failures must not be lost to a later, clean summary.
  if (part.fuzz && (!whole.fuzz || whole.fuzz->failures.empty())) whole.fuzz = part.fuzz;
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
