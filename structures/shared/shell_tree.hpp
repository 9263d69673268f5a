#pragma once

#include <brepbench/operators/generic/primitives/concepts.hpp>
#include <brepbench/structures/shared/record_store.hpp>

namespace brepbench {

struct RegionRecord {
  using Id = Region;
  static constexpr std::string_view name = "region";

  Shell outer{};  ///< None in the unbounded region, whose outer shell is imaginary.
  Shell first_void{};

  static constexpr void fields(auto&& field) {
    field.optional("outer", &RegionRecord::outer);
    field.optional("first_void", &RegionRecord::first_void);
  }
};

/// Adds regions, and the shells in them. The store has RegionRecord, and a shell record with
/// `region`, and with `next` and `previous` for the list of voids.
template <class Base>
class ShellTree : public Base {
 public:
  ShellTree() { make_region(); }

  [[nodiscard]] Region region(Shell shell) const { return this->at(shell).region; }
  [[nodiscard]] Shell outer_shell(Region region) const { return this->at(region).outer; }
  bool for_each_void(Region region, auto&& visitor) const {
    return this->for_each_listed(this->at(region).first_void, visitor);
  }

  Region make_region() { return this->make(RegionRecord{}); }
  void kill_region(Region region) { this->kill(region); }
  Shell make_shell() { return this->template pool<Shell>().make({}); }
  void kill_shell(Shell shell) { this->kill(shell); }

  void place_shell(Shell shell, Region region, ShellRole role) {
    this->edit(shell).region = region;
    if (role == ShellRole::outer) {
      this->edit(region).outer = shell;
    } else {
      this->push_front(this->edit(region).first_void, shell);
    }
  }
  void unplace_shell(Shell shell) {
    RegionRecord& owner = this->edit(region(shell));
    if (owner.outer == shell) {
      owner.outer = {};
    } else {
      this->erase(owner.first_void, shell);
      this->edit(shell).next = this->edit(shell).previous = {};
    }
  }

 protected:
  [[nodiscard]] std::optional<Violation> check_shell_tree() const {
    return this->template check_lists<Region>(&RegionRecord::first_void, [&](const auto& shell) {
      const Shell outer = outer_shell(shell.region);
      return outer && &this->at(outer) == &shell ? Region{} : shell.region;
    });
  }
};

}  // namespace brepbench
