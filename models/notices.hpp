// Notices say what a loader left out, repaired or guessed. Each is a whole sentence.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace brepbench::models {

/// Prints "MODEL: notice: SENTENCE" on stderr for each notice.
void print_notices(std::string_view model, std::span<const std::string> notices);

}  // namespace brepbench::models
