#pragma once

#include <brepbench/fuzz/process/shared.hpp>
#include <brepbench/operators/model/snapshot/snapshot.hpp>

#include <string>

namespace brepbench::fuzz {

/// A file of snapshots, one whole line each, which one child process at a time adds to.
class SnapshotLog {
 public:
  /// Empties the file. Throws InputError.
  explicit SnapshotLog(std::string path);
  SnapshotLog(const SnapshotLog&) = delete;
  SnapshotLog& operator=(const SnapshotLog&) = delete;
  ~SnapshotLog();

  void add(const Snapshot& snapshot);
  /// Throws InputError if a line could not be written.
  void check() const;

 private:
  std::string path_;
  int file_ = -1;
  Shared<int> error_;
};

}  // namespace brepbench::fuzz
