#include <brepbench/bench/metrics/bench_model.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>

#include <algorithm>
#include <numeric>
#include <random>

namespace brepbench::bench {
namespace {

models::Model in_canonical_form(models::Model model) {
  canonicalize(model.snapshot);
  return model;
}

Kind kind_that_sizes(const Snapshot& snapshot) {
  if (!snapshot.faces.empty()) return Kind::face;
  return snapshot.edges.empty() ? Kind::vertex : Kind::edge;
}

}  // namespace

BenchModel::BenchModel(models::Model source, std::uint64_t random_seed)
    : model(in_canonical_form(std::move(source))),
      snapshot(model.snapshot),
      index(snapshot),
      shells(shells_of(snapshot)),
      answers(index, shells),
      seed(random_seed) {}

std::size_t BenchModel::size() const {
  return std::max<std::size_t>(answers.count(kind_that_sizes(snapshot)), 1);
}

std::string BenchModel::per_size(std::string_view unit) const {
  return (std::string(unit) + '/').append(to_string(kind_that_sizes(snapshot)));
}

std::vector<std::uint32_t> BenchModel::shuffled(std::size_t count) const {
  std::vector<std::uint32_t> numbers = numbers_below(count);
  // std::shuffle differs between standard libraries.
  std::mt19937_64 random(seed);
  for (std::size_t left = count; left > 1; --left) {
    std::swap(numbers[left - 1], numbers[random() % left]);
  }
  return numbers;
}

std::vector<std::uint32_t> numbers_below(std::size_t count) {
  std::vector<std::uint32_t> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0U);
  return numbers;
}

}  // namespace brepbench::bench
