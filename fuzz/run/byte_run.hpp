// Runs that a string of bytes spells out, for fuzzers that mutate their inputs.
#pragma once

#include <brepbench/fuzz/run/run.hpp>

namespace brepbench::fuzz {

/// Every string is a run. Its first byte picks the search space, the size and the start; each group
/// of four bytes that follow are one move, as its kind and the seed of its arguments. A move that
/// does not apply gives way to one that does, and a change to one move leaves the others in place.
/// Throws Fault.
void play_bytes(const Setting& setting, Domain domain, std::string_view bytes, Journal& journal);

}  // namespace brepbench::fuzz
