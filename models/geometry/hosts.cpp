// Most guests lie in one of the first few cells whose boxes hold them. The others wait until those
// have been placed, and are then found by bisection along chains of nested cells.
#include <brepbench/models/geometry/hosts.hpp>

#include <algorithm>

namespace brepbench::models {
namespace {

constexpr std::uint32_t no_item = ~0U;

/// Each chain lists cells from the outside in. It goes on into the cell that holds the most others,
/// so a point lies in few chains. A parent comes before its children.
std::vector<std::vector<std::uint32_t>> nested_chains(std::span<const std::uint32_t> parents) {
  std::vector<std::uint32_t> weights(parents.size(), 1);
  std::vector<std::uint32_t> heaviest(parents.size(), no_item);
  for (auto cell = static_cast<std::uint32_t>(parents.size()); cell-- > 0;) {
    const std::uint32_t parent = parents[cell];
    if (parent == no_item) continue;
    weights[parent] += weights[cell];
    if (heaviest[parent] == no_item || weights[cell] > weights[heaviest[parent]]) {
      heaviest[parent] = cell;
    }
  }
  std::vector<std::vector<std::uint32_t>> chains;
  for (std::uint32_t top = 0; top < parents.size(); ++top) {
    if (parents[top] != no_item && heaviest[parents[top]] == top) continue;
    auto& chain = chains.emplace_back();
    for (std::uint32_t cell = top; cell != no_item; cell = heaviest[cell]) chain.push_back(cell);
  }
  return chains;
}

class HostSearch {
 public:
  using Owner = std::function<std::uint32_t(std::uint32_t)>;
  using Test = std::function<bool(std::uint32_t, std::uint32_t)>;

  HostSearch(std::vector<BoxTree::Item> cells, std::span<const Guest> guests, const Test& encloses)
      : cells_(std::move(cells)), guests_(guests), encloses_(encloses), hosts_(guests.size()) {}

  std::vector<std::optional<std::uint32_t>> run(const Owner& owner) && {
    const std::vector<std::uint32_t> waiting = place_at_once();
    if (!waiting.empty()) place_along_chains(waiting, owner);
    return std::move(hosts_);
  }

 private:
  /// Returns the guests that it gave up on.
  std::vector<std::uint32_t> place_at_once() {
    constexpr int most_tests = 6;
    const BoxTree tree(cells_);
    std::vector<std::uint32_t> waiting;
    for (std::uint32_t guest = 0; guest < guests_.size(); ++guest) {
      int tests = 0;
      const auto ends_search = [&](std::uint32_t cell) {
        return ++tests > most_tests || encloses_(cell, guest);
      };
      const auto host = tree.smallest_holding(guests_[guest].box, guests_[guest].size, ends_search);
      if (tests > most_tests) {
        waiting.push_back(guest);
      } else {
        hosts_[guest] = host;
      }
    }
    return waiting;
  }

  void place_along_chains(std::span<const std::uint32_t> waiting, const Owner& owner) {
    std::ranges::sort(cells_, {}, [](const auto& cell) { return std::pair{-cell.size, cell.id}; });
    const auto chains = nested_chains(parents(owner));
    std::vector<BoxTree::Item> tops;
    tops.reserve(chains.size());
    for (std::uint32_t chain = 0; chain < chains.size(); ++chain) {
      tops.push_back({cells_[chains[chain].front()].box, chain});
    }
    const BoxTree tree(std::move(tops));
    for (const std::uint32_t guest : waiting) {
      const auto holds = [&](std::uint32_t at) {
        const BoxTree::Item& cell = cells_[at];
        return cell.size > guests_[guest].size && cell.box.holds(guests_[guest].box) &&
               encloses_(cell.id, guest);
      };
      std::optional<std::uint32_t> smallest;
      const Point corner = guests_[guest].box.low;
      tree.for_each_meeting({corner, corner}, [&](std::uint32_t chain) {
        const auto end = std::ranges::partition_point(chains[chain], holds);
        if (end != chains[chain].begin()) smallest = std::max(smallest.value_or(0), *(end - 1));
      });
      if (smallest) hosts_[guest] = cells_[*smallest].id;
    }
  }

  /// By position in `cells_`: that of the cell around it, as far as is known.
  [[nodiscard]] std::vector<std::uint32_t> parents(const Owner& owner) const {
    std::vector<std::uint32_t> positions(std::ranges::max(cells_, {}, &BoxTree::Item::id).id + 1);
    for (std::uint32_t at = 0; at < cells_.size(); ++at) positions[cells_[at].id] = at;
    std::vector<std::uint32_t> found(cells_.size(), no_item);
    for (std::size_t at = 0; at < cells_.size(); ++at) {
      if (const auto host = hosts_[owner(cells_[at].id)]) found[at] = positions[*host];
    }
    return found;
  }

  std::vector<BoxTree::Item> cells_;
  std::span<const Guest> guests_;
  const Test& encloses_;
  std::vector<std::optional<std::uint32_t>> hosts_;
};

}  // namespace

std::vector<std::optional<std::uint32_t>> find_hosts(
    std::vector<BoxTree::Item> cells, std::span<const Guest> guests,
    const std::function<std::uint32_t(std::uint32_t)>& owner,
    const std::function<bool(std::uint32_t, std::uint32_t)>& encloses) {
  return HostSearch(std::move(cells), guests, encloses).run(owner);
}

}  // namespace brepbench::models
