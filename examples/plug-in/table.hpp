#pragma once

#include <brepbench/plug_in.hpp>

#include <utility>

/// Rows by handle. Dead rows are used again.
template <class Handle, class Row>
class Table {
 public:
  Handle make(const Row& row = {}) {
    if (free_.empty()) {
      free_.emplace_back(rows_.size());
      rows_.emplace_back();
      is_live_.push_back(false);
    }
    const Handle handle = free_.back();
    free_.pop_back();
    rows_[handle.index()] = row;
    is_live_[handle.index()] = true;
    return handle;
  }

  void kill(Handle handle) {
    is_live_[handle.index()] = false;
    free_.push_back(handle);
  }

  Row& operator[](Handle handle) { return rows_[handle.index()]; }
  const Row& operator[](Handle handle) const { return rows_[handle.index()]; }

  [[nodiscard]] std::uint32_t limit() const { return static_cast<std::uint32_t>(rows_.size()); }
  [[nodiscard]] bool contains(Handle handle) const {
    return handle.index() < limit() && is_live_[handle.index()];
  }

  [[nodiscard]] brepbench::RecordUsage usage(std::string_view name,
                                             std::vector<brepbench::FieldInfo> fields) const {
    const std::size_t bytes = rows_.capacity() * sizeof(Row) + is_live_.capacity() / 8 +
                              free_.capacity() * sizeof(Handle);
    return {name, std::move(fields), rows_.size() - free_.size(), bytes};
  }

 private:
  std::vector<Row> rows_;
  std::vector<bool> is_live_;
  std::vector<Handle> free_;
};
