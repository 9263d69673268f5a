#include <brepbench/bench/heap/heap_ledger.hpp>

#include <new>
#include <utility>

namespace brepbench::bench {
namespace {

/// Null also while the ledger itself allocates.
thread_local HeapLedger* open_ledger = nullptr;

}  // namespace

HeapLedger::HeapLedger() { open_ledger = this; }

HeapLedger::~HeapLedger() { open_ledger = nullptr; }

bool HeapLedger::sees_allocations() const {
  // Without `volatile`, the compiler may drop an allocation that is never used.
  void* volatile const probe = ::operator new(1);
  const bool is_seen = blocks_.contains(static_cast<void*>(probe));
  ::operator delete(probe);
  return is_seen;
}

std::size_t HeapLedger::live_bytes() const { return bytes_; }

void HeapLedger::note_allocated(void* block, std::size_t size) {
  HeapLedger* const ledger = std::exchange(open_ledger, nullptr);
  if (ledger == nullptr) return;
  ledger->blocks_[block] = size;
  ledger->bytes_ += size;
  open_ledger = ledger;
}

void HeapLedger::note_freed(void* block) {
  HeapLedger* const ledger = std::exchange(open_ledger, nullptr);
  if (ledger == nullptr) return;
  if (const auto entry = ledger->blocks_.extract(block)) ledger->bytes_ -= entry.mapped();
  open_ledger = ledger;
}

}  // namespace brepbench::bench
