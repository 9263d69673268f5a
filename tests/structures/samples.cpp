#include "structures/samples.hpp"

#include <brepbench/fuzz/generation/generator.hpp>
#include <brepbench/models/generators/generators.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include "support/sketches.hpp"

namespace brepbench::test {
namespace {

Snapshot fuzzed(Domain domain, std::uint64_t seed) {
  Reference model;
  fuzz::Choices choices{seed};
  const fuzz::Generator generator{fuzz::whole_search_space(domain),
                                  fuzz::with_room_for({0, 0, 0, 0, 0}, 12)};
  for (int attempt = 0; attempt < 150; ++attempt) {
    if (const auto op = generator.draw(model, generator.any_kind(choices), choices)) {
      static_cast<void>(model.apply(*op));
    }
  }
  return model.snapshot();
}

std::vector<Sample> make_samples(Domain domain) {
  std::vector<Sample> all;
  for (std::uint64_t seed = 1; seed <= 30; ++seed) {
    all.push_back({"fuzzed, seed " + std::to_string(seed), fuzzed(domain, seed)});
  }
  all.push_back({"Moebius strip", sketches::moebius_strip()});
  for (const char* spec :
       {"prism:3", "nested:2", "cones:3", "book:5", "cells:2", "mixed:40", "hex-torus:12"}) {
    all.push_back({spec, models::generate(spec).snapshot});
  }
  std::erase_if(all,
                [&](const Sample& sample) { return why_not(domain, sample.snapshot).has_value(); });
  return all;
}

}  // namespace

const std::vector<Sample>& samples_of(Domain domain) {
  static std::map<Domain, std::vector<Sample>> made;
  if (!made.contains(domain)) made[domain] = make_samples(domain);
  return made[domain];
}

}  // namespace brepbench::test
