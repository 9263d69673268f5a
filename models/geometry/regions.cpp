#include <brepbench/models/geometry/hosts.hpp>
#include <brepbench/models/geometry/regions.hpp>
#include <brepbench/operators/model/lists.hpp>
#include <brepbench/operators/model/snapshot/components.hpp>

#include <algorithm>
#include <tuple>

namespace brepbench::models {
namespace {

/// Volumes that differ by a smaller share count as equal.
constexpr double volume_tolerance = 1e-9;

/// Places the components of a model in each other's cells. A cell is what an inner shell encloses.
class Nesting {
 public:
  Nesting(const Snapshot& snapshot, const Patches& shells, const Shape& shape)
      : snapshot_(snapshot), shells_(shells), shape_(shape), rows_(shells.size()) {
    find_components();
    // Exact volumes are slow to find, and a lone component needs only the sign of each.
    if (shape.exact() == nullptr || components_.size() > 1 || !measure_shells_roughly())
      measure_shells();
    choose_outer_shells();
  }

  Regions regions() {
    Regions found{1, std::vector(rows_.size(), Region{}),
                  std::vector(component_of_.size(), unbounded_region)};
    std::vector<BoxTree::Item> cells;
    for (std::uint32_t shell = 0; shell < rows_.size(); ++shell) {
      const ShellRow& row = rows_[shell];
      if (components_[row.component].outer_shell == shell) continue;
      found.of_shell[shell] = Region{found.count++};
      double& largest = components_[row.component].largest_cell;
      largest = std::max(largest, row.size());
      if (components_.size() > 1 && !row.box.empty()) {
        cells.push_back({row.box.grown(row.box.diagonal() / 100), shell, row.size()});
      }
    }
    if (!cells.empty()) place_components(std::move(cells), found);
    for (std::size_t shell = 0; shell < rows_.size(); ++shell) {
      const Vertex member = vertices_[rows_[shell].component].front();
      if (!found.of_shell[shell]) found.of_shell[shell] = found.around_vertex[member.index()];
    }
    return found;
  }

 private:
  struct ShellRow {
    std::uint32_t component = 0;
    double volume = 0;  ///< Six times the true one, and negative for an outer shell.
    Box box;
    bool has_backs = false;
    bool is_element = false;  ///< Whether it is the inside of an element of a volume mesh.

    /// Where the wall of a cavity coincides with a solid's surface, the solid is in the cavity.
    [[nodiscard]] double size() const {
      return has_backs ? volume : volume * (1 + volume_tolerance);
    }
  };
  struct ComponentRow {
    std::uint32_t outer_shell = Shell::none_index;
    double largest_cell = 0;
    bool has_elements = false;
  };

  /// Calls `visit(face, front_shell, back_shell)` for each face between two shells.
  template <class Visitor>
  void for_each_wall(const Visitor& visit) const {
    for (std::size_t number = 0; number < snapshot_.faces.size(); ++number) {
      const Face face{number};
      const std::uint32_t front = shells_.of({face, Side::front});
      const std::uint32_t back = shells_.of({face, Side::back});
      if (front != back) visit(face, front, back);
    }
  }

  /// Calls `visit(part)` for each side and each wire.
  template <class Visitor>
  void for_each_part(const Visitor& visit) const {
    for (std::size_t face = 0; face < snapshot_.faces.size(); ++face) {
      for (const Side side : {Side::front, Side::back}) visit(Part{Face{face}, side});
    }
    for (std::size_t edge = 0; edge < snapshot_.edges.size(); ++edge) {
      if (snapshot_.radial[edge].empty()) visit(Part{Edge{edge}});
    }
  }

  void find_components() {
    DisjointSets sets;
    unite_components(snapshot_, sets);
    components_.resize(sets.label(component_of_));
    vertices_ = grouped<Vertex>(components_.size(), [&](auto put) {
      for (std::size_t at = 0; at < component_of_.size(); ++at) put(component_of_[at], Vertex{at});
    });
    if (components_.size() == 1) return;
    for_each_part([&](Part part) {
      rows_[shells_.of(part)].component = component_of_[any_vertex(snapshot_, part).index()];
    });
  }

