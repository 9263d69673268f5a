#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace brepbench {

/// "1 face", "2 faces". Without `several`, the plural adds an s.
std::string counted(std::uint64_t count, std::string_view one, std::string_view several = {});

}  // namespace brepbench
