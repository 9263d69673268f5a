#include <brepbench/bench/counting/counting_job.hpp>
#include <brepbench/operators/model/input_error.hpp>

#include <cstring>

namespace brepbench::bench {
namespace {

/// Calls `transfer` with each plain value and each vector of the job, to write or to read them.
void transfer_job(auto& job, auto&& transfer) {
  auto& snapshot = job.model.snapshot;
  const auto each = [&](auto&... fields) { (transfer(fields), ...); };
  each(job.tool, job.seed, job.model.points, snapshot.region_count, snapshot.has_corners,
       snapshot.vertices, snapshot.edges, snapshot.blades, snapshot.faces, snapshot.loops,
       snapshot.radial.offsets, snapshot.radial.items, snapshot.loop_blades.offsets,
       snapshot.loop_blades.items, snapshot.shared_corners.offsets, snapshot.shared_corners.items);
  for (auto& task : job.tasks) each(task.metric, task.structure);
}

class JobWriter {
 public:
  template <class T>
  void operator()(const T& value) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else {
      (*this)(value.size());
      for (const auto& item : value) (*this)(item);
    }
  }

  std::string bytes;
};

class JobReader {
 public:
  explicit JobReader(std::string_view bytes) : rest_(bytes) {}

  template <class T>
  void operator()(T& value) {
    if constexpr (std::is_trivially_copyable_v<T>) {
      expect_bytes(sizeof value);
      std::memcpy(static_cast<void*>(&value), rest_.data(), sizeof value);
      rest_.remove_prefix(sizeof value);
    } else {
      value.resize(read_size());
      for (auto& item : value) (*this)(item);
    }
  }

  std::size_t read_size() {
    std::size_t size = 0;
    (*this)(size);
    expect_bytes(size);
    return size;
  }

 private:
  void expect_bytes(std::size_t count) const {
    if (count > rest_.size()) throw InputError(counting_variable, "the input is no counting job");
  }

  std::string_view rest_;
};

}  // namespace

std::string job_to_bytes(const CountingJob& job) {
  JobWriter writer;
  writer(job.tasks.size());
  transfer_job(job, writer);
  return std::move(writer.bytes);
}

CountingJob job_from_bytes(std::string_view bytes) {
  JobReader reader(bytes);
  CountingJob job;
  job.tasks.resize(reader.read_size());
  transfer_job(job, reader);
  return job;
}

}  // namespace brepbench::bench
