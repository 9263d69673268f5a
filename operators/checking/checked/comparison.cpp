// How a lockstep structure is compared with the reference.
#include <brepbench/operators/checking/checked/lockstep_structure.hpp>
#include <brepbench/operators/checking/plugin/declared_traits.hpp>
#include <brepbench/operators/model/snapshot/canonical.hpp>

#include <tuple>

namespace brepbench::checked {
namespace {

std::string answer_in_words(Kind kind, std::span<const std::uint32_t> answer) {
  std::string text = "[";
  for (const std::uint32_t name : answer) {
    text.append(text.size() > 1 ? " " : "").append(to_string(Element{kind, name}));
  }
  return text + ']';
}

Violation wrong_answer(const std::string& what, Element from, const std::string& expected,
                       const std::string& found) {
  return {Invariant::query, what + ": expected " + expected + ", found " + found, {from}};
}

std::string shell_in_words(const Shells& shells, Shell shell, const Numbering& names) {
  if (shell.index() >= shells.rows.size()) return "no shell";
  const Shells::Row& row = shells.rows[shell.index()];
  return to_string(shell) + (row.is_outer ? ", the outer shell of " : ", a void of ") +
         to_string(name_of(row.region, names));
}

/// Names the first part whose shell differs.
Violation shell_difference(const Reference& model, const Shells& expected, const Shells& found) {
  const Numbering& names = model.names();
  std::vector<Part> parts;
  for (std::size_t at = 0; at < std::min(names.faces.size(), found.of_face.size()); ++at) {
    parts.insert(parts.end(), {{Face{at}, Side::front}, {Face{at}, Side::back}});
  }
  for (std::size_t at = 0; at < std::min(names.edges.size(), found.of_edge.size()); ++at) {
    parts.emplace_back(Edge{at});
  }
  for (std::size_t at = 0; at < std::min(names.vertices.size(), found.of_vertex.size()); ++at) {
    parts.emplace_back(Vertex{at});
  }
  for (const Part part : parts) {
    const std::string right = shell_in_words(expected, expected.of(part), names);
    const std::string stored = shell_in_words(found, found.of(part), names);
    if (right == stored) continue;
    std::string violation = "shell";
    if (part.is_side()) violation.append(" of the ").append(to_string(part.side()));
    violation.append(": expected ").append(right).append("; found ").append(stored);
    return {Invariant::traced_shells, violation, {name_of(element_of(part), names)}};
  }
  return {Invariant::traced_shells, "number of shells: expected " +
                                        std::to_string(expected.rows.size()) + ", found " +
                                        std::to_string(found.rows.size())};
}

}  // namespace

std::optional<Violation> LockstepStructure::compare(const Reference& model,
                                                    const Expectation& expected) {
  bindings_.to_handles(model.names(), order_);
  if (auto violation = subject_->read(order_, reading_)) return violation;

  const Snapshot& found = reading_.snapshot;
  if (found.has_regions() != has_regions(plugin_->domain) ||
      found.has_corners != plugin_->stores_corners) {
    return Violation{Invariant::snapshot, "its regions or corners are not as its plug-in declares"};
  }
  std::optional<Violation> difference =
      plugin_->chooses_handles
          ? first_difference(model.snapshot(), with_directions_of(model.snapshot(), found))
          : first_difference(model.snapshot(), found);
  if (difference) return in_names(std::move(*difference), model.names());
  if (const auto [stored, given] = std::ranges::mismatch(reading_.loop_handles, order_.loops);
      stored != reading_.loop_handles.end() && given != order_.loops.end()) {
    return Violation{Invariant::snapshot,
                     "two loops have changed places",
                     {bindings_.name(*given), bindings_.name(*stored)}};
  }
  if (found.has_regions()) {
    if (reading_.shells != expected.shells()) {
      return shell_difference(model, expected.shells(), reading_.shells);
    }
    bindings_.clear(Kind::shell);
    for (std::uint32_t shell = 0; shell < reading_.shell_handles.size(); ++shell) {
      bindings_.bind(Shell{shell}, reading_.shell_handles[shell].index());
    }
  }
  return compare_answers(model, expected);
}

std::optional<Violation> LockstepStructure::compare_answers(const Reference& model,
                                                            const Expectation& expected) {
  const std::span<const Question> questions = expected.questions();
  for (std::size_t at = 0; at < questions.size(); ++at) {
    const Question& question = questions[at];
    const auto [from, to, ordered] = question;
    if (!has_regions(plugin_->domain) && std::max(from.kind, to) >= Kind::shell) continue;
    answer_.clear();
    subject_->query({from.kind, bindings_.handle(from)}, to, answer_);
    for (std::uint32_t& result : answer_) result = bindings_.name(to, result);
    const std::span<const std::uint32_t> right = expected.answer(at);
    if (std::ranges::equal(answer_, right)) continue;
    normalize(question, answer_);
    if (std::ranges::equal(answer_, right)) continue;
    const bool has_own_order = plugin_->chooses_handles && from.kind == Kind::edge;
    if (has_own_order && std::ranges::is_permutation(answer_, right)) continue;
    return wrong_answer(std::string{to_string(from.kind)} + " -> " + std::string{to_string(to)},
                        from, answer_in_words(to, right), answer_in_words(to, answer_));
  }
  for (const Blade blade : expected.blades()) {
    if (auto violation = compare_steps(model, blade)) return violation;
  }
  return {};
}

std::optional<Violation> LockstepStructure::compare_steps(const Reference& model,
                                                          Blade blade) const {
  const Blade handle = bindings_.handle(blade);
  for (const auto& [step, what, right] :
       {std::tuple{BladeStep::next, "next", model.next(blade)},
        std::tuple{BladeStep::previous, "previous", model.previous(blade)},
        std::tuple{BladeStep::radial_next, "radial next", model.radial_next(blade)},
        std::tuple{BladeStep::radial_previous, "radial previous", model.radial_previous(blade)}}) {
    const Blade found = bindings_.name(subject_->step(step, handle));
    if (found != right)
      return wrong_answer(what, blade, to_string(Element{right}), to_string(Element{found}));
  }
  for (const Side side : {Side::front, Side::back}) {
    const Feather from{blade, side};
    for (const auto& [step, what, right] :
         {std::tuple{FeatherStep::across_wedge, "across the wedge from ", model.across_wedge(from)},
          std::tuple{FeatherStep::next_in_disk, "next in the disk after ",
                     model.next_in_disk(from)}}) {
      const Feather reached = subject_->step(step, {handle, side});
      const Feather found{bindings_.name(reached.blade()), reached.side()};
      if (found == right) continue;
      return wrong_answer(what + to_string(Nook{from}), blade, to_string(Nook{right}),
                          to_string(Nook{found}));
    }
  }
  return {};
}

}  // namespace brepbench::checked
