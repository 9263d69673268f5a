#include <brepbench/reports/analysis/metrics.hpp>
#include <brepbench/reports/claims/claims.hpp>
#include <brepbench/reports/document/numbers.hpp>
#include <brepbench/reports/sections/sections.hpp>
#include <brepbench/results/conditions.hpp>
#include <brepbench/results/merge.hpp>
#include <brepbench/results/statistics.hpp>

#include <algorithm>

namespace brepbench::reports {
namespace {

/// The compiler follows the last level that it is given.
bool lacks_optimisation(const std::string& flags) {
  const std::string level = flags.substr(std::min(flags.rfind("-O"), flags.size()), 3);
  return !flags.empty() && level != "-O2" && level != "-O3" && level != "-Of";
}

/// Why the times deserve little trust, if they do.
void add_doubts(std::vector<Text>& lines, const Results& results) {
  constexpr double wide_spread = 0.1;
  std::size_t timed = 0;
  std::size_t unsteady = 0;
  for (const Measurement& measurement : results.measurements) {
    timed += measurement.samples.empty() ? 0 : 1;
    unsteady += measurement.spread > wide_spread * measurement.value ? 1 : 0;
  }
  if (timed == 0) return;
  if (lacks_optimisation(results.environment.flags)) {
    lines.push_back(strong("The build had neither -O2 nor -O3,") + " so its times say little.");
  } else {
    for (const StructureInfo& structure : results.structures) {
      if (!lacks_optimisation(structure.flags)) continue;
      lines.push_back(named(structure.name) + " " + strong("had neither -O2 nor -O3,") +
                      " so its times say little.");
    }
  }
  if (const auto warnings = load_warnings(results); !warnings.empty()) {
    lines.push_back(strong("The machine was busy:") + " " + warnings.front() +
                    (warnings.size() > 1 ? ", and " + warnings.back() : "") +
                    ". Another run's times may differ by far more than the spreads show.");
  }
  if (3 * unsteady > timed) {
    lines.push_back(strong("The machine was noisy:") +
                    fill(" {} of the times have a spread above {}.",
                         {percent(static_cast<double>(unsteady) / static_cast<double>(timed)),
                          percent(wide_spread)}));
  }
}

std::vector<Text> caveats(const Results& results) {
  std::vector<Text> lines(results.faults.begin(), results.faults.end());
  for (Text& fault : lines) fault = strong("Wrong answer:") + " " + fault;
  if (results.fuzz && !results.fuzz->failures.empty()) {
    lines.push_back(strong("Fuzzing found " + counted(results.fuzz->failures.size(), "fault")) +
                    ", first: " + results.fuzz->failures.front());
  }
  if (!results.complete) {
    lines.push_back(strong("The run was interrupted.") + " This is what it had finished.");
  }
  if (const auto missing = missing_shards(results); !missing.empty()) {
    lines.push_back(strong("Shards are missing:") + " " + listed({missing.begin(), missing.end()}) +
                    ".");
  }
  for (const std::string& warning : results.warnings) {
    lines.push_back(strong("Merged in doubt:") + " " + warning + ".");
  }
  if (results.measurements.empty()) lines.emplace_back("Nothing was measured.");
  add_doubts(lines, results);
  return lines;
}

struct Superlatives {
  std::string best;
  std::string worst;
};

/// "a is the fastest", "a and b tie as the fastest", or "a is the fastest (too noisy to tell from
/// b)".
Text lead_of(const Comparison& comparison, Eligible eligible, const std::string& best) {
  const auto leaders = comparison.leaders(eligible);
  const auto undecided = comparison.undecided(eligible);
  return names_of(leaders) + (leaders.size() == 1 ? " is the " : " tie as the ") + best +
         (undecided.empty() ? "" : " (too noisy to tell from " + names_of(undecided) + ")");
}

Text ranking_sentences(const Comparison& comparison, const Superlatives& words) {
  const auto ranked = comparison.ranking();
  const auto leaders = comparison.leaders();
  const double best = ranked.front()->value();
  const Text amount = trimmed(best) + " " + in_words(comparison.unit());
  if (ranked.size() == 1) return fill("{} takes {}.", {names_of(ranked), amount});
  if (leaders.size() == ranked.size()) return fill("{} tie, at {}.", {names_of(ranked), amount});

  const Entry* worst = ranked.back();
  const bool shared =
      ratio_of(*worst->measurement, *ranked[ranked.size() - 2]->measurement).outcome !=
      RatioOutcome::differs;
  Text text = fill("{}, at {}; {}, {} {}, takes {} times that.",
                   {lead_of(comparison, is_ranked, words.best), amount, names_of({worst}),
                    shared ? "among the" : "the", words.worst, factor(worst->value() / best)});
  const auto general = comparison.leaders(holds_any_model);
  if (comparison.ranking(holds_any_model).size() > 1 &&
      std::ranges::count(leaders, general.front()) == 0) {
    text +=
        fill(" Of those that hold any model, {}, at {}.",
             {lead_of(comparison, holds_any_model, words.best), trimmed(general.front()->value())});
  }
  return text;
}

void add_rankings(std::vector<Text>& lines, const Catalog& catalog, const Setting& setting) {
  const auto add = [&](const Text& subject, const std::vector<std::string>& metrics,
                       const Superlatives& words) {
    const Comparison comparison(catalog, setting, metrics);
    if (comparison.ranking().empty()) return false;
    lines.push_back(subject + ", " + ranking_sentences(comparison, words));
    return true;
  };
  const std::vector<std::string> storage = setting.metrics_under("storage.");
  const std::vector<std::string> speed = speed_metrics(setting);
  const Text where = " On " + setting.title();
  bool any = false;
  if (!storage.empty()) {
    const bool has_heap = std::ranges::count(storage, heap_metric) > 0;
    any = add(strong("Size.") + where, {has_heap ? heap_metric : storage.front()},
              {"smallest", "largest"});
  }
  any |= add(strong("Speed.") + (any ? " For " : where + ", for ") + describe(speed), speed,
             {"fastest", "slowest"});
  if (!any) lines.push_back(fill("No structure has a figure for {}.", {setting.title()}));
}

/// On the first model on which it was timed, unless it already stands for the headline's speed.
Text editing_ranking(const Catalog& catalog) {
  for (const Setting& setting : catalog.settings()) {
    const Comparison comparison(catalog, setting, {editing_metric});
    if (comparison.ranking().empty()) continue;
    if (speed_metrics(catalog.settings().front()) == std::vector<std::string>{editing_metric})
      break;
    return fill("To split a face of {} and join it again, {}",
                {setting.title(), ranking_sentences(comparison, {"fastest", "slowest"})});
  }
  return {};
}

/// Empty unless a structure was timed in both settings.
Text order_effect(const Catalog& catalog, const Setting& given, const Setting& shuffled) {
  const std::vector<std::string> metrics = speed_metrics(shuffled);
  const Comparison before(catalog, given, metrics);
  const Comparison after(catalog, shuffled, metrics);
  std::vector<double> ratios;
  for (const Entry* entry : before.ranking()) {
    const Entry* other = after.find(entry->structure->name);
    if (other != nullptr) ratios.push_back(other->value() / entry->value());
  }
  if (ratios.empty()) return {};
  return fill(
      "With the elements of {} shuffled, a structure takes on average {} times as long "
      "for {}.",
      {given.title(), factor(geometric_mean(ratios)), describe(metrics)});
}

Text order_effect_on_largest(const Catalog& catalog) {
  Text line;
  std::uint64_t largest = 0;
  for (const Setting* given : catalog.models()) {
    for (const Setting& shuffled : catalog.settings()) {
      const bool paired = shuffled.model == given->model && shuffled.order == "shuffled";
      if (!paired || given->order != "given" || size_of(given->model).count < largest) continue;
      if (Text effect = order_effect(catalog, *given, shuffled); !effect.empty()) {
        line = std::move(effect);
        largest = size_of(given->model).count;
      }
    }
  }
  return line;
}

Text fuzzing_passed(const std::optional<FuzzSummary>& fuzz) {
  if (!fuzz || fuzz->steps == 0 || !fuzz->failures.empty()) return {};
  return fill("No fault was found in {} over {}.",
              {counted(fuzz->structures.size(), "structure"), counted(fuzz->steps, "random step")});
}

}  // namespace

std::vector<Text> findings(const Catalog& catalog) {
  std::vector<Text> lines = caveats(catalog.results());
  if (!catalog.settings().empty()) add_rankings(lines, catalog, catalog.settings().front());
  const auto add = [&](const char* subject, const Text& finding) {
    if (!finding.empty()) lines.push_back(strong(subject) + " " + finding);
  };
  add("Editing.", editing_ranking(catalog));
  add("Order.", order_effect_on_largest(catalog));
  add("The papers.", claims_tally(catalog));
  add("Fuzzing.", fuzzing_passed(catalog.results().fuzz));
  return lines;
}

}  // namespace brepbench::reports
