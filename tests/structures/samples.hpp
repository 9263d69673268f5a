#pragma once

#include <brepbench/operators/model/domain.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <string>

namespace brepbench::test {

struct Sample {
  std::string name;
  Snapshot snapshot;
};

/// Small models of the domain, with regions and corners: first those that random operators left,
/// then sketched and generated ones.
const std::vector<Sample>& samples_of(Domain domain);

}  // namespace brepbench::test
