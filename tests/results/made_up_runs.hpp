// Results for the tests to judge. Their figures are invented.
#pragma once

#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/results/statistics.hpp>

#include <gmock/gmock.h>

namespace brepbench {

inline auto refused_with(const std::string& words) {
  return testing::ThrowsMessage<InputError>(testing::HasSubstr(words));
}

/// A time whose samples were taken in one round of the given run.
inline Measurement timed(const std::string& structure, const std::string& metric,
                         const std::vector<double>& samples, const SampleRound& round = {1}) {
  Measurement row{"cube", "given", structure, metric, "ns/result"};
  add_round(std::vector<RoundOfSamples>{{&row, samples}}, round);
  return row;
}

/// Nine samples within 1% of the value.
inline std::vector<double> steady(double value) {
  std::vector<double> samples{1, 1.01, 0.99, 1, 1.005, 0.995, 1, 1.002, 0.998};
  for (double& sample : samples) sample *= value;
  return samples;
}

inline Measurement counted(const std::string& metric, double value) {
  return {"cube", "given", "one", metric, "things/face", Status::ok, "", value};
}

inline Measurement unsupported(const std::string& metric) {
  return {"cube", "given", "one", metric, "ns/result", Status::unsupported, "no regions"};
}

inline Results run_of(std::vector<Measurement> measurements, std::uint32_t run = 1) {
  Results results{
      .environment = {.cpu = "A", .seed = ~std::uint64_t{0}, .run = run},
      .structures = {{"one", "Source", "complex", Role::peer, true, {"split_face"}, "cc", "-O2"}},
      .models = {{"cube", "prism", "manifold solid", true, {.vertices = 8, .faces = 6}, "c0be"}},
      .storage = {{"cube", "one", {{"edge", {{"next", "link"}}, 12, 12, 24, 48}}}},
      .measurements = std::move(measurements)};
  for (Measurement& row : results.measurements) {
    if (results.find_structure(row.structure) == nullptr) {
      results.structures.push_back({row.structure});
    }
    for (SampleRound& round : row.rounds) round.run = run;
  }
  return results;
}

/// The same results, of a model file that has another path.
inline Results with_model_named(Results results, const std::string& name) {
  results.models.front().name = results.storage.front().model = name;
  for (Measurement& row : results.measurements) row.model = name;
  return results;
}

}  // namespace brepbench
