// Another program, which is asked and answers in lines, and which may do anything instead.
#pragma once

#include <brepbench/fuzz/process/allowance.hpp>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace brepbench::fuzz {

/// The program runs in a process group of its own. The whole group is killed when this object goes,
/// and also when this process ends in any other way.
class LineProcess {
 public:
  enum class Event : std::uint8_t {
    answered,
    exited,
    exceeded,  ///< It took too much time or memory.
    flooded,   ///< It wrote too much, or answered what was not asked.
  };
  struct Reply {
    Event event = Event::answered;
    /// The line, or else a clause such as "it exited with status 1".
    std::string text{};
  };

  /// Throws InputError if the program cannot be started.
  explicit LineProcess(const std::vector<std::string>& command);
  LineProcess(const LineProcess&) = delete;
  LineProcess& operator=(const LineProcess&) = delete;
  ~LineProcess();

  /// Writes the line, and waits for one that starts with `{`. The wait ends after
  /// `allowance.hang_seconds` if the program sleeps, and after that much processor time if it works
  /// or waits for a processor. After any event but `answered`, the program must not be asked again.
  Reply ask(std::string line, const Allowance& allowance);

  /// Closes the program's input, and waits a moment for it to end. Returns a clause that says how
  /// it ended, if that was by itself and not with status 0.
  std::optional<std::string> finish();

  /// What it wrote to standard error since the last request, without the middle of a long text.
  [[nodiscard]] std::string errors() const;
  /// The last line of its output since then that was no answer.
  [[nodiscard]] const std::string& last_ignored_line() const { return ignored_; }

 private:
  /// A file descriptor, which is closed with this.
  class Descriptor {
   public:
    Descriptor() = default;
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { reset(); }

    void reset(int number = -1);
    [[nodiscard]] int get() const { return number_; }

   private:
    int number_ = -1;
  };

  static void open_pipe(Descriptor& reader, Descriptor& writer);
  void start_watchdog();
  void start(const std::vector<std::string>& command);
  void kill_group();
  /// Waits a few milliseconds at most, and moves what can be moved. False if nothing was read.
  bool transfer(int milliseconds);
  void keep_errors(std::string_view text);
  std::optional<std::string> take_answer();
  /// How it ended, once it has. It is given so many seconds.
  std::optional<std::string> ending(double seconds);

  int group_ = 0;
  int process_ = 0;
  std::optional<int> status_;
  Descriptor lifeline_;
  Descriptor input_;
  Descriptor output_;
  Descriptor error_output_;
  std::string unwritten_;
  std::string unread_;
  /// So much of `unread_` is known to have no newline.
  std::size_t searched_ = 0;
  std::size_t bytes_read_ = 0;
  std::size_t most_bytes_ = 0;
  std::string ignored_;
  std::array<std::string, 2> errors_head_and_tail_;
  bool errors_are_cut_ = false;
};

}  // namespace brepbench::fuzz
