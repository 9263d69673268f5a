#pragma once

#include <string_view>

namespace brepbench::bench {

struct BuildFacts {
  std::string_view version;
  std::string_view commit;
  std::string_view compiler;
  std::string_view build_type;
  std::string_view flags;
  std::string_view google_benchmark{};  ///< Its version.
};

/// Defined by the source that CMake writes.
BuildFacts build_facts();

}  // namespace brepbench::bench
