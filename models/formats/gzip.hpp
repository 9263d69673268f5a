// Compressed data, through zlib.
#pragma once

#include <string>
#include <string_view>

namespace brepbench::models {

[[nodiscard]] bool is_gzip(std::string_view bytes);

/// The path without a closing ".gz", in either case.
[[nodiscard]] std::string_view without_gz(std::string_view path);

/// Unpacks a gzip file, which may have several members, or a zlib stream. Throws InputError at
/// `place` if the data is damaged or cut short, or unpacks to more than `limit` bytes.
[[nodiscard]] std::string inflated(std::string_view bytes, std::size_t limit,
                                   const std::string& place);

/// As read_file(), and unpacked if the file is gzipped.
[[nodiscard]] std::string read_unpacked_file(const std::string& path);

}  // namespace brepbench::models
