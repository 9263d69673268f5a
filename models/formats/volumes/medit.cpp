// Medit's .mesh as text: keywords, each with a count and its records. A record ends in a label.
#include <brepbench/models/formats/readers.hpp>
#include <brepbench/models/formats/scanner.hpp>
#include <brepbench/models/formats/signature.hpp>
#include <brepbench/models/formats/text.hpp>
#include <brepbench/models/formats/volumes/element_mesh.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <fmt/core.h>

#include <cctype>

namespace brepbench::models {
namespace {

struct MeditType {
  std::string_view keyword;
  ElementType element;
  std::uint32_t nodes = 0;
};

const MeditType* medit_type(std::string_view keyword) {
  using namespace element_types;
  static constexpr std::array<MeditType, 23> types{{
      {"edges", line, 2},
      {"edgesp2", line, 3},
      {"edgesp3", line, 4},
      {"triangles", triangle, 3},
      {"trianglesp2", triangle, 6},
      {"trianglesp3", triangle, 10},
      {"quadrilaterals", quadrangle, 4},
      {"quadrilateralsq2", quadrangle, 9},
      {"quadrilateralsq3", quadrangle, 16},
      {"tetrahedra", tetrahedron, 4},
      {"tetrahedrap2", tetrahedron, 10},
      {"tetrahedrap3", tetrahedron, 20},
      {"pyramids", pyramid, 5},
      {"pyramidsp2", pyramid, 14},
      {"pyramidsp3", pyramid, 30},
      {"prisms", wedge, 6},
      {"pentahedra", wedge, 6},
      {"prismsp2", wedge, 18},
      {"prismsp3", wedge, 40},
      {"hexahedra", hexahedron, 8},
      {"hexaedra", hexahedron, 8},
      {"hexahedraq2", hexahedron, 27},
      {"hexahedraq3", hexahedron, 64},
  }};
  for (const MeditType& type : types) {
    if (is_keyword(keyword, type.keyword)) return &type;
  }
  return nullptr;
}

/// These only label the elements, or give directions at them.
bool is_medit_attribute(std::string_view keyword) {
  return is_one_of(keyword, {"corners", "ridges", "identifier", "geometry"}) ||
         starts_with_keyword(keyword, "required") || starts_with_keyword(keyword, "normal") ||
         starts_with_keyword(keyword, "tangent") || starts_with_keyword(keyword, "subdomain");
}

class MeditParser {
 public:
  MeditParser(std::string_view text, std::string_view name) : at_(text, name), name_(name) {
    at_.set_layout(Layout::free);
  }

  Mesh parse() && {
    const std::string_view first = at_.word();
    if (first == "MFEM") at_.fail("this is MFEM's own format; only Medit's .mesh files are read");
    if (!is_keyword(first, "meshversionformatted"))
      at_.fail_expecting("MeshVersionFormatted", first);
    at_.count("the format's version");
    std::string_view keyword = at_.word();
    for (; !keyword.empty() && !is_keyword(keyword, "end"); keyword = at_.word()) {
      read_section(keyword);
    }
    if (keyword.empty())
      mesh_.add_notice("The closing End is missing, so the file may be cut short.");
    if (at_.next_record()) mesh_.add_notice("Skipped what follows the closing End.");
    if (greatest_index_ > mesh_.node_count()) {
      at_.return_to(greatest_place_);
      at_.fail(fmt::format("vertex index {} is out of range: the file has {} vertices",
                           greatest_index_, mesh_.node_count()));
    }
    return std::move(mesh_).finish(name_);
  }

 private:
  void read_section(std::string_view keyword) {
    if (is_keyword(keyword, "dimension")) {
      dimension_ = at_.count("the dimension");
      if (dimension_ != 2 && dimension_ != 3) at_.fail("the dimension must be 2 or 3");
    } else if (is_keyword(keyword, "vertices")) {
      read_vertices();
    } else if (const MeditType* type = medit_type(keyword)) {
      read_elements(*type);
    } else {
      skip_section(keyword);
    }
  }

  void read_vertices() {
    if (mesh_.node_count() > 0) at_.fail("the file has a second list of vertices");
    const std::uint64_t count = at_.count("the number of vertices");
    check_promise(at_, count, "vertices", 6);
    while (mesh_.node_count() < count) {
      mesh_.add_node({at_.coordinate(), at_.coordinate(), dimension_ == 3 ? at_.coordinate() : 0});
      at_.integer("the vertex's label");
      mesh_.check_size(at_);
    }
  }

  void read_elements(const MeditType& type) {
    const std::uint64_t count = at_.count("the number of elements");
    check_promise(at_, count, "elements", std::size_t{2} * type.nodes);
    std::vector<std::uint32_t> nodes(type.nodes);
    for (std::uint64_t element = 0; element < count; ++element) {
      for (std::uint32_t& node : nodes) node = read_index();
      at_.integer("the element's label");
      mesh_.add(type.element, nodes);
      mesh_.check_size(at_);
    }
  }

  /// The vertices may follow the elements, so the upper bound is checked at the end.
  std::uint32_t read_index() {
    const std::uint64_t index = at_.count("a vertex index");
    if (index == 0) at_.fail("vertex index 0 does not exist: Medit counts from 1");
    if (index > greatest_index_) {
      greatest_index_ = index;
      greatest_place_ = at_.rest();
    }
    return static_cast<std::uint32_t>(index - 1);
  }

  void skip_section(std::string_view keyword) {
    if (std::isalpha(static_cast<unsigned char>(keyword.front())) == 0) {
      at_.fail_expecting("a keyword after the records that the count promises", keyword);
    }
    if (ends_with_keyword(keyword, "ordering")) {
      at_.fail("elements with their own order of nodes are not read");
    }
    if (!is_medit_attribute(keyword)) {
      mesh_.add_notice(fmt::format("Skipped the section {}.", in_quotes(keyword)));
    }
    if (at_.peek().starts_with('"')) at_.rest_of_line();
    while (parse_number(at_.peek())) at_.word();
  }

  Scanner at_;
  std::string_view name_;
  ElementMesh mesh_;
  std::uint64_t dimension_ = 3;
  std::uint64_t greatest_index_ = 0;
  std::string_view greatest_place_;
};

}  // namespace

Mesh read_medit(std::string_view bytes, std::string_view name) {
  refuse_foreign_file(bytes, name);
  if (!starts_as_text(bytes)) {
    throw InputError(std::string{name}, "binary Medit files are not read; save the mesh as text");
  }
  const Text text{bytes};
  return MeditParser{text.view(), name}.parse();
}

}  // namespace brepbench::models
