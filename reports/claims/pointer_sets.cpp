#include <brepbench/reports/claims/claims.hpp>
#include <brepbench/reports/claims/pointer_sets.hpp>

#include <algorithm>
#include <numeric>

namespace brepbench::reports {
namespace {

using Triple = std::array<std::size_t, 3>;

constexpr int unreachable_cost = 1 << 20;

/// All ways to follow three pointers, as an automaton that reads the mates of each pointer on a
/// round trip from state 0. Each mate undoes itself, and no other identity holds on every model,
/// since loops, radial cycles and disks have any length. So a path reaches a relation if and only
/// if cancelling equal neighbours leaves that relation's word.
class PointerPaths {
 public:
  explicit PointerPaths(const Triple& triple) {
    std::size_t states = 1;
    for (const std::size_t relation : triple) {
      const std::string_view word = feather_relations.at(relation).word;
      std::size_t from = 0;
      for (std::size_t i = 0; i < word.size(); ++i) {
        const std::size_t to = i + 1 == word.size() ? 0 : states++;
        moves_.push_back({from, to, word[i], i == 0 ? 1 : 0});
        from = to;
      }
    }
    silent_.assign(states, std::vector<int>(states, unreachable_cost));
    for (std::size_t state = 0; state < states; ++state) silent_[state][state] = 0;
    while (find_more_silent_paths()) {
    }
  }

  /// Exact, for paths of any length. `unreachable_cost` if there is none.
  [[nodiscard]] int fewest_pointers(std::string_view word) const {
    std::vector<int> costs = silent_[0];
    for (const char mate : word) {
      std::vector<int> next(costs.size(), unreachable_cost);
      for (const Move& move : moves_) {
        for (std::size_t to = 0; move.mate == mate && to < next.size(); ++to) {
          next[to] = std::min(next[to], costs[move.from] + move.cost + silent_[move.to][to]);
        }
      }
      costs = std::move(next);
    }
    return costs[0];
  }

 private:
  struct Move {
    std::size_t from;
    std::size_t to;
    char mate;
    int cost;
  };

  /// A mate, a silent path and the same mate again are silent; so is a further silent path after.
  bool find_more_silent_paths() {
    const auto before = silent_;
    for (const Move& out : moves_) {
      for (const Move& back : moves_) {
        if (out.mate != back.mate) continue;
        const int cost = out.cost + silent_[out.to][back.from] + back.cost;
        for (std::size_t to = 0; to < silent_.size(); ++to) {
          silent_[out.from][to] = std::min(silent_[out.from][to], cost + silent_[back.to][to]);
        }
      }
    }
    return silent_ != before;
  }

  std::vector<Move> moves_;
  /// The cost of the cheapest path between two states whose mates all cancel.
  std::vector<std::vector<int>> silent_;
};

std::vector<int> fewest_steps(const Triple& triple) {
  const PointerPaths paths(triple);
  std::vector<int> steps;
  for (const FeatherRelation& relation : feather_relations) {
    steps.push_back(paths.fewest_pointers(relation.word));
    if (steps.back() == unreachable_cost) return {};
  }
  return steps;
}

constexpr Triple mate_pointers{0, 1, 2};
constexpr Triple vbr_pointers{3, 6, 7};

Text pointer_names(const PointerSet& set) {
  Text names;
  for (const std::size_t relation : set.stored) {
    names += Text(names.empty() ? "" : ", ") + feather_relations.at(relation).name;
  }
  return names;
}

Table pointer_table(const std::vector<PointerSet>& sufficient) {
  Table table{
      "pointer-sets",
      "Pointers followed to reach each relation, for the best triples, VBR's and one of the worst.",
      {{"stored pointers"}}};
  for (const FeatherRelation& relation : feather_relations) {
    table.columns.push_back({relation.name});
  }
  table.columns.push_back({"total"});
  const int runner_up = sufficient.at(1).total();
  for (const PointerSet& set : sufficient) {
    const bool is_vbr = set.stored == vbr_pointers;
    if (set.total() > runner_up && !is_vbr && &set != &sufficient.back()) continue;
    std::vector<Cell> row{pointer_names(set) + (is_vbr ? " (VBR)" : "")};
    for (const int steps : set.steps) row.emplace_back(Quantity{1.0 * steps, Notation::count});
    row.emplace_back(Quantity{1.0 * set.total(), Notation::count});
    table.rows.push_back(std::move(row));
  }
  table.notes.emplace_back(
      "FM, BM and WM are the fan, blade and wedge mates. The others step clockwise (C) or "
      "counterclockwise (CC) in a loop (L), a radial cycle (R) or a disk (D).");
  return table;
}

}  // namespace

int PointerSet::total() const { return std::reduce(steps.begin(), steps.end()); }

std::vector<PointerSet> search_pointer_sets() {
  std::vector<PointerSet> sets;
  for (std::size_t a = 0; a < feather_relations.size(); ++a) {
    for (std::size_t b = a + 1; b < feather_relations.size(); ++b) {
      for (std::size_t c = b + 1; c < feather_relations.size(); ++c) {
        sets.push_back({{a, b, c}, fewest_steps({a, b, c})});
      }
    }
  }
  std::ranges::sort(sets, {}, [](const PointerSet& set) {
    return std::tuple(!set.suffices(), set.total(), set.stored);
  });
  return sets;
}

Checked check_pointer_sets() {
  std::vector<PointerSet> sets = search_pointer_sets();
  const std::size_t searched = sets.size();
  std::erase_if(sets, [](const PointerSet& set) { return !set.suffices(); });
  const auto mates = std::ranges::find(sets, mate_pointers, &PointerSet::stored);
  const PointerSet& other = sets.at(mates == sets.begin() ? 1 : 0);

  Claim claim{
      "Of all sets of three pointers, FM, BM and WM reach the nine relations among feathers "
      "in the fewest steps (Yamaguchi and Kimura).",
      fill("{} of the {} triples reach all nine. These take {} steps, and the best other {}.",
           {std::to_string(sets.size()), std::to_string(searched), std::to_string(mates->total()),
            std::to_string(other.total())}),
      mates->total() < other.total() ? Verdict::holds : Verdict::fails,
      "Fewer than every other triple; in part, as few."};
  if (mates->total() == other.total()) claim.verdict = Verdict::partly;
  return {{std::move(claim)}, {pointer_table(sets)}};
}

}  // namespace brepbench::reports
