// How a lockstep structure carries out calls. comparison.cpp has how it is checked.
#include <brepbench/operators/checking/checked/lockstep_structure.hpp>
#include <brepbench/operators/checking/plugin/declared_traits.hpp>
#include <brepbench/operators/checking/script/script.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>

namespace brepbench::checked {
namespace {

Violation wrongly_made(const std::string& what, Element name) {
  return {Invariant::count_change, what, name ? std::vector{name} : std::vector<Element>{}};
}

std::size_t count_blades(std::span<const Element> elements) {
  return std::ranges::count(elements, Kind::blade, &Element::kind);
}

}  // namespace

LockstepStructure::LockstepStructure(const LockstepStructure& other) : plugin_(other.plugin_) {
  *this = other;
}

LockstepStructure& LockstepStructure::operator=(const LockstepStructure& other) {
  if (this == &other) return *this;
  const bool are_alike = plugin_ == other.plugin_ && subject_ && other.subject_;
  if (!are_alike || !subject_->assign(*other.subject_)) {
    subject_ = other.subject_ ? other.subject_->clone() : nullptr;
  }
  plugin_ = other.plugin_;
  bindings_ = other.bindings_;
  calls_taken_ = other.calls_taken_;
  order_ = other.order_;
  reading_ = other.reading_;
  return *this;
}

std::optional<Violation> LockstepStructure::load(const Reference& model) {
  subject_ = plugin_->make();
  bindings_.clear();
  const Numbering& names = model.names();
  const Numbering handles = names.vertices.empty() ? Numbering{.regions = {unbounded_region}}
                                                   : subject_->load(model.snapshot());
  std::optional<Violation> violation;
  const auto bind_all = [&]<class H>(const std::vector<H>& of_names, const std::vector<H>& to) {
    if (!violation && of_names.size() != to.size()) {
      violation = {Invariant::snapshot, "the load returned " + std::to_string(to.size()) + " " +
                                            std::string{to_string(kind_of(H{}))} +
                                            " handles, not " + std::to_string(of_names.size())};
    }
    for (std::size_t at = 0; !violation && at < to.size(); ++at)
      violation = bind(of_names[at], to[at]);
  };
  bind_all(names.vertices, handles.vertices);
  bind_all(names.edges, handles.edges);
  bind_all(names.blades, handles.blades);
  bind_all(names.loops, handles.loops);
  bind_all(names.faces, handles.faces);
  if (has_regions(plugin_->domain)) bind_all(names.regions, handles.regions);
  return violation ? violation : subject_->check();
}

AnyOutcome LockstepStructure::call(const Operator& op) {
  translated_ = op;
  bindings_.to_handles(translated_);
  return subject_->apply(translated_);
}

std::optional<Violation> LockstepStructure::follow(const Operator& op, const Reference& after,
                                                   const Change& change, const Made& made,
                                                   Operator& inverse) {
  AnyOutcome outcome = call(op);
  if (!outcome && plugin_->declines && outcome.refusal().cause == Cause::unsupported) {
    std::optional<Violation> violation = expect_unchanged(op);
    sit_out();
    return violation;
  }
  if (!outcome) {
    Refusal refusal = outcome.refusal();
    for (Element* element : {&refusal.first, &refusal.second}) {
      element->index = bindings_.name(element->kind, element->index);
    }
    return Violation{Invariant::refused_valid_call,
                     "`" + to_string(op) + "` is valid, but was refused: " + to_string(refusal)};
  }
  ++calls_taken_;
  if (auto violation = subject_->check()) return violation;
  if (plugin_->chooses_handles) {
    std::optional<Violation> violation = compare_polygons(op, after, made);
    sit_out();
    return violation;
  }

  for (const Element name : change.died) bindings_.unbind(name);
  for (const Element name : change.remade) bindings_.unbind(name);
  const Made handles = outcome->made;
  if (auto violation = bind_made(made, handles)) return violation;
  if (auto violation = bind_blades(op, after, change, made.blade, handles.blade)) return violation;

  inverse = (*std::move(outcome)).inverse;
  if (const Element unbound = bindings_.to_names(inverse)) {
    return Violation{Invariant::inverse,
                     "the inverse holds the handle " + to_string(unbound) + ", which is not live"};
  }
  return {};
}

// Only the two vertices of a split or a merge may have each other's handles.
std::optional<Violation> LockstepStructure::compare_polygons(const Operator& op,
                                                             const Reference& after,
                                                             const Made& made) {
  const Numbering handles = subject_->handles();
  if (auto violation = subject_->read(handles, second_reading_)) return violation;
  const std::vector<Vertex>& names = after.names().vertices;
  const auto number_of = [&](Vertex name) {
    const auto found = std::ranges::lower_bound(names, name);
    return found != names.end() && *found == name ? Vertex{found - names.begin()} : Vertex{};
  };
  std::vector<Vertex> numbers;
  numbers.reserve(handles.vertices.size());
  for (const Vertex handle : handles.vertices) numbers.push_back(number_of(bindings_.name(handle)));
  for (std::size_t number = 0; number < names.size(); ++number) {
    const auto nameless = std::ranges::find(numbers, Vertex{});
    if (nameless == numbers.end()) break;
    if (std::ranges::count(numbers, Vertex{number}) == 0) *nameless = Vertex{number};
  }
  if (has_same_polygons(after.snapshot(), second_reading_.snapshot, numbers)) return {};
  if (std::holds_alternative<SplitVertex>(op)) {
    const Vertex zero = number_of(after.vertex(made.edge, End::zero));
    const Vertex one = number_of(after.vertex(made.edge, End::one));
    for (Vertex& number : numbers) number = number == zero ? one : number == one ? zero : number;
    if (has_same_polygons(after.snapshot(), second_reading_.snapshot, numbers)) return {};
  }
  return Violation{Invariant::snapshot,
                   "after `" + to_string(op) + "` its faces are not those of the reference"};
}

std::optional<Violation> LockstepStructure::bind(Element name, Element handle) {
  if (!name && !handle) return {};
  const std::string_view kind = to_string(name.kind);
  if (!name)
    return wrongly_made("it reports a new " + std::string{kind} + " that it cannot have made", {});
  if (handle.index >= max_elements)
    return wrongly_made("it reports no new " + std::string{kind}, name);
  const Element holder{name.kind, bindings_.name(name.kind, handle.index)};
  if (holder)
    return wrongly_made("it gives a new element the handle of " + to_string(holder), name);
  bindings_.bind(name, handle.index);
  return {};
}

std::optional<Violation> LockstepStructure::bind_made(const Made& names, const Made& handles) {
  if (auto violation = bind(names.vertex, handles.vertex)) return violation;
  if (auto violation = bind(names.edge, handles.edge)) return violation;
  if (auto violation = bind(names.loop, handles.loop)) return violation;
  if (auto violation = bind(names.face, handles.face)) return violation;
  return has_regions(plugin_->domain) ? bind(names.region, handles.region)
                                      : std::optional<Violation>{};
}

std::optional<Violation> LockstepStructure::bind_blades(const Operator& op, const Reference& after,
                                                        const Change& change, Blade name,
                                                        Blade handle) {
  if (!name || !handle) return bind(name, handle);
  if (std::holds_alternative<SplitEdge>(op)) {
    // Any new blade may be reported, but each has an old neighbour in its loop.
    const Edge edge = after.edge(name);
    for (const Blade blade : after.blades(edge)) {
      const bool by_next = after.edge(after.next(blade)) != edge;
      const Blade old = bindings_.handle(by_next ? after.next(blade) : after.previous(blade));
      const Blade found = subject_->step(by_next ? BladeStep::previous : BladeStep::next, old);
      if (auto violation = bind(blade, found)) return violation;
    }
    const Blade reported = bindings_.name(handle);
    if (reported && after.edge(reported) == edge) return {};
    return wrongly_made("the blade that it reports is not on the new edge", edge);
  }
  const bool is_sheet =
      std::holds_alternative<SpanCycle>(op) || std::holds_alternative<CloseRegion>(op);
  for (std::size_t left = count_blades(change.born) + count_blades(change.remade);; --left) {
    if (auto violation = bind(name, handle); violation || left == 1) return violation;
    name = is_sheet ? after.next(name) : after.radial_next(name);
    handle = subject_->step(is_sheet ? BladeStep::next : BladeStep::radial_next, handle);
  }
}

std::optional<Violation> LockstepStructure::resist(const Operator& op, const Refusal& expected) {
  const AnyOutcome outcome = call(op);
  if (outcome) {
    return Violation{Invariant::accepted_bad_call,
                     "`" + to_string(op) + "` was accepted, although " + to_string(expected)};
  }
  if (scope_of(expected.cause) == Scope::structure && outcome.refusal().cause != expected.cause) {
    return Violation{Invariant::refused_valid_call,
                     "`" + to_string(op) + "` was refused as " +
                         std::string{to_string(outcome.refusal().cause)} + ", not as " +
                         std::string{to_string(expected.cause)}};
  }
  return expect_unchanged(op);
}

std::optional<Violation> LockstepStructure::expect_unchanged(const Operator& op) {
  std::optional<Violation> violation = subject_->check();
  if (!violation) violation = subject_->read(order_, second_reading_);
  if (!violation && second_reading_.snapshot != reading_.snapshot) {
    violation = first_difference(reading_.snapshot, second_reading_.snapshot);
  }
  if (!violation && (second_reading_.shells != reading_.shells ||
                     second_reading_.shell_handles != reading_.shell_handles ||
                     second_reading_.loop_handles != reading_.loop_handles)) {
    violation = Violation{Invariant::snapshot, "its shells or loops are other ones"};
  }
  if (!violation) return {};
  return Violation{Invariant::refusal_changes_nothing,
                   "`" + to_string(op) + "` was refused, and then " + to_string(*violation)};
}

}  // namespace brepbench::checked
