// The protocol's messages as lines of JSON. No line that these functions return has its newline.
#pragma once

#include <brepbench/fuzz/mesh/protocol.hpp>

#include <stdexcept>

namespace brepbench::meshes {

/// A line that breaks the protocol. The text says how.
class WireError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

std::optional<Operation> operation_named(std::string_view name);
/// "unknown operator 'colapse_edge'; did you mean 'collapse_edge'?"
std::string unknown_operation(std::string_view name);

// brepbench's side. The readers throw WireError.

std::string hello_line();
std::string load_line(const PolygonMesh& mesh, MeshTraits holds);
std::string call_line(const Call& call);
Profile parse_profile(std::string_view line);
Answer parse_answer(std::string_view line, MeshTraits holds);

// The adapter's side.

/// Has the adapter carry out one request, and returns the line that answers it.
std::string answer_line(Adapter& adapter, std::string_view request);

// Saved failures. A file holds the requests as they were sent, so it can also be piped to an
// adapter.

struct SavedScript {
  MeshScript script;
  /// Of the failure that it showed. Empty in a script that was written by hand.
  std::string signature{};
};

std::string saved_script_text(const SavedScript& saved, MeshTraits holds);
/// Throws InputError with the source and the line.
SavedScript parse_saved_script(std::string_view text, const std::string& source);

/// The lines of a text file, without a byte order mark or line ends.
std::vector<std::string_view> lines_of(std::string_view text);

}  // namespace brepbench::meshes
