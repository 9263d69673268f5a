#include <brepbench/models/formats/gzip.hpp>

#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <fmt/core.h>
#include <zlib.h>

#include <array>
#include <memory>
#include <new>

namespace brepbench::models {

bool is_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1F\x8B") && !has_binary_stl_size(bytes);
}

std::string_view without_gz(std::string_view path) {
  return ends_with_keyword(path, ".gz") ? path.substr(0, path.size() - 3) : path;
}

std::string inflated(std::string_view bytes, std::size_t limit, const std::string& place) {
  constexpr int either_header = MAX_WBITS + 32;
  z_stream stream{};
  if (inflateInit2(&stream, either_header) != Z_OK) throw std::bad_alloc{};
  const std::unique_ptr<z_stream, int (*)(z_stream*)> cleanup{&stream, inflateEnd};
  // zlib only reads its input, but does not declare it const.
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(bytes.data()));
  stream.avail_in = static_cast<uInt>(bytes.size());

  std::string out;
  std::array<char, 1U << 15U> block{};
  while (true) {
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = block.size();
    const int status = inflate(&stream, Z_NO_FLUSH);
    const std::size_t count = block.size() - stream.avail_out;
    if (count > limit - out.size()) {
      throw InputError(place, fmt::format("the data unpacks to over its limit of {} bytes", limit));
    }
    out.append(block.data(), count);
    if (status == Z_STREAM_END) {
      const std::string_view rest = bytes.substr(bytes.size() - stream.avail_in);
      if (rest.find_first_not_of('\0') == std::string_view::npos) return out;
      inflateReset(&stream);
    } else if (status == Z_BUF_ERROR) {
      throw InputError(place, "the compressed data is cut short");
    } else if (status != Z_OK) {
      throw InputError(place, fmt::format("the compressed data is damaged: {}",
                                          stream.msg != nullptr ? stream.msg : zError(status)));
    }
  }
}

std::string read_unpacked_file(const std::string& path) {
  std::string bytes = read_file(path);
  if (is_gzip(bytes)) return inflated(bytes, max_file_bytes, path);
  return bytes;
}

}  // namespace brepbench::models
