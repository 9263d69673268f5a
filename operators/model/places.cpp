#include <brepbench/operators/model/places.hpp>

namespace brepbench {
namespace {

std::string qualified_name(Element element, std::string_view qualifier) {
  std::string text = to_string(element);
  if (element) text.append(1, '.').append(qualifier);
  return text;
}

}  // namespace

Element element_of(Fan fan) {
  if (!fan) return {};
  return fan.is_ring() ? Element{fan.ring()} : Element{fan.blade()};
}

Element element_of(Spoke spoke) {
  if (!spoke) return {};
  return spoke.is_ring() ? Element{spoke.ring()} : Element{spoke.edge()};
}

Element element_of(Nook nook) {
  if (!nook) return {};
  if (nook.is_feather()) return nook.blade();
  if (nook.kind() == NookKind::wire_end) return nook.wire();
  return nook.kind() == NookKind::ring_side ? Element{nook.ring()} : Element{nook.vertex()};
}

Element element_of(Part part) {
  if (!part) return {};
  if (part.is_side()) return part.face();
  return part.is_wire() ? Element{part.wire()} : Element{part.vertex()};
}

std::string_view to_string(Side side) { return side == Side::front ? "front" : "back"; }
std::string_view to_string(End end) { return end == End::zero ? "0" : "1"; }
std::string_view to_string(Sense sense) { return sense == Sense::forward ? "forward" : "backward"; }

std::string to_string(Fan fan) { return to_string(element_of(fan)); }

std::string to_string(Spoke spoke) {
  if (spoke.is_ring()) return to_string(element_of(spoke));
  return qualified_name(element_of(spoke), to_string(spoke.end()));
}

std::string to_string(Nook nook) {
  if (nook.kind() == NookKind::lone_vertex) return to_string(element_of(nook));
  const bool is_wire_end = nook.kind() == NookKind::wire_end;
  return qualified_name(element_of(nook),
                        is_wire_end ? to_string(nook.end()) : to_string(nook.side()));
}

std::string to_string(Part part) {
  if (!part.is_side()) return to_string(element_of(part));
  return qualified_name(element_of(part), to_string(part.side()));
}

}  // namespace brepbench
