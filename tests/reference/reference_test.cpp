// The reference alone: blind calls keep the invariants, and each inverse is exact.
#include "random_calls.hpp"
#include "reference_subject.hpp"

#include <brepbench/operators/checking/checked/checked_model.hpp>
#include <brepbench/operators/checking/script/script.hpp>
#include <brepbench/operators/generic/navigation/concepts.hpp>

#include <gtest/gtest.h>

namespace brepbench {
namespace {

static_assert(StoresRegions<Reference> && StoresCorners<Reference>);

const Plugin second_reference = test::plugin_of<test::ReferenceSubject>();

/// Applies a drawn call, if it is valid, and sometimes undoes it. Returns whether it was.
bool try_call(CheckedModel& model, test::RandomCalls& calls, const Operator& drawn) {
  const Operator op = model.complete(drawn);
  if (model.refusal(op)) return false;
  const Snapshot before = model.snapshot();
  EXPECT_TRUE(model.apply(op)) << to_string(op);
  EXPECT_EQ(canonical(model.snapshot()), model.snapshot()) << to_string(op);
  EXPECT_EQ(Reference{model.snapshot()}.snapshot(), model.snapshot()) << to_string(op);
  if (calls.below(3) == 0 || model.names().edges.size() > 8 || model.names().vertices.size() > 6) {
    model.undo();
    EXPECT_EQ(model.snapshot(), before) << to_string(op);
  }
  return true;
}

TEST(Reference, BlindCallsKeepTheInvariantsAndAreUndoneByTheirInverses) {
  std::array<int, operator_count> applied{};
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    CheckedModel model{{&second_reference, 1}};
    test::RandomCalls calls{model, seed};
    // Every other run has surface operators only, which keeps the components closed manifolds.
    const std::size_t operators =
        seed % 2 == 0 ? operator_count : Operator{HoleToFace{}}.index() + 1;
    try {
      for (int step = 0; step < 80; ++step) {
        const std::size_t index = calls.below(operators);
        int tries = 0;
        while (tries < 25 && !try_call(model, calls, calls.draw(index))) ++tries;
      }
      for (const Operator& op : model.history()) ++applied.at(op.index());
      model.check_all();
      while (model.undo()) {
      }
    } catch (const Fault& fault) {
      for (const Operator& op : model.history()) std::cout << to_string(op) << '\n';
      FAIL() << "seed " << seed << ": " << fault.what();
    }
    EXPECT_EQ(model.snapshot(), Snapshot{});
  }
  for (std::size_t op = 0; op < operator_count; ++op) {
    EXPECT_GT(applied.at(op), 0) << operator_infos()[op].name;
  }
}

TEST(Reference, RefusesValuesOutsideAnEnum) {
  Reference model;
  EXPECT_FALSE(model.apply(MakeSphere{.facing = static_cast<Side>(7)}));
  EXPECT_EQ(model.snapshot(), Snapshot{});
}

TEST(Reference, UndoFreesNamesAndScaffoldingTakesNone) {
  Reference model;
  const Vertex from = model.apply(MakeLoneVertex{})->made.vertex;
  const Edge first = model.apply(ExtendWire{Nook{from}})->made.edge;
  const Edge second = model.apply(CloseCycle{{first, End::zero}, {first, End::one}})->made.edge;
  ASSERT_TRUE(model.apply(PinchEdges{.edge = first, .dying = second}));
  EXPECT_EQ(model.last_change().died, std::vector<Element>{second});
  EXPECT_EQ(model.apply(MakeSphere{})->made.face, Face{0});
  ASSERT_TRUE(model.undo());
  EXPECT_EQ(model.apply(MakeLoneVertex{})->made.vertex, Vertex{2});
}

/// Goes wrong in one way, which the checked model must report as that invariant.
template <Invariant Flaw>
class Flawed final : public test::ReferenceSubject {
 public:
  AnyOutcome apply(const Operator& op) override {
    const auto* strut = std::get_if<MakeStrut>(&op);
    if (strut != nullptr && Flaw == Invariant::refused_valid_call) return Refusal{Cause::same_loop};
    if (strut != nullptr && Flaw == Invariant::snapshot && !strut->fan.is_ring()) {
      return ReferenceSubject::apply(MakeStrut{step(BladeStep::next, strut->fan.blade())});
    }
    AnyOutcome outcome = ReferenceSubject::apply(op);
    if (!outcome && Flaw == Invariant::accepted_bad_call) return Applied<Operator>{};
    if (!outcome && Flaw == Invariant::refusal_changes_nothing) {
      ReferenceSubject::apply(ReverseFace{Face{0}}).value();
    }
    if (strut != nullptr && Flaw == Invariant::inverse)
      return Applied<Operator>{outcome->made, ReverseFace{Face{0}}};
    if (strut != nullptr && Flaw == Invariant::count_change)
      return Applied<Operator>{{}, outcome->inverse};
    return outcome;
  }

  void query(Element from, Kind to, std::vector<std::uint32_t>& out) const override {
    ReferenceSubject::query(from, to, out);
    if (Flaw == Invariant::query && from.kind == Kind::edge) std::reverse(out.begin(), out.end());
  }
};

std::string fault_found(const Plugin& plugin) {
  try {
    CheckedModel model{{&plugin, 1}};
    const Made strut = *model.perform(MakeStrut{Fan{model.perform(MakeSphere{})->loop}});
    model.perform(MakeStrut{strut.blade}).value();
    EXPECT_FALSE(model.perform(KillRing{Loop{0}}));
    model.undo();
    static_cast<void>(model.perform(MakeLoneVertex{}));
  } catch (const Fault& fault) {
    EXPECT_EQ(fault.structure(), plugin.name);
    return std::string{to_string(fault.violation().invariant)};
  }
  return "none";
}

template <Invariant... Flaws>
void expect_each_found() {
  for (const auto& [plugin, flaw] : {std::pair{test::plugin_of<Flawed<Flaws>>(), Flaws}...}) {
    EXPECT_EQ(fault_found(plugin), to_string(flaw));
  }
}

TEST(CheckedModel, ReportsEachFlawAsItsOwnInvariant) {
  EXPECT_EQ(fault_found(second_reference), "none");
  expect_each_found<Invariant::snapshot, Invariant::query, Invariant::count_change,
                    Invariant::inverse, Invariant::refusal_changes_nothing,
                    Invariant::refused_valid_call, Invariant::accepted_bad_call>();
  EXPECT_EQ(fault_found(test::plugin_of<test::ReferenceSubject>(Domain::manifold)),
            "accepted-bad-call");
}

}  // namespace
}  // namespace brepbench
