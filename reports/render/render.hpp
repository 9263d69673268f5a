// One renderer for each format. Each escapes every Text in its own way.
#pragma once

#include <brepbench/reports/document/document.hpp>

namespace brepbench::reports {

/// One page, with no script and no link to another file.
std::string to_html(const Document& document);
/// GitHub's dialect. Figures are links to their path_of().
std::string to_markdown(const Document& document);
/// The tables alone, as a document for pdflatex.
std::string to_latex(const Document& document);

/// RFC 4180, at full precision. Text that a spreadsheet would run gets an apostrophe in front.
std::string to_csv(const Table& table);
/// The tiles one below the other, with their captions as a first column.
std::string to_csv(const Tiles& tiles);

/// Sentences, lists and tables as plain text, without figures and folded subsections.
std::string to_terminal(const Section& section);

}  // namespace brepbench::reports
