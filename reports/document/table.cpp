#include <brepbench/reports/document/numbers.hpp>
#include <brepbench/reports/document/table.hpp>

#include <algorithm>
#include <array>
#include <limits>

namespace brepbench::reports {
namespace {

struct Mark {
  std::string_view symbol;
  std::string_view word;
  std::string_view meaning;
  bool (*applies)(const Quantity&);
};

constexpr std::array<Mark, 5> all_marks{{
    {"*", "best", "best", [](const Quantity& q) { return q.standing == Standing::best; }},
    {"=", "tie", "tied for best",
     [](const Quantity& q) { return q.standing == Standing::tied_for_best; }},
    {"?", "too-noisy", "may be the best: too noisy to tell",
     [](const Quantity& q) { return q.standing == Standing::too_noisy; }},
    {"†", "sampled", "sampled: the sweep was cut short",
     [](const Quantity& q) { return q.sampled; }},
    {"‡", "per-call", "per call: the query has no results",
     [](const Quantity& q) { return q.per_call; }},
}};

ShownCell show_quantity(const Quantity& quantity, Room room) {
  constexpr std::array notations{rounded, trimmed, factor};
  const auto notation = room == Room::tile && quantity.value >= 1000
                            ? abbreviated
                            : notations.at(static_cast<std::size_t>(quantity.notation));
  const bool leads =
      quantity.standing == Standing::best || quantity.standing == Standing::tied_for_best;
  ShownCell shown{Text(notation(quantity.value), leads ? Style::strong : Style::plain)};
  for (const Mark& mark : all_marks) {
    if (mark.applies(quantity)) shown.marks += mark.symbol;
  }
  if (quantity.spread && room == Room::table) shown.spread = "±" + percent(*quantity.spread);
  return shown;
}

/// Gathers what the cells of one or more tables need explained.
class Legend {
 public:
  void add(const Cell& cell, const Text& owner) {
    if (const auto* quantity = std::get_if<Quantity>(&cell)) quantities_.push_back(*quantity);
    if (const auto* unsupported = std::get_if<Unsupported>(&cell)) add(*unsupported, owner);
    has_gaps_ = has_gaps_ || std::holds_alternative<NotMeasured>(cell);
  }

  [[nodiscard]] std::vector<Text> after(std::vector<Text> lines, Room room) const {
    if (const std::string line = symbols(room); !line.empty()) lines.emplace_back(line);
    for (const auto& [reason, owners] : reasons_) {
      const Text who = "Unsupported by " + listed(owners);
      lines.push_back(reason.empty() ? who + "." : fill("{}: {}.", {who, reason}));
    }
    return lines;
  }

 private:
  struct Reason {
    std::string reason;
    std::vector<Text> owners;
  };

  void add(const Unsupported& unsupported, const Text& owner) {
    auto found = std::ranges::find(reasons_, unsupported.reason, &Reason::reason);
    if (found == reasons_.end()) found = reasons_.insert(found, {unsupported.reason, {}});
    if (std::ranges::count(found->owners, owner.plain(), &Text::plain) == 0) {
      found->owners.push_back(owner);
    }
  }

  [[nodiscard]] std::string symbols(Room room) const {
    std::string line;
    const auto explain = [&](std::string_view symbol, std::string_view meaning) {
      line.append(line.empty() ? "" : "; ").append(symbol).append(" ").append(meaning);
    };
    for (const Mark& mark : all_marks) {
      if (std::ranges::any_of(quantities_, mark.applies)) explain(mark.symbol, mark.meaning);
    }
    const auto has_spread = [](const Quantity& quantity) { return quantity.spread.has_value(); };
    if (room == Room::table && std::ranges::any_of(quantities_, has_spread)) {
      explain("±", "spread of the repetitions");
    }
    if (room == Room::tile && !reasons_.empty()) explain("n/s", "unsupported");
    if (has_gaps_) explain("–", "not measured");
    return line.empty() ? line : "Key: " + line + ".";
  }

  std::vector<Quantity> quantities_;
  std::vector<Reason> reasons_;
  bool has_gaps_ = false;
};

}  // namespace

Text with_unit(const Column& column) {
  return column.title + (column.unit.empty() ? "" : " (" + column.unit + ")");
}

ColumnKind kind_of_column(const Table& table, std::size_t column) {
  constexpr std::size_t longest_label = 28;
  ColumnKind kind = ColumnKind::label;
  for (const auto& row : table.rows) {
    const Cell& cell = row.at(column);
    if (const auto* text = std::get_if<Text>(&cell)) {
      if (width(text->plain()) > longest_label) kind = ColumnKind::prose;
    } else if (!std::holds_alternative<Verdict>(cell)) {
      return ColumnKind::figures;
    }
  }
  return kind;
}

ShownCell show(const Cell& cell, Room room) {
  if (const auto* text = std::get_if<Text>(&cell)) return {*text};
  if (const auto* quantity = std::get_if<Quantity>(&cell)) return show_quantity(*quantity, room);
  if (const auto* verdict = std::get_if<Verdict>(&cell)) {
    constexpr std::array words{"holds", "partly", "does not hold", "open", "not tested"};
    return {strong(words.at(static_cast<std::size_t>(*verdict)))};
  }
  if (std::holds_alternative<NotMeasured>(cell)) return {"–"};
  return {room == Room::tile ? "n/s" : "unsupported"};
}

std::string marks_in_words(const Quantity& quantity) {
  std::string words;
  for (const Mark& mark : all_marks) {
    if (mark.applies(quantity)) words.append(words.empty() ? "" : " ").append(mark.word);
  }
  return words;
}

std::vector<Text> footnotes(const Table& table) {
  Legend legend;
  for (const auto& row : table.rows) {
    for (const Cell& cell : row) legend.add(cell, show(row.front(), Room::table).value);
  }
  return legend.after(table.notes, Room::table);
}

std::vector<Text> footnotes(const Tiles& tiles) {
  Legend legend;
  for (const Table& table : tiles.tables) {
    for (const auto& row : table.rows) {
      for (const Cell& cell : row) legend.add(cell, table.caption);
    }
  }
  return legend.after(tiles.notes, Room::tile);
}

const std::vector<Shade>& shades() {
  // One hue, darker for worse: it survives grey print and colour blindness.
  static const std::vector<Shade> scale{
      {1.25, "FFFFFF"}, {2, "FEF1DE"},  {3, "FDDDB2"},
      {5, "FCC285"},    {10, "F9A05F"}, {std::numeric_limits<double>::infinity(), "F07C4A"}};
  return scale;
}

std::optional<std::size_t> shade_of(const Cell& cell) {
  const auto* quantity = std::get_if<Quantity>(&cell);
  if (quantity == nullptr || !quantity->heat) return std::nullopt;
  std::size_t shade = 0;
  while (shade + 1 < shades().size() && *quantity->heat >= shades()[shade].below) ++shade;
  return shade;
}

}  // namespace brepbench::reports
