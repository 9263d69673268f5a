#include <brepbench/models/cad/occt/step_entities.hpp>
#include <brepbench/operators/model/support/counted.hpp>

#include <Interface_Check.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <STEPConstruct_Assembly.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_UndefinedEntity.hxx>
#include <StepRepr_HArray1OfRepresentationItem.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <StepRepr_ShapeRepresentationRelationship.hxx>
#include <StepShape_ContextDependentShapeRepresentation.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_NonManifoldSurfaceShapeRepresentation.hxx>
#include <StepShape_ShapeDefinitionRepresentation.hxx>
#include <StepShape_ShellBasedSurfaceModel.hxx>
#include <StepShape_SolidModel.hxx>
#include <StepShape_Vertex.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <algorithm>
#include <cctype>
#include <set>
#include <utility>

namespace brepbench::models::occt {
namespace {

template <class Type>
opencascade::handle<Type> as(const Entity& entity) {
  return opencascade::handle<Type>::DownCast(entity);
}

/// Colours, layers and dates do not.
bool gives_shape(const Entity& entity) {
  const std::string_view type = entity->DynamicType()->Name();
  return type.starts_with("StepShape_") || type.starts_with("StepGeom_") ||
         type.starts_with("StepRepr_");
}

std::vector<Entity> listed(const Interface_EntityIterator& iterator) {
  std::vector<Entity> entities;
  for (iterator.Start(); iterator.More(); iterator.Next()) entities.push_back(iterator.Value());
  return entities;
}

template <class Type>
bool is_used_by(const Interface_Graph& graph, const Entity& entity) {
  return std::ranges::any_of(listed(graph.Sharings(entity)),
                             [](const Entity& user) { return !as<Type>(user).IsNull(); });
}

void check_references(const STEPControl_Reader& reader, const std::string& name) {
  const auto model = reader.StepModel();
  for (int i = 1; i <= model->NbEntities(); ++i) {
    const auto& check = model->Check(i, true);
    if (gives_shape(model->Value(i)) && check->HasFailed()) {
      throw InputError(name + ": " + label_of(reader, model->Value(i)),
                       std::string{"bad STEP: "} + check->CFail(1));
    }
  }
}

/// By entity number: the entities that building it needs. An assembly needs its parts.
Lists<int> needs_of_entities(const Interface_Graph& graph) {
  std::vector<std::pair<int, int>> needs;
  const auto add = [&](const Entity& whole, const Entity& part) {
    if (whole.IsNull() || part.IsNull()) return;
    needs.emplace_back(graph.EntityNumber(whole), graph.EntityNumber(part));
  };
  for (int i = 1; i <= graph.Size(); ++i) {
    const Entity& entity = graph.Entity(i);
    if (const auto use = as<StepRepr_NextAssemblyUsageOccurrence>(entity)) {
      add(use->RelatingProductDefinition(), use->RelatedProductDefinition());
    } else if (const auto placing = as<StepShape_ContextDependentShapeRepresentation>(entity)) {
      const auto relation = placing->RepresentationRelation();
      if (relation.IsNull()) continue;
      const bool is_reversed = STEPConstruct_Assembly::CheckSRRReversesNAUO(graph, placing);
      add(is_reversed ? relation->Rep1() : relation->Rep2(),
          is_reversed ? relation->Rep2() : relation->Rep1());
    } else if (gives_shape(entity)) {
      for (const Entity& part : listed(graph.Shareds(entity))) add(entity, part);
    }
  }
  return grouped<int>(graph.Size() + 1, [&](auto put) {
    for (const auto& [whole, part] : needs) put(whole, part);
  });
}

/// The transfer recurses, and would overflow its stack.
void check_nesting(const STEPControl_Reader& reader, const std::string& name) {
  constexpr int greatest_depth = 1000;
  constexpr int on_path = -1;
  const Interface_Graph& graph = reader.WS()->Graph();
  const Lists<int> needs = needs_of_entities(graph);
  std::vector<int> heights(needs.size());
  const auto measure = [&](const auto& self, int entity, int depth) -> int {
    if (heights[entity] == on_path || depth + heights[entity] > greatest_depth) {
      throw InputError(name + ": " + label_of(reader, graph.Entity(entity)),
                       heights[entity] == on_path ? "this assembly or shape contains itself"
                                                  : "the shapes are nested over 1000 deep");
    }
    if (heights[entity] > 0) return heights[entity];
    heights[entity] = on_path;
    int height = 0;
    for (const int part : needs[entity]) height = std::max(height, self(self, part, depth + 1));
    return heights[entity] = height + 1;
  };
  for (int entity = 1; entity <= graph.Size(); ++entity) measure(measure, entity, 0);
}

/// The transfer follows only the relationships of a product's own representation. This ties each
/// one that is further away to that representation directly. Returns whether there was any.
bool shorten_chains(const Interface_Graph& graph,
                    const opencascade::handle<StepRepr_Representation>& own,
                    std::set<int>& reached) {
  bool has_changed = false;
  std::vector<Entity> pending{own};
  while (!pending.empty()) {
    const Entity near = pending.back();
    pending.pop_back();
    for (const Entity& user : listed(graph.Sharings(near))) {
      if (user->DynamicType() != STANDARD_TYPE(StepRepr_ShapeRepresentationRelationship)) continue;
      const auto relation = as<StepRepr_ShapeRepresentationRelationship>(user);
      const Entity far = relation->Rep1() == near ? relation->Rep2() : relation->Rep1();
      if (far.IsNull() || is_used_by<StepShape_ShapeDefinitionRepresentation>(graph, far) ||
          is_used_by<StepShape_ContextDependentShapeRepresentation>(graph, user) ||
          !reached.insert(graph.EntityNumber(far)).second) {
        continue;
      }
      pending.push_back(far);
      if (near == own) continue;
      relation->SetRep1(own);
      relation->SetRep2(as<StepRepr_Representation>(far));
      has_changed = true;
    }
  }
  return has_changed;
}

/// An item of a type that OpenCascade does not know is null, and would crash the transfer. And the
/// transfer heals a non-manifold representation only if that lists several shapes; a shape that is
/// listed twice is built once.
void mend_items(StepRepr_Representation& representation) {
  using Item = opencascade::handle<StepRepr_RepresentationItem>;
  if (representation.Items().IsNull()) return;
  std::vector<Item> items;
  for (int i = 1; i <= representation.NbItems(); ++i) {
    if (const Item item = representation.ItemsValue(i)) items.push_back(item);
  }
  const auto is_shape = [](const Item& item) {
    return !as<StepShape_ShellBasedSurfaceModel>(item).IsNull();
  };
  if (representation.IsKind(STANDARD_TYPE(StepShape_NonManifoldSurfaceShapeRepresentation)) &&
      std::ranges::count_if(items, is_shape) == 1) {
    items.push_back(*std::ranges::find_if(items, is_shape));
  } else if (std::ssize(items) == representation.NbItems()) {
    return;
  }
  if (items.empty()) items.emplace_back(new StepRepr_RepresentationItem);
  representation.SetItems(
      new StepRepr_HArray1OfRepresentationItem(1, static_cast<int>(items.size())));
  for (int i = 1; i <= representation.NbItems(); ++i)
    representation.Items()->SetValue(i, items[i - 1]);
}

/// "StepShape_CsgSolid" gives "CSG_SOLID".
std::string keyword_of_class(std::string_view type) {
  std::string keyword;
  for (const unsigned char c : type.substr(type.find('_') + 1)) {
    if (std::isupper(c) != 0 && !keyword.empty()) keyword += '_';
    keyword += static_cast<char>(std::toupper(c));
  }
  return keyword;
}

/// The keyword of an entity that is a whole shape, whether OpenCascade knows its type or not.
std::optional<std::string> shape_keyword(const Interface_Graph& graph, const Entity& entity) {
  for (auto unknown = as<StepData_UndefinedEntity>(entity); unknown; unknown = unknown->Next()) {
    std::string type = unknown->StepType();
    const bool is_shape = type.ends_with("_SOLID") || type.starts_with("SOLID_WITH_") ||
                          type.ends_with("WIREFRAME_MODEL") || type.ends_with("_SURFACE_MODEL") ||
                          type == "TESSELLATED_SHELL" || type == "TESSELLATED_WIRE";
    // Annotations are drawn with surface sets too.
    const bool is_mesh = type.ends_with("TRIANGULATED_SURFACE_SET") &&
                         is_used_by<StepData_UndefinedEntity>(graph, entity);
    if (is_shape || is_mesh) return type;
  }
  const std::string_view type = entity->DynamicType()->Name();
  const bool is_model = !as<StepShape_SolidModel>(entity).IsNull() ||
                        (type.starts_with("StepShape_") && type.ends_with("Model"));
  const bool is_item = type == "StepRepr_MappedItem" || type == "StepShape_GeometricSet" ||
                       type == "StepShape_GeometricCurveSet";
  if (is_model || (is_item && is_used_by<StepShape_ShapeRepresentation>(graph, entity))) {
    return keyword_of_class(type);
  }
  return std::nullopt;
}

/// Outside a non-manifold representation, each solid or surface model gets its own copy of what it
/// shares with others. Returns a vertex that was copied so, or null.
Entity vertex_of_several_shapes(const Interface_Graph& graph, std::span<const Entity> shapes) {
  std::vector<const Entity*> owners(graph.Size() + 1);
  for (const Entity& shape : shapes) {
    if (is_used_by<StepShape_NonManifoldSurfaceShapeRepresentation>(graph, shape)) continue;
    for (std::vector<Entity> pending{shape}; !pending.empty();) {
      const std::vector<Entity> parts = listed(graph.Shareds(pending.back()));
      pending.pop_back();
      for (const Entity& part : parts) {
        if (as<StepShape_TopologicalRepresentationItem>(part).IsNull()) continue;
        const Entity* before = std::exchange(owners[graph.EntityNumber(part)], &shape);
        if (before == &shape) continue;
        if (before != nullptr && !as<StepShape_Vertex>(part).IsNull()) return part;
        pending.push_back(part);
      }
    }
  }
  return {};
}

}  // namespace

std::string label_of(const STEPControl_Reader& reader, const Entity& entity) {
  return '#' + std::to_string(reader.StepModel()->IdentLabel(entity));
}

void check_step_entities(const STEPControl_Reader& reader, const std::string& name) {
  for (const bool is_syntactic : {true, false}) {
    const auto& check = reader.StepModel()->GlobalCheck(is_syntactic);
    for (int i = 1; i <= check->NbFails(); ++i) {
      const std::string fail = check->CFail(i);
      if (!fail.starts_with("Unresolved Reference")) throw InputError(name, "bad STEP: " + fail);
    }
    if (check->HasFailed()) check_references(reader, name);
  }
  check_nesting(reader, name);
}

void prepare_step_entities(STEPControl_Reader& reader) {
  const Interface_Graph& graph = reader.WS()->Graph();
  bool has_changed = false;
  std::set<int> reached;
  for (int i = 1; i <= graph.Size(); ++i) {
    const Entity& entity = graph.Entity(i);
    if (const auto representation = as<StepRepr_Representation>(entity))
      mend_items(*representation);
    const auto definition = as<StepShape_ShapeDefinitionRepresentation>(entity);
    if (definition && definition->UsedRepresentation() &&
        shorten_chains(graph, definition->UsedRepresentation(), reached)) {
      has_changed = true;
    }
  }
  if (!has_changed) return;
  reader.WS()->ComputeGraph(true);
  reader.WS()->TransferReader()->SetGraph(reader.WS()->HGraph());
}

std::vector<std::string> review_step_transfer(const STEPControl_Reader& reader,
                                              const std::string& name) {
  const Interface_Graph& graph = reader.WS()->Graph();
  const auto process = reader.WS()->TransferReader()->TransientProcess();
  std::map<std::string, std::vector<Entity>> unread;
  std::vector<Entity> unread_faces;
  std::vector<Entity> built;
  for (int i = 1; i <= graph.Size(); ++i) {
    const Entity& entity = graph.Entity(i);
    const bool is_face = !as<StepShape_Face>(entity).IsNull();
    const std::optional<std::string> keyword = is_face ? "face" : shape_keyword(graph, entity);
    if (!keyword) continue;
    const auto binder = process->Find(entity);
    if (!binder.IsNull() && !TransferBRep::ShapeResult(binder).IsNull()) {
      if (!is_face) built.push_back(entity);
    } else if (!binder.IsNull() && (is_face || entity->IsKind("StepShape_ManifoldSolidBrep"))) {
      throw InputError(
          name + ": " + label_of(reader, entity),
          std::string{"OpenCascade cannot build this "} + (is_face ? "face" : "solid"));
    } else {
      (is_face ? unread_faces : unread[*keyword]).push_back(entity);
    }
  }
  // The faces of a shape that is named need no notice of their own.
  if (unread.empty() && !unread_faces.empty()) unread["FACE"] = unread_faces;
  std::vector<std::string> notices;
  notices.reserve(unread.size() + 1);
  for (const auto& [keyword, entities] : unread) {
    notices.push_back("Left out " + counted(entities.size(), "entity", "entities") + " of type " +
                      keyword + ", such as " + label_of(reader, entities.front()) +
                      ", which OpenCascade does not build or no product uses.");
  }
  if (const Entity vertex = vertex_of_several_shapes(graph, built)) {
    notices.push_back("Shapes that share entities, such as the vertex " + label_of(reader, vertex) +
                      ", were taken apart, since they are in no non-manifold representation.");
  }
  return notices;
}

}  // namespace brepbench::models::occt
