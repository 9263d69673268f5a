#include <brepbench/operators/model/input_error.hpp>
#include <brepbench/operators/model/support/files.hpp>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <mutex>
#include <random>

namespace brepbench {
namespace {

namespace fs = std::filesystem;

std::atomic<int> deferred_signal{0};
std::mutex deferral_mutex;

/// While it lives, a request to end the process waits.
class DeferredInterrupts {
 public:
  DeferredInterrupts() {
    for (auto& [number, handler] : saved_) {
      handler = std::signal(number, [](int received) { deferred_signal = received; });
    }
  }
  DeferredInterrupts(const DeferredInterrupts&) = delete;
  DeferredInterrupts& operator=(const DeferredInterrupts&) = delete;

  ~DeferredInterrupts() {
    for (const auto& [number, handler] : saved_) std::signal(number, handler);
    if (const int received = deferred_signal.exchange(0)) std::raise(received);
  }

 private:
  struct Saved {
    int number = 0;
    void (*handler)(int) = nullptr;
  };

  std::scoped_lock<std::mutex> lock_{deferral_mutex};
  std::array<Saved, 2> saved_{{{SIGINT}, {SIGTERM}}};
};

std::error_code last_file_error() { return {errno, std::generic_category()}; }

std::error_code write_directly(const fs::path& path, const char* mode, std::string_view content) {
  std::FILE* file = std::fopen(path.string().c_str(), mode);
  if (file == nullptr) return last_file_error();
  std::error_code error;
  if (!content.empty() && std::fwrite(content.data(), content.size(), 1, file) != 1) {
    error = last_file_error();
  }
  if (std::fclose(file) != 0 && !error) error = last_file_error();
  return error;
}

std::error_code write_and_rename(fs::path path, std::string_view content) {
  std::error_code ignored;
  const fs::file_status old = fs::status(path, ignored);
  // Replace the file that a link names, not the link.
  if (fs::path target = fs::canonical(path, ignored); !target.empty()) path = std::move(target);
  const fs::path draft = path.parent_path() / (".draft-" + std::to_string(std::random_device{}()));
  const DeferredInterrupts deferred;
  std::error_code error = write_directly(draft, "wbx", content);
  if (!error && fs::exists(old)) fs::permissions(draft, old.permissions(), ignored);
  if (!error) fs::rename(draft, path, error);
  if (error) fs::remove(draft, ignored);
  return error;
}

}  // namespace

std::string read_file(const std::string& path) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file{std::fopen(path.c_str(), "rb")};
  if (!file) throw InputError(path, "cannot read: " + last_file_error().message());
  std::string content;
  std::error_code unknown_size;
  const auto size = fs::file_size(path, unknown_size);
  const auto check_limit = [&](std::uintmax_t bytes) {
    if (bytes <= max_file_bytes) return;
    throw InputError(path, "the file is over the size limit of " +
                               std::to_string(max_file_bytes >> 30U) + " GiB");
  };
  if (!unknown_size) {
    check_limit(size);
    content.reserve(size);
  }
  std::array<char, 1U << 16U> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    check_limit(content.size() + count);
    content.append(block.data(), count);
  }
  if (std::ferror(file.get()) != 0) {
    throw InputError(path, "cannot read: " + last_file_error().message());
  }
  return content;
}

bool is_same_file(const std::string& one, const std::string& other) {
  std::error_code ignored;
  return std::filesystem::equivalent(one, other, ignored);
}

void make_folder(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw InputError(path, "cannot make the folder: " + error.message());
}

void write_file(const std::string& path, std::string_view content) {
  const fs::path file{path};
  if (file.has_parent_path()) make_folder(file.parent_path().string());
  std::error_code error;
  const fs::file_status status = fs::status(file, error);
  const bool is_special = fs::exists(status) && !fs::is_regular_file(status);
  error = is_special ? write_directly(file, "wb", content) : write_and_rename(file, content);
  if (error) throw InputError(path, "cannot write: " + error.message());
}

}  // namespace brepbench
