// From what a user names, a file or a generator, to a model.
#pragma once

#include <brepbench/models/formats/format.hpp>
#include <brepbench/models/model.hpp>

#include <functional>
#include <string>
#include <string_view>

namespace brepbench::models {

struct LoadOptions {
  /// Closes each boundary of an open surface with a face.
  bool cap = false;
  /// If set, it is told now and then what is being done and how much of the whole, from 0 to 1,
  /// is finished.
  std::function<void(std::string_view stage, double done)> progress{};
  /// Fills Model::tessellation for the faces of a CAD file. That can take far longer than the rest
  /// of the load, and does not change the topology. `cap` implies it.
  bool tessellate = true;
};

/// Loads a file, or runs a generator such as "hex-torus:20000". Throws InputError, with the place
/// and the cause, for whatever it cannot read.
Model load_model(const std::string& spec, const LoadOptions& options = {});

/// The same for a file's contents. `name` only appears in messages, and no other file is opened:
/// TetGen's nodes and elements come one after the other, and external parts are only named.
Model load_bytes(std::string_view bytes, Format format, std::string_view name,
                 const LoadOptions& options = {});

}  // namespace brepbench::models
