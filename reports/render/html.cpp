#include <brepbench/operators/model/support/xml.hpp>
#include <brepbench/reports/document/numbers.hpp>
#include <brepbench/reports/render/html_style.hpp>
#include <brepbench/reports/render/render.hpp>

#include <algorithm>
#include <array>
#include <cctype>

namespace brepbench::reports {
namespace {

std::string attribute(const std::string& key, std::string_view value) {
  return " " + key + "=\"" + escape_xml(value) + "\"";
}

std::string element(const std::string& tag, const std::string& content,
                    const std::string& attributes = "") {
  return "<" + tag + attributes + ">" + content + "</" + tag + ">";
}

std::string html(const Text& text) {
  std::string out;
  for (const Span& span : text.spans()) {
    const std::string content = escape_xml(span.text);
    if (span.style == Style::plain) out += content;
    if (span.style == Style::strong) out += element("b", content);
    if (span.style == Style::name) out += element("span", content, attribute("class", "name"));
  }
  return out;
}

std::string html_note(const Text& text) {
  return element("p", html(text), attribute("class", "note")) + "\n";
}

std::string class_of(ColumnKind kind) {
  constexpr std::array names{"label", "prose", "figures"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string class_of(const Cell& cell, ColumnKind kind) {
  if (const auto* verdict = std::get_if<Verdict>(&cell)) {
    constexpr std::array names{"holds", "partly", "fails", "open", "untested"};
    return names.at(static_cast<std::size_t>(*verdict));
  }
  if (std::holds_alternative<Unsupported>(cell) || std::holds_alternative<NotMeasured>(cell)) {
    return "absent";
  }
  const auto shade = shade_of(cell);
  return class_of(kind) + (shade ? " shade" + std::to_string(*shade) : "");
}

/// Lays out one table. One with much prose becomes a list of cards on a narrow screen.
class HtmlGrid {
 public:
  HtmlGrid(const Table& table, Room room) : table_(table), room_(room) {
    std::size_t prose_columns = 0;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
      kinds_.push_back(kind_of_column(table, column));
      prose_columns += kinds_.back() == ColumnKind::prose ? 1 : 0;
      bool marked = false;
      for (const auto& row : table.rows) marked = marked || !suffix(row[column]).empty();
      has_suffixes_.push_back(marked);
    }
    wordy_ = prose_columns > 1;
  }

  [[nodiscard]] std::string str() const {
    std::string rows;
    for (const auto& row : table_.rows) rows += element("tr", cells(row)) + "\n";
    const std::string caption = room_ == Room::tile ? element("caption", html(table_.caption)) : "";
    return element("table", caption + element("thead", heads()) + "\n" + element("tbody", rows),
                   wordy_ ? attribute("class", "wordy") : "");
  }

 private:
  [[nodiscard]] std::string suffix(const Cell& cell) const {
    const ShownCell shown = show(cell, room_);
    return shown.spread + shown.marks;
  }

  [[nodiscard]] std::string heads() const {
    std::string out;
    for (std::size_t i = 0; i < kinds_.size(); ++i) {
      const Column& column = table_.columns[i];
      const std::string unit = column.unit.empty() ? "" : element("small", html(column.unit));
      out += element("th", html(column.title) + unit,
                     attribute("scope", "col") + attribute("class", class_of(kinds_[i])));
    }
    return element("tr", out);
  }

  [[nodiscard]] std::string cells(const std::vector<Cell>& row) const {
    std::string out;
    for (std::size_t i = 0; i < row.size(); ++i) {
      std::string attributes = attribute("class", class_of(row[i], kinds_[i]));
      std::string content = html(show(row[i], room_).value);
      if (i == 0) attributes += attribute("scope", "row");
      if (wordy_) attributes += attribute("data-title", table_.columns[i].title.plain());
      if (const auto* unsupported = std::get_if<Unsupported>(&row[i])) {
        attributes += attribute("title", printable(unsupported->reason));
      }
      // Also where it is empty, so that the digits line up.
      if (has_suffixes_[i] && std::holds_alternative<Quantity>(row[i])) {
        const bool wide = std::get<Quantity>(row[i]).spread && room_ == Room::table;
        content += element("small", suffix(row[i]), wide ? attribute("class", "spread") : "");
      }
      out += element(i == 0 ? "th" : "td", content, attributes);
    }
    return out;
  }

  const Table& table_;
  Room room_;
  std::vector<ColumnKind> kinds_;
  std::vector<bool> has_suffixes_;
  bool wordy_ = false;
};

std::string html_scale() {
  std::string out = "Times the best: ";
  double from = 1;
  for (std::size_t i = 0; i < shades().size(); ++i) {
    const bool last = i + 1 == shades().size();
    out += element("span", trimmed(from) + (last ? "+" : "–" + trimmed(shades()[i].below)),
                   attribute("class", "shade" + std::to_string(i)));
    from = shades()[i].below;
  }
  return element("p", out, attribute("class", "note scale"));
}

/// As an image of its own, a plot shares no ids or styles with the page.
std::string data_uri(std::string_view svg) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string uri = "data:image/svg+xml,";
  for (const char letter : svg) {
    const auto bits = static_cast<unsigned char>(letter);
    const bool safe =
        std::isalnum(bits) != 0 || std::string_view(" .,-=/:()").find(letter) != std::string::npos;
    uri += safe ? std::string{letter} : std::string{'%', digits[bits >> 4U], digits[bits & 0xFU]};
  }
  return uri;
}

/// Writes blocks, and numbers the tables and figures among them.
class HtmlBlocks {
 public:
  std::string operator()(const Text& text) const { return element("p", html(text)); }

