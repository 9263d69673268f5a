#include <brepbench/operators/reference/regions.hpp>

#include <iterator>

namespace brepbench::reference {
namespace {

/// A sum of edges mod 2, in rising order.
using Chain = std::vector<Edge>;

/// Adds chains of `basis`, which holds each under its last edge, until none applies.
void reduce_chain(Chain& chain, const std::vector<Chain>& basis) {
  Chain sum;
  while (!chain.empty() && !basis[chain.back().index()].empty()) {
    sum.clear();
    std::ranges::set_symmetric_difference(chain, basis[chain.back().index()],
                                          std::back_inserter(sum));
    chain.swap(sum);
  }
}

Chain boundary_chain(const Records& records, Face face) {
  Chain chain;
  records.for_each_loop(face, [&](Loop loop) {
    records.for_each_blade(loop, [&](Blade blade) { chain.push_back(records.blades[blade].edge); });
  });
  std::ranges::sort(chain);
  Chain odd;
  for (const Edge edge : chain) {
    if (!odd.empty() && odd.back() == edge) {
      odd.pop_back();
    } else {
      odd.push_back(edge);
    }
  }
  return odd;
}

}  // namespace

Tracing::Tracing(const Records& records)
    : records_(&records), patches_(records.part_codes() + records.corner_labels) {
  for (const Blade blade : records.blades.live()) {
    const Edge edge = records.blades[blade].edge;
    patches_.unite(records.part(records.wedge_nook(edge, blade, End::zero)).code(),
                   records.part(records.wedge_nook(edge, blade, End::one)).code());
  }
  shells_ = patches_;
  const std::uint32_t first_corner = records.part_codes();
  const auto join = [&](Nook nook) {
    shells_.unite(records.part(nook).code(), first_corner + records.corner(nook).index());
  };
  for (const Blade blade : records.blades.live())
    join({blade, Side::front}), join({blade, Side::back});
  for (const Edge edge : records.edges.live()) {
    if (records.is_wire(edge)) join({edge, End::zero}), join({edge, End::one});
  }
  for (const Loop loop : records.loops.live()) {
    if (records.is_ring(loop)) join({loop, Side::front}), join({loop, Side::back});
  }
}

bool Tracing::same_shell(Part first, Part second) {
  return shells_.find(first.code()) == shells_.find(second.code());
}

std::vector<Part> Tracing::shell(Part of) {
  std::vector<Part> parts;
  records_->for_each_part([&](Part part) {
    if (same_shell(part, of)) parts.push_back(part);
  });
  return parts;
}

std::vector<Part> Tracing::other_patches(Part of) {
  std::vector<Part> parts = shell(of);
  std::erase_if(parts, [&](Part part) {
    const std::uint32_t least = patches_.find(part.code());
    return least != part.code() || least == patches_.find(of.code());
  });
  return parts;
}

bool Tracing::same_patches(std::span<const Part> given, std::span<const Part> expected) {
  if (std::ranges::any_of(given,
                          [&](Part part) { return unless_live(*records_, part).has_value(); })) {
    return false;
  }
  const auto patch = [&](Part part) { return patches_.find(part.code()); };
  return std::ranges::is_permutation(given, expected, {}, patch, patch);
}

bool connected(const Records& records, Vertex first, Vertex second) {
  DisjointSets sets{records.vertices.limit()};
  join_components(records, sets, [](Vertex vertex) { return vertex.index(); });
  return sets.find(first.index()) == sets.find(second.index());
}

bool bounds_faces(const Records& records, std::vector<Edge> cycle) {
  if (std::ranges::any_of(cycle, [&](Edge edge) { return records.is_wire(edge); })) return false;
  std::vector<Chain> basis(records.edges.limit());
  for (const Face face : records.faces.live()) {
    Chain chain = boundary_chain(records, face);
    reduce_chain(chain, basis);
    if (chain.empty()) continue;
    const Edge last = chain.back();
    basis[last.index()] = std::move(chain);
  }
  std::ranges::sort(cycle);
  reduce_chain(cycle, basis);
  return cycle.empty();
}

Result<std::vector<Part>> moving_voids(const ReferenceView& model, const RegionSplit& split,
                                       Shell splitting) {
  std::vector<Part> parts;
  std::vector<Shell> seen;
  for (const Part part : split.voids) {
    const Shell shell = model.shell(part);
    if (shell == splitting || model.is_outer(shell) ||
        model.region(shell) != model.region(splitting)) {
      return Refusal{Cause::not_a_void, element_of(part), model.region(splitting)};
    }
    if (std::ranges::count(seen, shell) > 0)
      return Refusal{Cause::repeated_element, element_of(part)};
    seen.push_back(shell);
    append(parts, model.parts(shell));
  }
  return parts;
}

std::vector<Part> voids_of(const ReferenceView& model, Region region) {
  std::vector<Part> parts;
  for (const Shell shell : model.voids(region)) parts.push_back(model.parts(shell).front());
  return parts;
}

std::optional<Refusal> not_enclosed(const ReferenceView& model, Part part) {
  if (model.is_outer(model.shell(part))) return {};
  return Refusal{Cause::not_enclosed, element_of(part), model.region(part)};
}

Region make_region(Records& records, std::span<const Part> shell, std::span<const Part> voids) {
  const Region region = records.regions.make({});
  for (const auto parts : {shell, voids}) {
    for (const Part part : parts) records.set_region(part, region);
  }
  return region;
}

void merge_regions(Records& records, Region dying, Region kept) {
  records.for_each_part([&](Part part) {
    if (records.region(part) == dying) records.set_region(part, kept);
  });
  records.regions.kill(dying);
}

}  // namespace brepbench::reference
