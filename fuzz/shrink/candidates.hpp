#pragma once

#include <brepbench/fuzz/run/run.hpp>

namespace brepbench::fuzz {

/// The steps of a script and the elements of its start: what shrinking makes smaller.
std::size_t weight_of(const Script& script);

/// Plays scripts that are lighter than a failing one and may fail in the same way.
///
/// Deleting steps alone gets stuck, since most steps use what earlier ones made. So a candidate
/// may also draw new arguments for the steps that lose theirs, or be grown afresh from the
/// operators that the failing script uses.
class Candidates {
 public:
  /// The setting and the script outlive this. The script has only operators and undos.
  Candidates(const Setting& setting, const SearchSpace& search_space, const Script& failing);

  /// Plays one of them, at random. Throws Fault.
  void play(Choices& choices, Journal& journal) const;

 private:
  class Attempt;

  const Setting* setting_;
  Generator generator_;
  const Script* failing_;
  /// By step: the names that it gave.
  std::vector<std::vector<Element>> born_;
};

}  // namespace brepbench::fuzz
