#pragma once

#include <brepbench/results/diff.hpp>

namespace brepbench::reports {

/// In GitHub's Markdown, and short enough for a comment on a pull request.
std::string diff_to_markdown(const ResultsDiff& diff);

}  // namespace brepbench::reports
