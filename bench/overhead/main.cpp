// Runs each shared query and its hand-written counterpart once, for callgrind to count.
#include <brepbench/bench/overhead/query_pairs.hpp>
#include <brepbench/models/load_model.hpp>
#include <brepbench/operators/model/snapshot/domains.hpp>

#include <iostream>

using namespace brepbench;
using namespace brepbench::bench;

/// scripts/overhead has callgrind write a count for each call of this.
extern "C" [[gnu::noinline]] Checksum counted_sweep(const std::function<Checksum()>& run) {
  // Keeps the call from becoming a jump, after which callgrind would see no return.
  const volatile Checksum checksum = run();
  return checksum;
}

int main(int argc, char** argv) {
  try {
    const Snapshot snapshot =
        models::load_model(argc > 1 ? argv[1] : "tri-torus:2000", {.tessellate = false}).snapshot;
    for (const HandWrittenStructure& structure : hand_written_structures()) {
      if (why_not(structure.domain, snapshot)) continue;
      structure.race(snapshot, [&](const QueryPair& query_pair) {
        const std::string name = std::string(structure.name) + ' ' + letter(query_pair.from) + ' ' +
                                 letter(query_pair.to);
        const Checksum shared = counted_sweep(query_pair.shared);
        if (counted_sweep(query_pair.by_hand) != shared) {
          throw std::logic_error(name + ": the two loops disagree");
        }
        std::cout << name << ' ' << query_pair.calls << '\n';
      });
    }
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
