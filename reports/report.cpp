#include <brepbench/operators/model/support/files.hpp>
#include <brepbench/reports/plots/gnuplot.hpp>
#include <brepbench/reports/render/render.hpp>
#include <brepbench/reports/report.hpp>
#include <brepbench/reports/sections/sections.hpp>

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <set>

namespace brepbench::reports {
namespace {

/// Writes the tables and plots, whose names vary with the results. It lists them in a file, so that
/// the next report can remove those that it does not replace, and no file of the user's.
class VaryingFiles {
 public:
  explicit VaryingFiles(std::string prefix) : prefix_(std::move(prefix)) {}

  void write(const std::string& name, std::string_view content) {
    write_file(prefix_ + name, content);
    written_.insert(name);
  }

  void remove_stale() const {
    const std::string list_path = prefix_ + ".report-files";
    std::ifstream earlier(list_path);
    for (std::string name; std::getline(earlier, name);) {
      if (could_be_ours(name) && !written_.contains(name)) std::remove((prefix_ + name).c_str());
    }
    std::string list;
    for (const std::string& name : written_) list += name + '\n';
    write_file(list_path, list);
  }

 private:
  static bool could_be_ours(const std::string& name) {
    return (name.starts_with("tables/") || name.starts_with("plots/")) &&
           std::ranges::count(name, '/') == 1;
  }

  std::string prefix_;
  std::set<std::string> written_;
};

/// Returns the reasons why figures could not be drawn.
std::vector<std::string> write_figures(Document& document, VaryingFiles& files) {
  std::vector<std::string> notes;
  for_each_block(document, [&](Block& block) {
    auto* figure = std::get_if<Figure>(&block);
    if (figure == nullptr) return;
    draw(*figure);
    if (!figure->svg.empty()) return files.write(path_of(*figure), figure->svg);
    const std::string note = "the report lacks plots: " + figure->why_missing;
    if (std::ranges::count(notes, note) == 0) notes.push_back(note);
  });
  return notes;
}

void write_csv_tables(const Document& document, VaryingFiles& files) {
  const auto write = [&](const auto* table) {
    if (table != nullptr) files.write("tables/" + table->id + ".csv", to_csv(*table));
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
  VaryingFiles files(prefix);
  WrittenReport written{prefix + "report.html", write_figures(document, files)};
  write_csv_tables(document, files);
  write_file(prefix + "tables.tex", to_latex(document));
  write_file(prefix + "report.md", to_markdown(document));
  write_file(written.page, to_html(document));
  files.remove_stale();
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
