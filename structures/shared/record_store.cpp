#include <brepbench/structures/shared/record_store.hpp>

namespace brepbench {

Violation broken_record(std::string_view record, std::uint32_t slot, std::string_view message) {
  std::string text{record};
  text.append(1, ' ').append(std::to_string(slot)).append(": ").append(message);
  return records_violation(text);
}

void add_usage(Storage& storage, std::string_view record, std::span<const FieldInfo> fields,
               const Slots& slots) {
  storage.push_back(
      {record, {fields.begin(), fields.end()}, slots.live_count(), slots.heap_bytes()});
}

}  // namespace brepbench
