// Notices say what a loader left out, repaired or guessed. Each is a whole sentence.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace brepbench::models {

/// "1 face", "2 faces". Without `several`, the plural adds an s.
std::string counted(std::size_t count, std::string_view one, std::string_view several = {});

/// The text with its control characters escaped, so that it is one harmless line on a terminal.
std::string printable(std::string_view text);

/// Prints "MODEL: notice: SENTENCE" on stderr for each notice.
void print_notices(std::string_view model, std::span<const std::string> notices);

}  // namespace brepbench::models
