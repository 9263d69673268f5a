#pragma once

#include <brepbench/operators/euler/operator.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>
#include <brepbench/operators/model/violation.hpp>

#include <functional>

namespace brepbench::checked {

/// Which handle of one structure each name of the reference stands for.
class Bindings {
 public:
  static constexpr std::uint32_t none = Vertex::none_index;

  void clear();
  void clear(Kind kind);
  void bind(Element of_name, std::uint32_t to_handle);
  void unbind(Element of_name);

  /// For a name that is not bound, a handle that is not live either: if possible the one that the
  /// name had, so that a bad call tests a freed slot.
  [[nodiscard]] std::uint32_t handle(Element of_name) const;
  template <ElementHandle H>
  [[nodiscard]] H handle(H of_name) const {
    return H{handle(Element{of_name})};
  }
  /// `none` for a handle that is not bound.
  [[nodiscard]] std::uint32_t name(Kind kind, std::uint32_t of_handle) const {
    const auto& names = names_[static_cast<std::size_t>(kind)];
    return of_handle < names.size() ? names[of_handle] : none;
  }
  template <ElementHandle H>
  [[nodiscard]] H name(H of_handle) const {
    return H{name(kind_of(of_handle), of_handle.index())};
  }
  [[nodiscard]] bool is_bound(Element of_name) const {
    return name(of_name.kind, handle(of_name)) == of_name.index;
  }

  /// The names are all bound.
  void to_handles(const Numbering& names, Numbering& handles) const;
  void to_handles(Operator& op) const;
  /// Returns a handle in it that has no name, or none.
  [[nodiscard]] Element to_names(Operator& op) const;

 private:
  static constexpr std::size_t kinds = 7;

  std::array<std::vector<std::uint32_t>, kinds> handles_;
  std::array<std::vector<std::uint32_t>, kinds> names_;
};

/// The name of the element with this number in the reference's snapshot; none if there is none.
Element name_of(Element number, const Numbering& names);
/// Gives the elements of a violation of that snapshot by name.
Violation in_names(Violation violation, const Numbering& names);

/// Replaces each element that the arguments name by the index that `rename` gives. None stays none.
void rename_arguments(Operator& op, const std::function<std::uint32_t(Element)>& rename);
/// Appends the elements that the arguments name.
void list_elements(const Operator& op, std::vector<Element>& out);

}  // namespace brepbench::checked
