#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <algorithm>
#include <span>
#include <vector>

namespace brepbench::reference {

/// The rows of one kind of element, by name. It saves each row that a step overwrites, so that
/// steps can be taken back exactly.
template <class H, class Row>
class Table {
 public:
  [[nodiscard]] bool contains(H name) const {
    return name.index() < slots_.size() && slots_[name.index()].live;
  }
  [[nodiscard]] std::uint32_t limit() const { return static_cast<std::uint32_t>(slots_.size()); }
  /// In rising order.
  [[nodiscard]] const std::vector<H>& live() const { return live_; }

  const Row& operator[](H name) const { return slots_[name.index()].row; }

  /// The row stays in place until the next make().
  Row& edit(H name) {
    if (!steps_.empty() && name.index() < steps_.back().limit) {
      saved_.push_back({name, slots_[name.index()]});
    }
    return slots_[name.index()].row;
  }

  H make(const Row& row) {
    slots_.push_back({row, true});
    return live_.emplace_back(slots_.size() - 1);
  }

  void kill(H name) {
    edit(name);
    slots_[name.index()].live = false;
    live_.erase(std::ranges::lower_bound(live_, name));
  }

  void begin_step() { steps_.push_back({limit(), saved_.size()}); }

  /// Frees the names of what the step made only as scaffolding, and lists what it made and killed.
  void end_step(std::vector<Element>& born, std::vector<Element>& died) {
    const Step& step = steps_.back();
    while (limit() > step.limit && !slots_.back().live) slots_.pop_back();
    for (std::uint32_t name = step.limit; name < limit(); ++name) born.emplace_back(H{name});
    for (const Saved& saved : std::span{saved_}.subspan(step.saved)) {
      if (!contains(saved.name) && std::ranges::count(died, Element{saved.name}) == 0) {
        died.emplace_back(saved.name);
      }
    }
  }

  void take_back_step() {
    const Step step = steps_.back();
    steps_.pop_back();
    slots_.resize(step.limit);
    live_.erase(std::ranges::lower_bound(live_, H{step.limit}), live_.end());
    for (; saved_.size() > step.saved; saved_.pop_back()) {
      const auto& [name, slot] = saved_.back();
      if (slot.live && !contains(name)) live_.insert(std::ranges::lower_bound(live_, name), name);
      slots_[name.index()] = slot;
    }
  }

  void forget_steps() {
    steps_.clear();
    saved_.clear();
  }

 private:
  struct Slot {
    Row row{};
    bool live = false;
  };
  struct Saved {
    H name;
    Slot slot;
  };
  struct Step {
    std::uint32_t limit = 0;
    std::size_t saved = 0;
  };

  std::vector<Slot> slots_;
  std::vector<H> live_;
  std::vector<Saved> saved_;
  std::vector<Step> steps_;
};

}  // namespace brepbench::reference
