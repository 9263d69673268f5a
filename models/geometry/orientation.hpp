// Which way faces are wound. Each function records what it turns in the model's `mending`.
#pragma once

#include <brepbench/models/model.hpp>

namespace brepbench::models {

/// `faces` are in rising order.
void turn_faces(Model& model, std::span<const Face> faces);

/// Winds each sheet of faces, joined through edges with two blades, as most of its faces are.
/// A non-orientable sheet stays as it is.
void orient_sheets(Model& model);

/// If the regions can be called empty and material so that each face parts the two, and the
/// unbounded one is empty, turns every front to empty space. Needs regions.
void face_empty_space(Model& model);

/// By face: a number that the faces of one sheet share, and that does not depend on the order or
/// the winding of faces. Two sheets share it only if they use the same vertices, or by rare chance.
std::vector<std::uint64_t> sheet_signatures(const Snapshot& snapshot);

}  // namespace brepbench::models