  std::string operator()(const Bullets& bullets) const {
    std::string items;
    for (const Text& item : bullets.items) items += element("li", html(item)) + "\n";
    return element("ul", items);
  }

  std::string operator()(const Table& table) {
    const std::string grid = HtmlGrid(table, Room::table).str();
    const bool shaded = std::ranges::any_of(table.rows, [](const auto& row) {
      return std::ranges::any_of(row, [](const Cell& cell) { return shade_of(cell) > 0U; });
    });
    return numbered(
        table, "table",
        element("div", grid, attribute("class", "scroll")) + (shaded ? html_scale() : ""));
  }

  std::string operator()(const Tiles& tiles) {
    std::string grids;
    for (const Table& table : tiles.tables) grids += HtmlGrid(table, Room::tile).str();
    return numbered(tiles, "tiles", element("div", grids) + html_scale());
  }

  std::string operator()(const Figure& figure) {
    const std::string picture = figure.svg.empty()
                                    ? html_note("Not drawn: " + figure.why_missing + ".")
                                    : "<img" + attribute("alt", figure.caption.plain()) +
                                          attribute("src", data_uri(figure.svg)) + ">";
    return element("figure", caption("Figure", ++figures_, figure.id, figure.caption) + picture,
                   attribute("class", "plot") + attribute("id", figure.id));
  }

 private:
  static std::string caption(const std::string& kind, int number, const std::string& id,
                             const Text& text) {
    const std::string label = element("b", kind + " " + std::to_string(number) + ".");
    return element("figcaption",
                   element("a", label, attribute("href", "#" + id)) + " " + html(text));
  }

  std::string numbered(const auto& table, std::string_view css_class, std::string content) {
    for (const Text& note : footnotes(table)) content += html_note(note);
    return element("figure", caption("Table", ++tables_, table.id, table.caption) + content,
                   attribute("class", css_class) + attribute("id", table.id));
  }

  int tables_ = 0;
  int figures_ = 0;
};

std::string html(const Section& section, HtmlBlocks& blocks) {
  std::string out = element("h2", html(section.title)) + "\n";
  for (const Subsection& part : section.subsections) {
    std::string content;
    if (!part.title.empty()) content = element(part.folded ? "summary" : "h3", html(part.title));
    for (const Block& block : part.blocks) content += std::visit(blocks, block) + "\n";
    out += part.folded ? element("details", content) : content;
  }
  return element("section", out, attribute("id", section.id)) + "\n";
}

std::string html_head(const Document& document) {
  std::string style(html_style);
  for (std::size_t i = 0; i < shades().size(); ++i) {
    style.append(".shade" + std::to_string(i) + " { background: #").append(shades()[i].rgb);
    style += "; }\n";
  }
  return R"(
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
)" + element("title", escape_xml(document.title.plain())) +
         element("style", style);
}

}  // namespace

std::string to_html(const Document& document) {
  HtmlBlocks blocks;
  std::string links;
  std::string sections;
  for (const Section& section : document.sections) {
    links += element("a", html(section.title), attribute("href", "#" + section.id)) + "\n";
    sections += html(section, blocks);
  }
  const std::string header = element("h1", html(document.title)) +
                             element("p", html(document.subtitle)) + element("nav", links);
  const std::string body = element("header", header) + element("main", sections);
  return "<!DOCTYPE html>\n" +
         element("html", element("head", html_head(document)) + element("body", body),
                 attribute("lang", "en")) +
         "\n";
}

}  // namespace brepbench::reports
