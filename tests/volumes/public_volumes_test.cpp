// Public volume meshes with known counts. They are not part of the project: BREPBENCH_VOLUMES names
// their folder.
#include <brepbench/models/inspection_text.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <cstdlib>

namespace brepbench::models {
namespace {

TEST(PublicVolumes, MatchTheManifest) {
  const char* named = std::getenv("BREPBENCH_VOLUMES");
  if (named == nullptr) GTEST_SKIP() << "BREPBENCH_VOLUMES is not set";
  const std::string folder = std::string{named} + '/';
  const auto manifest = nlohmann::json::parse(read_file(folder + "manifest.json"));
  ASSERT_FALSE(manifest.empty());
  for (const nlohmann::json& entry : manifest) {
    const Model model = load_model(folder + entry["file"].get<std::string>());
    const auto found = nlohmann::json::parse(inspection_as_json(model, inspect(model), {}));
    for (const auto& truth : entry["truth"].items()) {
      EXPECT_EQ(found.at(truth.key()), truth.value()) << model.name << ' ' << truth.key();
    }
  }
}

}  // namespace
}  // namespace brepbench::models
