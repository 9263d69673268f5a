// What the reference says of the present model, worked out once for all structures.
#pragma once

#include <brepbench/operators/reference/reference.hpp>

namespace brepbench::checked {

/// One of the 36 queries from one element.
struct Question {
  Element from;
  Kind to = Kind::vertex;
  /// So many results come first, and in order: as a cycle, except for the ends of an edge.
  /// The others are a multiset.
  std::uint32_t ordered = 0;
};

/// Sorts the results whose order is free and turns a cycle to its least rotation.
void normalize(const Question& question, std::span<std::uint32_t> answer);

class Expectation {
 public:
  /// Takes the shells of the model, and drops all questions.
  void reset(const Reference& model);
  /// Asks the queries from a few of these elements, or from what they belong to. `turn` picks them.
  void ask_near(const Reference& model, std::span<const Element> near, std::size_t turn);
  void ask_all(const Reference& model);

  [[nodiscard]] const Shells& shells() const { return shells_; }
  [[nodiscard]] std::span<const Question> questions() const { return questions_; }
  /// In names, and normalized.
  [[nodiscard]] std::span<const std::uint32_t> answer(std::size_t question) const {
    return answers_[question];
  }
  /// The blades whose steps are compared.
  [[nodiscard]] std::span<const Blade> blades() const { return blades_; }

 private:
  void ask(const Reference& model, Element from, Kind to);
  void ask(const Reference& model, Element from);

  Shells shells_;
  std::vector<Question> questions_;
  Lists<std::uint32_t> answers_;
  std::vector<Blade> blades_;
  std::vector<Element> candidates_;
};

}  // namespace brepbench::checked
