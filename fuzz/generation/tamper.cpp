#include <brepbench/fuzz/generation/tamper.hpp>

#include <brepbench/fuzz/generation/proposals.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

/// A list that has items can be wrong in the most ways, and a changed flag is seldom wrong.
template <class Field>
std::uint32_t odds_of(const Field& field) {
  if constexpr (requires { field.empty(); }) {
    return field.empty() ? 3 : 12;
  } else {
    return std::is_class_v<Field> ? 3 : 1;
  }
}

/// Changes one value somewhere inside an argument.
class Tamperer {
 public:
  explicit Tamperer(Picker& pick) : pick_(pick), model_(pick.model), choices_(pick.choices) {}

  template <class Record>
    requires requires(Record record) { Record::fields(record, [](auto, auto&) {}); }
  void change(Record& record) {
    std::uint32_t total = 0;
    Record::fields(record, [&](std::string_view, auto& field) { total += odds_of(field); });
    const std::uint32_t chosen = choices_.below(total);
    Record::fields(record, [&](std::string_view, auto& field) {
      const std::uint32_t top = std::exchange(total, total - odds_of(field));
      if (total <= chosen && chosen < top) change(field);
    });
  }

  template <class Item>
  void change(std::vector<Item>& items) {
    const std::uint32_t way = items.empty() ? 0 : choices_.below(4);
    if (way == 0) change(items.emplace_back());
    if (way == 1) change(items[choices_.below(items.size())]);
    if (way == 2) items.push_back(choices_.pick(items));
    if (way == 3) items.erase(items.begin() + choices_.below(items.size()));
  }

  template <class Value>
  void change(std::optional<Value>& value) {
    if (value && choices_.one_in(3)) return value.reset();
    change(value ? *value : value.emplace());
  }

  template <class Flag>
    requires std::is_enum_v<Flag>
  void change(Flag& flag) {
    flag = opposite(flag);
  }
  static void change(bool& flag) { flag = !flag; }

  template <ElementHandle H>
  void change(H& name) {
    name = choices_.one_in(16) ? H{} : any<H>();
  }

  // A blade from anywhere fails the first condition, and the later ones would go untried.
  void change(Blade& blade) {
    if (!model_.contains(blade) || choices_.flip()) return change<Blade>(blade);
    blade = choices_.one_in(3) ? model_.radial_next(blade) : model_.next(blade);
  }

  void change(Fan& fan) { fan = choices_.one_in(4) ? Fan{any<Loop>()} : Fan{any<Blade>()}; }

  void change(Nook& nook) {
    nook =
        choices_.pick(std::array{Nook{any<Blade>(), Side::front}, Nook{any<Blade>(), Side::back},
                                 Nook{any<Edge>(), choices_.either<End>()},
                                 Nook{any<Loop>(), choices_.either<Side>()}, Nook{lone_or_any()}});
  }

  void change(Part& part) {
    part = choices_.pick(std::array{Part{any<Face>(), Side::front}, Part{any<Face>(), Side::back},
                                    Part{any<Edge>()}, Part{lone_or_any()}});
  }

 private:
  Vertex lone_or_any() {
    const Vertex lone = pick_.lone_vertex();
    return lone && !choices_.one_in(3) ? lone : any<Vertex>();
  }

  /// Usually live; otherwise dead or never given.
  template <ElementHandle H>
  H any() {
    const bool wants_live = !choices_.one_in(6);
    H name;
    for (int tries = 0; tries < 8 && (!name || model_.contains(name) != wants_live); ++tries) {
      name = H{choices_.below(model_.limit(Of<H>{}) + 1)};
    }
    return name;
  }

  Picker& pick_;
  const Reference& model_;
  Choices& choices_;
};

const Operator& blank_call(std::size_t kind) {
  static const auto blanks = []<class... Ops>(Of<std::variant<Ops...>>) {
    return std::array{Operator{Ops{}}...};
  }(Of<Operator>{});
  return blanks.at(kind);
}

}  // namespace

Operator propose_tampered(std::size_t kind, Picker& pick) {
  Proposal proposal;
  for (int tries = 0; tries < 3 && !proposal; ++tries) proposal = propose(kind, pick);
  std::uint32_t changes = proposal ? 1 + pick.choices.below(2) : 6;
  Operator call = std::move(proposal).value_or(blank_call(kind));
  Tamperer tamperer{pick};
  for (; changes > 0; --changes) std::visit([&](auto& op) { tamperer.change(op); }, call);
  return call;
}

// Drawing a call costs far less than checking one, and most wrong calls fail the first condition.
std::optional<Operator> draw_bad_call(std::size_t kind, Picker& pick) {
  constexpr int candidates = 16;
  std::vector<Cause> causes;
  std::optional<Operator> chosen;
  for (int drawn = 0; drawn < candidates; ++drawn) {
    Operator call = propose_tampered(kind, pick);
    // Completing it first reaches the conditions that are checked last.
    if (pick.choices.flip()) call = pick.model.complete(std::move(call));
    const std::optional<Refusal> refusal = pick.model.refusal(call);
    if (!refusal || std::ranges::find(causes, refusal->cause) != causes.end()) continue;
    causes.push_back(refusal->cause);
    if (pick.choices.below(causes.size()) == 0) chosen = std::move(call);
  }
  return chosen;
}

}  // namespace brepbench::fuzz
