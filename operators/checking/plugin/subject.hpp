#pragma once

#include <brepbench/operators/euler/operator.hpp>
#include <brepbench/operators/model/snapshot/shells.hpp>
#include <brepbench/operators/model/storage.hpp>
#include <brepbench/operators/model/violation.hpp>

#include <memory>

namespace brepbench {

/// The steps from blade to blade.
enum class BladeStep : std::uint8_t { next, previous, radial_next, radial_previous };

/// The steps from feather to feather.
enum class FeatherStep : std::uint8_t { across_wedge, next_in_disk };

/// A structure's model, read from its records.
struct Reading {
  /// In canonical form.
  Snapshot snapshot;
  /// As stored. Empty for a structure without regions.
  Shells shells;
  /// The handle of each of the snapshot's loops, which canonical form numbers by face.
  std::vector<Loop> loop_handles;
  /// The handle of each of `shells`.
  std::vector<Shell> shell_handles;
};

/// One model in one structure, behind virtual calls. All handles are the structure's own.
class Subject {
 public:
  virtual ~Subject() = default;

  /// An independent copy with the same handles.
  [[nodiscard]] virtual std::unique_ptr<Subject> clone() const = 0;
  /// Becomes such a copy of a subject of the same plug-in, in the memory that it has. Returns false
  /// if it cannot, and is then unchanged.
  [[nodiscard]] virtual bool assign(const Subject& /*other*/) { return false; }

  /// Fills an empty model in linear time. The snapshot is well formed, lies in the structure's
  /// domain, and has regions and corners if the structure stores them.
  virtual Numbering load(const Snapshot& snapshot) = 0;

  /// Checks the local and regional conditions; the global ones are the caller's contract.
  virtual AnyOutcome apply(const Operator& op) = 0;

  /// Checks the records, and that the steps over them agree with each other. It is safe on
  /// corrupt records; the calls below are safe once it has found nothing.
  [[nodiscard]] virtual std::optional<Violation> check() const = 0;

  /// The live handles of each kind, in rising order.
  [[nodiscard]] virtual Numbering handles() const = 0;

  /// Reads the model into `out`, whose memory it reuses, and numbers the elements as `order`
  /// lists them. The order of loops only decides between rings of one face at one vertex.
  /// It is a violation if `order` does not list just the live elements.
  [[nodiscard]] virtual std::optional<Violation> read(const Numbering& order,
                                                      Reading& out) const = 0;

  /// Appends the indices of the answer to one of the 36 queries. Those with a shell or a region
  /// need a structure that stores regions.
  virtual void query(Element from, Kind to, std::vector<std::uint32_t>& out) const = 0;

  [[nodiscard]] virtual Blade step(BladeStep step, Blade from) const = 0;
  [[nodiscard]] virtual Feather step(FeatherStep step, Feather from) const = 0;

  [[nodiscard]] virtual Storage storage() const = 0;

  /// The canonical snapshot, numbered as `order` says or else by rising handle.
  /// Throws std::logic_error if the model cannot be read.
  [[nodiscard]] Snapshot snapshot(const Numbering& order) const;
  [[nodiscard]] Snapshot snapshot() const { return snapshot(handles()); }
};

}  // namespace brepbench
