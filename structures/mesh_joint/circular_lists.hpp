// The lists of mesh-joint. Each is a circular list, named by a type that says which fields it runs
// through.
#pragma once

#include <brepbench/structures/mesh_joint/records.hpp>

#include <tuple>

namespace brepbench::mesh_joint {

/// Where one member's two links are.
template <class Id, class Member>
struct Ties {
  Id record;
  Member next;
  Member previous;
};

template <auto Next, auto Previous>
struct ListThrough {
  template <class Id>
  static constexpr Ties<Id, decltype(Next)> ties(Id member) {
    return {member, Next, Previous};
  }
};

struct EdgesAtNode {
  static constexpr Ties<Edge, Spoke EdgeRecord::*> ties(Spoke spoke) {
    using R = EdgeRecord;
    const bool at_zero = spoke.end() == End::zero;
    return {spoke.edge(), at_zero ? &R::next_at0 : &R::next_at1,
            at_zero ? &R::previous_at0 : &R::previous_at1};
  }
};

struct TrianglesAtNode {
  using R = TriangleRecord;
  static constexpr std::array next{&R::next_at0, &R::next_at1, &R::next_at2};
  static constexpr std::array previous{&R::previous_at0, &R::previous_at1, &R::previous_at2};

  static constexpr Ties<Face, Blade R::*> ties(Blade side) {
    return {triangle_of(side), next[which_side(side)], previous[which_side(side)]};
  }
};

using InChain = ListThrough<&BorderRecord::next_in_chain, &BorderRecord::previous_in_chain>;
using InLoop = ListThrough<&MeshEdgeRecord::next_in_loop, &MeshEdgeRecord::previous_in_loop>;
using InJoint = ListThrough<&MeshEdgeRecord::next_in_joint, &MeshEdgeRecord::previous_in_joint>;
using OnHost =
    ListThrough<&AttributeNodeRecord::next_on_host, &AttributeNodeRecord::previous_on_host>;
using OnCurve =
    ListThrough<&AttributeNodeRecord::next_on_curve, &AttributeNodeRecord::previous_on_curve>;

/// A surface's list of the records with handles of this type.
template <class Id>
struct InSurface {
  using Record = std::remove_cvref_t<decltype(std::declval<Store>().at(Id{}))>;
  using R = SurfaceRecord;
  static constexpr Id R::* head = std::get<Id R::*>(
      std::tuple{&R::nodes, &R::edges, &R::triangles, &R::mesh_edges, &R::loops, &R::curves});

  static constexpr Ties<Id, Id Record::*> ties(Id member) {
    return {member, &Record::next, &Record::previous};
  }
};

/// Calls `use` with a none handle of each type that a surface lists.
void for_each_listed_type(auto use) {
  std::apply([&](auto... none) { (use(none), ...); },
             std::tuple<Vertex, Edge, Face, MeshEdge, MeshLoop, AttributeCurve>{});
}

/// The records, with the steps and edits of their circular lists. A circular list's head is none if
/// it is empty.
class CircularLists : public Store {
 public:
  template <class List, class Item>
  [[nodiscard]] Item step(Item item, Sense way = Sense::forward) const {
    const auto ties = List::ties(item);
    return at(ties.record).*(way == Sense::forward ? ties.next : ties.previous);
  }

  /// The member at which a walk in that direction starts.
  template <class List, class Item>
  [[nodiscard]] Item first(Item head, Sense way) const {
    return way == Sense::forward ? head : step<List>(head, Sense::backward);
  }

  template <class List, class Item>
  bool for_each_in(Item head, auto&& visitor) const {
    if (!head) return true;
    Item item = head;
    do {
      if (!proceed(visitor, item)) return false;
      item = step<List>(item);
    } while (item != head);
    return true;
  }

  template <class List, class Item>
  [[nodiscard]] std::size_t length(Item head) const {
    std::size_t count = 0;
    for_each_in<List>(head, [&](Item /*item*/) { ++count; });
    return count;
  }

 protected:
  /// Puts `item` one step from `member`.
  template <class List, class Item>
  void insert(Item member, Sense way, Item item) {
    const Item before = way == Sense::forward ? member : step<List>(member, way);
    const Item after = step<List>(before);
    tie<List>(before, item);
    tie<List>(item, after);
  }

  template <class List, class Item>
  void append(Item& head, Item item) {
    if (head) return insert<List>(head, Sense::backward, item);
    tie<List>(item, item);
    head = item;
  }

  template <class List, class Item>
  void unlink(Item& head, Item item) {
    const Item after = step<List>(item);
    tie<List>(step<List>(item, Sense::backward), after);
    if (head == item) head = after == item ? Item{} : after;
  }

  template <class List, class Item>
  void tie(Item before, Item after) {
    edit(List::ties(before).record).*List::ties(before).next = after;
    edit(List::ties(after).record).*List::ties(after).previous = before;
  }

  /// The record is in no surface's list yet.
  template <class Id>
  void enlist(Id id, Surface surface) {
    edit(id).surface = surface;
    append<InSurface<Id>>(edit(surface).*InSurface<Id>::head, id);
  }

  /// A surface dies with its last record.
  template <class Id>
  void delist(Id id) {
    const Surface surface = at(id).surface;
    unlink<InSurface<Id>>(edit(surface).*InSurface<Id>::head, id);
    if (at(surface) == SurfaceRecord{}) kill(surface);
  }

  template <class Id>
  void relist(Id id, Surface surface) {
    if (at(id).surface == surface) return;
    delist(id);
    enlist(id, surface);
  }

  /// Each live record of one type, by rising handle. The visitor may make and kill records.
  template <class Id>
  void for_each_record(auto&& visitor) const {
    for (std::uint32_t slot = 0; slot < limit(Of<Id>{}); ++slot) {
      if (contains(Id{slot})) visitor(Id{slot});
    }
  }
};

}  // namespace brepbench::mesh_joint
