#include <brepbench/operators/checking/plugin/subject.hpp>

namespace brepbench {

Snapshot Subject::snapshot(const Numbering& order) const {
  Reading reading;
  if (const auto violation = read(order, reading)) throw std::logic_error(to_string(*violation));
  return std::move(reading.snapshot);
}

}  // namespace brepbench
