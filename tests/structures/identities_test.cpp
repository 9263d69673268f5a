// The relations that the papers state among their pointers. The stored links are on one side of
// each, and on the other the cycles as the snapshot lists them.
#include <brepbench/structures/co_edge/co_edge.hpp>
#include <brepbench/structures/feather/feather.hpp>
#include <brepbench/structures/half_edge/half_edge.hpp>
#include <brepbench/structures/halfwedge/halfwedge.hpp>
#include <brepbench/structures/partial_entity/partial_entity.hpp>
#include <brepbench/structures/radial_edge/radial_edge.hpp>
#include <brepbench/structures/vbr/vbr.hpp>
#include <brepbench/structures/winged_edge/winged_edge.hpp>

#include <gtest/gtest.h>

#include <map>

#include "structures/open_structures.hpp"
#include "structures/samples.hpp"

namespace brepbench::test {
namespace {

/// Yamaguchi's pointers, from a snapshot's lists alone, in the handles of one structure.
class Cycles {
 public:
  Cycles(const Snapshot& model, const Numbering& handles) {
    const auto handle = [&](Blade number) { return handles.blades[number.index()]; };
    const auto link = [&](const Lists<Blade>& cycles, Blade Row::* forth, Blade Row::* back) {
      for (std::size_t i = 0; i < cycles.size(); ++i) {
        for (std::size_t at = 0; at < cycles[i].size(); ++at) {
          const Blade before = handle(cycles[i][at]);
          const Blade after = handle(cycles[i][(at + 1) % cycles[i].size()]);
          rows_[before].*forth = after;
          rows_[after].*back = before;
        }
      }
    };
    link(model.loop_blades, &Row::next, &Row::previous);
    link(model.radial, &Row::radial_next, &Row::radial_previous);
    for (std::size_t i = 0; i < model.blades.size(); ++i) {
      rows_[handle(Blade{i})].sense = model.blades[i].sense;
    }
  }

  [[nodiscard]] Feather ccl(Feather x) const {
    return {is_front(x) ? row(x).next : row(x).previous, x.side()};
  }
  [[nodiscard]] Feather cl(Feather x) const {
    return {is_front(x) ? row(x).previous : row(x).next, x.side()};
  }
  [[nodiscard]] Feather ccr(Feather x) const {
    return at_same_end(x, end(x) == 0 ? row(x).radial_previous : row(x).radial_next);
  }
  [[nodiscard]] Feather cr(Feather x) const {
    return at_same_end(x, end(x) == 0 ? row(x).radial_next : row(x).radial_previous);
  }
  [[nodiscard]] Feather ccd(Feather x) const { return ccr(other_side(cl(x))); }
  [[nodiscard]] Feather cd(Feather x) const { return ccl(other_side(cr(x))); }
  [[nodiscard]] Feather wm(Feather x) const { return other_side(cr(x)); }

 private:
  struct Row {
    Blade next, previous, radial_next, radial_previous;
    Sense sense = Sense::forward;
  };

  static bool is_front(Feather x) { return x.side() == Side::front; }
  static Feather other_side(Feather x) { return {x.blade(), opposite(x.side())}; }
  [[nodiscard]] const Row& row(Feather x) const { return rows_.at(x.blade()); }
  [[nodiscard]] std::uint32_t end(Feather x) const { return index(row(x).sense) ^ index(x.side()); }
  [[nodiscard]] Feather at_same_end(Feather x, Blade blade) const {
    return {blade, static_cast<Side>(index(rows_.at(blade).sense) ^ end(x))};
  }

