// The local conditions that several operators share.
#include <brepbench/operators/reference/trial.hpp>

namespace brepbench::reference {
namespace {

std::optional<Refusal> dead(const Records& records, ElementHandle auto name) {
  if (records.table(Of<decltype(name)>{}).contains(name)) return {};
  return Refusal{Cause::dead_element, name};
}

/// A live element for which `is_kind` holds.
template <ElementHandle H>
std::optional<Refusal> not_a(const Records& records, H name, bool (Records::*is_kind)(H) const) {
  if (const auto no = dead(records, name)) return no;
  if ((records.*is_kind)(name)) return {};
  return Refusal{Cause::wrong_kind, name};
}

/// Keeps the first refusal for the fields that it is shown. Fields with a role are checked later.
struct DeadArgumentFinder {
  const Records& records;
  std::optional<Refusal> found{};

  void operator()(std::string_view /*name*/, const auto& value) { look(value); }
  void operator()(std::string_view /*name*/, Blade /*wedge*/, WedgeField /*role*/) {}
  void operator()(std::string_view /*name*/, const auto& /*value*/, GlobalField /*role*/) {}

  void note(const std::optional<Refusal>& refusal) {
    if (!found) found = refusal;
  }

  template <class T>
  void look(const T& value) {
    if constexpr (ElementHandle<T>) {
      note(dead(records, value));
    } else if constexpr (std::is_enum_v<T>) {
      if (index(value) > 1) note(Refusal{Cause::unsupported});
    } else if constexpr (std::same_as<T, Fan>) {
      note(value.is_ring() ? not_a(records, value.ring(), &Records::is_ring)
                           : dead(records, value.blade()));
    } else if constexpr (std::same_as<T, Nook> || std::same_as<T, Part>) {
      note(unless_live(records, value));
    } else if constexpr (requires { value.begin(); }) {
      for (const auto& item : value) look(item);
    } else if constexpr (requires { value.has_value(); }) {
      if (value) look(*value);
    } else if constexpr (!std::same_as<T, bool>) {
      T::fields(value, *this);
    }
  }
  void look(Fan fan) { fan ? look<Fan>(fan) : note(Refusal{Cause::dead_element}); }
};

}  // namespace

std::optional<Refusal> dead_argument(const Records& records, const Operator& op) {
  DeadArgumentFinder finder{records};
  std::visit([&](const auto& call) { finder.look(call); }, op);
  return finder.found;
}

std::optional<Refusal> unless_live(const Records& records, Nook nook) {
  if (!nook) return Refusal{Cause::dead_element};
  if (nook.is_feather()) return dead(records, nook.blade());
  if (nook.kind() == NookKind::wire_end) return not_a(records, nook.wire(), &Records::is_wire);
  if (nook.kind() == NookKind::ring_side) return not_a(records, nook.ring(), &Records::is_ring);
  return not_a(records, nook.vertex(), &Records::is_lone);
}

std::optional<Refusal> unless_live(const Records& records, Part part) {
  if (!part) return Refusal{Cause::dead_element};
  if (part.is_side()) return dead(records, part.face());
  if (part.is_wire()) return not_a(records, part.wire(), &Records::is_wire);
  return not_a(records, part.vertex(), &Records::is_lone);
}

std::optional<Refusal> not_a_wedge(const Records& records, Edge edge, Blade wedge) {
  if (records.is_wire(edge)) {
    if (wedge) return Refusal{Cause::needless_argument, wedge, edge};
    return {};
  }
  if (!wedge) return Refusal{Cause::not_on_edge, edge};
  if (const auto no = dead(records, wedge)) return no;
  if (records.blades[wedge].edge != edge) return Refusal{Cause::not_on_edge, wedge, edge};
  return {};
}

std::optional<Refusal> not_an_end(const Records& records, Edge edge, Vertex vertex) {
  if (records.vertex(edge, end_at(records, edge, vertex)) == vertex) return {};
  return Refusal{Cause::not_an_end, vertex, edge};
}

std::optional<Refusal> in_use(const Records& records, Vertex vertex) {
  if (records.spokes(vertex).size() == 1) return {};
  return Refusal{Cause::vertex_in_use, vertex};
}

}  // namespace brepbench::reference
