// TetGen's .node and .ele files, and those of Triangle, which has the same format in the plane.
#include <brepbench/models/formats/gzip.hpp>
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/models/formats/volumes/element_mesh.hpp>
#include <brepbench/models/formats/volumes/node_tags.hpp>
#include <brepbench/models/formats/volumes/tetgen_files.hpp>

#include <fmt/core.h>
#include <unistd.h>

namespace brepbench::models {
namespace {

class TetgenParser {
 public:
  void read_nodes(Scanner& at) {
    const std::uint64_t count = read_count(at, "nodes");
    const std::uint64_t dimension = at.has_word() ? at.count("the dimension") : 3;
    if (dimension != 2 && dimension != 3) at.fail("the dimension must be 2 or 3");
    read_records(at, count, "nodes", [&] {
      tags_.add(at.count("a node's number"));
      mesh_.add_node({at.coordinate(), at.coordinate(), dimension == 3 ? at.coordinate() : 0});
    });
    tags_.close(at);
  }

  void read_elements(Scanner& at) {
    const std::uint64_t count = read_count(at, "elements");
    const std::uint64_t size = at.has_word() ? at.count("the number of an element's nodes") : 4;
    const bool is_triangle = size == 3 || size == 6;
    if (!is_triangle && size != 4 && size != 10) {
      at.fail_expecting("3, 4, 6 or 10 nodes to an element", std::to_string(size));
    }
    std::vector<std::uint32_t> nodes(size);
    read_records(at, count, "elements", [&] {
      at.count("an element's number");
      for (std::uint32_t& node : nodes) node = tags_.node(at, at.count("a node's number"));
      mesh_.add(is_triangle ? element_types::triangle : element_types::tetrahedron, nodes);
    });
  }

  static void expect_end(Scanner& at) {
    if (at.next_record()) at.fail("the file goes on after the records that its header promises");
  }

  Mesh finish(std::string_view name) && { return std::move(mesh_).finish(name); }

 private:
  static std::uint64_t read_count(Scanner& at, std::string_view what) {
    at.next_record();
    const std::uint64_t count = at.count(fmt::format("the number of {}", what));
    check_promise(at, count, what, 6);
    return count;
  }

  /// Each line ends in any number of attributes and markers, as does the header.
  void read_records(Scanner& at, std::uint64_t count, std::string_view what, const auto& read) {
    for (std::uint64_t done = 0;; ++done) {
      while (at.has_word()) at.skip_number();
      if (done == count) return;
      if (!at.next_record()) {
        at.fail(fmt::format("the file ends after {} of the {} {} that its header promises", done,
                            count, what));
      }
      read();
      mesh_.check_size(at);
    }
  }

  ElementMesh mesh_;
  NodeTags tags_;
};

}  // namespace

Mesh read_tetgen(std::string_view node_bytes, std::string_view node_name,
                 std::string_view element_bytes, std::string_view element_name) {
  TetgenParser parser;
  const auto read_file_with = [&](auto read, std::string_view bytes, std::string_view name) {
    refuse_foreign_file(bytes, name);
    const Text text{bytes};
    Scanner at{text.view(), name};
    (parser.*read)(at);
    TetgenParser::expect_end(at);
  };
  read_file_with(&TetgenParser::read_nodes, node_bytes, node_name);
  read_file_with(&TetgenParser::read_elements, element_bytes, element_name);
  return std::move(parser).finish(element_name);
}

Mesh read_joined_tetgen(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  const Text text{bytes};
  Scanner at{text.view(), name};
  TetgenParser parser;
  parser.read_nodes(at);
  parser.read_elements(at);
  TetgenParser::expect_end(at);
  return std::move(parser).finish(name);
}

Mesh read_tetgen_files(std::string_view bytes, const std::string& path) {
  const std::string_view plain = without_gz(path);
  const std::string stem{plain.substr(0, plain.rfind('.'))};
  const bool has_nodes = ends_with_keyword(plain, ".node");
  const auto endings =
      has_nodes ? std::array{".ele", ".ele.gz", ".ELE"} : std::array{".node", ".node.gz", ".NODE"};
  for (const char* ending : endings) {
    const std::string other = stem + ending;
    if (access(other.c_str(), F_OK) != 0) continue;
    const std::string other_bytes = read_unpacked_file(other);
    return has_nodes ? read_tetgen(bytes, path, other_bytes, other)
                     : read_tetgen(other_bytes, other, bytes, path);
  }
  throw InputError(
      path, fmt::format("a TetGen mesh is two files, and {}{} is missing", stem, endings.front()));
}

}  // namespace brepbench::models