  /// False, with nothing changed, if the sign of a volume is in doubt.
  bool measure_shells_roughly() {
    std::vector<ExactGeometry::Estimate> volumes(rows_.size());
    for_each_wall([&](Face face, std::uint32_t front, std::uint32_t back) {
      const auto [value, error] = shape_.exact()->rough_cone_volume(face, shape_.point(Vertex{0}));
      volumes[front] = {volumes[front].value - value, volumes[front].error + error};
      volumes[back] = {volumes[back].value + value, volumes[back].error + error};
    });
    const auto is_clear = [](const auto& volume) {
      return std::abs(volume.value) > 10 * volume.error;
    };
    if (!std::ranges::all_of(volumes, is_clear)) return false;
    for (std::size_t shell = 0; shell < rows_.size(); ++shell)
      rows_[shell].volume = 6 * volumes[shell].value;
    return true;
  }

  void measure_shells() {
    for_each_wall([&](Face face, std::uint32_t front, std::uint32_t back) {
      // An apex on the component keeps the rounding small where it is far from the origin.
      const Point apex = shape_.point(vertices_[rows_[front].component].front());
      double volume = 0;
      const ExactGeometry* exact = shape_.exact();
      Box box = exact != nullptr ? exact->box(face) : Box{};
      if (box.empty()) {
        shape_.for_each_triangle(face, [&](const Triangle& t) {
          volume += dot(cross(t[1] - t[0], t[2] - t[0]), t[0] - apex);
          box.add(box_of(t));
        });
      }
      if (exact != nullptr) volume = 6 * exact->cone_volume(face, apex);
      rows_[front].volume -= volume;
      rows_[front].box.add(box);
      rows_[back].volume += volume;
      rows_[back].box.add(box);
      rows_[back].has_backs = true;
      if (shape_.looks_into_cell({face, Side::front})) rows_[front].is_element = true;
      if (shape_.looks_into_cell({face, Side::back})) {
        rows_[back].is_element = components_[rows_[back].component].has_elements = true;
      }
    });
  }

  void choose_outer_shells() {
    const std::vector<std::uint64_t> prominences = shells_.prominences();
    const auto rank = [&](std::uint32_t shell) {
      const double span = rows_[shell].box.diagonal();
      const double enclosed = -rows_[shell].volume;
      const bool is_flat = std::abs(enclosed) <= 1e-14 * span * span * span;
      return std::tuple{!rows_[shell].is_element, is_flat ? 0 : enclosed, prominences[shell]};
    };
    for (std::uint32_t shell = 0; shell < rows_.size(); ++shell) {
      std::uint32_t& outer = components_[rows_[shell].component].outer_shell;
      if (outer == Shell::none_index || rank(shell) > rank(outer)) outer = shell;
    }
  }

  /// A host is larger than every cell of its guest, which rules out cycles.
  void place_components(std::vector<BoxTree::Item> cells, Regions& found) {
    walls_ = grouped<Part>(rows_.size(), [&](auto put) {
      for_each_wall([&](Face face, std::uint32_t front, std::uint32_t back) {
        put(front, Part{face, Side::front});
        put(back, Part{face, Side::back});
      });
    });
    locators_.resize(rows_.size());
    std::vector<Guest> guests(components_.size());
    for (std::uint32_t component = 0; component < components_.size(); ++component) {
      for (const Vertex vertex : vertices_[component])
        guests[component].box.add(shape_.point(vertex));
      guests[component].size = components_[component].largest_cell;
    }
    const auto hosts = find_hosts(
        std::move(cells), guests, [&](std::uint32_t cell) { return rows_[cell].component; },
        [&](std::uint32_t cell, std::uint32_t component) { return encloses(cell, component); });
    for (std::size_t vertex = 0; vertex < component_of_.size(); ++vertex) {
      const std::optional<std::uint32_t> host = hosts[component_of_[vertex]];
      if (host) found.around_vertex[vertex] = found.of_shell[*host];
    }
  }

