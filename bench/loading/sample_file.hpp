#pragma once

#include <string>

namespace brepbench {

/// A model as a file, for as long as this lives.
class SampleFile {
 public:
  /// A generator's spec gives an OBJ file. So does "concentric:N": N nested shells with a lone
  /// vertex between each two. "volume:N" gives a Gmsh file with about N tetrahedra.
  explicit SampleFile(const std::string& spec);
  SampleFile(const SampleFile&) = delete;
  SampleFile& operator=(const SampleFile&) = delete;
  ~SampleFile();

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] double faces() const { return static_cast<double>(faces_); }

 private:
  std::string path_;
  std::size_t faces_ = 0;
};

}  // namespace brepbench
