#include <brepbench/bench/metrics/read_trial.hpp>

namespace brepbench::bench {

ReadTrial::ReadTrial(const QuerySet& queries, Reader reader,
                     std::function<std::string(std::uint32_t)> describe)
    : queries_(queries), reader_(std::move(reader)), describe_(std::move(describe)) {
  asked_.reserve(queries.questions.size());
  for (const std::uint32_t number : queries.questions)
    asked_.push_back(reader_.question_names[number]);
  expected_ = expected_of(0, asked_.size());
}

void ReadTrial::check() {
  if (errors_ == 0) return;
  for (std::size_t i = 0; i < asked_.size(); ++i) {
    if (reader_.loop(std::span{asked_}.subspan(i, 1)) != expected_of(i, 1)) {
      throw WrongAnswer("wrong answer for " + describe_(queries_.questions[i]));
    }
  }
  throw WrongAnswer("a wrong answer, which was right when asked again");
}

Checksum ReadTrial::expected_of(std::size_t first, std::size_t count) const {
  std::size_t row = first;
  return checksum_of(std::span{asked_}.subspan(first, count), [&](auto /*asked*/, auto result) {
    for (const std::uint32_t number : queries_.answers[row]) result(reader_.result_names[number]);
    ++row;
  });
}

}  // namespace brepbench::bench
