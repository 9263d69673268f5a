#pragma once

#include <brepbench/bench/kernels/checksum.hpp>
#include <brepbench/bench/timing/trial.hpp>
#include <brepbench/operators/model/lists.hpp>

#include <functional>
#include <string>

namespace brepbench::bench {

/// Questions and their right answers, in a snapshot's numbers.
struct QuerySet {
  std::vector<std::uint32_t> questions;
  Lists<std::uint32_t> answers;

  /// The results, or the questions if there are none.
  [[nodiscard]] std::size_t items() const {
    return answers.items.empty() ? questions.size() : answers.items.size();
  }
};

/// Puts a query set to a loop that only reads. The checksum of every batch is compared.
class ReadTrial final : public Trial {
 public:
  struct Reader {
    std::function<Checksum(std::span<const std::uint32_t>)> loop;
    /// What the reader calls each number that is asked about, and each that is answered.
    std::vector<std::uint32_t> question_names;
    std::vector<std::uint32_t> result_names;
  };

  /// `describe` names a question in a message. The query set must outlive the trial.
  ReadTrial(const QuerySet& queries, Reader reader,
            std::function<std::string(std::uint32_t)> describe);

  [[nodiscard]] std::size_t items() const override { return queries_.items(); }
  void run(std::size_t /*batch*/) override { errors_ |= reader_.loop(asked_) ^ expected_; }
  void check() override;

 private:
  [[nodiscard]] Checksum expected_of(std::size_t first, std::size_t count) const;

  const QuerySet& queries_;
  Reader reader_;
  std::function<std::string(std::uint32_t)> describe_;
  std::vector<std::uint32_t> asked_;
  Checksum expected_ = 0;
  Checksum errors_ = 0;
};

}  // namespace brepbench::bench
