#include "saboteur.hpp"

#include <atomic>
#include <cstdlib>

namespace brepbench::fuzz {
namespace {

Sabotage planted = Sabotage::wrong_sense;

[[noreturn]] void run_away(std::size_t bytes_per_turn) {
  std::vector<std::string> hoard(1);
  for (std::atomic<int> turns = 0;; ++turns) {
    if (bytes_per_turn > 0) hoard.emplace_back(bytes_per_turn, 'x');
  }
}

class Saboteur final : public Subject {
 public:
  explicit Saboteur(std::unique_ptr<Subject> sound) : sound_(std::move(sound)) {}

  AnyOutcome apply(const Operator& op) override {
    if (const auto instead = interfere(op)) return *instead;
    AnyOutcome outcome = sound_->apply(op);
    if (!outcome && planted == Sabotage::accepts && std::holds_alternative<KillRing>(op)) {
      return Applied<Operator>{};
    }
    if (outcome && planted == Sabotage::wrong_inverse && std::holds_alternative<KillStrut>(op)) {
      MakeStrut inverse = std::get<MakeStrut>(outcome->inverse);
      inverse.sense = opposite(inverse.sense);
      return Applied<Operator>{outcome->made, inverse};
    }
    return outcome;
  }

  Numbering load(const Snapshot& snapshot) override {
    Numbering loaded = sound_->load(snapshot);
    if (planted == Sabotage::wrong_load && loaded.vertices.size() > 1) {
      std::swap(loaded.vertices[0], loaded.vertices[1]);
    }
    return loaded;
  }

  void query(Element from, Kind to, std::vector<std::uint32_t>& out) const override {
    const std::size_t before = out.size();
    sound_->query(from, to, out);
    const bool is_target = from.kind == Kind::face && to == Kind::loop && out.size() == before + 3;
    if (planted == Sabotage::wrong_query && is_target) out.pop_back();
  }

  [[nodiscard]] std::unique_ptr<Subject> clone() const override {
    return std::make_unique<Saboteur>(sound_->clone());
  }
  [[nodiscard]] std::optional<Violation> check() const override { return sound_->check(); }
  [[nodiscard]] Numbering handles() const override { return sound_->handles(); }
  [[nodiscard]] std::optional<Violation> read(const Numbering& order, Reading& out) const override {
    return sound_->read(order, out);
  }
  [[nodiscard]] Blade step(BladeStep way, Blade from) const override {
    return sound_->step(way, from);
  }
  [[nodiscard]] Feather step(FeatherStep way, Feather from) const override {
    return sound_->step(way, from);
  }
  [[nodiscard]] Storage storage() const override { return sound_->storage(); }

 private:
  std::optional<AnyOutcome> interfere(const Operator& op) {
    if (const auto* split = std::get_if<SplitFace>(&op); split != nullptr && split->whole) {
      SplitFace turned = *split;
      turned.sense = Sense::forward;
      if (planted == Sabotage::wrong_sense) return sound_->apply(turned);
    }
    if (const auto* join = std::get_if<JoinLoops>(&op); join != nullptr) {
      const bool has_two_rings = join->from.is_ring() && join->to.is_ring();
      if (planted == Sabotage::refuses && has_two_rings) return Refusal{Cause::not_a_hole};
    }
    if (std::holds_alternative<MoveHole>(op)) {
      if (planted == Sabotage::crashes) std::abort();
      if (planted == Sabotage::throws) throw std::runtime_error("<no \"holes\" today>");
    }
    if (std::holds_alternative<JoinFaces>(op)) {
      if (planted == Sabotage::hangs) run_away(0);
      if (planted == Sabotage::eats_memory) run_away(1U << 20U);
    }
    return {};
  }

  std::unique_ptr<Subject> sound_;
};

}  // namespace

const Plugin* sound_structure() {
  for (const Plugin& plugin : registered_plugins()) {
    if (plugin.domain == Domain::manifold || plugin.domain == Domain::complex) return &plugin;
  }
  return nullptr;
}

Plugin saboteur(Sabotage sabotage) {
  planted = sabotage;
  Plugin plugin = *sound_structure();
  plugin.name = "saboteur";
  plugin.make = []() -> std::unique_ptr<Subject> {
    return std::make_unique<Saboteur>(sound_structure()->make());
  };
  return plugin;
}

}  // namespace brepbench::fuzz
