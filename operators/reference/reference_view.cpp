#include <brepbench/operators/reference/reference_view.hpp>

namespace brepbench {

bool ReferenceView::contains(Element name) const {
  switch (name.kind) {
    case Kind::vertex:
      return contains(Vertex{name.index});
    case Kind::edge:
      return contains(Edge{name.index});
    case Kind::loop:
      return contains(Loop{name.index});
    case Kind::face:
      return contains(Face{name.index});
    case Kind::shell:
      return contains(Shell{name.index});
    case Kind::region:
      return contains(Region{name.index});
    case Kind::blade:
      return contains(Blade{name.index});
  }
  return false;
}

std::uint32_t ReferenceView::limit(Of<Shell> /*kind*/) const {
  return static_cast<std::uint32_t>(bodies().shells.size());
}

std::vector<Blade> ReferenceView::blades(Edge of) const {
  return records_.radial_from(first_blade(of));
}

std::vector<Blade> ReferenceView::blades(Loop of) const {
  return records_.loop_from(is_ring(of) ? Fan{of} : Fan{first_blade(of)});
}

std::span<const Spoke> ReferenceView::spokes(Vertex at) const {
  return survey_.stars(records_).spokes[survey_.order(records_).vertices[at].index()];
}

std::vector<Fan> ReferenceView::fans(Vertex at) const {
  std::vector<Fan> found;
  found.reserve(8);
  for (const Spoke spoke : spokes(at)) {
    if (spoke.is_ring()) {
      found.emplace_back(spoke.ring());
      continue;
    }
    records_.for_each_blade(spoke.edge(), [&](Blade blade) {
      if (start_end(sense(blade)) == spoke.end()) found.emplace_back(blade);
    });
  }
  return found;
}

std::span<const Nook> ReferenceView::corners(Vertex at) const {
  return survey_.links(records_).corners[survey_.order(records_).vertices[at].index()];
}

std::span<const Nook> ReferenceView::disks(Nook nook) const {
  const reference::VertexLinks& links = survey_.links(records_);
  return links.disks[links.corner_of_disk[links.disk[nook]]];
}

bool ReferenceView::link_is_circle(Vertex at) const { return records_.is_circle(spokes(at)); }

std::span<const Shell> ReferenceView::shells(Region of) const {
  return bodies().of_regions[survey_.order(records_).regions[of].index()];
}

Shell ReferenceView::outer_shell(Region of) const {
  const std::span<const Shell> all = shells(of);
  return !all.empty() && is_outer(all.front()) ? all.front() : Shell{};
}

std::span<const Shell> ReferenceView::voids(Region of) const {
  return shells(of).subspan(outer_shell(of) ? 1 : 0);
}

bool ReferenceView::is_closed_manifold(std::uint32_t of_component) const {
  for (const Vertex each : names().vertices) {
    if (component(each) == of_component && !link_is_circle(each)) return false;
  }
  return std::ranges::none_of(names().blades, [&](Blade blade) {
    return component(start(blade)) == of_component && sense(blade) == sense(radial_next(blade));
  });
}

}  // namespace brepbench
