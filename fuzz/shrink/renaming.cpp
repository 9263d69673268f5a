#include <brepbench/fuzz/shrink/renaming.hpp>

#include <brepbench/operators/checking/checked/bindings.hpp>

#include <algorithm>

namespace brepbench::fuzz {
namespace {

constexpr std::uint32_t never_given = 999999;

}  // namespace

Renaming::Renaming(const Numbering& start) {
  const auto add = [&](const auto& names) {
    for (std::uint32_t number = 0; number < names.size(); ++number) {
      indices_[names[number]] = number;
    }
  };
  add(start.vertices), add(start.edges), add(start.blades);
  add(start.loops), add(start.faces), add(start.regions);
}

void Renaming::match(std::span<const Element> old_names, std::span<const Element> new_names) {
  std::vector<Element> unmatched(new_names.begin(), new_names.end());
  for (const Element name : old_names) {
    const auto found = std::ranges::find(unmatched, name.kind, &Element::kind);
    if (found == unmatched.end()) {
      indices_.erase(name);
    } else {
      indices_[name] = found->index;
      unmatched.erase(found);
    }
  }
}

Operator Renaming::rename(Operator op) const {
  checked::rename_arguments(op, [&](Element name) {
    const auto found = indices_.find(name);
    return found != indices_.end() ? found->second : never_given;
  });
  return op;
}

}  // namespace brepbench::fuzz
