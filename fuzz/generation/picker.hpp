#pragma once

#include <brepbench/fuzz/generation/choices.hpp>
#include <brepbench/operators/reference/reference.hpp>

namespace brepbench::fuzz {

/// Picks elements and places of a model. Each call returns none if nothing fits.
///
/// Where several values name one thing, a seeded stream gives any of them and an odometer only one.
class Picker {
 public:
  /// All three outlive the picker. The domain only steers it toward calls that stay inside.
  Picker(const Reference& from, Choices& with, Domain toward)
      : model(from), names(from.names()), choices(with), domain(toward) {}

  template <class Items, class Predicate>
  auto among(const Items& items, Predicate fits) {
    std::vector<std::remove_cvref_t<decltype(items[0])>> fitting;
    fitting.reserve(std::size(items));
    for (const auto& item : items) {
      if (fits(item)) fitting.push_back(item);
    }
    return choices.pick(fitting);
  }

  Fan fan();
  Fan fan_in(Loop loop);
  Loop hole();
  Edge wire();
  Vertex lone_vertex();

  /// A corner for which `fits` holds. `near`, unless it is none, draws it to the vertices one or
  /// two edges away, so that short cycles arise.
  template <class Predicate>
  Nook corner(Predicate fits, Vertex near = {}) {
    Nook found;
    if (near && !choices.is_exhaustive() && choices.flip()) {
      found = among(model.corners(wander(near)), fits);
    }
    if (!found) found = among(all_corners(), fits);
    return found ? member_of(choices.is_exhaustive() ? found : choices.pick(model.disks(found)))
                 : found;
  }
  Nook corner() {
    return corner([](Nook) { return true; });
  }

  /// Another name for the same disk.
  Nook member_of(Nook disk);
  /// Some of the other disks of the corner of `disk`.
  std::vector<Nook> disks_beside(Nook disk);
  /// Some of the other voids of the shell's region, to go with a new region on the given side.
  RegionSplit split(Shell shell, Side side);

  const Reference& model;
  const Numbering& names;
  Choices& choices;
  Domain domain;

 private:
  [[nodiscard]] std::vector<Nook> all_corners() const;
  Vertex wander(Vertex from);
};

}  // namespace brepbench::fuzz
