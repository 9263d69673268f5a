#include <brepbench/operators/model/support/suggestion.hpp>

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

namespace brepbench {
namespace {

constexpr std::size_t longest_quote = 60;

/// Lower case, without the hyphens and underscores that people confuse.
std::string folded_name(std::string_view name) {
  std::string folded;
  for (const unsigned char c : name.substr(0, longest_quote)) {
    if (c != '-' && c != '_') folded += static_cast<char>(std::tolower(c));
  }
  return folded;
}

/// Insertions, deletions, changes and swaps of neighbours.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> old(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0U);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(old);
    old.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
      if (swapped) row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row.back();
}

}  // namespace

std::string_view closest(std::string_view typed, std::span<const std::string_view> choices) {
  const std::string word = folded_name(typed);
  const std::size_t tolerance = std::max<std::size_t>(1, word.size() / 3);
  std::string_view best;
  std::size_t least = tolerance + 1;
  for (const std::string_view choice : choices) {
    const std::string name = folded_name(choice);
    std::size_t distance = edit_distance(word, name);
    if (word.size() >= 3 && name.find(word) != std::string::npos) {
      distance = std::min(distance, tolerance);
    }
    if (distance < least) {
      least = distance;
      best = choice;
    }
  }
  return best;
}

std::string unknown_name(std::string_view what, std::string_view typed,
                         std::span<const std::string_view> choices) {
  std::string text = "unknown " + std::string{what} + ' ' + in_quotes(typed);
  const std::string_view guess = closest(typed, choices);
  if (!guess.empty()) return text + "; did you mean " + in_quotes(guess) + '?';
  std::string_view separator = "; choose from ";
  for (const std::string_view choice : choices) {
    text.append(separator).append(choice);
    separator = ", ";
  }
  return text;
}

std::string in_quotes(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string result = "'";
  for (const unsigned char c : text) {
    const bool continues_character = (c & 0xC0U) == 0x80U;
    if (result.size() > longest_quote + (continues_character ? 3 : 0)) return result + "...'";
    if (c < ' ' || c == 0x7F) {
      result += {'\\', 'x', hex[c / 16], hex[c % 16]};
    } else {
      result += static_cast<char>(c);
    }
  }
  return result + '\'';
}

}  // namespace brepbench
