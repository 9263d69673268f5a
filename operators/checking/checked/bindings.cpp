#include <brepbench/operators/checking/checked/bindings.hpp>

namespace brepbench::checked {
namespace {

/// Replaces each element in an operator's arguments by what `rename` says. None stays none.
template <class Rename>
struct Renamer {
  Rename rename;

  void operator()(std::string_view /*field*/, auto& value) { change(value); }

  template <ElementHandle H>
  H renamed(H handle) {
    return handle ? H{rename(Element{handle})} : handle;
  }
  Fan renamed(Fan fan) { return fan.is_ring() ? Fan{renamed(fan.ring())} : renamed(fan.blade()); }
  Nook renamed(Nook nook) {
    if (nook.is_feather()) return {renamed(nook.blade()), nook.side()};
    if (nook.kind() == NookKind::wire_end) return {renamed(nook.wire()), nook.end()};
    if (nook.kind() == NookKind::ring_side) return {renamed(nook.ring()), nook.side()};
    return Nook{renamed(nook.vertex())};
  }
  Part renamed(Part part) {
    if (part.is_side()) return {renamed(part.face()), part.side()};
    return part.is_wire() ? Part{renamed(part.wire())} : Part{renamed(part.vertex())};
  }

  template <class T>
  void change(T& value) {
    if constexpr (requires { renamed(value); }) {
      if (value) value = renamed(value);
    } else if constexpr (requires { value.begin(); }) {
      for (auto& item : value) change(item);
    } else if constexpr (requires { value.has_value(); }) {
      if (value) change(*value);
    } else if constexpr (std::is_class_v<T>) {
      T::fields(value, *this);
    }
  }
};

template <class Rename>
void rename_elements(Operator& op, Rename rename) {
  std::visit([&](auto& call) { Renamer<Rename>{rename}.change(call); }, op);
}

std::uint32_t& grown_to(std::vector<std::uint32_t>& entries, std::uint32_t at) {
  if (at >= entries.size()) entries.resize(at + 1, Bindings::none);
  return entries[at];
}

}  // namespace

void Bindings::clear() {
  for (auto& handles : handles_) handles.clear();
  for (auto& names : names_) names.clear();
}

void Bindings::clear(Kind kind) {
  handles_[static_cast<std::size_t>(kind)].clear();
  names_[static_cast<std::size_t>(kind)].clear();
}

void Bindings::bind(Element of_name, std::uint32_t to_handle) {
  const auto kind = static_cast<std::size_t>(of_name.kind);
  grown_to(handles_[kind], of_name.index) = to_handle;
  grown_to(names_[kind], to_handle) = of_name.index;
}

void Bindings::unbind(Element of_name) {
  if (is_bound(of_name)) names_[static_cast<std::size_t>(of_name.kind)][handle(of_name)] = none;
}

std::uint32_t Bindings::handle(Element of_name) const {
  const auto kind = static_cast<std::size_t>(of_name.kind);
  const std::uint32_t last =
      of_name.index < handles_[kind].size() ? handles_[kind][of_name.index] : none;
  if (last != none && (names_[kind][last] == of_name.index || names_[kind][last] == none)) {
    return last;
  }
  return static_cast<std::uint32_t>(names_[kind].size());
}

void Bindings::to_handles(const Numbering& names, Numbering& handles) const {
  const auto translate = [&]<class H>(const std::vector<H>& from, std::vector<H>& to) {
    const auto& known = handles_[static_cast<std::size_t>(kind_of(H{}))];
    // A structure without regions has none bound.
    to.resize(known.empty() ? 0 : from.size());
    for (std::size_t at = 0; at < to.size(); ++at) to[at] = H{known[from[at].index()]};
  };
  translate(names.vertices, handles.vertices);
  translate(names.edges, handles.edges);
  translate(names.blades, handles.blades);
  translate(names.loops, handles.loops);
  translate(names.faces, handles.faces);
  translate(names.regions, handles.regions);
}

void Bindings::to_handles(Operator& op) const {
  rename_elements(op, [&](Element of_name) { return handle(of_name); });
}

Element Bindings::to_names(Operator& op) const {
  const bool binds_regions = is_bound(unbounded_region);
  Element unbound;
  rename_elements(op, [&](Element element) {
    if (element.kind == Kind::region && !binds_regions) return unbounded_region.index();
    const std::uint32_t found = name(element.kind, element.index);
    if (found == none) unbound = element;
    return found;
  });
  return unbound;
}

Element name_of(Element number, const Numbering& names) {
  const auto among = [&](const auto& list) {
    return number.index < list.size() ? Element{list[number.index]} : Element{};
  };
  switch (number.kind) {
    case Kind::vertex:
      return among(names.vertices);
    case Kind::edge:
      return among(names.edges);
    case Kind::blade:
      return among(names.blades);
    case Kind::loop:
      return among(names.loops);
    case Kind::face:
      return among(names.faces);
    case Kind::region:
      return among(names.regions);
    case Kind::shell:
      break;
  }
  return number;
}

Violation in_names(Violation violation, const Numbering& names) {
  const auto is_gapless = [](const auto& list) {
    return list.empty() || list.back().index() + 1 == list.size();
  };
  const bool names_are_numbers = is_gapless(names.vertices) && is_gapless(names.edges) &&
                                 is_gapless(names.blades) && is_gapless(names.regions);
  if (!names_are_numbers) violation.message += ", as the snapshot numbers them";
  for (Element& element : violation.elements) element = name_of(element, names);
  return violation;
}

void rename_arguments(Operator& op, const std::function<std::uint32_t(Element)>& rename) {
  rename_elements(op, rename);
}

void list_elements(const Operator& op, std::vector<Element>& out) {
  Operator copy = op;
  rename_elements(copy, [&](Element element) { return out.emplace_back(element).index; });
}

}  // namespace brepbench::checked
