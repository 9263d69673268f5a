#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/results/exports.hpp>
#include <brepbench/results/files.hpp>
#include <brepbench/results/results_folder.hpp>
#include <brepbench/results/row_index.hpp>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>

namespace brepbench {
namespace {

constexpr const char* results_name = "/results.json";
constexpr const char* partial_name = "/results.partial.json";

bool file_exists(const std::string& path) { return access(path.c_str(), F_OK) == 0; }

/// Whether `later` measured again all that the text holds. Text that cannot be read may hold
/// anything.
bool supersedes(const Results& later, const std::string& text) {
  try {
    const Results earlier = results_from_json(text, "");
    const RowIndex index(later);
    return std::ranges::all_of(earlier.measurements, [&](const Measurement& row) {
      return index.find(key_of(row)) != nullptr &&
             is_same_model(*earlier.find_model(row.model), *later.find_model(row.model));
    });
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

FolderLock::FolderLock(const std::string& folder) {
  make_folder(folder);
  descriptor_ = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  // Some network file systems have no locks. Only a lock that is held is a reason to stop.
  if (descriptor_ >= 0 && flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor_);
    throw InputError(folder, "another run is writing into this folder; give each its own --out");
  }
}

FolderLock::~FolderLock() {
  if (descriptor_ >= 0) close(descriptor_);
}

ResultsSaver::ResultsSaver(std::string folder)
    : folder_(std::move(folder)), has_earlier_(file_exists(folder_ + results_name)) {}

void ResultsSaver::save(const Results& results) {
  if (has_earlier_ && !results.complete) {
    return write_file(folder_ + partial_name, results_to_json(results));
  }
  if (has_earlier_) keep_earlier(results);
  has_earlier_ = false;
  write_results(results, folder_);
  std::remove((folder_ + partial_name).c_str());
  if (!results.complete) return;
  write_file(folder_ + "/ratios.csv", ratios_to_csv(results));
  write_file(folder_ + "/benchmark.json", to_google_benchmark_json(results));
}

void ResultsSaver::keep_earlier(const Results& results) const {
  if (!file_exists(folder_ + results_name)) return;
  const std::string text = read_file(folder_ + results_name);
  if (supersedes(results, text)) return;
  write_file(folder_ + "/results.earlier-" + content_hash(text).substr(0, 8) + ".json", text);
}

std::string unfinished_run_in(const std::string& path) {
  return file_exists(path + partial_name) ? path + partial_name : "";
}

}  // namespace brepbench
