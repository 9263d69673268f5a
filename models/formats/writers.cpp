#include <brepbench/models/formats/writers.hpp>

#include <brepbench/operators/model/snapshot/json.hpp>

#include <fmt/format.h>

#include <iterator>

namespace brepbench::models {
namespace {

void write_point_lines(const Mesh& mesh, std::string_view keyword, std::string& out) {
  for (const Point& p : mesh.points) {
    fmt::format_to(std::back_inserter(out), "{}{} {} {}\n", keyword, p.x, p.y, p.z);
  }
}

void write_index_line(std::string_view start, std::span<const std::uint32_t> indices,
                      std::uint32_t first_number, std::string& out) {
  out += start;
  for (const std::uint32_t index : indices) {
    fmt::format_to(std::back_inserter(out), " {}", index + first_number);
  }
  out += '\n';
}

}  // namespace

std::string write_obj(const Mesh& mesh) {
  std::string out;
  write_point_lines(mesh, "v ", out);
  for (std::size_t i = 0; i < mesh.polygons.size(); ++i)
    write_index_line("f", mesh.polygons[i], 1, out);
  for (std::size_t i = 0; i < mesh.lines.size(); ++i) write_index_line("l", mesh.lines[i], 1, out);
  return out;
}

std::string write_off(const Mesh& mesh) {
  std::string out = fmt::format("OFF\n{} {} 0\n", mesh.points.size(), mesh.polygons.size());
  write_point_lines(mesh, "", out);
  for (std::size_t i = 0; i < mesh.polygons.size(); ++i) {
    write_index_line(std::to_string(mesh.polygons[i].size()), mesh.polygons[i], 0, out);
  }
  return out;
}

std::string write_snapshot(const Model& model) {
  std::string out = to_json(model.snapshot);
  if (!model.points.empty()) {
    out.back() = ',';
    out += R"("points":[)";
    for (const Point& p : model.points) {
      fmt::format_to(std::back_inserter(out), "[{},{},{}],", p.x, p.y, p.z);
    }
    out.back() = ']';
    out += '}';
  }
  return out + '\n';
}

}  // namespace brepbench::models
