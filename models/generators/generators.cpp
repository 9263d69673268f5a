#include <brepbench/models/generators/generators.hpp>
#include <brepbench/models/generators/meshes.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <algorithm>
#include <charconv>

namespace brepbench::models {
namespace {

constexpr std::array<Generator, 13> all_generators{{
    {"hex-torus", "a torus of about N hexagons", 1, 9'000'000, hex_torus},
    {"tri-torus", "a torus of about N triangles", 1, 19'000'000, tri_torus},
    {"prism", "a prism with N sides", 3, 9'000'000, prism},
    {"cells", "N x N x N cubes that share their walls", 1, 170, cells},
    {"tets", "N x N x N cubes, each cut into six tetrahedra", 1, 118, tets},
    {"sheet", "an open sheet of about N triangles", 1, 19'000'000, sheet},
    {"wireframe", "a cubic lattice of about N wires", 1, 29'000'000, wireframe},
    {"book", "N triangles on one edge", 1, 19'000'000, book},
    {"cones", "N tetrahedra on one vertex", 1, 5'000'000, cones},
    {"mixed", "about N triangles in cells and fins, with wires and lone vertices", 1, 17'000'000,
     mixed},
    {"scatter", "N tetrahedra side by side", 1, 5'000'000, scatter},
    {"nested", "N octahedra, each inside the last", 1, 2'500'000, nested},
    {"bubbles", "a torus of about 2N triangles with N cavities", 1, 3'000'000, bubbles},
}};

std::vector<std::string_view> generator_names() {
  std::vector<std::string_view> names(all_generators.size());
  std::ranges::transform(all_generators, names.begin(), &Generator::name);
  return names;
}

std::uint32_t size_in(std::string_view spec, const Generator& generator) {
  const std::string place = in_quotes(spec);
  const std::string name(generator.name);
  const std::string_view digits = spec.substr(std::min(spec.size(), name.size() + 1));
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
    throw InputError(place, "expected " + name + ":N with a whole number N, for " +
                                std::string(generator.summary));
  }
  std::uint32_t size = 0;
  const bool fits =
      std::from_chars(digits.data(), digits.data() + digits.size(), size).ec == std::errc{};
  if (!fits || size > generator.greatest) {
    throw InputError(place,
                     "above the size limit: N is at most " + std::to_string(generator.greatest));
  }
  if (size < generator.least) {
    throw InputError(place, "N is at least " + std::to_string(generator.least));
  }
  return size;
}

}  // namespace

std::span<const Generator> generators() { return all_generators; }

bool looks_like_spec(std::string_view text) {
  const std::string_view name = text.substr(0, text.find(':'));
  if (name.empty() || name.find_first_of("./\\") != std::string_view::npos) return false;
  return name.size() < text.size() || !closest(name, generator_names()).empty();
}

Mesh generate_mesh(std::string_view spec) {
  const std::string_view name = spec.substr(0, spec.find(':'));
  const auto* generator = std::ranges::find(all_generators, name, &Generator::name);
  if (generator == all_generators.end()) {
    throw InputError(in_quotes(spec), unknown_name("generator", name, generator_names()));
  }
  return generator->make(size_in(spec, *generator));
}

Model generate(std::string_view spec) {
  Model model = model_of(generate_mesh(spec));
  model.name = spec;
  return model;
}

}  // namespace brepbench::models
