#include "sphere.hpp"

#include <brepbench/operators/checking/checked/checked_model.hpp>

std::size_t structures_that_make_a_sphere() {
  using namespace brepbench;
  CheckedModel model{registered_plugins(), {.limits = Limits::set_aside}};
  model.perform(MakeSphere{}).value();
  std::size_t count = 0;
  for (std::size_t at = 0; at < registered_plugins().size(); ++at) count += model.calls_taken(at);
  return count;
}
