// What fuzzing found and what it covered, as plain values.
#pragma once

#include <brepbench/operators/checking/script/script.hpp>
#include <brepbench/operators/model/violation.hpp>

namespace brepbench::fuzz {

struct Failure {
  /// The structure at fault, or "reference" if it is the harness.
  std::string structure;
  /// Its elements are names in the script.
  Violation violation;
  /// Shrunk. It fails at its end.
  Script script;
  /// How many steps it had when it was found.
  std::size_t unshrunk_steps = 0;
};

/// One line: "feather: snapshot: ..., after 3 steps".
std::string to_string(const Failure& failure);

struct Tally {
  std::string name;
  std::uint64_t count = 0;
};

/// The first three lists have what the fuzzed structures allow, also where the count is zero.
struct Coverage {
  std::vector<Tally> operators;  ///< Calls applied, by script name.
  std::vector<Tally> variants;   ///< The same by case, such as "split_face.whole".
  std::vector<Tally> traits;     ///< Every eighth model, by what it has, such as "self-loop".
  std::vector<Tally> refusals;   ///< Bad calls, by cause.
};

/// The operators, variants and traits whose count is zero.
std::vector<std::string> gaps_in(const Coverage& coverage);

struct Summary {
  std::uint64_t seed = 0;
  std::uint64_t runs = 0;
  /// Calls, undos and bad calls. After each, every structure in the run was checked.
  std::uint64_t steps = 0;
  /// By the clock, without the shrinking.
  double seconds = 0;
  /// The steps in which each structure took part.
  std::vector<Tally> structures;
  /// At most one for each structure, which then leaves the campaign.
  std::vector<Failure> failures;
  Coverage coverage;
};

}  // namespace brepbench::fuzz
