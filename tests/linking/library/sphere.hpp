#pragma once

#include <cstddef>

/// Makes a sphere in a checked model, and returns how many structures carried the call out.
std::size_t structures_that_make_a_sphere();
