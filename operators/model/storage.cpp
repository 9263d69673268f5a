#include <brepbench/operators/model/storage.hpp>

#include <algorithm>
#include <functional>

namespace brepbench {
namespace {

std::size_t links_other_than(FieldKind left_out, const RecordUsage& usage) {
  const auto omitted = std::ranges::count(usage.fields, left_out, &FieldInfo::kind);
  return usage.live * (usage.fields.size() - static_cast<std::size_t>(omitted));
}

std::size_t sum_over_records(const Storage& storage, auto measure) {
  std::size_t total = 0;
  for (const RecordUsage& usage : storage) total += std::invoke(measure, usage);
  return total;
}

}  // namespace

std::size_t RecordUsage::stored_links() const {
  return links_other_than(FieldKind::geometry, *this);
}

std::size_t RecordUsage::paper_links() const {
  return links_other_than(FieldKind::back_link, *this);
}

std::size_t stored_links(const Storage& storage) {
  return sum_over_records(storage, &RecordUsage::stored_links);
}

std::size_t paper_links(const Storage& storage) {
  return sum_over_records(storage, &RecordUsage::paper_links);
}

std::size_t heap_bytes(const Storage& storage) {
  return sum_over_records(storage, &RecordUsage::heap_bytes);
}

}  // namespace brepbench
