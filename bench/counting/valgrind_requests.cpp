#include <brepbench/bench/counting/valgrind_requests.hpp>

#ifdef BREPBENCH_HAS_VALGRIND
#include <valgrind/callgrind.h>
#include <valgrind/memcheck.h>
#endif

namespace brepbench::bench::valgrind {

#ifdef BREPBENCH_HAS_VALGRIND

bool has_requests() { return true; }
void start_instrumenting() { CALLGRIND_START_INSTRUMENTATION; }
void stop_instrumenting() { CALLGRIND_STOP_INSTRUMENTATION; }
void toggle_counting() { CALLGRIND_TOGGLE_COLLECT; }
void dump_counts(const std::string& label) { CALLGRIND_DUMP_STATS_AT(label.c_str()); }
void watch(std::span<const std::byte> block) {
  VALGRIND_MAKE_MEM_NOACCESS(block.data(), block.size());
}
void stop_watching(std::span<const std::byte> block) {
  VALGRIND_MAKE_MEM_DEFINED(block.data(), block.size());
}
unsigned error_count() { return VALGRIND_COUNT_ERRORS; }

#else

bool has_requests() { return false; }
void start_instrumenting() {}
void stop_instrumenting() {}
void toggle_counting() {}
void dump_counts(const std::string& /*label*/) {}
void watch(std::span<const std::byte> /*block*/) {}
void stop_watching(std::span<const std::byte> /*block*/) {}
unsigned error_count() { return 0; }

#endif

}  // namespace brepbench::bench::valgrind