  bool encloses(std::uint32_t cell, std::uint32_t component) {
    if (rows_[cell].is_element && components_[component].has_elements) return false;
    Locator& locator = locators_[cell];
    if (!locator) locator = locator_of(cell);
    const auto vertices = vertices_[component];
    const auto locate = [&](std::size_t at) { return locator(shape_.point(vertices[at])); };
    const std::uint32_t outer_shell = components_[component].outer_shell;
    const double largest_cell = components_[component].largest_cell;
    const Location by_vertices = majority(vertices.size(), locate);
    if (by_vertices == Location::outside) return false;
    // Solids often overlap. One that sticks out of another is not taken for a cavity wound wrongly.
    const bool is_solid_in_solid =
        largest_cell > 0 && !rows_[outer_shell].has_backs && rows_[cell].has_backs;
    for (std::size_t at = 0; is_solid_in_solid && at < vertices.size(); ++at) {
      if (locate(at) == Location::outside) return false;
    }
    if (by_vertices == Location::inside) return true;

    if (rows_[cell].volume <= largest_cell * (1 + volume_tolerance)) return !rows_[cell].has_backs;
    if (outer_shell == Shell::none_index) return false;
    const std::vector<Point> samples = points_between_vertices(component);
    return Location::inside ==
           majority(samples.size(), [&](std::size_t at) { return locator(samples[at]); });
  }

  /// Points inside the component's outer walls, or on its wires and open faces if it has no walls.
  std::vector<Point> points_between_vertices(std::uint32_t component) {
    std::vector<Point> points;
    const auto add_centre = [&](const Triangle& t) { points.push_back((t[0] + t[1] + t[2]) / 3); };
    for (const Triangle& t : surface_of(components_[component].outer_shell)) add_centre(t);
    if (!points.empty()) return points;
    if (parts_.empty()) {
      parts_ = grouped<Part>(components_.size(), [&](auto put) {
        for_each_part([&](Part part) { put(rows_[shells_.of(part)].component, part); });
      });
    }
    for (const Part part : parts_[component]) {
      if (part.is_wire()) {
        points.push_back(shape_.middle(part.wire()));
      } else if (part.side() == Side::front) {
        shape_.for_each_triangle(part.face(), add_centre);
      }
    }
    return points;
  }

  [[nodiscard]] Locator locator_of(std::uint32_t cell) const {
    if (shape_.exact() != nullptr) return shape_.exact()->locator(walls_[cell]);
    return [volume = Volume{surface_of(cell)}](Point at) mutable { return volume.locate(at); };
  }

  /// Wound so that the shell's region lies behind it.
  [[nodiscard]] std::vector<Triangle> surface_of(std::uint32_t shell) const {
    std::vector<Triangle> surface;
    surface.reserve(walls_[shell].size());
    for (const Part wall : walls_[shell]) {
      shape_.for_each_triangle(wall.face(), [&](const Triangle& t) {
        surface.push_back(wall.side() == Side::back ? t : Triangle{t[0], t[2], t[1]});
      });
    }
    return surface;
  }

  const Snapshot& snapshot_;
  const Patches& shells_;
  const Shape& shape_;
  std::vector<std::uint32_t> component_of_;  ///< By vertex.
  Lists<Vertex> vertices_;                   ///< By component.
  std::vector<ShellRow> rows_;
  std::vector<ComponentRow> components_;
  Lists<Part> walls_;              ///< By shell.
  Lists<Part> parts_;              ///< By component, made when first needed.
  std::vector<Locator> locators_;  ///< By shell, made when first needed.
};

}  // namespace

Regions regions_by_position(const Snapshot& snapshot, const Patches& shells, const Shape& shape) {
  return Nesting(snapshot, shells, shape).regions();
}

void assign_regions(Snapshot& snapshot, const Patches& shells, const Regions& regions) {
  snapshot.region_count = regions.count;
  const auto region_at = [&](Part part) { return regions.of_shell[shells.of(part)]; };
  for (std::size_t face = 0; face < snapshot.faces.size(); ++face) {
    snapshot.faces[face].regions = {region_at({Face{face}, Side::front}),
                                    region_at({Face{face}, Side::back})};
  }
  // Only the lone vertices keep a region.
  for (std::size_t vertex = 0; vertex < snapshot.vertices.size(); ++vertex) {
    snapshot.vertices[vertex].region = regions.around_vertex[vertex];
  }
  for (std::size_t edge = 0; edge < snapshot.edges.size(); ++edge) {
    if (snapshot.radial[edge].empty()) snapshot.edges[edge].region = region_at(Part{Edge{edge}});
    for (const Vertex end : snapshot.edges[edge].ends) snapshot.vertices[end.index()] = {};
  }
  for (const auto& loop : snapshot.loops) {
    if (loop.ring_vertex) snapshot.vertices[loop.ring_vertex.index()] = {};
  }
}

}  // namespace brepbench::models
