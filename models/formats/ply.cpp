// The body of a PLY file, as text or binary.
#include <brepbench/models/formats/binary_cursor.hpp>
#include <brepbench/models/formats/mesh_checks.hpp>
#include <brepbench/models/formats/ply_header.hpp>
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/operators/model/support/counted.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace brepbench::models {
namespace ply {
namespace {

constexpr const char* overrun = "the file goes on after all that its header declares";

struct TextBody {
  Scanner at;

  static std::size_t least_bytes(Type /*type*/) { return 2; }
  void start_record() { at.next_record(); }
  void finish_record() {
    if (at.has_surplus()) at.fail("the line has more values than the header declares");
  }
  double coordinate(Type /*type*/) { return at.coordinate(); }
  std::int64_t integer(Type /*type*/, std::string_view what) { return at.integer(what); }
  void skip(Type /*type*/) { at.skip_number(); }
  void finish() {
    if (at.next_record()) at.fail(overrun);
  }
};

struct BinaryBody {
  BinaryCursor at;

  static std::size_t least_bytes(Type type) { return size_of(type); }
  void start_record() {}
  void finish_record() {}
  double coordinate(Type type) { return at.coordinate(at.number(type)); }
  std::int64_t integer(Type type, std::string_view what) { return at.integer(type, what); }
  void skip(Type type) { at.take(size_of(type)); }
  void finish() {
    const std::string_view rest = at.take(at.bytes_left());
    constexpr std::string_view padding{"\0 \r\n", 4};
    if (rest.find_first_not_of(padding) != std::string_view::npos) at.fail(overrun);
  }
};

template <class Body>
class BodyParser {
 public:
  BodyParser(Body body, const Header& header) : body_(body), header_(header) {}

  Mesh parse() && {
    for (const Element& element : header_.elements) check_room_for(element);
    if (header_.vertex_count > max_points) body_.at.fail(size_limit_message());
    for (const Element& element : header_.elements) {
      if (!element.properties.empty()) read_element(element);
    }
    body_.finish();
    return std::move(mesh_);
  }

 private:
  void check_room_for(const Element& element) const {
    std::size_t bytes = 0;
    for (const Property& property : element.properties) {
      bytes += Body::least_bytes(property.length_type.value_or(property.type));
    }
    if (bytes > 0)
      check_promise(body_.at, element.count, in_quotes(element.name) + " records", bytes);
  }

  void read_element(const Element& element) {
    const bool is_vertex = element.has(Role::x);
    const bool is_edge = element.has(Role::from);
    const auto is_unread = [](const Property& property) { return property.role == Role::none; };
    if (element.count > 0 && std::ranges::all_of(element.properties, is_unread)) {
      mesh_.notices.push_back(fmt::format("Skipped the element {}, with {}.",
                                          in_quotes(element.name),
                                          counted(element.count, "record")));
    }
    for (std::uint64_t record = 0; record < element.count; ++record) {
      std::array<double, 3> position{};
      std::array<std::uint32_t, 2> ends{};
      body_.start_record();
      for (const Property& property : element.properties) {
        if (property.length_type) {
          read_list(property);
        } else if (property.role == Role::none) {
          body_.skip(property.type);
        } else if (is_edge) {
          ends[property.role == Role::from ? 0 : 1] =
              vertex(body_.integer(property.type, "a vertex index"));
        } else {
          position[static_cast<std::size_t>(property.role)] = body_.coordinate(property.type);
        }
      }
      body_.finish_record();
      if (is_vertex) mesh_.points.push_back({position[0], position[1], position[2]});
      if (is_edge) mesh_.lines.push_back(ends);
      check_size_limit(body_.at, mesh_);
    }
  }

  void read_list(const Property& list) {
    const std::int64_t length = body_.integer(*list.length_type, "the length of a list");
    if (length < 0) body_.at.fail(fmt::format("a list has the length {}", length));
    if (list.role == Role::polygon || list.role == Role::line) {
      Lists<std::uint32_t>& lists = list.role == Role::line ? mesh_.lines : mesh_.polygons;
      for (std::int64_t i = 0; i < length; ++i) {
        lists.items.push_back(vertex(body_.integer(list.type, "a vertex index")));
      }
      lists.close_list();
    } else if (list.role == Role::strips) {
      read_strips(list.type, length);
    } else {
      for (std::int64_t i = 0; i < length; ++i) body_.skip(list.type);
    }
  }

  /// Each index after a strip's first two adds a triangle, and -1 starts a new strip.
  void read_strips(Type type, std::int64_t length) {
    std::array<std::uint32_t, 2> last{};
    for (std::size_t in_strip = 0; length > 0; --length) {
      const std::int64_t index = body_.integer(type, "a vertex index");
      if (index == -1) {
        in_strip = 0;
        continue;
      }
      if (in_strip >= 2) mesh_.polygons.push_back({last[0], last[1], vertex(index)});
      last[in_strip++ % 2] = vertex(index);  // Taking turns keeps the winding.
      check_size_limit(body_.at, mesh_);
    }
  }

  [[nodiscard]] std::uint32_t vertex(std::int64_t index) const {
    return checked_index(body_.at, index, header_.vertex_count);
  }

  Body body_;
  const Header& header_;
  Mesh mesh_;
};

/// Where the body starts, given where the header's last line ends. A body may start with the byte
/// of LF, so after CR that is taken as a line end only if the header has others.
std::size_t body_offset(std::string_view bytes, std::size_t line_end) {
  const bool has_line_feeds = bytes.substr(0, line_end).find('\n') != std::string_view::npos;
  return line_end + (has_line_feeds && bytes.substr(line_end).starts_with("\r\n") ? 2 : 1);
}

/// `header_size` counts decoded text, which is as long as its bytes except for a leading mark.
Mesh read_binary_body(std::string_view bytes, std::string_view name, const Header& header,
                      std::size_t header_size) {
  if (bytes.starts_with(utf8_mark)) header_size += utf8_mark.size();
  BinaryCursor cursor{bytes, name, *header.byte_order};
  cursor.take(std::min(body_offset(bytes, header_size), bytes.size()));
  cursor.take(0);  // Errors now point at the body.
  return BodyParser{BinaryBody{cursor}, header}.parse();
}

}  // namespace
}  // namespace ply

Mesh read_ply(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  const Text text{bytes};
  Scanner scanner{text.view(), name};
  const ply::Header header = ply::read_header(scanner);
  if (header.byte_order) {
    if (text.was_wide()) scanner.fail("this binary file was saved again as text, which ruins it");
    return ply::read_binary_body(bytes, name, header, scanner.offset());
  }
  return read_in_either_layout(scanner, [&](const Scanner& body) {
    return ply::BodyParser{ply::TextBody{body}, header}.parse();
  });
}

}  // namespace brepbench::models
