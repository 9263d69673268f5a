// What a structure of your own is written against: the required steps and primitives, the optional
// hooks, the shared conditions, and the check that it has all it needs. Link brepbench::operators.
#pragma once

#include <brepbench/operators.hpp>
#include <brepbench/operators/checking/plugin/make_plugin.hpp>
#include <brepbench/operators/checking/plugin/required_members.hpp>
#include <brepbench/operators/generic/hooks.hpp>
