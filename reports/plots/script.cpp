#include <brepbench/operators/model/support/xml.hpp>
#include <brepbench/reports/document/numbers.hpp>
#include <brepbench/reports/plots/script.hpp>
#include <brepbench/reports/render/render.hpp>

#include <array>

namespace brepbench::reports {
namespace {

constexpr std::string_view label_token = "BREPBENCHLABEL";

}  // namespace

double label_width(std::string_view text) { return 7 * static_cast<double>(width(text)); }

std::string shortened(std::string_view text) {
  constexpr std::size_t longest = 26;
  const std::vector<Character> all = characters(text);
  if (all.size() <= longest) return std::string(text);
  const char* kept = all[all.size() - longest + 1].bytes.data();
  return "…" + std::string(text.substr(static_cast<std::size_t>(kept - text.data())));
}

PlotScript::PlotScript(double height, Box frame) : height_(height) {
  command("set encoding utf8");
  command("set terminal svg size " + exact(plot_width) + "," + exact(height) +
          " dynamic noenhanced font 'Helvetica,14' background '#ffffff'");
  command("set lmargin at screen " + exact(frame.low.x / plot_width));
  command("set rmargin at screen " + exact(frame.high.x / plot_width));
  command("set bmargin at screen " + exact(frame.low.y / height));
  command("set tmargin at screen " + exact(frame.high.y / height));
  command("unset key");
  command("set border 3 lc rgb '#58626f'");
  command("set tics nomirror out scale 0.5,0 textcolor rgb '#58626f'");
  command("set xtics offset 0,0.4");
}

void PlotScript::label(const Label& label) {
  constexpr std::array anchors{"left", "center", "right"};
  command("set label '" + std::string(label_token) + std::to_string(labels_.size()) +
          "' at screen " + exact(label.at.x / plot_width) + "," + exact(label.at.y / height_) +
          " " + anchors.at(static_cast<std::size_t>(label.anchor)) +
          (label.upright ? " rotate by 90" : "") + " front textcolor rgb '" +
          std::string(label.rgb) + "'");
  labels_.push_back(label.text);
}

std::string PlotScript::with_labels(std::string_view svg) const {
  std::string out;
  for (std::size_t token = svg.find(label_token); token != std::string_view::npos;
       token = svg.find(label_token)) {
    out += svg.substr(0, token);
    svg.remove_prefix(token + label_token.size());
    std::size_t digits = 0;
    const std::size_t index = std::stoul(std::string(svg.substr(0, 12)), &digits);
    out += escape_xml(printable(labels_.at(index)));
    svg.remove_prefix(digits);
  }
  return out.append(svg);
}

}  // namespace brepbench::reports
