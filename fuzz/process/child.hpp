// Runs code that may crash, hang or eat memory, and turns each of those into a finding.
#pragma once

#include <brepbench/fuzz/process/allowance.hpp>
#include <brepbench/fuzz/process/pulse.hpp>
#include <brepbench/fuzz/process/shared.hpp>
#include <brepbench/operators/model/violation.hpp>

#include <functional>

namespace brepbench::fuzz {

/// Seconds on a steady clock.
double clock_seconds();

/// A forked process, which ends with this object or with its parent. What it writes to standard
/// error is kept for the finding. Results come back through Shared values.
class Child {
 public:
  using Work = std::function<void()>;

  /// The work beats the pulse, which lies in a Shared value.
  Child(const Work& work, const Pulse& pulse, const Allowance& allowance);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// Waits a few milliseconds at most, and enforces the allowance. True once the child has ended.
  bool poll();
  /// Polls until then.
  const std::optional<Violation>& wait();
  /// Once it has ended: crash, hang, memory, or nothing if the work returned.
  [[nodiscard]] const std::optional<Violation>& fault() const { return fault_; }

 private:
  struct State {
    bool has_returned = false;
    bool ran_out_of_memory = false;
  };

  [[noreturn]] void perform(const Work& work);
  bool read_errors();
  std::optional<Violation> exceeded_limit();
  int reap();
  [[nodiscard]] std::optional<Violation> fault_of(int status) const;

  const Pulse* pulse_;
  Allowance allowance_;
  Shared<State> state_;
  int process_ = 0;
  int error_pipe_ = -1;
  std::string errors_;
  std::optional<Violation> fault_;
  std::uint64_t beats_seen_ = 0;
  double processor_at_beat_ = 0;
  double clock_at_beat_ = clock_seconds();
};

}  // namespace brepbench::fuzz
