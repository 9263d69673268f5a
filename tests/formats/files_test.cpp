// load_model() and save_model() on files.
#include "samples.hpp"

#include <brepbench/models/cad/cad.hpp>
#include <brepbench/models/formats/writers.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/models/save_model.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <unistd.h>

#include <cstdio>

namespace brepbench::models {
namespace {

class ModelFiles : public testing::Test {
 protected:
  void TearDown() override {
    for (const std::string& path : paths_) std::remove(path.c_str());
  }

  std::string path(const std::string& name) {
    return paths_.emplace_back(testing::TempDir() + std::to_string(getpid()) + '-' + name);
  }

  std::string saved(const std::string& name, const std::string& bytes) {
    write_file(path(name), bytes);
    return paths_.back();
  }

  static std::string load_error(const std::string& spec) {
    return input_error_of(load_model, spec, LoadOptions{});
  }

 private:
  std::vector<std::string> paths_;
};

TEST_F(ModelFiles, GoByContentsAndThenByExtension) {
  for (const std::string& text : {kite_off, kite_obj, kite_stl, kite_ply}) {
    for (const char* name : {"KITE.OBJ", "kite.txt", "kite:3"}) {
      EXPECT_EQ(mesh_of(load_model(saved(name, text))), kite()) << name << '\n' << text;
    }
  }
  EXPECT_EQ(
      load_model(saved("a.txt", "# a sphere\nbrepbench script 1\nMVFS\n")).snapshot.faces.size(),
      1U);
}

TEST_F(ModelFiles, AreNamedInErrors) {
  for (const auto& [file, cause] : {std::pair{path("absent.obj"), "No such file"},
                                    {saved("a.xyz", "1.5 2 3\n"), "unknown format"},
                                    {saved("a.obj", "# nothing\n"), "no vertices"},
                                    {saved("a.step", "<html>"), "HTML"}}) {
    EXPECT_THAT(load_error(file), says(file, cause));
  }
}

TEST_F(ModelFiles, AreRefusedAboveTheSizeLimit) {
  const std::string file = saved("sparse.stl", "");
  ASSERT_EQ(truncate(file.c_str(), max_file_bytes + 1), 0);
  EXPECT_THAT(load_error(file), says(file, "size limit"));
}

TEST_F(ModelFiles, SayHowToEnableCad) {
  if (has_cad()) GTEST_SKIP() << "this build has BREPBENCH_CAD";
  const std::string file = saved("a.STP", "ISO-10303-21;\n");
  EXPECT_THAT(load_error(file), says(file, "--with cad"));
}

TEST_F(ModelFiles, AreCappedWithRisingProgress) {
  std::vector<double> done;
  const auto record = [&](std::string_view /*stage*/, double part) { done.push_back(part); };
  EXPECT_EQ(load_model(saved("a.off", kite_off), {true, record}).snapshot.faces.size(), 3U);
  EXPECT_TRUE(std::ranges::is_sorted(done));
  EXPECT_EQ(done.back(), 1);
}

TEST_F(ModelFiles, KeepWhatWasSaved) {
  for (const auto& [spec, name] :
       {std::pair{"hex-torus:30", "a.off"}, {"mixed:2", "a.obj"}, {"cells:2", "a.json"}}) {
    const Model model = load_model(spec);
    const std::string file = path(name);
    save_model(model, file);
    EXPECT_EQ(mesh_of(load_model(file)), mesh_of(model)) << spec;
  }
}

TEST_F(ModelFiles, AreNotWrittenInAFormatThatWouldChangeThem) {
  const std::string off = saved("a.off", "precious");
  EXPECT_THAT(input_error_of(save_model, load_model("wireframe:2"), off), says(off, "wire"));
  Model sphere = read_script_model("brepbench script 1\nMVFS\n", "sphere");
  EXPECT_THAT(input_error_of(save_model, sphere, off), says("sphere", "no points"));
  sphere.points.resize(1);
  EXPECT_THAT(input_error_of(save_model, sphere, off), says("sphere", "f0"));
  EXPECT_THAT(input_error_of(save_model, sphere, "a.stl"), says("a.stl", ".obj"));
  EXPECT_EQ(read_file(off), "precious");
}

TEST(Writers, KeepEveryBitOfACoordinate) {
  const Mesh mesh{{{0.1 + 0.2, 1e-310, -1.7976931348623157e308}}};
  EXPECT_EQ(read_obj(write_obj(mesh), "a"), mesh);
  EXPECT_EQ(read_off(write_off(mesh), "a"), mesh);
}

}  // namespace
}  // namespace brepbench::models
