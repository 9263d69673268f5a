#include <brepbench/cli/frame/command.hpp>
#include <brepbench/cli/frame/progress.hpp>
#include <brepbench/models/geometry/model_of.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/models/notices.hpp>
#include <brepbench/models/save_model.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <fmt/core.h>

namespace brepbench::cli {
namespace {

class Convert final : public Action {
 public:
  void declare(Options& options) override {
    options.require("MODEL", spec_, "A file, or a generator such as hex-torus:20000");
    options.require("OUT", out_, "The file to write: .obj, .off, or .json for a snapshot");
    options.add("--cap", cap_, "Close each boundary with a face");
    options.add("--tessellate", tessellate_, "Replace a CAD model's faces by triangles");
  }

  Status run() override {
    const models::Format format = models::output_format(out_);
    if (is_same_file(spec_, out_)) {
      throw InputError(out_, "this is the input, which would lose its colours, normals and names");
    }
    Progress progress{"convert"};
    const auto show = [&](std::string_view stage, double done) { progress.update(done, stage); };
    models::Model model =
        models::load_model(spec_, {.cap = cap_, .progress = show, .tessellate = tessellate_});
    progress.clear();
    models::print_notices(model.name, model.notices);
    const models::Mending mending = model.mending;
    // Polygons stay as they are, and deriving them again would lose what the cells have settled.
    if (tessellate_ && !(model.tessellation.faces.empty() && model.tessellation.edges.empty())) {
      model = models::model_of(models::tessellated_mesh_of(model));
      model.name = spec_;
    }
    models::save_model(model, out_);
    progress.clear();
    fmt::print("{}: {} with {} vertices and {} faces ({} dropped, {} turned, {} added as caps)\n",
               out_, to_string(format), model.snapshot.vertices.size(), model.snapshot.faces.size(),
               mending.dropped_faces, mending.turned_faces.size(), mending.caps);
    return Status::done;
  }

 private:
  std::string spec_;
  std::string out_;
  bool cap_ = false;
  bool tessellate_ = false;
};

}  // namespace

Command convert_command() {
  return {"convert",
          "Write a model as OBJ, OFF or a snapshot",
          {"convert part.stl part.obj", "convert cells:4 cells.json",
           "convert scan.ply closed.off --cap"},
          std::make_unique<Convert>()};
}

}  // namespace brepbench::cli
