// The sides of faces, as shells list them.
#pragma once

#include <brepbench/structures/shared/shell_tree.hpp>

namespace brepbench {

/// The record by which a face is in one shell: a side, partial face or wall.
using ShellSide = Handle<struct ShellSideTag>;

struct SidedShellRecord {
  using Id = Shell;
  static constexpr std::string_view name = "shell";

  Region region{};
  Shell next{};
  Shell previous{};
  ShellSide side{};

  static constexpr void fields(auto&& field) {
    field.link("region", &SidedShellRecord::region);
    field.optional("next", &SidedShellRecord::next);
    field.back("previous", &SidedShellRecord::previous);
    field.optional("side", &SidedShellRecord::side);
  }
};

/// Adds each shell's list of sides. The shell record is the one above or derives from it; the
/// side's record has `shell`, `next` and `previous`.
template <class Base>
class SideLists : public ShellTree<Base> {
 protected:
  void add_side(ShellSide side, Shell shell) {
    this->edit(side).shell = shell;
    this->push_front(this->edit(shell).side, side);
  }
  void remove_side(ShellSide side) { this->erase(this->edit(this->at(side).shell).side, side); }
  /// False if it was there already.
  bool move_side(ShellSide side, Shell shell) {
    if (this->at(side).shell == shell) return false;
    remove_side(side);
    add_side(side, shell);
    return true;
  }

  [[nodiscard]] std::optional<Violation> check_side_lists() const {
    const auto owner = [](const auto& side) { return side.shell; };
    if (auto found = this->template check_lists<Shell>(&SidedShellRecord::side, owner)) {
      return found;
    }
    return this->check_shell_tree();
  }
};

}  // namespace brepbench
