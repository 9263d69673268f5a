#pragma once

#include <stdexcept>
#include <string>

namespace brepbench {

/// A bad file, script or argument. The command prints it and exits with status 2.
class InputError : public std::runtime_error {
 public:
  /// `place` is such as "part.obj:12", "part.stl: byte 84" or "--structure".
  InputError(const std::string& place, const std::string& cause)
      : std::runtime_error(place + ": " + cause) {}
};

}  // namespace brepbench
