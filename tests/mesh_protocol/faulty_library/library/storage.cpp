#include "storage.hpp"

#include <cassert>
#include <vector>

#ifndef SET_BY_THE_FOLDER
#error "the copy of this library lacks its folder's definitions"
#endif

int read_after_growing(int count) {
  std::vector<int> records(count);
  const volatile int* const first = records.data();
  records.resize(2 * records.capacity());
  return *first;
}

void check_order(int count) {
  [[maybe_unused]] const bool is_in_order = count < 0;
  assert(is_in_order);
}
