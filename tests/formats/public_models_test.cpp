// Public files with known counts. They are not part of the project: BREPBENCH_MODELS names their
// folder.
#include <brepbench/models/cad/cad.hpp>
#include <brepbench/models/inspection.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <cstdlib>
#include <fstream>

namespace brepbench::models {
namespace {

void expect_mesh_truth(const Model& model, const Inspection& found, const nlohmann::json& truth) {
  const Traits expected{truth["wire_edges"],        truth["boundary_edges"],
                        truth["nonmanifold_edges"], truth["nonmanifold_vertices"],
                        truth["isolated_vertices"], truth["orientable"]};
  EXPECT_EQ(found.traits, expected);
  EXPECT_EQ(model.snapshot.edges.size(), truth["edges"]);
  EXPECT_EQ(model.mending.dropped_faces, truth["dropped_faces"]);
  EXPECT_EQ(found.betti, truth["betti"].get<Betti>());
  const bool is_wrongly_wound =
      !found.diagnosis.empty() && found.diagnosis[0].condition == Condition::wrongly_wound;
  EXPECT_EQ(is_wrongly_wound, expected.orientable && !truth["consistently_wound"].get<bool>());
}

void expect_cad_truth(const Model& model, const Inspection& found, const nlohmann::json& truth) {
  const auto count = [&](const char* key) { return truth.at(key).get<std::size_t>(); };
  EXPECT_EQ(model.snapshot.edges.size(), count("edges") - count("degenerate_edges"));
  EXPECT_EQ(found.hole_loops, count("wires") - count("faces"));
  EXPECT_EQ(found.traits.wire_edges, count("wire_edges"));
  EXPECT_EQ(found.traits.boundary_edges, count("boundary_edges"));
  EXPECT_EQ(found.traits.nonmanifold_edges, count("nonmanifold_edges"));
  EXPECT_GE(found.bounded_regions, count("shells"));
  EXPECT_FALSE(found.not_embeddable) << to_string(*found.not_embeddable);
}

void expect_each_structure_to_agree(const Model& model) {
  const Snapshot expected = canonical(model.snapshot);
  for (const Plugin& plugin : registered_plugins()) {
    SCOPED_TRACE(plugin.name);
    const Holding holding = load_into(plugin, model);
    EXPECT_EQ(holding.subject == nullptr, why_not(plugin.domain, expected).has_value())
        << holding.reason;
    if (!holding.subject) continue;
    std::optional<Violation> fault = holding.subject->check();
    if (!fault) fault = first_difference(expected, holding.subject->snapshot(holding.numbering));
    EXPECT_FALSE(fault) << to_string(*fault);
  }
}

class PublicModels : public testing::Test {
 protected:
  void SetUp() override {
    const char* named = std::getenv("BREPBENCH_MODELS");
    if (named == nullptr) GTEST_SKIP() << "BREPBENCH_MODELS is not set";
    folder_ = named;
    std::ifstream file{folder_ + "/manifest.json"};
    ASSERT_TRUE(file) << "BREPBENCH_MODELS names a folder without manifest.json";
    manifest_ = nlohmann::json::parse(file);
  }

  /// Checks each file whose truth has the key, and returns how many.
  int check_files_with(const char* key) {
    int checked = 0;
    for (const nlohmann::json& entry : manifest_) {
      if (!entry["truth"].contains(key)) continue;
      check_file(entry["file"], entry["truth"]);
      ++checked;
    }
    return checked;
  }

 private:
  void check_file(const std::string& file, const nlohmann::json& all_truth) {
    SCOPED_TRACE(file);
    const bool is_cad = all_truth.contains("occt");
    const nlohmann::json& truth = is_cad ? all_truth["occt"] : all_truth;
    const Model model = load_model(folder_ + '/' + file);
    const std::optional<Violation> fault = check_loadable(model.snapshot);
    ASSERT_FALSE(fault) << to_string(*fault);
    EXPECT_EQ(model.snapshot.vertices.size(), truth["vertices"]);
    EXPECT_EQ(model.snapshot.faces.size(), truth["faces"]);
    (is_cad ? expect_cad_truth : expect_mesh_truth)(model, inspect(model), truth);
    expect_each_structure_to_agree(model);
  }

  std::string folder_;
  nlohmann::json manifest_;
};

TEST_F(PublicModels, MeshesMatchTheManifestInEachStructure) {
  EXPECT_GT(check_files_with("betti"), 0);
}

TEST_F(PublicModels, CadFilesMatchTheManifestInEachStructure) {
  if (!has_cad()) GTEST_SKIP() << "this build has no BREPBENCH_CAD";
  EXPECT_GT(check_files_with("occt"), 0);
}

}  // namespace
}  // namespace brepbench::models
