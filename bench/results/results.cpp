#include <brepbench/results/results.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace brepbench {
namespace {

template <class Row>
const Row* first_row(const std::vector<Row>& rows, auto matches) {
  const auto found = std::find_if(rows.begin(), rows.end(), matches);
  return found == rows.end() ? nullptr : &*found;
}

}  // namespace

const StructureInfo* Results::find_structure(std::string_view name) const {
  return first_row(structures, [&](const StructureInfo& row) { return row.name == name; });
}

const ModelInfo* Results::find_model(std::string_view name) const {
  return first_row(models, [&](const ModelInfo& row) { return row.name == name; });
}

const Measurement* Results::find(std::string_view model, std::string_view order,
                                 std::string_view structure, std::string_view metric) const {
  return first_row(measurements, [&](const Measurement& row) {
    return row.metric == metric && row.structure == structure && row.model == model &&
           row.order == order;
  });
}

bool is_same_model(const ModelInfo& a, const ModelInfo& b) {
  if (!a.hash.empty() && !b.hash.empty()) return a.hash == b.hash;
  return a.name == b.name && a.counts == b.counts;
}

std::string content_hash(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return fmt::format("{:016x}", hash);
}

std::string_view timed_metric_of(std::string_view metric) {
  for (const std::string_view prefix : {instructions_prefix, misses_prefix, reads_prefix}) {
    if (metric.starts_with(prefix)) return metric.substr(prefix.size());
  }
  return {};
}

std::string_view to_string(Role role) {
  constexpr std::array names{"structure", "peer", "limit"};
  return names.at(static_cast<std::size_t>(role));
}

std::string_view to_string(Status status) { return status == Status::ok ? "ok" : "unsupported"; }

}  // namespace brepbench
