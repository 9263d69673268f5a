#pragma once

#include <brepbench/operators/checking/checked/fault.hpp>
#include <brepbench/operators/checking/plugin/plugin.hpp>
#include <brepbench/operators/model/snapshot/counts.hpp>
#include <brepbench/operators/reference/reference.hpp>

#include <functional>

namespace brepbench {

/// Which of the 36 queries and the feather steps are compared after each call.
enum class QueryChecks : std::uint8_t { none, near_change, all };

/// What happens to a valid call that a structure does not offer, or that leaves its domain.
/// Either way that structure must refuse it with that cause and stay as it was.
enum class Limits : std::uint8_t {
  refuse,     ///< The checked model refuses it too.
  set_aside,  ///< The structure sits out, and is loaded anew as soon as it can hold the model.
};

/// Whose inverse a structure undoes a call with.
enum class Inverses : std::uint8_t { own, reference };

struct CheckOptions {
  QueryChecks queries = QueryChecks::near_change;
  Limits limits = Limits::refuse;
  /// Called before each structure's turn, and with null after the last, so that a crash or a hang
  /// can be laid at the right door.
  std::function<void(const Plugin*)> on_turn{};
};

/// A model that is safe to call with anything: the reference, and any number of structures kept
/// in step with it. Handles are the reference's names, and it reads like one (ReferenceView).
///
///     CheckedModel model{registered_plugins(), {.limits = Limits::set_aside}};
///     const Made sphere = *model.perform(MakeSphere{});
///     const Made strut = *model.perform(MakeStrut{Fan{sphere.loop}});
///     model.undo();
///
/// After each call it checks the invariants, the change in the counts, and each structure's
/// records, snapshot, shells and queries. A bad call is refused and changes nothing; it also goes
/// to each structure that can tell, which must refuse it. Whatever is found wrong is thrown as a
/// Fault, after which only reference() may be used.
class CheckedModel final : public Reference {
 public:
  /// The plug-ins outlive the model.
  explicit CheckedModel(std::span<const Plugin> plugins = {}, CheckOptions options = {});
  /// Starts from a snapshot, as Reference does. With Limits::refuse, throws std::invalid_argument
  /// if a structure cannot hold it. A start that is not embeddable turns off the checks of the
  /// invariants and the counts, but not the comparisons.
  CheckedModel(const Snapshot& start, std::span<const Plugin> plugins, CheckOptions options = {});
  /// Copies the structures too, with their handles.
  CheckedModel(const CheckedModel& other);
  CheckedModel(CheckedModel&& other) noexcept;
  /// Reuses its memory, so it costs less than a new copy.
  CheckedModel& operator=(const CheckedModel& other);
  CheckedModel& operator=(CheckedModel&& other) noexcept;
  ~CheckedModel() override;

  /// Completes the call (Reference::complete) and applies it.
  Result<Made> perform(const Operator& op);

  /// Applies the call as it is given, and returns the reference's inverse.
  AnyOutcome apply(const Operator& op) override;
  using Reference::apply;

  /// Takes the last call back by applying its inverse to each structure, and restores the names.
  /// False if there is none.
  bool undo(Inverses inverses);
  bool undo() override { return undo(Inverses::own); }
  void forget_history() override;

  /// Compares all queries and steps from all elements, whatever the options say.
  void check_all();

  [[nodiscard]] const Reference& reference() const { return *this; }
  [[nodiscard]] const Counts& counts() const;
  /// The calls that are in effect and can be undone, as they were applied.
  [[nodiscard]] std::span<const Operator> history() const;

  /// The model in plug-in number `structure`; null while that sits out.
  [[nodiscard]] const Subject* subject(std::size_t structure) const;
  /// Its snapshot, as last read from its records, while it takes part.
  [[nodiscard]] const Snapshot& snapshot_of(std::size_t structure) const;
  /// How many calls and undos it has carried out itself, as opposed to sitting them out.
  [[nodiscard]] std::size_t calls_taken(std::size_t structure) const;

 private:
  class Checks;
  std::unique_ptr<Checks> checks_;
};

}  // namespace brepbench
