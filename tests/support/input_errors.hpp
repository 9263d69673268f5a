#pragma once

#include <brepbench/operators/model/input_error.hpp>

#include <gmock/gmock.h>

namespace brepbench {

/// The message of the InputError that the call throws, or "accepted".
template <class Function, class... Arguments>
std::string input_error_of(Function function, const Arguments&... arguments) {
  try {
    static_cast<void>(function(arguments...));
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

/// Matches a message that starts with this place and has these words in its cause.
inline testing::Matcher<std::string> says(const std::string& place, const std::string& cause) {
  return testing::AllOf(testing::StartsWith(place + ": "), testing::HasSubstr(cause));
}

}  // namespace brepbench
