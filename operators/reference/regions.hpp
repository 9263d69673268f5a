// How the reference's regions split and merge, and the traversals behind its global conditions.
#pragma once

#include <brepbench/operators/reference/trial.hpp>

namespace brepbench::reference {

/// Patches and shells as wedges and corners join them. It reads no region, so it also tells what
/// the regions must become in the middle of a call.
class Tracing {
 public:
  explicit Tracing(const Records& records);

  bool same_shell(Part first, Part second);
  /// All parts of the shell of `of`.
  std::vector<Part> shell(Part of);
  /// One part of each patch of the shell of `of`, other than its own.
  std::vector<Part> other_patches(Part of);
  /// Whether `given` names each of the `expected` patches once, and nothing else.
  bool same_patches(std::span<const Part> given, std::span<const Part> expected);

 private:
  const Records* records_;
  DisjointSets patches_;
  DisjointSets shells_;
};

bool connected(const Records& records, Vertex first, Vertex second);

/// Whether these edges, all different, are a sum of face boundaries mod 2.
bool bounds_faces(const Records& records, std::vector<Edge> cycle);

/// All parts of the voids that `split` moves out of the region of shell `splitting`.
Result<std::vector<Part>> moving_voids(const ReferenceView& model, const RegionSplit& split,
                                       Shell splitting);
/// One part of each void.
std::vector<Part> voids_of(const ReferenceView& model, Region region);
std::optional<Refusal> not_enclosed(const ReferenceView& model, Part part);

/// Makes a region of these parts.
Region make_region(Records& records, std::span<const Part> shell, std::span<const Part> voids);
/// Kills `dying` and gives all its parts to `kept`.
void merge_regions(Records& records, Region dying, Region kept);

}  // namespace brepbench::reference
