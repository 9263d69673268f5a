// A model that refuses every bad call, and compares structures with the reference after each good
// one; and the scripts that drive it. Link brepbench::registry for registered_plugins().
#pragma once

#include <brepbench/operators.hpp>
#include <brepbench/operators/checking/checked/checked_model.hpp>
#include <brepbench/operators/checking/checked/run_script.hpp>
