// Loading a model from a file or a generator, and saving one. Link brepbench::models, which is in
// the package's component `harness`.
#pragma once

#include <brepbench/models/load_model.hpp>
#include <brepbench/models/model_files.hpp>
#include <brepbench/models/notices.hpp>
#include <brepbench/models/save_model.hpp>
