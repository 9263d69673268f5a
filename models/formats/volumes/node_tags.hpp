#pragma once

#include <brepbench/models/formats/mesh_checks.hpp>

#include <algorithm>

namespace brepbench::models {

/// Finds nodes by the tags that a file gives them, which may have gaps and come in any order.
class NodeTags {
 public:
  /// The tag of the next node.
  void add(std::uint64_t tag) {
    entries_.push_back({tag, static_cast<std::uint32_t>(entries_.size())});
  }

  /// Comes between add() and node(). Fails if a tag was given twice.
  void close(const Cursor auto& at) {
    if (!std::ranges::is_sorted(entries_, {}, &Entry::tag)) {
      std::ranges::sort(entries_, {}, &Entry::tag);
    }
    const auto repeat = std::ranges::adjacent_find(entries_, {}, &Entry::tag);
    if (repeat != entries_.end())
      at.fail("two nodes have the number " + std::to_string(repeat->tag));
  }

  /// The node's position in the file, from 0.
  [[nodiscard]] std::uint32_t node(const Cursor auto& at, std::uint64_t tag) const {
    const std::uint64_t without_gaps = entries_.empty() ? 0 : tag - entries_.front().tag;
    if (without_gaps < entries_.size() && entries_[without_gaps].tag == tag) {
      return entries_[without_gaps].node;
    }
    const auto found = std::ranges::lower_bound(entries_, tag, {}, &Entry::tag);
    if (found == entries_.end() || found->tag != tag) {
      at.fail("no node has the number " + std::to_string(tag));
    }
    return found->node;
  }

 private:
  struct Entry {
    std::uint64_t tag = 0;
    std::uint32_t node = 0;
  };

  std::vector<Entry> entries_;
};

}  // namespace brepbench::models
