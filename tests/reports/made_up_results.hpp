// Results for the tests to report on. Their figures are invented.
#pragma once

#include <brepbench/reports/render/render.hpp>
#include <brepbench/reports/sections/sections.hpp>

namespace brepbench::reports {

ModelInfo hexagon_torus(std::uint64_t faces);

/// Collects measurements for one model and order at a time.
class ResultsMaker {
 public:
  ResultsMaker& on(const ModelInfo& model, const std::string& order = "given");
  ResultsMaker& declare(const StructureInfo& structure);
  /// A storage metric or a counted cost becomes an exact count, and any other a time with a spread
  /// of 1%.
  ResultsMaker& add(const std::string& structure, const std::string& metric, double value);
  ResultsMaker& refuse(const std::string& structure, const std::string& metric,
                       const std::string& reason);

  [[nodiscard]] Results& results() { return results_; }
  [[nodiscard]] Document document() const { return compose(Catalog(results_)); }
  [[nodiscard]] std::string markdown() const { return to_markdown(document()); }
  /// Joined by line breaks.
  [[nodiscard]] std::string finding_lines() const;

 private:
  Results results_;
  std::string model_;
  std::string order_;
};

/// Something for every section. `text` stands wherever a results file can hold free text.
Results results_with_everything(const std::string& text);

}  // namespace brepbench::reports
