#include <brepbench/process/subprocess.hpp>
#include <brepbench/reports/plots/gnuplot.hpp>
#include <brepbench/reports/plots/script.hpp>

#include <system_error>

namespace brepbench::reports {
namespace {

std::string last_line(std::string text) {
  text.erase(text.find_last_not_of("\n ") + 1);
  return text.substr(text.rfind('\n') + 1);
}

/// Returns what it printed. Throws std::runtime_error with the reason for a failure.
std::string run_gnuplot(const std::string& commands) {
  SubprocessOutput drawn;
  try {
    // The option keeps gnuplot from reading the user's start-up files.
    drawn = run_subprocess({{"gnuplot", "--default-settings"}, commands});
  } catch (const std::system_error& error) {
    if (error.code() != std::errc::no_such_file_or_directory) throw;
    throw std::runtime_error("gnuplot is not installed (Debian's package is gnuplot-nox)");
  }
  if (!drawn.succeeded || drawn.output.find("</svg>") == std::string::npos) {
    throw std::runtime_error("gnuplot failed: " + last_line(drawn.errors));
  }
  return drawn.output;
}

}  // namespace

void draw(Figure& figure) {
  const PlotScript script =
      std::visit([](const auto& plot) { return script_of(plot); }, figure.plot);
  try {
    figure.svg = script.with_labels(run_gnuplot(script.commands()));
  } catch (const std::runtime_error& error) {
    figure.why_missing = printable(error.what());
  }
}

}  // namespace brepbench::reports
