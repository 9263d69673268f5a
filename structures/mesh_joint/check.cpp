#include <brepbench/structures/mesh_joint/mesh_joint.hpp>

namespace brepbench {

using namespace mesh_joint;

/// Each stage relies only on what the earlier ones have checked.
class MeshJoint::Checker {
 public:
  explicit Checker(const MeshJoint& body) : m_(body) {}

  std::optional<Violation> check() && {
    violation_ = m_.check_links();
    each<Face>(&Checker::triangle_fault);
    each<Border>(&Checker::border_fault);
    each<Edge>(&Checker::edge_fault);
    check_node_lists();
    check_mesh_lists();
    check_attribute_lists();
    each<MeshEdge>(&Checker::chain_fault);
    each<Joint>(&Checker::joint_fault);
    if (m_.loops_are_whole_) each<MeshEdge>(&Checker::loop_fault);
    return violation_;
  }

 private:
  template <class Id>
  void each(const char* (Checker::*fault)(Id) const) {
    if (violation_) return;
    violation_ =
        m_.check_each<Id>([&](Id id, const auto& /*record*/) { return (this->*fault)(id); });
  }

  /// Each owner's circular list closes, and `belongs(item, owner)` holds on the way; it is asked
  /// about any value. All the circular lists together have `members` items.
  template <class List, class Record, class Item>
  void rings(Item Record::* head, std::size_t members, auto belongs) {
    if (violation_) return;
    using Owner = typename Record::Id;
    violation_ = m_.check_each<Owner>([&](Owner owner, const Record& record) {
      const bool closes = m_.for_each_in<List>(record.*head, [&](Item item) {
        if (members-- == 0 || !belongs(item, owner)) return false;
        const Item after = m_.step<List>(item);
        return belongs(after, owner) && m_.step<List>(after, Sense::backward) == item;
      });
      return closes ? nullptr : "one of its lists is broken, or holds another's record";
    });
    if (!violation_ && members != 0) {
      violation_ = records_violation(std::string{Record::name} + ": a list lacks a member");
    }
  }

  /// The same, for members that name their owner in a field.
  template <class List, class Record, class Item>
  void owned_rings(Item Record::* head, auto owner_of) {
    std::size_t members = 0;
    m_.for_each_record<Item>([&](Item item) { members += owner_of(m_.at(item)) ? 1 : 0; });
    rings<List>(head, members, [&](Item item, typename Record::Id owner) {
      return m_.contains(item) && owner_of(m_.at(item)) == owner;
    });
  }

  void check_node_lists() {
    rings<EdgesAtNode>(
        &NodeRecord::edges, 2 * m_.pool<Edge>().live_count(), [&](Spoke spoke, Vertex node) {
          return !spoke.is_ring() && m_.contains(spoke.edge()) && vertex_of(m_, spoke) == node;
        });
    rings<TrianglesAtNode>(
        &NodeRecord::triangles, 3 * m_.pool<Face>().live_count(),
        [&](Blade side, Vertex node) { return m_.contains(side) && m_.start(side) == node; });
  }

  void check_mesh_lists() {
    for_each_listed_type([&]<class Id>(Id /*none*/) {
      owned_rings<InSurface<Id>>(InSurface<Id>::head, [](const auto& r) { return r.surface; });
    });
    owned_rings<InChain>(&MeshEdgeRecord::borders, [](const auto& r) { return r.mesh_edge; });
    owned_rings<InLoop>(&MeshLoopRecord::mesh_edges, [](const auto& r) { return r.loop; });
    owned_rings<InJoint>(&JointRecord::mesh_edges, [](const auto& r) { return r.joint.target(); });
    each<Surface>(&Checker::surface_fault);
  }

  void check_attribute_lists() {
    using R = AttributeNodeRecord;
    owned_rings<OnHost>(&EdgeRecord::attributes, [](const R& r) { return r.host.get_if<Edge>(); });
    owned_rings<OnHost>(&TriangleRecord::attributes,
                        [](const R& r) { return r.host.get_if<Face>(); });
    owned_rings<OnCurve>(&AttributeCurveRecord::nodes, [](const R& r) { return r.curve; });
  }

