#include <brepbench/reports/diff_page.hpp>
#include <brepbench/reports/render/render.hpp>
#include <brepbench/results/diff_text.hpp>

#include <algorithm>
#include <span>

namespace brepbench::reports {
namespace {

/// GitHub refuses a comment of more than 65,536 characters.
constexpr std::size_t most_listed = 40;

Text left_out(std::size_t count) {
  return fill("And {} more, which the output of {} lists.",
              {std::to_string(count - most_listed), named("diff")});
}

void add_list(Document& page, const char* title, const std::vector<std::string>& lines) {
  if (lines.empty()) return;
  const auto shown = std::span{lines}.first(std::min(lines.size(), most_listed));
  std::vector<Block> blocks{Bullets{{shown.begin(), shown.end()}}};
  if (lines.size() > most_listed) blocks.emplace_back(left_out(lines.size()));
  page.sections.push_back({"", title, {{.blocks = std::move(blocks)}}});
}

void add_changes(Document& page, const char* title, const std::vector<MeasurementChange>& changes) {
  if (changes.empty()) return;
  Table table{"",
              "The largest change first. That of a time is relative to the rest of its run.",
              {{"change"}, {"structure"}, {"metric"}, {"model"}, {"order"}, {"before"}, {"after"}}};
  for (const auto& change : std::span{changes}.first(std::min(changes.size(), most_listed))) {
    const Measurement& row = change.after;
    table.rows.push_back({Text(growth_text(change)), named(row.structure), named(row.metric),
                          named(row.model), Text(row.order), Text(figure_text(change.before)),
                          Text(figure_text(row))});
  }
  if (changes.size() > most_listed) table.notes.push_back(left_out(changes.size()));
  page.sections.push_back({"", title, {{.blocks = {std::move(table)}}}});
}

}  // namespace

std::string diff_to_markdown(const ResultsDiff& diff) {
  Document page{diff.got_worse() ? "brepbench diff: failed" : "brepbench diff: passed",
                summary_of(diff)};
  add_list(page, "Wrong answers", diff.new_faults);
  add_list(page, "New fuzz failures", diff.new_fuzz_failures);
  add_list(page, "Incomplete", diff.incomplete_runs);
  add_list(page, "Missing", missing_lines(diff));
  add_changes(page, "Slower or larger", diff.regressions);
  add_changes(page, "Faster or smaller", diff.improvements);
  add_list(page, "Warnings", diff.warnings);
  return to_markdown(page);
}

}  // namespace brepbench::reports