  std::map<Blade, Row> rows_;
};

/// Calls `test(structure, cycles, feather)` for each feather of each sample.
template <class M>
void for_each_feather(auto test) {
  std::size_t blades = 0;
  for (const Sample& sample : samples_of(M::domain)) {
    SCOPED_TRACE(sample.name);
    M m;
    const Numbering handles = load_into(m, sample.snapshot);
    const Cycles cycles{sample.snapshot, handles};
    for (const Blade blade : handles.blades) {
      for (const Side side : {Side::front, Side::back}) test(m, cycles, Feather{blade, side});
    }
    blades += handles.blades.size();
  }
  EXPECT_GT(blades, 300U);
}

/// Where feathers have records, a feather's code is the slot of its record.
Feather feather_in(auto slot) {
  return {Blade{slot.index() / 2}, static_cast<Side>(slot.index() % 2)};
}

TEST(Identities, FeatherDerivesAllNinePointersFromThree) {
  for_each_feather<FeatherStructure>([](const FeatherStructure& m, const Cycles& c, Feather x) {
    const auto record = [&](Feather of) { return m.at(feather::FeatherId{of.code()}); };
    const auto fm = [&](Feather of) { return feather_in(record(of).fan_mate); };
    const auto bm = [&](Feather of) { return feather_in(record(of).blade_mate); };
    const auto wm = [&](Feather of) { return feather_in(record(of).wedge_mate); };
    EXPECT_TRUE(fm(fm(x)) == x && fm(x) != x);
    EXPECT_TRUE(bm(bm(x)) == x && bm(x) != x);
    EXPECT_TRUE(wm(wm(x)) == x && wm(x) != x);
    EXPECT_TRUE(c.ccl(x) == fm(bm(x)));
    EXPECT_TRUE(c.cl(x) == bm(fm(x)));
    EXPECT_TRUE(c.ccr(x) == wm(bm(x)));
    EXPECT_TRUE(c.cr(x) == bm(wm(x)));
    EXPECT_TRUE(c.ccd(x) == wm(bm(fm(x))));
    EXPECT_TRUE(c.cd(x) == fm(bm(wm(x))));
    EXPECT_TRUE(record(c.ccd(x)).disk == record(x).disk);
  });
}

TEST(Identities, RadialEdgeStoresClCclBmAndWm) {
  for_each_feather<RadialEdge>([](const RadialEdge& m, const Cycles& c, Feather x) {
    const auto& use = m.at(radial_edge::EdgeUse{x.code()});
    EXPECT_TRUE(feather_in(use.next) == c.ccl(x));
    EXPECT_TRUE(feather_in(use.previous) == c.cl(x));
    EXPECT_TRUE(feather_in(use.mate) == Feather(x.blade(), opposite(x.side())));
    EXPECT_TRUE(feather_in(use.radial) == c.wm(x));
  });
}

TEST(Identities, VbrStoresCclCrAndCcd) {
  for_each_feather<VertexBased>([](const VertexBased& m, const Cycles& c, Feather x) {
    const auto& cusp = m.at(vbr::Cusp{x.code()});
    EXPECT_TRUE(feather_in(cusp.next_in_loop) == c.ccl(x));
    EXPECT_TRUE(feather_in(cusp.next_in_orientation) == c.cr(x));
    EXPECT_TRUE(feather_in(cusp.next_in_disk) == c.ccd(x));
    // The three suffice: together they lead to the mate.
    EXPECT_TRUE(m.at(m.at(cusp.next_in_loop).next_in_disk).next_in_orientation == cusp.mate);
  });
}

TEST(Identities, HalfwedgeDerivesItsDiskAndRadialPointers) {
  for_each_feather<Halfwedge>([](const Halfwedge& m, const Cycles& c, Feather feather) {
    if (feather.side() != Side::front) return;
    const Blade x = feather.blade();
    const auto front = [](Blade of) { return Feather{of, Side::front}; };
    // The inside of a fan is the back of the blade that arrives there.
    const auto inside = [&](Blade of) { return Feather{c.cl(front(of)).blade(), Side::back}; };
    const auto cci = [&](Blade of) { return c.ccl(front(c.ccd(inside(of)).blade())).blade(); };
    const auto co = [&](Blade of) { return c.cd(front(of)).blade(); };
    EXPECT_TRUE(m.next(m.previous(x)) == x && m.previous(m.next(x)) == x);
    EXPECT_TRUE(m.inside_mate(m.inside_mate(x)) == x && m.outside_mate(m.outside_mate(x)) == x);
    EXPECT_TRUE(m.outside_mate(m.inside_mate(x)) == c.ccr(c.ccr(feather)).blade());
    EXPECT_TRUE(m.next(x) == cci(m.inside_mate(x)));
    EXPECT_TRUE(m.next(x) == co(m.outside_mate(x)));
    EXPECT_TRUE(m.disk(inside(cci(x))) == m.disk(inside(x)));
    EXPECT_TRUE(m.disk(front(co(x))) == m.disk(feather));
  });
}

/// In a manifold the edge mate EM is also the wedge mate, and CCL(x) = CD(EM(x)).
template <class M>
void expect_manifold_identities() {
  for_each_feather<M>([](const M& m, const Cycles& c, Feather feather) {
    if (feather.side() != Side::front) return;
    const Blade x = feather.blade();
    const Blade em = m.radial_next(x);
    EXPECT_TRUE(em == c.wm(feather).blade() && em != x && m.radial_next(em) == x);
    EXPECT_TRUE(m.next(m.previous(x)) == x && m.previous(m.next(x)) == x);
    EXPECT_TRUE(m.next(x) == c.cd({em, Side::front}).blade());
    EXPECT_TRUE(m.start(m.next(x)) == m.start(em));
  });
}

TEST(Identities, HalfEdgeDerivesItsDiskPointers) { expect_manifold_identities<HalfEdge>(); }
TEST(Identities, WingsTellTheSidesOfAnEdgeApart) { expect_manifold_identities<WingedEdge>(); }

TEST(Identities, PartialEntityFindsTheAdjacentPartialFace) {
  for_each_feather<PartialEntity>([](const PartialEntity& m, const Cycles& c, Feather x) {
    EXPECT_TRUE(m.across_wedge(x) == c.wm(x));
    EXPECT_TRUE(shell_of(m, m.across_wedge(x)) == shell_of(m, x));
  });
}

TEST(Identities, CoEdgePartnersGoRoundTheEdge) {
  for_each_feather<CoEdge>([](const CoEdge& m, const Cycles& c, Feather x) {
    if (end_of(m, x) != End::zero) return;
    EXPECT_TRUE(m.at(x.blade()).partner == c.cr(x).blade());
    EXPECT_TRUE(m.radial_previous(x.blade()) == c.ccr(x).blade());
  });
}

}  // namespace
}  // namespace brepbench::test
