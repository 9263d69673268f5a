// The JSON files that docs/fit.md describes. Whatever is wrong in them throws InputError, with the
// file and the path to the value.
#pragma once

#include <brepbench/bench/fit/feature_template.hpp>

namespace brepbench::fit {

// `path` names the JSON file, or a mesh file beside a JSON file of the same stem.
Body read_body(const std::string& path);
FeatureTemplate read_template(const std::string& path);

}  // namespace brepbench::fit
