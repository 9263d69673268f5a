#pragma once

#include <cstddef>
#include <unordered_map>

namespace brepbench::bench {

/// The blocks that this thread has allocated since the ledger was made. One at a time. It learns of
/// them only in a program that has the operator new of heap_counter.hpp.
class HeapLedger {
 public:
  HeapLedger();
  HeapLedger(const HeapLedger&) = delete;
  HeapLedger& operator=(const HeapLedger&) = delete;
  ~HeapLedger();

  /// Whether this program's operator new reports to the ledger.
  [[nodiscard]] bool sees_allocations() const;
  /// As asked for and not yet freed, without the allocator's own overhead.
  [[nodiscard]] std::size_t live_bytes() const;
  /// The same blocks, with their sizes. Any allocation changes them.
  [[nodiscard]] const std::unordered_map<void*, std::size_t>& blocks() const { return blocks_; }

  /// For operator new and operator delete. They do nothing in a thread without a ledger.
  static void note_allocated(void* block, std::size_t size);
  static void note_freed(void* block);

 private:
  // Allocations change these behind the back of the ledger's owner, who may hold it as const.
  mutable std::unordered_map<void*, std::size_t> blocks_;
  mutable std::size_t bytes_ = 0;
};

}  // namespace brepbench::bench
