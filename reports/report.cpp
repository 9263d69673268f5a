#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/reports/plots/gnuplot.hpp>
#include <brepbench/reports/render/render.hpp>
#include <brepbench/reports/report.hpp>
#include <brepbench/reports/sections/sections.hpp>

#include <algorithm>

namespace brepbench::reports {
namespace {

/// Returns the reasons why figures could not be drawn.
std::vector<std::string> write_figures(Document& document, const std::string& prefix) {
  std::vector<std::string> notes;
  for_each_block(document, [&](Block& block) {
    auto* figure = std::get_if<Figure>(&block);
    if (figure == nullptr) return;
    draw(*figure);
    if (!figure->svg.empty()) return write_file(prefix + path_of(*figure), figure->svg);
    const std::string note = "the report lacks plots: " + figure->why_missing;
    if (std::ranges::count(notes, note) == 0) notes.push_back(note);
  });
  return notes;
}

void write_csv_tables(const Document& document, const std::string& prefix) {
  const auto write = [&](const auto* table) {
    if (table != nullptr) write_file(prefix + "tables/" + table->id + ".csv", to_csv(*table));
  };
  for_each_block(document, [&](const Block& block) {
    write(std::get_if<Table>(&block));
    write(std::get_if<Tiles>(&block));
  });
}

}  // namespace

WrittenReport write_report(const Results& results, const std::string& folder) {
  make_folder(folder);
  const std::string prefix = folder.ends_with('/') ? folder : folder + "/";
  Document document = compose(Catalog(results));
  WrittenReport written{prefix + "report.html", write_figures(document, prefix)};
  write_csv_tables(document, prefix);
  write_file(prefix + "tables.tex", to_latex(document));
  write_file(prefix + "report.md", to_markdown(document));
  write_file(written.page, to_html(document));
  return written;
}

std::string headline_text(const Results& results) {
  const Catalog catalog(results);
  Section summary = summary_section(catalog);
  for (const Setting* setting : catalog.models()) {
    const bool is_wanted = setting->model.generator.empty() || setting->model.capped;
    if (is_wanted && setting != &catalog.settings().front())
      summary.subsections.push_back({.blocks = {headline_table(catalog, *setting)}});
  }
  return to_terminal(summary);
}

}  // namespace brepbench::reports
