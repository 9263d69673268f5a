// The folder that a run writes into. Complete results in it are never lost to another run.
#pragma once

#include <brepbench/results/results.hpp>

namespace brepbench {

/// While it lives, no other brepbench command writes into the folder.
class FolderLock {
 public:
  /// Makes the folder if need be. Throws InputError if another process holds it.
  explicit FolderLock(const std::string& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int descriptor_ = -1;
};

/// Saves one run, again and again as it grows. Each function throws InputError.
class ResultsSaver {
 public:
  explicit ResultsSaver(std::string folder);

  /// Until the run is complete, it goes to results.partial.json if the folder has the results of an
  /// earlier run. Those then give way, unless they have measurements that this run lacks: in that
  /// case they stay as results.earlier-HASH.json.
  void save(const Results& results);

 private:
  void keep_earlier(const Results& results) const;

  std::string folder_;
  bool has_earlier_ = false;
};

/// The path of results.partial.json if `path` is a folder that has one, and otherwise empty. That
/// run began later than the one in results.json, and did not end.
std::string unfinished_run_in(const std::string& path);

}  // namespace brepbench
