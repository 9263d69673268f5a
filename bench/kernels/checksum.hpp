// What a timed loop makes of its answers. It costs an addition for each result and a
// multiplication for each question, and it changes if an answer goes to the wrong question.
#pragma once

#include <cstdint>
#include <span>

namespace brepbench::bench {

using Checksum = std::uint64_t;

/// `answer(question, result)` calls result(index) for each result.
Checksum checksum_of(std::span<const std::uint32_t> questions, auto answer) {
  Checksum checksum = 0;
  for (const std::uint32_t question : questions) {
    Checksum sum = 0;
    answer(question, [&sum](std::uint32_t index) { sum += Checksum{index} + 1; });
    checksum += sum * (Checksum{question} + 1);
  }
  return checksum;
}

}  // namespace brepbench::bench
