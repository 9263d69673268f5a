#include <brepbench/models/generators/generators.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <gmock/gmock.h>

#include "meshes.hpp"

namespace brepbench::models {
namespace {

TEST(Generators, MakeValidModelsThatNeedNoMending) {
  for (const Generator& generator : generators()) {
    const std::uint32_t large = generator.greatest < 1000 ? 4 : 100;
    for (const std::uint32_t n : {generator.least, generator.least + 1, large}) {
      const Model model = generate(std::string(generator.name) + ":" + std::to_string(n));
      EXPECT_EQ(faults_of(model.snapshot), "") << model.name;
      EXPECT_TRUE(model.mending.turned_faces.empty()) << model.name;
      EXPECT_EQ(model.mending.dropped_faces, 0U) << model.name;
    }
  }
}

TEST(Generators, HaveTheirCountsAndDomains) {
  const std::vector<std::tuple<const char*, Domain, const char*>> cases{
      {"hex-torus:200", Domain::polygons, "V=400 E=600 F=200 L=0 S=1 C=2 R=1"},
      {"tri-torus:200", Domain::triangles, "V=100 E=300 F=200 L=0 S=1 C=2 R=1"},
      {"prism:6", Domain::polygons, "V=12 E=18 F=8 L=0 S=1 C=0 R=1"},
      {"cells:3", Domain::complex, "V=64 E=144 F=108 L=0 S=1 C=0 R=27"},
      {"tets:2", Domain::triangles, "V=27 E=98 F=120 L=0 S=1 C=0 R=48"},
      {"sheet:18", Domain::triangles, "V=16 E=33 F=18 L=0 S=1 C=0 R=0"},
      {"wireframe:54", Domain::triangles, "V=27 E=54 F=0 L=0 S=1 C=28 R=0"},
      {"book:7", Domain::triangles, "V=9 E=15 F=7 L=0 S=1 C=0 R=0"},
      {"cones:50", Domain::r_set, "V=151 E=300 F=200 L=0 S=1 C=0 R=50"},
      {"mixed:16", Domain::triangles, "V=16 E=25 F=16 L=0 S=3 C=0 R=4"},
      {"scatter:10", Domain::r_set, "V=40 E=60 F=40 L=0 S=10 C=0 R=10"},
      {"nested:10", Domain::r_set, "V=60 E=120 F=80 L=0 S=10 C=0 R=10"},
      {"bubbles:100", Domain::r_set, "V=500 E=900 F=600 L=0 S=101 C=2 R=101"}};
  ASSERT_EQ(cases.size(), generators().size());
  for (const auto& [spec, domain, counts] : cases) {
    const Model model = generate(spec);
    EXPECT_EQ(faults_of(model.snapshot, domain), "") << spec;
    EXPECT_EQ(to_string(counts_of(model.snapshot)), counts) << spec;
  }
}

TEST(Generators, RefuseBadSpecsWithTheCause) {
  const auto complaint = [](std::string_view spec) -> std::string {
    try {
      generate_mesh(spec);
    } catch (const InputError& error) {
      return error.what();
    }
    return "";
  };
  using testing::HasSubstr;
  EXPECT_THAT(complaint("hex-tours:10"), HasSubstr("did you mean 'hex-torus'"));
  EXPECT_THAT(complaint("prism:2"), HasSubstr("at least 3"));
  EXPECT_THAT(complaint("cells:1000"), HasSubstr("size limit"));
  EXPECT_THAT(complaint("cells:99999999999999999999"), HasSubstr("size limit"));
  for (const char* spec : {"cells", "cells:", "cells:-1", "cells:1e3", "cells:2:2"}) {
    EXPECT_THAT(complaint(spec), HasSubstr("expected cells:N"));
  }
  EXPECT_TRUE(looks_like_spec("donut:3"));
  EXPECT_TRUE(looks_like_spec("hex_torus"));
  EXPECT_FALSE(looks_like_spec("cells.obj"));
}

}  // namespace
}  // namespace brepbench::models
