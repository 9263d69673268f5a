#pragma once

#include <span>
#include <string>
#include <string_view>

namespace brepbench {

/// The choice that `typed` most likely stands for, or an empty view if none is close.
std::string_view closest(std::string_view typed, std::span<const std::string_view> choices);

/// "unknown structure 'fether'; did you mean 'feather'?" If no choice is close, it lists them all.
std::string unknown_name(std::string_view what, std::string_view typed,
                         std::span<const std::string_view> choices);

/// A user's text for a message: in single quotes, cut short, and with control characters escaped.
std::string in_quotes(std::string_view text);

}  // namespace brepbench
