#pragma once

#include <brepbench/operators/checking/plugin/plugin.hpp>
#include <brepbench/operators/model/invariants/invariants.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>
#include <brepbench/operators/reference/reference.hpp>

namespace brepbench::test {

/// A second reference as a structure. It has names of its own for what an inverse makes anew, so
/// undoing on it shows whether the inverses restore the model.
class ReferenceSubject : public Subject {
 public:
  [[nodiscard]] std::unique_ptr<Subject> clone() const override {
    return std::make_unique<ReferenceSubject>(*this);
  }
  Numbering load(const Snapshot& snapshot) override {
    return (model_ = Reference{snapshot}).names();
  }
  AnyOutcome apply(const Operator& op) override { return model_.apply(op); }
  [[nodiscard]] std::optional<Violation> check() const override {
    return check_well_formed(model_.snapshot());
  }
  [[nodiscard]] Numbering handles() const override { return model_.names(); }
  void query(Element from, Kind to, std::vector<std::uint32_t>& out) const override {
    model_.query(from, to, out);
  }
  [[nodiscard]] Storage storage() const override { return {}; }

  [[nodiscard]] Blade step(BladeStep step, Blade from) const override {
    return std::array{model_.next(from), model_.previous(from), model_.radial_next(from),
                      model_.radial_previous(from)}[static_cast<std::size_t>(step)];
  }
  [[nodiscard]] Feather step(FeatherStep step, Feather from) const override {
    return step == FeatherStep::across_wedge ? model_.across_wedge(from)
                                             : model_.next_in_disk(from);
  }

  [[nodiscard]] std::optional<Violation> read(const Numbering& order, Reading& out) const override {
    if (order.blades.size() != model_.names().blades.size()) {
      return Violation{Invariant::snapshot, "the order does not list the live blades"};
    }
    out = {};
    read_cells(order, out.snapshot);
    read_faces(order, out);
    for (const Vertex vertex : order.vertices) {
      for (const Nook corner : model_.corners(vertex)) {
        for (const Nook disk : model_.disks(corner)) {
          out.snapshot.shared_corners.items.push_back(numbered(disk, order, out.loop_handles));
        }
        out.snapshot.shared_corners.close_list();
      }
    }
    canonicalize(out.snapshot, out.loop_handles);
    out.shells = shells_of(out.snapshot);
    out.shell_handles.resize(out.shells.rows.size());
    for (std::size_t shell = 0; shell < out.shell_handles.size(); ++shell) {
      const Part part = model_.parts(Shell{shell}).front();
      const Part place = part.is_side()   ? Part{number(order.faces, part.face()), part.side()}
                         : part.is_wire() ? Part{number(order.edges, part.wire())}
                                          : Part{number(order.vertices, part.vertex())};
      out.shell_handles[out.shells.of(place).index()] = Shell{shell};
    }
    return {};
  }

 private:
  template <class H>
  static H number(const std::vector<H>& order, H handle) {
    return handle ? H{std::find(order.begin(), order.end(), handle) - order.begin()} : handle;
  }

  static Nook numbered(Nook nook, const Numbering& order, const std::vector<Loop>& loops) {
    if (nook.is_feather()) return {number(order.blades, nook.blade()), nook.side()};
    if (nook.kind() == NookKind::wire_end) return {number(order.edges, nook.wire()), nook.end()};
    if (nook.kind() == NookKind::ring_side) return {number(loops, nook.ring()), nook.side()};
    return Nook{number(order.vertices, nook.vertex())};
  }

  void read_blades(const std::vector<Blade>& blades, const Numbering& order,
                   Lists<Blade>& out) const {
    for (const Blade blade : blades) out.items.push_back(number(order.blades, blade));
    out.close_list();
  }

  void read_cells(const Numbering& order, Snapshot& out) const {
    out.region_count = static_cast<std::uint32_t>(order.regions.size());
    for (const Vertex vertex : order.vertices) {
      out.vertices.push_back({number(order.regions, model_.region(Part{vertex}))});
    }
    for (const Edge edge : order.edges) {
      out.edges.push_back({{number(order.vertices, model_.vertex(edge, End::zero)),
                            number(order.vertices, model_.vertex(edge, End::one))},
                           number(order.regions, model_.region(Part{edge}))});
      read_blades(model_.blades(edge), order, out.radial);
    }
    for (const Blade blade : order.blades) {
      out.blades.push_back({number(order.edges, model_.edge(blade)), model_.sense(blade)});
    }
  }

  void read_faces(const Numbering& order, Reading& out) const {
    for (const Loop loop : order.loops) {
      const Face face = model_.face(loop);
      if (!model_.is_hole(loop)) {
        out.snapshot.faces.push_back(
            {{number(order.regions, model_.region(Part{face, Side::front})),
              number(order.regions, model_.region(Part{face, Side::back}))},
             number(order.loops, loop),
             0});
      }
      ++out.snapshot.faces.back().loop_count;
      out.snapshot.loops.push_back(
          {number(order.faces, face), number(order.vertices, model_.ring_vertex(loop))});
      read_blades(model_.blades(loop), order, out.snapshot.loop_blades);
    }
    out.loop_handles = order.loops;
  }

  Reference model_;
};

/// A plug-in with every operator.
template <class Model>
Plugin plugin_of(Domain domain = Domain::complex) {
  return {
      "second reference", "", domain, true, OperatorSet{}.set(), []() -> std::unique_ptr<Subject> {
        return std::make_unique<Model>();
      }};
}

}  // namespace brepbench::test
