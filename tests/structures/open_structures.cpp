#include "structures/open_structures.hpp"

#include <brepbench/operators/checking/plugin/check_steps.hpp>
#include <brepbench/operators/checking/plugin/read.hpp>
#include <brepbench/operators/generic/primitives/bulk_load.hpp>
#include <brepbench/structures/co_edge/co_edge.hpp>
#include <brepbench/structures/feather/feather.hpp>
#include <brepbench/structures/half_edge/half_edge.hpp>
#include <brepbench/structures/halfwedge/halfwedge.hpp>
#include <brepbench/structures/partial_entity/partial_entity.hpp>
#include <brepbench/structures/radial_edge/radial_edge.hpp>
#include <brepbench/structures/vbr/vbr.hpp>
#include <brepbench/structures/winged_edge/winged_edge.hpp>

namespace brepbench::test {

template <class M>
Numbering load_into(M& m, const Snapshot& snapshot) {
  return load(m, snapshot);
}

template Numbering load_into(WingedEdge&, const Snapshot&);
template Numbering load_into(HalfEdge&, const Snapshot&);
template Numbering load_into(RadialEdge&, const Snapshot&);
template Numbering load_into(VertexBased&, const Snapshot&);
template Numbering load_into(PartialEntity&, const Snapshot&);
template Numbering load_into(FeatherStructure&, const Snapshot&);
template Numbering load_into(CoEdge&, const Snapshot&);
template Numbering load_into(Halfwedge&, const Snapshot&);

namespace {

/// Records declare their stored fields in the order in which they lie.
void list_links(const RecordUsage& usage, const Slots& slots, std::byte* records,
                std::size_t record_size, std::vector<StoredLink>& links) {
  for (std::uint32_t slot = 0; slot < slots.limit(); ++slot) {
    if (!slots.is_live(slot)) continue;
    for (std::size_t i = 0; i < record_size / 4; ++i) {
      links.push_back({std::string{usage.name}.append(1, '.').append(usage.fields[i].name), slot,
                       records + slot * record_size + 4 * i});
    }
  }
}

template <class M>
class Exposed : public M {
 public:
  std::vector<StoredLink> links() { return links_of(*this); }

 private:
  template <class... Records>
  std::vector<StoredLink> links_of(const RecordStore<Records...>& store) {
    const Storage storage = store.storage();
    std::vector<StoredLink> all;
    auto usage = storage.begin();
    (add_links(this->template pool<typename Records::Id>(), *usage++, all), ...);
    return all;
  }

  template <class Record>
  static void add_links(Pool<Record>& records, const RecordUsage& usage,
                        std::vector<StoredLink>& all) {
    if (records.limit() == 0) return;
    auto* first = reinterpret_cast<std::byte*>(&records[typename Record::Id{0}]);
    list_links(usage, records, first, sizeof(Record), all);
  }
};

template <class M>
class OpenStructureOf final : public OpenStructure {
 public:
  explicit OpenStructureOf(const Snapshot& snapshot) { load_into<M>(m_, snapshot); }

  [[nodiscard]] Storage storage() const override { return m_.storage(); }
  [[nodiscard]] std::optional<Violation> check() const override { return brepbench::check<M>(m_); }
  [[nodiscard]] Snapshot snapshot() const override {
    Reading reading;
    return read<M>(m_, handles_of<M>(m_), reading) ? Snapshot{} : reading.snapshot;
  }
  std::vector<StoredLink> links() override { return m_.links(); }

 private:
  Exposed<M> m_;
};

template <class M>
Published published(std::string_view name) {
  return {name, M::domain, [](const Snapshot& snapshot) -> std::unique_ptr<OpenStructure> {
            return std::make_unique<OpenStructureOf<M>>(snapshot);
          }};
}

}  // namespace

std::span<const Published> published_structures() {
  static const std::array all{published<WingedEdge>("winged-edge"),
                              published<HalfEdge>("half-edge"),
                              published<RadialEdge>("radial-edge"),
                              published<VertexBased>("vbr"),
                              published<PartialEntity>("partial-entity"),
                              published<FeatherStructure>("feather"),
                              published<CoEdge>("co-edge"),
                              published<Halfwedge>("halfwedge")};
  return all;
}

}  // namespace brepbench::test