  [[nodiscard]] const char* triangle_fault(Face triangle) const {
    for (const Blade side : sides_of(triangle)) {
      const SideLink link = m_.link(side);
      if (link.is_border() ? m_.at(link.border()).side != side
                           : m_.plain_triangle(link.edge(), link.sense()) != triangle) {
        return "an edge or border of it does not name it";
      }
      if (m_.start(side) == m_.start(next(side))) return "it has a node twice";
    }
    return nullptr;
  }

  [[nodiscard]] const char* border_fault(Border border) const {
    const BorderRecord& record = m_.at(border);
    if (!m_.contains(record.side) ||
        m_.link(record.side) != SideLink{border, m_.sense(record.side)}) {
      return "its triangle does not name it";
    }
    if (!m_.border_on(record.edge)) return "its edge knows of no border";
    const bool same = m_.at(triangle_of(record.side)).surface == m_.at(record.mesh_edge).surface;
    return same ? nullptr : "its triangle and its mesh edge are in different surfaces";
  }

  [[nodiscard]] const char* edge_fault(Edge edge) const {
    const EdgeRecord& record = m_.at(edge);
    if (const Border border = m_.border_on(edge)) {
      return record.right || m_.at(border).edge != edge ? "its border is not its own" : nullptr;
    }
    if (record.right.holds<Border>()) return "it has a border on its right";
    for (const Sense sense : {Sense::forward, Sense::backward}) {
      const Blade side = m_.plain_side(edge, sense);
      if (!side) continue;
      if (!m_.contains(side) || m_.link(side) != SideLink{edge, sense}) {
        return "its triangle does not name it";
      }
      if (m_.at(triangle_of(side)).surface != record.surface) return "it is in another surface";
    }
    return nullptr;
  }

  [[nodiscard]] const char* surface_fault(Surface surface) const {
    return m_.at(surface) == SurfaceRecord{} ? "it is empty" : nullptr;
  }

  [[nodiscard]] const char* chain_fault(MeshEdge mesh_edge) const {
    const MeshEdgeRecord& record = m_.at(mesh_edge);
    const bool is_alone =
        record.next_in_joint == mesh_edge && record.previous_in_joint == mesh_edge;
    if (is_alone == static_cast<bool>(record.joint)) return "just a joint has several mesh edges";
    if (record.loop && m_.at(record.loop).surface != record.surface) {
      return "its loop is in another surface";
    }
    if (m_.length<InChain>(record.borders) > longest_mesh_edge) return "it is too long";
    const bool connected = m_.for_each_in<InChain>(record.borders, [&](Border border) {
      const Border after = m_.step<InChain>(border);
      return after == record.borders ||
             m_.start(next(m_.at(border).side)) == m_.start(m_.at(after).side);
    });
    return connected ? nullptr : "its borders do not follow each other";
  }

  [[nodiscard]] const char* joint_fault(Joint joint) const {
    const MeshEdge first = m_.at(joint).mesh_edges;
    const Border borders = m_.at(first).borders;
    const bool one_to_one = m_.for_each_in<InJoint>(first, [&](MeshEdge member) {
      const bool aligned = m_.alignment(first, member) == Sense::forward;
      return m_.length<InChain>(m_.at(member).borders) == m_.length<InChain>(borders) &&
             m_.for_each_in<InChain>(borders, [&](Border border) {
               const BorderRecord& own = m_.at(border);
               const BorderRecord& other = m_.at(m_.partner(border, member));
               return own.edge == other.edge &&
                      (m_.sense(own.side) == m_.sense(other.side)) == aligned;
             });
    });
    return one_to_one ? nullptr : "its mesh edges do not lie one to one, as their flags say";
  }

  [[nodiscard]] const char* loop_fault(MeshEdge mesh_edge) const {
    const MeshEdgeRecord& record = m_.at(mesh_edge);
    if (!record.loop) return "it is in no loop";
    const Blade last = m_.at(m_.first<InChain>(record.borders, Sense::backward)).side;
    const Blade following = m_.at(m_.at(m_.step<InLoop>(mesh_edge)).borders).side;
    return m_.start(next(last)) == m_.start(following) ? nullptr : "its loop has a gap after it";
  }

  const MeshJoint& m_;
  std::optional<Violation> violation_;
};

std::optional<Violation> MeshJoint::check() const { return Checker{*this}.check(); }

}  // namespace brepbench
