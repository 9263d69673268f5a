// Faces that are each in two shells, with no link between a face and its sides: those of face n
// lie in slots 2n and 2n + 1, as if they were fields of its record.
#pragma once

#include <brepbench/structures/shared/side_lists.hpp>

namespace brepbench {

struct TwoSidedFaceRecord {
  using Id = Face;
  static constexpr std::string_view name = "face";

  Loop loop{};

  static constexpr void fields(auto&& field) {
    field.link("loop", &TwoSidedFaceRecord::loop);
    field.geometry("surface");
  }
};

struct FaceSideRecord {
  using Id = ShellSide;
  static constexpr std::string_view name = "side";

  Shell shell{};
  ShellSide next{};
  ShellSide previous{};

  static constexpr void fields(auto&& field) {
    field.link("shell", &FaceSideRecord::shell);
    field.optional("next", &FaceSideRecord::next);
    field.back("previous", &FaceSideRecord::previous);
  }
};

/// Adds the steps and primitives over the two records above.
template <class Base>
class TwoSidedFaces : public SideLists<Base> {
 public:
  [[nodiscard]] Shell shell(Part side) const {
    return this->at(side_id(side.face(), side.side())).shell;
  }
  bool for_each_part(Shell shell, auto&& visitor) const {
    return this->for_each_listed(this->at(shell).side, [&](ShellSide id) {
      return proceed(visitor, Part{Face{id.index() / 2}, static_cast<Side>(id.index() % 2)});
    });
  }

  // Both pools reuse slots in the order in which they were freed, and so keep in step.
  Face make_face(Shell in_front, Shell behind) {
    this->add_side(this->make(FaceSideRecord{}), in_front);
    this->add_side(this->make(FaceSideRecord{}), behind);
    return this->make(TwoSidedFaceRecord{});
  }
  void kill_face(Face face) {
    this->remove_side(side_id(face, Side::front));
    this->remove_side(side_id(face, Side::back));
    this->kill_pair(side_id(face, Side::front));
    this->kill(face);
  }
  void move_face(Face face, Shell in_front, Shell behind) {
    this->move_side(side_id(face, Side::front), in_front);
    this->move_side(side_id(face, Side::back), behind);
  }

 protected:
  static ShellSide side_id(Face face, Side side) {
    return ShellSide{2 * face.index() + index(side)};
  }

  [[nodiscard]] std::optional<Violation> check_faces() const {
    const auto face_fault = [&](Face face, const auto& /*record*/) -> const char* {
      const bool has_both =
          this->contains(side_id(face, Side::front)) && this->contains(side_id(face, Side::back));
      return has_both ? nullptr : "it lacks a side";
    };
    if (auto found = this->template check_each<Face>(face_fault)) return found;
    return this->check_side_lists();
  }
};

}  // namespace brepbench
