// What a program under Valgrind asks of the tool that runs it. Elsewhere the requests do nothing.
#pragma once

#include <cstddef>
#include <span>
#include <string>

namespace brepbench::bench::valgrind {

/// Whether Valgrind's headers were there when this was built. Otherwise no request reaches it.
bool has_requests();

/// For callgrind. Code runs many times faster while it is not instrumented.
void start_instrumenting();
void stop_instrumenting();
/// Starts or stops the counting of events.
void toggle_counting();
/// Writes out the events that were counted since the last dump.
void dump_counts(const std::string& label);

/// For memcheck, which then takes each access to the block for an error, and lets it go on.
void watch(std::span<const std::byte> block);
void stop_watching(std::span<const std::byte> block);
/// All errors so far, modulo 2 to the 32.
unsigned error_count();

}  // namespace brepbench::bench::valgrind
