#pragma once

#include <brepbench/results/results.hpp>

namespace brepbench {

/// Adds the results `part`, read from `place`, to `whole`, which may be empty. Every structure's
/// measurements are kept. The samples of a repeated time are pooled, unless the platform, the
/// commit or the structure's build differs: the later then replaces the earlier. What does not
/// belong together is noted in `whole.warnings`, and a field of the environment then lists both
/// values. A model that both have keeps its first name. Throws InputError, and changes nothing, if
/// one name stands for two different models.
void merge_results(Results& whole, const Results& part, const std::string& place);

/// The shards of a split suite that the results lack, such as "3/4".
std::vector<std::string> missing_shards(const Results& results);

}  // namespace brepbench
