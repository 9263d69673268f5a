// Whole files in and out. Each function throws InputError with the path and the system's reason.
#pragma once

#include <string>
#include <string_view>

namespace brepbench {

inline constexpr std::size_t max_file_bytes = std::size_t{2} << 30U;

/// Refuses a file, or a pipe, with more than max_file_bytes.
[[nodiscard]] std::string read_file(const std::string& path);

/// Whether both exist and are one file, under whatever names. It does not throw.
[[nodiscard]] bool is_same_file(const std::string& one, const std::string& other);

/// Makes the folder and its parents, unless they exist.
void make_folder(const std::string& path);

/// Writes the whole file or nothing, and makes its folder if needed. A full disk leaves an older
/// file as it was, and Ctrl-C waits until the new one is in place. A device or pipe is written
/// directly.
void write_file(const std::string& path, std::string_view content);

}  // namespace brepbench
