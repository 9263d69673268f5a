#include <brepbench/fuzz/run/snapshot_log.hpp>

#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <tuple>

namespace brepbench::fuzz {

SnapshotLog::SnapshotLog(std::string path)
    : path_(std::move(path)), file_(open(path_.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0666)) {
  if (file_ < 0) throw InputError(path_, std::strerror(errno));
}

SnapshotLog::~SnapshotLog() { close(file_); }

void SnapshotLog::add(const Snapshot& snapshot) {
  const std::string line = to_json(snapshot) + '\n';
  const off_t whole_lines = lseek(file_, 0, SEEK_CUR);
  for (std::string_view rest = line; !rest.empty() && *error_ == 0;) {
    const ssize_t written = write(file_, rest.data(), rest.size());
    if (written >= 0) {
      rest.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno != EINTR) {
      *error_ = errno;
      std::ignore = ftruncate(file_, whole_lines);
    }
  }
}

void SnapshotLog::check() const {
  if (*error_ != 0) throw InputError(path_, std::strerror(*error_));
}

}  // namespace brepbench::fuzz
