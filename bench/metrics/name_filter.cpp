#include <brepbench/bench/metrics/name_filter.hpp>
#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/suggestion.hpp>

#include <re2/re2.h>

#include <memory>
#include <regex>

namespace brepbench::bench {
namespace {

constexpr std::size_t most_backtracking_steps = 1'000'000;
/// std::regex parses by recursion, so a long pattern could overflow the stack.
constexpr std::size_t longest_backtracking_pattern = 2000;

struct TooManySteps {};

/// A position in a name that throws TooManySteps once it has been compared too often.
struct LimitedCursor {
  using iterator_category = std::bidirectional_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* position = nullptr;
  std::size_t* steps = nullptr;

  reference operator*() const { return *position; }
  LimitedCursor& operator++() { return *this = {position + 1, steps}; }
  LimitedCursor& operator--() { return *this = {position - 1, steps}; }
  LimitedCursor operator++(int) { return {position++, steps}; }
  LimitedCursor operator--(int) { return {position--, steps}; }
  bool operator==(const LimitedCursor& other) const {
    if (steps != nullptr && ++*steps > most_backtracking_steps) throw TooManySteps{};
    return position == other.position;
  }
};

}  // namespace

std::function<bool(std::string_view)> name_filter(const std::string& pattern,
                                                  const std::string& place) {
  const auto linear = std::make_shared<const RE2>(pattern, RE2::Quiet);
  if (linear->ok()) {
    return
        [linear](std::string_view name) { return RE2::PartialMatch(std::string(name), *linear); };
  }
  const auto no_expression = [&] {
    return InputError(place, in_quotes(pattern) + " is no regular expression: " + linear->error());
  };
  const bool may_be_ecmascript =
      linear->error_code() == RE2::ErrorBadPerlOp || linear->error_code() == RE2::ErrorBadEscape;
  if (!may_be_ecmascript || pattern.size() > longest_backtracking_pattern) throw no_expression();
  std::regex backtracking;
  try {
    backtracking.assign(pattern);
  } catch (const std::regex_error&) {
    throw no_expression();
  }
  return [=](std::string_view name) {
    std::size_t steps = 0;
    try {
      return std::regex_search(LimitedCursor{std::to_address(name.begin()), &steps},
                               LimitedCursor{std::to_address(name.end()), &steps}, backtracking);
    } catch (const TooManySteps&) {
      throw InputError(
          place,
          in_quotes(pattern) + " takes too long; write it without look-ahead and back-references");
    }
  };
}

}  // namespace brepbench::bench
