// A program that uses anything from this header has its global operator new and operator delete
// replaced by ones that report to the HeapLedger. Every other program keeps its own.
#pragma once

#include <brepbench/bench/heap/heap_ledger.hpp>

namespace brepbench::bench {

/// Links the replacement into the program, so that run_suite() can confirm the heap bytes that each
/// structure declares. Without the replacement, those are reported as declared.
void link_counting_new();

/// A ledger that is sure to see the allocations.
class HeapCounter : public HeapLedger {
 public:
  HeapCounter() { link_counting_new(); }
};

}  // namespace brepbench::bench
