#include <brepbench/models/cad/occt/reading.hpp>
#include <brepbench/operators/model/support/counted.hpp>

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Message_ProgressScope.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Edge.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Shape.hxx>
#include <ShapeFix_Shell.hxx>
#include <ShapeFix_Solid.hxx>
#include <ShapeFix_Wire.hxx>
#include <Standard_ErrorHandler.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSAlgo.hxx>
#include <XSAlgo_AlgoContainer.hxx>
#include <XSControl_Reader.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <algorithm>
#include <utility>

namespace brepbench::models::occt {
namespace {

/// In the order of HealingCounts. Degenerate edges are no edges of a model.
std::array<std::size_t, 4> element_counts(const TopoDS_Shape& shape) {
  const Elements elements{shape};
  TopTools_IndexedMapOfShape wires;
  TopExp::MapShapes(shape, TopAbs_WIRE, wires);
  const auto size = [](const TopTools_IndexedMapOfShape& map) -> std::size_t {
    return map.Extent();
  };
  return {size(elements.vertices), size(elements.edges), size(wires), size(elements.faces)};
}

std::size_t count_turned_faces(const TopoDS_Shape& before, const TopoDS_Shape& after,
                               ShapeBuild_ReShape& changes) {
  TopTools_IndexedMapOfShape given;
  TopTools_IndexedMapOfShape healed;
  TopExp::MapShapes(before, TopAbs_FACE, given);
  TopExp::MapShapes(after, TopAbs_FACE, healed);
  std::size_t turned = 0;
  for (int face = 1; face <= given.Extent(); ++face) {
    const int number = healed.FindIndex(changes.Apply(given(face)));
    if (number != 0 && healed(number).Orientation() != given(face).Orientation()) ++turned;
  }
  return turned;
}

/// A wire that runs along one edge and back.
struct Slit {
  TopoDS_Face face;
  TopoDS_Shape wire;
  TopoDS_Edge edge;
};

std::vector<Slit> slits_of(const TopoDS_Shape& shape) {
  std::vector<Slit> slits;
  for (TopExp_Explorer face{shape, TopAbs_FACE}; face.More(); face.Next()) {
    for (TopExp_Explorer wire{face.Current(), TopAbs_WIRE}; wire.More(); wire.Next()) {
      if (face.Current().NbChildren() < 2 || wire.Current().NbChildren() != 2) continue;
      TopTools_IndexedMapOfShape edges;
      TopExp::MapShapes(wire.Current(), TopAbs_EDGE, edges);
      if (edges.Extent() != 1) continue;
      slits.push_back({TopoDS::Face(face.Current()), wire.Current(), TopoDS::Edge(edges(1))});
    }
  }
  return slits;
}

/// No setting keeps healing from removing them.
void restore_slits(std::span<const Slit> slits, ShapeBuild_ReShape& changes, double precision) {
  for (const auto& [given, wire, edge] : slits) {
    const TopoDS_Shape face = changes.Apply(given);
    if (face.IsNull() || face.ShapeType() != TopAbs_FACE) continue;
    TopTools_IndexedMapOfShape edges;
    TopExp::MapShapes(face, TopAbs_EDGE, edges);
    if (edges.Contains(edge) || edges.Contains(changes.Apply(edge))) continue;
    ShapeFix_Edge{}.FixAddPCurve(edge, TopoDS::Face(face), false, precision);
    add_in_place(face, wire);
  }
}

/// Takes the place of OpenCascade's own healing, which reads its settings from a file that the
/// environment names. It gives faces their seams and their curves in the parameter plane.
class Healer final : public XSAlgo_AlgoContainer {
 public:
  Healer(CadReading& reading, AfterHealing after) : reading_(reading), after_(std::move(after)) {}

