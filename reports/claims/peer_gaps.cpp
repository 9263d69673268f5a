#include <brepbench/reports/analysis/metrics.hpp>
#include <brepbench/reports/claims/claims.hpp>
#include <brepbench/reports/document/numbers.hpp>
#include <brepbench/results/statistics.hpp>

namespace brepbench::reports {
namespace {

bool has_paired_arrays(const StructureInfo& structure) {
  return structure.name == "openmesh" || structure.name == "cgal-surface-mesh";
}

std::vector<Block> gaps_on(const Catalog& catalog, const Setting& setting) {
  const Comparison overall(catalog, setting, core_queries("query"));
  const Entry* ours = overall.find("half-edge");
  const auto peers = overall.ranking(has_paired_arrays);
  if (ours == nullptr || peers.empty()) return {};
  const std::string& peer = peers.front()->structure->name;

  const Text story = fill(
      "{} keeps the two halves of an edge side by side, so the mate and the edge cost no read, and "
      "it has no loops between half-edges and faces. Mäntylä's records reach the mate through the "
      "edge and the face through the loop, which is what lets a face have holes. Over the four "
      "queries, half-edge ",
      {named(peer)});
  const Text time =
      fill("takes {} times as long.", {factor(ours->value() / peers.front()->value())});

  Table table{"peer-gaps",
              fill("The links read for each result on {}, and half-edge's figures divided by those "
                   "of {}.",
                   {setting.title(), named(peer)}),
              {{"query"}, {"half-edge reads"}, {peer + " reads"}, {"links"}, {"time"}}};
  std::vector<double> link_ratios;
  for (const std::string& metric : core_queries("query")) {
    const Comparison reads(catalog, setting, {std::string(reads_prefix) + metric});
    const Entry* our_reads = reads.find("half-edge");
    const Entry* their_reads = reads.find(peer);
    if (our_reads == nullptr || their_reads == nullptr) {
      return {story + time + " A run with " + named("--counts") + " also shows the links read."};
    }
    link_ratios.push_back(our_reads->value() / their_reads->value());
    const double times =
        setting.find("half-edge", metric)->value / setting.find(peer, metric)->value;
    table.rows.push_back({Text(title_of(metric)), Quantity{our_reads->value(), Notation::count},
                          Quantity{their_reads->value(), Notation::count},
                          Quantity{link_ratios.back(), Notation::ratio},
                          Quantity{times, Notation::ratio}});
  }
  return {
      story + fill("reads {} times the links and ", {factor(geometric_mean(link_ratios))}) + time,
      std::move(table)};
}

}  // namespace

std::vector<Block> explain_peer_gaps(const Catalog& catalog) {
  for (const Setting& setting : catalog.settings()) {
    if (auto blocks = gaps_on(catalog, setting); !blocks.empty()) return blocks;
  }
  return {};
}

}  // namespace brepbench::reports
