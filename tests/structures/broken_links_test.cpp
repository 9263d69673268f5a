// Plants one wrong link at a time, in every field of every record.
#include <gtest/gtest.h>

#include <cstring>
#include <map>
#include <set>

#include "structures/open_structures.hpp"
#include "structures/samples.hpp"

namespace brepbench::test {
namespace {

constexpr std::uint32_t no_link = Vertex::none_index;
constexpr std::uint32_t far_beyond = 1U << 24U;
constexpr std::size_t most_edges = 12;

std::uint32_t value_of(const StoredLink& link) {
  std::uint32_t value = 0;
  std::memcpy(&value, link.bits, sizeof value);
  return value;
}

/// A blade of a self-loop may run either way as far as any record can tell.
Snapshot without_senses_of_self_loops(Snapshot model) {
  for (Snapshot::BladeRow& blade : model.blades) {
    const auto [zero, one] = model.edges[blade.edge.index()].ends;
    if (zero == one) blade.sense = Sense::forward;
  }
  return model;
}

/// What the check finds while the link has another value, and whether the model then reads as
/// before.
struct Verdict {
  std::optional<Violation> violation;
  bool is_same_model = false;
};

Verdict plant(OpenStructure& opened, const Snapshot& model, const StoredLink& link,
              std::uint32_t value) {
  const std::uint32_t sound = value_of(link);
  std::memcpy(link.bits, &value, sizeof value);
  Verdict verdict{opened.check()};
  verdict.is_same_model =
      !verdict.violation && without_senses_of_self_loops(opened.snapshot()) == model;
  std::memcpy(link.bits, &sound, sizeof sound);
  return verdict;
}

/// Calls `test(opened, model, link, links)` for each link of each small sample, with all links of
/// that field.
void for_each_link(const Published& structure, auto test) {
  std::set<std::string> tried;
  Storage storage;
  for (const Sample& sample : samples_of(structure.domain)) {
    if (sample.snapshot.edges.size() > most_edges) continue;
    SCOPED_TRACE(std::string{structure.name} + ", " + sample.name);
    const auto opened = structure.load(sample.snapshot);
    ASSERT_FALSE(opened->check());
    const Snapshot model = without_senses_of_self_loops(opened->snapshot());
    std::map<std::string, std::vector<StoredLink>> by_field;
    for (const StoredLink& link : opened->links()) by_field[link.field].push_back(link);
    for (const auto& [field, links] : by_field) {
      tried.insert(field);
      for (const StoredLink& link : links) test(*opened, model, link, links);
    }
    storage = opened->storage();
  }
  std::size_t fields = 0;
  for (RecordUsage usage : storage) {
    usage.live = 1;
    fields += usage.stored_links();
  }
  EXPECT_EQ(tried.size(), fields) << structure.name << ": the samples lack a type of record";
}

TEST(BrokenLinks, OneThatLeadsNowhereIsFound) {
  for (const Published& structure : published_structures()) {
    for_each_link(structure, [](OpenStructure& opened, const Snapshot& model,
                                const StoredLink& link, const auto& /*links*/) {
      const std::optional<Violation> violation = plant(opened, model, link, far_beyond).violation;
      ASSERT_TRUE(violation) << link.field << " in slot " << link.slot;
      EXPECT_EQ(violation->invariant, Invariant::records);
    });
  }
}

// Some links may change freely, such as the one from a loop to any of its blades.
TEST(BrokenLinks, OneThatLeadsElsewhereIsFoundOrHarmless) {
  for (const Published& structure : published_structures()) {
    std::size_t found = 0;
    std::size_t harmless = 0;
    for_each_link(structure, [&](OpenStructure& opened, const Snapshot& model,
                                 const StoredLink& link, const std::vector<StoredLink>& links) {
      const std::uint32_t sound = value_of(link);
      // The lowest bit is a flag in many links, and tells mates apart in others.
      std::set values{no_link, sound ^ 1U, value_of(links[(link.slot + 1) % links.size()]),
                      value_of(links.back())};
      values.erase(sound);
      for (const std::uint32_t value : values) {
        const Verdict verdict = plant(opened, model, link, value);
        ++(verdict.violation ? found : harmless);
        EXPECT_TRUE(verdict.violation || verdict.is_same_model)
            << link.field << " in slot " << link.slot << ": " << value << " for " << sound;
      }
    });
    EXPECT_GT(found, 10 * harmless) << structure.name;
  }
}

}  // namespace
}  // namespace brepbench::test
