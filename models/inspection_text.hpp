// An inspection as `brepbench inspect` prints it. Each form ends with a line break.
#pragma once

#include <brepbench/models/inspection.hpp>

namespace brepbench::models {

[[nodiscard]] std::string inspection_as_text(const Model& model, const Inspection& inspection,
                                             std::span<const Footprint> footprints);
[[nodiscard]] std::string inspection_as_json(const Model& model, const Inspection& inspection,
                                             std::span<const Footprint> footprints);

// For several models there is a line each: a row of a table, or a JSON object.
[[nodiscard]] std::string inspection_table_head();
[[nodiscard]] std::string inspection_as_line(const Model& model, const Inspection& inspection);
[[nodiscard]] std::string refusal_as_line(std::string_view model);
[[nodiscard]] std::string inspection_as_json_line(const Model& model, const Inspection& inspection,
                                                  std::span<const Footprint> footprints);
[[nodiscard]] std::string refusal_as_json_line(std::string_view model, std::string_view cause);

}  // namespace brepbench::models
