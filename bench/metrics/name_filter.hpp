#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace brepbench::bench {

/// Says whether the regular expression is found in a name, in bounded time. RE2 does the search.
/// Look-ahead and back-references, which RE2 lacks, go to std::regex with a limit on its steps.
/// Both functions throw InputError at `place`: for a bad expression, and at that limit.
std::function<bool(std::string_view name)> name_filter(const std::string& pattern,
                                                       const std::string& place);

}  // namespace brepbench::bench
