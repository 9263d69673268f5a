// The published structures, loaded from snapshots, with their records open to damage. This compiles
// no operator, so it costs far less than their plug-ins do.
#pragma once

#include <brepbench/operators/model/domain.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>
#include <brepbench/operators/model/storage.hpp>
#include <brepbench/operators/model/violation.hpp>

#include <memory>
#include <span>

namespace brepbench::test {

/// One link of one live record.
struct StoredLink {
  std::string field;  ///< Such as "edge-use.radial".
  std::uint32_t slot = 0;
  std::byte* bits = nullptr;
};

class OpenStructure {
 public:
  virtual ~OpenStructure() = default;

  [[nodiscard]] virtual Storage storage() const = 0;
  [[nodiscard]] virtual std::optional<Violation> check() const = 0;
  /// Needs records that pass the check.
  [[nodiscard]] virtual Snapshot snapshot() const = 0;
  virtual std::vector<StoredLink> links() = 0;
};

struct Published {
  std::string_view name;
  Domain domain = Domain::manifold;
  std::unique_ptr<OpenStructure> (*load)(const Snapshot& snapshot) = nullptr;
};

std::span<const Published> published_structures();

/// The bulk load, compiled once for each of the published structures.
template <class M>
Numbering load_into(M& m, const Snapshot& snapshot);

}  // namespace brepbench::test
