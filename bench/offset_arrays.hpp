#pragma once

#include <brepbench/bench/answers/snapshot_answers.hpp>
#include <brepbench/bench/kernels/checksum.hpp>
#include <brepbench/operators/model/storage.hpp>

namespace brepbench::bench {

/// `csr`: the answers to V→E, F→V, E→F and F→F, stored ready in compressed sparse rows. It cannot
/// be edited, so it does not compete with the structures; it shows what reading the answers alone
/// costs.
class OffsetArrays {
 public:
  static constexpr std::string_view name = "csr";
  static constexpr std::string_view source = "Read-only offset arrays";

  /// Throws Unsupported if the answers are too many to store.
  explicit OffsetArrays(const SnapshotAnswers& answers);

  /// Null if it does not hold that query.
  [[nodiscard]] const Lists<std::uint32_t>* rows(Kind from, Kind to) const;
  [[nodiscard]] Storage storage() const;

  /// Its timed loop.
  static Checksum read(const Lists<std::uint32_t>& rows, std::span<const std::uint32_t> questions);

 private:
  std::array<Lists<std::uint32_t>, 4> relations_;
};

}  // namespace brepbench::bench
