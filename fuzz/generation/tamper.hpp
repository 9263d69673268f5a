#pragma once

#include <brepbench/fuzz/generation/picker.hpp>

namespace brepbench::fuzz {

/// A call of this kind that is wrong, most likely: a proposal in which an argument or two are
/// replaced by a dead name, by none, by a neighbour, or by whatever else the model has. It needs
/// completing.
Operator propose_tampered(std::size_t kind, Picker& pick);

/// A tampered call that the model refuses, if one is found. Of the causes that turn up in a few
/// tries, each is as likely as any other.
std::optional<Operator> draw_bad_call(std::size_t kind, Picker& pick);

}  // namespace brepbench::fuzz
