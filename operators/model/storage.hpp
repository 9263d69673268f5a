// What a structure stores, read from its live records and their declared fields.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace brepbench {

enum class FieldKind : std::uint8_t {
  link,       ///< Stored, and counted by the papers.
  back_link,  ///< The backward link of a list or cycle: stored, but not counted by the papers.
  geometry,   ///< The papers' link to a point, curve or surface: counted by them, but not stored.
};

struct FieldInfo {
  std::string_view name;
  FieldKind kind = FieldKind::link;
};

/// All records of one type.
struct RecordUsage {
  std::string_view name;
  std::vector<FieldInfo> fields;
  std::size_t live = 0;
  /// As allocated: with free slots, spare capacity and the table of live slots.
  std::size_t heap_bytes = 0;

  /// Links as stored, in all live records.
  [[nodiscard]] std::size_t stored_links() const;
  /// Links by the counting rule of Lee and Lee (1996), in all live records.
  [[nodiscard]] std::size_t paper_links() const;
};

using Storage = std::vector<RecordUsage>;

std::size_t stored_links(const Storage& storage);
std::size_t paper_links(const Storage& storage);
std::size_t heap_bytes(const Storage& storage);

}  // namespace brepbench
