#include <brepbench/fuzz/mesh/protocol.hpp>

#include <algorithm>

namespace brepbench::meshes {

bool Profile::offers(Operation operation) const {
  return operation == Operation::load || std::ranges::count(operators, operation) > 0;
}

bool Profile::guards(Operation operation) const {
  return std::ranges::count(guarded, operation) > 0;
}

std::string to_string(const std::vector<VertexName>& names) {
  std::string text;
  for (const VertexName name : names) text.append(text.empty() ? "" : " ") += std::to_string(name);
  return text;
}

std::string to_string(const Call& call) {
  const OperationInfo& info = info_of(call.operation);
  std::string text{info.name};
  if (info.has_face) text += " face=[" + to_string(call.face) + ']';
  if (info.has_edge) text += " edge=[" + to_string(VertexCycle{call.edge[0], call.edge[1]}) + ']';
  if (info.has_vertex) text += " vertex=" + std::to_string(call.vertex);
  if (info.has_left_and_right) {
    text += " left=" + std::to_string(call.left) + " right=" + std::to_string(call.right);
  }
  if (info.has_fresh) text += " new=" + std::to_string(call.fresh);
  return text;
}

std::string to_string(MeshTraits traits) {
  std::string text;
  for (const MeshTrait trait : all_mesh_traits) {
    if (traits.contains(trait))
      text.append(text.empty() ? "" : ", ") += brepbench::to_string(trait);
  }
  return text;
}

std::vector<VertexName> vertices_in(const Call& call) {
  const OperationInfo& info = info_of(call.operation);
  std::vector<VertexName> names;
  if (info.has_face) names = call.face;
  if (info.has_edge) names.insert(names.end(), {call.edge[0], call.edge[1]});
  if (info.has_vertex) names.push_back(call.vertex);
  if (info.has_left_and_right) names.insert(names.end(), {call.left, call.right});
  return names;
}

}  // namespace brepbench::meshes
