// The part of reading a structure that does not depend on its type: numbering and canonical form.
#pragma once

#include <brepbench/operators/checking/plugin/subject.hpp>

namespace brepbench::detail {

/// From handles of one kind to their positions in a list.
class NumberTable {
 public:
  /// False if a handle is listed twice or is not below `limit`.
  template <class H>
  bool assign(const std::vector<H>& handles, std::uint32_t limit) {
    numbers_.assign(limit, H::none_index);
    for (std::uint32_t number = 0; number < handles.size(); ++number) {
      const std::uint32_t handle = handles[number].index();
      if (handle >= limit || numbers_[handle] != H::none_index) return false;
      numbers_[handle] = number;
    }
    return true;
  }
  std::uint32_t& operator[](std::uint32_t handle) { return numbers_[handle]; }

 private:
  std::vector<std::uint32_t> numbers_;
};

/// Scratch memory of a reading. Each thread has one, so that repeated readings do not allocate.
struct ReadingBuilder {
  /// One loop of the face being read.
  struct PendingLoop {
    Loop handle;
    Blade least;  ///< By number; none for a ring.
    Vertex ring_vertex;
    std::uint32_t rank = 0;
  };

  std::array<NumberTable, 7> numbers;
  std::vector<PendingLoop> loops;
  Lists<Nook> corners;

  static ReadingBuilder& of_this_thread();
  static void clear(Reading& reading);

  template <ElementHandle H>
  NumberTable& table() {
    return numbers[static_cast<std::size_t>(kind_of(H{}))];
  }
  template <ElementHandle H>
  H number(H handle) {
    return H{table<H>()[handle.index()]};
  }
  Nook number(Nook nook);

  /// Puts the holes among `loops` in canonical order.
  void sort_holes();
  /// Writes `corners` in canonical order.
  void write_corners(Lists<Nook>& out);
};

/// Names the handles that are expected and not live, live and not expected, or expected twice.
Violation wrong_live_elements(const std::vector<Element>& expected,
                              const std::vector<Element>& live);

/// Ends a list of blades, turned so that it starts at its least.
void close_cycle(Lists<Blade>& cycles);

}  // namespace brepbench::detail
