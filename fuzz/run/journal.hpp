#pragma once

#include <brepbench/fuzz/process/pulse.hpp>
#include <brepbench/fuzz/process/shared.hpp>
#include <brepbench/fuzz/run/coverage.hpp>

namespace brepbench::fuzz {

/// What a run is doing, written before it is done. Held in a Shared value, it outlives a crash.
class Journal {
 public:
  /// Forgets the last run, but for its counts.
  void begin(const std::optional<Snapshot>& start);
  void write(const ScriptStep& step);
  /// Back to an earlier size of script_text().
  void rewind(std::size_t size) { script_.truncate(size); }
  /// Null stands for the harness.
  void set_turn(const Plugin* structure);

  /// Performs the work, and keeps the Fault that ends it, if one does.
  void guard(const std::function<void()>& work);
  [[nodiscard]] bool has_fault() const { return has_fault_; }

  /// The last run's failure, unshrunk. `ending` is what became of its process.
  [[nodiscard]] std::optional<Failure> failure(const std::optional<Violation>& ending = {}) const;
  [[nodiscard]] std::string_view script_text() const { return script_.view(); }

  Pulse pulse;
  Counters counters;

 private:
  bool has_fault_ = false;
  Invariant invariant_ = Invariant::records;
  std::array<Element, 16> elements_{};
  std::size_t element_count_ = 0;
  SharedText<256> structure_;
  SharedText<1U << 14U> message_;
  SharedText<1U << 28U> script_;
};

}  // namespace brepbench::fuzz
