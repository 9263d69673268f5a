#pragma once

#include <brepbench/operators/checking/checked/bindings.hpp>
#include <brepbench/operators/checking/checked/expectation.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench::checked {

/// Keeps one structure in step with the reference. Calls come and go in names.
class LockstepStructure {
 public:
  /// It sits out until it is loaded.
  explicit LockstepStructure(const Plugin& plugin) : plugin_(&plugin) {}
  LockstepStructure(const LockstepStructure& other);
  LockstepStructure(LockstepStructure&&) = default;
  /// Reuses its memory.
  LockstepStructure& operator=(const LockstepStructure& other);
  LockstepStructure& operator=(LockstepStructure&&) = default;
  ~LockstepStructure() = default;

  [[nodiscard]] const Plugin& plugin() const { return *plugin_; }
  /// Null while it sits out.
  [[nodiscard]] const Subject* subject() const { return subject_.get(); }
  /// As compare() last read it.
  [[nodiscard]] const Snapshot& snapshot() const { return reading_.snapshot; }
  [[nodiscard]] std::size_t calls_taken() const { return calls_taken_; }

  void sit_out() { subject_.reset(); }
  /// Starts over with the model, which lies in the structure's domain.
  [[nodiscard]] std::optional<Violation> load(const Reference& model);

  /// Applies a valid call, which the reference has applied or undone with this effect, and binds
  /// what it made. `inverse` receives the structure's own. A structure that declines the call, or
  /// chooses its own handles, is checked and then sits out, so that it must be loaded again.
  [[nodiscard]] std::optional<Violation> follow(const Operator& op, const Reference& after,
                                                const Change& change, const Made& made,
                                                Operator& inverse);

  /// Applies a call that the structure must refuse, and stay as compare() last found it.
  /// `expected` is the cause; only that of a structure's own limit must match.
  [[nodiscard]] std::optional<Violation> resist(const Operator& op, const Refusal& expected);

  /// Compares snapshots, shells, and the answers to the questions. Follows load() or follow().
  [[nodiscard]] std::optional<Violation> compare(const Reference& model,
                                                 const Expectation& expected);
  /// Only the answers. Follows compare().
  [[nodiscard]] std::optional<Violation> compare_answers(const Reference& model,
                                                         const Expectation& expected);

 private:
  AnyOutcome call(const Operator& op);
  std::optional<Violation> expect_unchanged(const Operator& op);
  std::optional<Violation> compare_polygons(const Operator& op, const Reference& after,
                                            const Made& made);
  std::optional<Violation> bind(Element name, Element handle);
  std::optional<Violation> bind_made(const Made& names, const Made& handles);
  std::optional<Violation> bind_blades(const Operator& op, const Reference& after,
                                       const Change& change, Blade name, Blade handle);
  std::optional<Violation> compare_steps(const Reference& model, Blade blade) const;

  const Plugin* plugin_;
  std::unique_ptr<Subject> subject_;
  Bindings bindings_;
  std::size_t calls_taken_ = 0;
  /// The handles in the order of the reference's names, and the model as read with them.
  Numbering order_;
  Reading reading_;
  Reading second_reading_;
  Operator translated_;
  std::vector<std::uint32_t> answer_;
};

}  // namespace brepbench::checked
