// A sound structure with one planted fault.
#pragma once

#include <brepbench/operators/checking/plugin/plugin.hpp>

namespace brepbench::fuzz {

enum class Sabotage : std::uint8_t {
  wrong_sense,    ///< split_face with `whole` ignores its sense.
  refuses,        ///< join_loops refuses two rings.
  accepts,        ///< kill_ring claims success whatever it is given.
  wrong_inverse,  ///< The inverse of kill_strut has the other sense.
  wrong_query,    ///< F->L leaves out the third loop.
  wrong_load,     ///< A load puts the wrong handles on the first two vertices.
  crashes,        ///< move_hole aborts.
  throws,         ///< move_hole throws.
  hangs,          ///< join_faces never returns.
  eats_memory,    ///< join_faces allocates without end.
};

/// The first registered structure that holds every manifold, or null.
const Plugin* sound_structure();

/// That structure under the name "saboteur". All plug-ins that this has returned share the fault.
Plugin saboteur(Sabotage sabotage);

}  // namespace brepbench::fuzz
