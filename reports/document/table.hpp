// Tables whose cells say what they are, so that each format can show them its own way.
#pragma once

#include <brepbench/reports/document/text.hpp>

#include <optional>
#include <variant>

namespace brepbench::reports {

/// Where a value stands among those that it is compared with.
/// `too_noisy` may or may not be the best.
enum class Standing : std::uint8_t { other, best, tied_for_best, too_noisy };

enum class Notation : std::uint8_t {
  measured,  ///< Three digits.
  count,     ///< The same, without trailing zeros.
  ratio,     ///< Two digits.
};

struct Quantity {
  double value = 0;
  Notation notation = Notation::measured;
  /// As a fraction of the value. Exact figures have none.
  std::optional<double> spread{};
  Standing standing = Standing::other;
  bool sampled = false;
  /// A time per call, among times per result, because the query has no results.
  bool per_call = false;
  /// The ratio to the best, if the cell is to be coloured by it.
  std::optional<double> heat{};
};

struct Unsupported {
  std::string reason;
};

struct NotMeasured {};

enum class Verdict : std::uint8_t {
  holds,
  partly,
  fails,
  open,  ///< Measured, but in a way that cannot settle the claim.
  untested,
};

using Cell = std::variant<NotMeasured, Text, Quantity, Unsupported, Verdict>;

struct Column {
  Text title{};
  std::string unit{};
};

/// "V→E (ns/result)".
Text with_unit(const Column& column);

struct Table {
  /// Unique in a document, and safe as a file name and as a label. Never the user's text.
  std::string id;
  Text caption{};
  std::vector<Column> columns{};
  /// One cell for each column. The first names the row.
  std::vector<std::vector<Cell>> rows{};
  std::vector<Text> notes{};
};

/// Small tables of one shape, side by side under one caption. Their cells show no spread.
struct Tiles {
  std::string id;
  Text caption{};
  std::vector<Table> tables{};
  std::vector<Text> notes{};
};

enum class ColumnKind : std::uint8_t { label, prose, figures };
ColumnKind kind_of_column(const Table& table, std::size_t column);

/// The parts in which every format shows a cell.
struct ShownCell {
  Text value{};
  std::string marks{};   ///< Explained by footnotes().
  std::string spread{};  ///< "±3%".
};

enum class Room : std::uint8_t { table, tile };
ShownCell show(const Cell& cell, Room room);
/// For other programs: "best", "tie", "too-noisy", "sampled" and "per-call", with spaces between.
std::string marks_in_words(const Quantity& quantity);

/// The table's own notes, the marks that occur in it, and why cells are unsupported.
std::vector<Text> footnotes(const Table& table);
std::vector<Text> footnotes(const Tiles& tiles);

/// One step of the colour scale, which is the same in every format.
struct Shade {
  double below;  ///< The ratios to the best that it stands for end here.
  std::string_view rgb;
};

const std::vector<Shade>& shades();
/// The cell's index into shades(), if it is coloured.
std::optional<std::size_t> shade_of(const Cell& cell);

}  // namespace brepbench::reports
