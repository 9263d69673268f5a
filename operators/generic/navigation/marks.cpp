#include <brepbench/operators/generic/navigation/marks.hpp>

#include <algorithm>
#include <memory>

namespace brepbench {
namespace {

thread_local std::vector<std::unique_ptr<MarkTable>> idle_mark_tables;

}  // namespace

MarkTable* MarkTable::acquire() {
  if (idle_mark_tables.empty()) return std::make_unique<MarkTable>().release();
  MarkTable* table = idle_mark_tables.back().release();
  idle_mark_tables.pop_back();
  return table;
}

void MarkTable::release(MarkTable* table) {
  for (const std::uint32_t code : table->codes) table->bits[code / 64] = 0;
  table->codes.clear();
  idle_mark_tables.emplace_back(table);
}

void MarkTable::add(std::uint32_t code) {
  const std::size_t word = code / 64;
  if (word >= bits.size()) bits.resize(std::max(word + 1, 2 * bits.size()));
  bits[word] |= std::uint64_t{1} << (code % 64);
  codes.push_back(code);
}

void MarkedCodes::add_to_table(std::uint32_t code) {
  if (table_ == nullptr) {
    table_ = MarkTable::acquire();
    for (const std::uint32_t earlier : few_) table_->add(earlier);
  }
  table_->add(code);
}

}  // namespace brepbench
