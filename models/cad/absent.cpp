// Stands for the folder occt in a build without OpenCascade.
#include <brepbench/models/cad/cad.hpp>

#include <brepbench/operators/model/input_error.hpp>

namespace brepbench::models {

bool has_cad() { return false; }

Model load_cad(std::string_view /*bytes*/, Format format, std::string_view name,
               const CadOptions& /*options*/) {
  throw InputError(std::string{name},
                   std::string{to_string(format)} +
                       " files need OpenCascade, which this build lacks; use 'scripts/run --with "
                       "cad ...', or configure with -DBREPBENCH_CAD=ON");
}

}  // namespace brepbench::models
