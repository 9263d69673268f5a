// Damages each of compact's tables in turn, and expects its own check to name the damage.
#include <brepbench/models/generators/generators.hpp>
#include <brepbench/operators/generic/apply.hpp>
#include <brepbench/operators/generic/primitives/bulk_load.hpp>
#include <brepbench/structures/compact/compact.hpp>

#include <gmock/gmock.h>

namespace brepbench {
namespace {

using namespace compact;

/// A cube with a ring in one face and a wire at one corner, and a lone vertex beside it.
class CompactCheck : public testing::Test, public Compact {
 protected:
  void SetUp() override {
    Compact& m = *this;
    const Numbering cube = load(m, models::generate("prism:4").snapshot);
    face = cube.faces.front();
    blade = cube.blades.front();
    ring = brepbench::apply(m, MakeRing{face})->made;
    wire = brepbench::apply(m, ExtendWire{Nook{blade, Side::front}})->made;
    lone = brepbench::apply(m, MakeLoneVertex{})->made.vertex;
    ASSERT_EQ(verdict(), "sound");
  }

  [[nodiscard]] std::string verdict() const {
    std::optional<Violation> violation = check();
    if (!violation) violation = check_labels();
    return violation ? violation->message : "sound";
  }
  void expect_found(const std::string& damage) const {
    EXPECT_THAT(verdict(), testing::HasSubstr(damage));
  }

  Face face;
  Blade blade;
  Made ring;
  Made wire;
  Vertex lone;
};

TEST_F(CompactCheck, FindsANextThatLeadsNowhere) {
  blades_.set_next(blade, Blade{1000});
  expect_found("next leads to no blade");
}

TEST_F(CompactCheck, FindsTwoBladesWithOneNext) {
  blades_.set_next(blade, next(next(blade)));
  expect_found("another blade has the same next");
}

TEST_F(CompactCheck, FindsARadialLinkToAnotherEdge) {
  blades_.link_radially(blade, next(blade));
  expect_found("its edge is marked regular, and is not");
}

TEST_F(CompactCheck, FindsAnEdgeAtADeadVertex) {
  blades_.set_vertex(edge(blade), End::zero, Vertex{1000});
  expect_found("its vertices or its wire record are not live");
}

TEST_F(CompactCheck, FindsAWireRecordOfAnotherEdge) {
  edit(blades_.wire(wire.edge)).edge = edge(blade);
  expect_found("its vertices or its wire record are not live");
}

TEST_F(CompactCheck, FindsAHoleThatItsFaceHasLost) {
  first_holes_.clear(face.index());
  expect_found("its mark for holes is wrong");
}

TEST_F(CompactCheck, FindsAGroupWithoutFaces) {
  group_members_[at(face).group.target().index() / 2] = 0;
  expect_found("its faces are not its own");
}

TEST_F(CompactCheck, FindsAWrongCountOfNeighbours) {
  ++neighbour_changes_[shell(Part{face, Side::front}).index()];
  expect_found("its count of changes of neighbour is wrong");
}

TEST_F(CompactCheck, FindsALoneVertexInAnotherShell) {
  edit(lone).link = {VertexForm::lone, shell(Part{face, Side::front})};
  expect_found("it is not alone in its shell");
}

TEST_F(CompactCheck, FindsAListOfSpokesThatLeadsNowhere) {
  edit(start(blade)).link = {VertexForm::listed, Spoke{Edge{1000}, End::zero}};
  expect_found("its list of spokes is broken");
}

TEST_F(CompactCheck, FindsAnAnchorOnADeadBlade) {
  corners_.insert({wire.edge, End::zero}, {Blade{1000}, Side::front});
  expect_found("a cycle of disk anchors is broken");
}

TEST_F(CompactCheck, FindsAnAnchorAtAPlainVertex) {
  corners_.insert({wire.edge, End::zero}, {next(next(blade)), Side::front});
  expect_found("a disk has a misplaced anchor");
}

}  // namespace
}  // namespace brepbench
