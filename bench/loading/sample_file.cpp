#include "sample_file.hpp"

#include <brepbench/models/formats/writers.hpp>
#include <brepbench/models/generators/generators.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <fmt/core.h>
#include <unistd.h>

#include <filesystem>

namespace brepbench {
namespace {

/// Each vertex lies off the middle of a face, where the boxes of most smaller shells hold it too.
models::Mesh concentric_shells(std::size_t shells) {
  models::Mesh mesh = models::generate_mesh(fmt::format("nested:{}", shells));
  const std::size_t faces_of_shell = mesh.polygons.size() / shells;
  for (std::size_t face = 0; face < mesh.polygons.size(); face += faces_of_shell) {
    models::Point sum;
    for (const std::uint32_t corner : mesh.polygons[face]) sum += mesh.points[corner];
    mesh.points.push_back(sum / (3 + 0.1 / static_cast<double>(shells)));
  }
  return mesh;
}

/// A block of side^3 cubes, each cut into six tetrahedra about its diagonal.
std::string gmsh_block(std::size_t side) {
  const std::size_t y = side + 1;
  const std::size_t z = y * y;
  std::string text = fmt::format("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n{}\n", y * z);
  for (std::size_t node = 0; node < y * z; ++node) {
    text += fmt::format("{} {} {} {}\n", node + 1, node % y, node / y % y, node / z);
  }
  const std::size_t cubes = side * side * side;
  text += fmt::format("$EndNodes\n$Elements\n{}\n", 6 * cubes);
  const std::array<std::size_t, 7> rim{1, 1 + y, y, y + z, z, z + 1, 1};
  for (std::size_t cube = 0; cube < cubes; ++cube) {
    const std::size_t low = 1 + cube % side + cube / side % side * y + cube / side / side * z;
    for (std::size_t at = 0; at < 6; ++at) {
      text += fmt::format("{} 4 0 {} {} {} {}\n", 6 * cube + at + 1, low, low + rim[at],
                          low + rim[at + 1], low + 1 + y + z);
    }
  }
  return text + "$EndElements\n";
}

}  // namespace

SampleFile::SampleFile(const std::string& spec)
    : path_(std::filesystem::temp_directory_path() / "brepbench-XXXXXX.obj") {
  const int descriptor = mkstemps(path_.data(), 4);
  if (descriptor < 0) throw InputError(path_, "cannot make a temporary file");
  close(descriptor);
  const std::size_t n = std::stoul(spec.substr(spec.find(':') + 1));
  if (spec.starts_with("volume:")) {
    const auto side = static_cast<std::size_t>(std::ceil(std::cbrt(static_cast<double>(n) / 6)));
    faces_ = 6 * side * side * (2 * side + 1);
    write_file(path_, gmsh_block(side));  // Its contents outrank its name.
    return;
  }
  const models::Mesh mesh =
      spec.starts_with("concentric:") ? concentric_shells(n) : models::generate_mesh(spec);
  faces_ = mesh.polygons.size();
  write_file(path_, models::write_obj(mesh));
}

SampleFile::~SampleFile() { unlink(path_.c_str()); }

}  // namespace brepbench