  TopoDS_Shape ProcessShape(const TopoDS_Shape& shape, Standard_Real precision,
                            Standard_Real greatest_tolerance, Standard_CString /*resource*/,
                            Standard_CString /*sequence*/,
                            opencascade::handle<Standard_Transient>& /*info*/,
                            const Message_ProgressRange& progress,
                            Standard_Boolean is_non_manifold) const override {
    if (shape.IsNull()) return shape;
    const std::array before = element_counts(shape);
    const std::vector<Slit> slits = slits_of(shape);
    ShapeFix_Shape fix{shape};
    fix.SetPrecision(precision);
    fix.SetMaxTolerance(greatest_tolerance);
    fix.FixSolidTool()->CreateOpenSolidMode() = false;
    fix.FixShellTool()->SetNonManifoldFlag(is_non_manifold);
    fix.FixWireTool()->FixSameParameterMode() = 0;
    // These take struts and slits for mistakes.
    fix.FixWireTool()->FixNotchedEdgesMode() = 0;
    fix.FixFaceTool()->FixSmallAreaWireMode() = 0;
    fix.FixFaceTool()->FixLoopWiresMode() = 0;
    try {
      OCC_CATCH_SIGNALS
      fix.Perform(progress);
    } catch (const Standard_Failure&) {
      reading_.notices.emplace_back(
          "Healing failed on a shape, which was kept as the file has it.");
      return shape;
    }
    const TopoDS_Shape healed = fix.Shape();
    if (healed.IsNull()) return shape;
    restore_slits(slits, *fix.Context(), precision);
    const std::array after = element_counts(healed);
    HealingCounts& counts = reading_.healing;
    for (std::size_t kind = 0; kind < after.size(); ++kind) {
      counts.added[kind] += after[kind] - std::min(before[kind], after[kind]);
      counts.removed[kind] += before[kind] - std::min(before[kind], after[kind]);
    }
    counts.turned_faces += count_turned_faces(shape, healed, *fix.Context());
    if (after_) after_(healed, *fix.Context());
    return healed;
  }

 private:
  CadReading& reading_;
  AfterHealing after_;
};

/// While it lives, all transfers use the healer.
class HealerInUse {
 public:
  explicit HealerInUse(const opencascade::handle<XSAlgo_AlgoContainer>& healer)
      : usual_(XSAlgo::AlgoContainer()) {
    XSAlgo::SetAlgoContainer(healer);
  }
  HealerInUse(const HealerInUse&) = delete;
  HealerInUse& operator=(const HealerInUse&) = delete;
  ~HealerInUse() { XSAlgo::SetAlgoContainer(usual_); }

 private:
  opencascade::handle<XSAlgo_AlgoContainer> usual_;
};

class StageIndicator final : public Message_ProgressIndicator {
 public:
  explicit StageIndicator(std::function<void(double)> report) : report_(std::move(report)) {}

 private:
  void Show(const Message_ProgressScope& /*scope*/, Standard_Boolean /*is_forced*/) override {
    report_(GetPosition());
  }

  std::function<void(double)> report_;
};

}  // namespace

void CadReading::report(std::string_view stage, double done) {
  done_ = std::max(done_, done);
  if (options_.progress) options_.progress(stage, done_);
}

opencascade::handle<Message_ProgressIndicator> CadReading::indicator(std::string_view stage,
                                                                     double from, double to) {
  report(stage, from);
  return new StageIndicator([=, this](double done) { report(stage, from + done * (to - from)); });
}

void add_in_place(TopoDS_Shape whole, const TopoDS_Shape& part) {
  const bool was_free = whole.Free();
  whole.Free(true);
  BRep_Builder{}.Add(whole, part);
  whole.Free(was_free);
}

TopoDS_Shape transfer_roots(XSControl_Reader& reader, CadReading& reading,
                            const AfterHealing& after_healing) {
  const HealerInUse healer{new Healer(reading, after_healing)};
  const int roots = reader.NbRootsForTransfer();
  const auto indicator = reading.indicator("building and healing the faces", 0.15, 0.7);
  Message_ProgressScope progress{indicator->Start(), nullptr, 1.0 * std::max(roots, 1)};
  const auto& transfer = reader.WS()->TransferReader();
  transfer->BeginTransfer();
  TopoDS_Compound all;
  BRep_Builder{}.MakeCompound(all);
  for (int number = 1; number <= roots; ++number) {
    const auto root = reader.RootForTransfer(number);
    transfer->TransferOne(root, false, progress.Next());
    const TopoDS_Shape shape = TransferBRep::ShapeResult(transfer->TransientProcess(), root);
    if (!shape.IsNull()) BRep_Builder{}.Add(all, shape);
  }
  return all;
}

std::optional<std::string> healing_notice(const HealingCounts& counts) {
  constexpr std::array<std::array<std::string_view, 2>, 4> nouns{
      {{"vertex", "vertices"}, {"edge", "edges"}, {"loop", "loops"}, {"face", "faces"}}};
  std::string changes;
  const auto add = [&](std::string_view verb, const std::array<std::size_t, 4>& numbers) {
    std::string lead = std::string{changes.empty() ? "" : "; "}.append(verb) + ' ';
    for (std::size_t kind = 0; kind < numbers.size(); ++kind) {
      if (numbers[kind] == 0) continue;
      changes += std::exchange(lead, ", ") + counted(numbers[kind], nouns[kind][0], nouns[kind][1]);
    }
  };
  add("added", counts.added);
  add("removed", counts.removed);
  add("turned", {0, 0, 0, counts.turned_faces});
  if (changes.empty()) return std::nullopt;
  return "Healing, which gives closed faces their seams and mends boundaries, " + changes + '.';
}

}  // namespace brepbench::models::occt
