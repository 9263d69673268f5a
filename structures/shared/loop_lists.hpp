#pragma once

#include <brepbench/structures/shared/record_store.hpp>

namespace brepbench {

/// A loop that leads to one of its blades. A ring has one such record too, without an edge.
struct BladeLoopRecord {
  using Id = Loop;
  static constexpr std::string_view name = "loop";

  Blade first{};
  Face face{};
  Loop next{};
  Loop previous{};

  static constexpr void fields(auto&& field) {
    field.link("first", &BladeLoopRecord::first);
    field.link("face", &BladeLoopRecord::face);
    field.optional("next", &BladeLoopRecord::next);
    field.back("previous", &BladeLoopRecord::previous);
  }
};

/// Adds the list of a face's loops, outer loop first. The face record has `loop`; the loop record
/// has `face`, `next` and `previous`.
template <class Base>
class LoopLists : public Base {
 public:
  [[nodiscard]] Face face(Loop loop) const { return this->at(loop).face; }
  [[nodiscard]] Loop outer_loop(Face face) const { return this->at(face).loop; }
  [[nodiscard]] Loop next_loop(Loop loop) const { return this->at(loop).next; }

  Loop make_loop(Face face) { return add_loop(this->template pool<Loop>().make({}), face); }
  void kill_loop(Loop loop) {
    remove_loop(loop);
    this->kill(loop);
  }
  Loop move_loop(Loop loop, Face face) {
    remove_loop(loop);
    return add_loop(loop, face);
  }

 protected:
  [[nodiscard]] std::optional<Violation> check_loop_lists() const {
    using FaceRecord = std::remove_cvref_t<decltype(this->at(Face{}))>;
    return this->template check_lists<Face>(&FaceRecord::loop,
                                            [](const auto& loop) { return loop.face; });
  }

 private:
  Loop add_loop(Loop loop, Face face) {
    this->edit(loop).face = face;
    if (const Loop outer = outer_loop(face)) {
      this->insert_after(outer, loop);
    } else {
      this->push_front(this->edit(face).loop, loop);
    }
    return loop;
  }
  void remove_loop(Loop loop) { this->erase(this->edit(face(loop)).loop, loop); }
};

}  // namespace brepbench
