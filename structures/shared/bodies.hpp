// What the manifold structures keep above their loops: faces, closed surfaces and regions.
#pragma once

#include <brepbench/operators/generic/primitives/concepts.hpp>
#include <brepbench/structures/shared/record_store.hpp>

namespace brepbench {

using Body = Handle<struct BodyTag>;

struct BodyFaceRecord {
  using Id = Face;
  static constexpr std::string_view name = "face";

  Loop loop{};
  Body body{};
  Face next{};
  Face previous{};

  static constexpr void fields(auto&& field) {
    field.link("loop", &BodyFaceRecord::loop);
    field.link("body", &BodyFaceRecord::body);
    field.optional("next", &BodyFaceRecord::next);
    field.back("previous", &BodyFaceRecord::previous);
    field.geometry("surface");
  }
};

/// One closed surface. It stands for the shells 2n, in front, and 2n + 1, behind.
struct BodyRecord {
  using Id = Body;
  static constexpr std::string_view name = "body";

  Face face{};
  Region front{};
  Region back{};
  Body next{};  ///< Among the voids of the region outside.
  Body previous{};

  static constexpr void fields(auto&& field) {
    field.link("face", &BodyRecord::face);
    field.link("front", &BodyRecord::front);
    field.link("back", &BodyRecord::back);
    field.optional("next", &BodyRecord::next);
    field.back("previous", &BodyRecord::previous);
  }
};

struct BodyRegionRecord {
  using Id = Region;
  static constexpr std::string_view name = "region";

  Body outer{};
  Body first_void{};

  static constexpr void fields(auto&& field) {
    field.optional("outer", &BodyRegionRecord::outer);
    field.optional("first_void", &BodyRegionRecord::first_void);
  }
};

/// Adds the steps and primitives over the three records above.
template <class Base>
class Bodies : public Base {
 public:
  Bodies() { make_region(); }

  using Base::contains;
  using Base::limit;
  [[nodiscard]] bool contains(Shell shell) const { return contains(body_of(shell)); }
  [[nodiscard]] std::uint32_t limit(Of<Shell> /*shells*/) const { return 2 * limit(Of<Body>{}); }

  [[nodiscard]] Shell shell(Part side) const {
    return shell_of(this->at(side.face()).body, side.side());
  }
  [[nodiscard]] Region region(Shell shell) const {
    return this->at(body_of(shell)).*region_link(shell);
  }
  [[nodiscard]] Shell outer_shell(Region region) const {
    const Body outer = this->at(region).outer;
    return outer ? shell_in(outer, region) : Shell{};
  }
  bool for_each_void(Region region, auto&& visitor) const {
    return this->for_each_listed(this->at(region).first_void, [&](Body body) {
      return proceed(visitor, shell_in(body, region));
    });
  }
  bool for_each_part(Shell shell, auto&& visitor) const {
    return this->for_each_listed(this->at(body_of(shell)).face, [&](Face face) {
      return proceed(visitor, Part{face, side_of(shell)});
    });
  }

  Face make_face(Shell front, Shell /*back*/) {
    const Face face = this->make(BodyFaceRecord{});
    add_face(face, body_of(front));
    return face;
  }
  void kill_face(Face face) {
    remove_face(face);
    this->kill(face);
  }
  void move_face(Face face, Shell front, Shell /*back*/) {
    remove_face(face);
    add_face(face, body_of(front));
  }

  std::array<Shell, 2> make_surface() {
    const Body body = this->make(BodyRecord{});
    return {shell_of(body, Side::front), shell_of(body, Side::back)};
  }
  void kill_surface(Shell front) { this->kill(body_of(front)); }
  Region make_region() { return this->make(BodyRegionRecord{}); }
  void kill_region(Region region) { this->kill(region); }

  void place_shell(Shell shell, Region region, ShellRole role) {
    this->edit(body_of(shell)).*region_link(shell) = region;
    if (role == ShellRole::outer) {
      this->edit(region).outer = body_of(shell);
    } else {
      this->push_front(this->edit(region).first_void, body_of(shell));
    }
  }
  void unplace_shell(Shell shell) {
    BodyRegionRecord& owner = this->edit(region(shell));
    if (owner.outer == body_of(shell)) {
      owner.outer = {};
    } else {
      this->erase(owner.first_void, body_of(shell));
    }
    this->edit(body_of(shell)).*region_link(shell) = {};
  }

 protected:
  [[nodiscard]] std::optional<Violation> check_bodies() const {
    const auto body_of_face = [](const BodyFaceRecord& face) { return face.body; };
    const auto region_outside = [&](const BodyRecord& body) {
      const Body outer = this->at(body.front).outer;
      return outer && &this->at(outer) == &body ? body.back : body.front;
    };
    if (auto found = this->template check_lists<Body>(&BodyRecord::face, body_of_face)) {
      return found;
    }
    return this->template check_lists<Region>(&BodyRegionRecord::first_void, region_outside);
  }

 private:
  static Body body_of(Shell shell) { return Body{shell.index() / 2}; }
  static Side side_of(Shell shell) { return static_cast<Side>(shell.index() % 2); }
  static Shell shell_of(Body body, Side side) { return Shell{2 * body.index() + index(side)}; }
  static Region BodyRecord::* region_link(Shell shell) {
    return side_of(shell) == Side::front ? &BodyRecord::front : &BodyRecord::back;
  }
  [[nodiscard]] Shell shell_in(Body body, Region region) const {
    return shell_of(body, this->at(body).front == region ? Side::front : Side::back);
  }

  void add_face(Face face, Body body) {
    this->edit(face).body = body;
    this->push_front(this->edit(body).face, face);
  }
  void remove_face(Face face) { this->erase(this->edit(this->at(face).body).face, face); }
};

}  // namespace brepbench
