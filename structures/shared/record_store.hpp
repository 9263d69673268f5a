#pragma once

#include <brepbench/operators/generic/navigation/concepts.hpp>
#include <brepbench/operators/model/violation.hpp>
#include <brepbench/structures/shared/fields.hpp>
#include <brepbench/structures/shared/links.hpp>
#include <brepbench/structures/shared/pool.hpp>

#include <span>

namespace brepbench {

/// A violation of Invariant::records in one record, such as "edge-use 7: its mate is not its".
Violation broken_record(std::string_view record, std::uint32_t slot, std::string_view message);

void add_usage(Storage& storage, std::string_view record, std::span<const FieldInfo> fields,
               const Slots& slots);

/// One pool, found by its handle type.
template <class Record>
struct PoolFor {
  Pool<Record> records;

  Pool<Record>& pool(Of<typename Record::Id> /*id*/) { return records; }
  [[nodiscard]] const Pool<Record>& pool(Of<typename Record::Id> /*id*/) const { return records; }
};

template <class... Records>
struct Pools : PoolFor<Records>... {
  using PoolFor<Records>::pool...;
};

template <class Id, class... Records>
concept IdAmong = (std::same_as<Id, typename Records::Id> || ...);

/// The base of a structure: one pool for each of its record types, which are its only state.
template <DeclaredRecord... Records>
class RecordStore {
 public:
  template <IdAmong<Records...> Id>
  [[nodiscard]] bool contains(Id id) const {
    return pool<Id>().is_live(id.index());
  }
  template <IdAmong<Records...> Id>
  [[nodiscard]] std::uint32_t limit(Of<Id> /*id*/) const {
    return pool<Id>().limit();
  }

  /// The record itself, for those who study the layout or test its identities.
  template <IdAmong<Records...> Id>
  [[nodiscard]] const auto& at(Id id) const {
    return pool<Id>()[id];
  }

  [[nodiscard]] Storage storage() const {
    Storage usage;
    (add_usage(usage, Records::name, declared_fields<Records>, pool<typename Records::Id>()), ...);
    return usage;
  }
  void shrink_to_fit() { (pool<typename Records::Id>().shrink_to_fit(), ...); }

 protected:
  template <class Id>
  auto& pool() {
    return pools_.pool(Of<Id>{});
  }
  template <class Id>
  [[nodiscard]] const auto& pool() const {
    return pools_.pool(Of<Id>{});
  }

  template <class Id>
  auto& edit(Id id) {
    return pool<Id>()[id];
  }
  /// May move all records of that type.
  template <class Record>
  typename Record::Id make(const Record& record) {
    return pool<typename Record::Id>().make(record);
  }
  template <class Id>
  void kill(Id id) {
    pool<Id>().kill(id);
  }

  /// Two records that name each other in `mate`. In a pool that holds only such pairs they lie in
  /// slots 2n and 2n + 1, so that n can be the handle of what the pair stands for.
  template <class Record, class Id>
  Id make_pair(const Record& first, const Record& second, Id Record::* mate) {
    const Id even = make(first);
    const Id odd = make(second);
    edit(even).*mate = odd;
    edit(odd).*mate = even;
    return even;
  }
  template <class Id>
  void kill_pair(Id either) {
    kill(Id{either.index() | 1U});
    kill(Id{either.index() & ~1U});
  }

  // Lists run through the members `next` and `previous`, and end in none both ways.

  template <class Id>
  void push_front(Id& head, Id id) {
    link_between(Id{}, id, head);
    head = id;
  }
  template <class Id>
  void insert_after(Id before, Id id) {
    link_between(before, id, at(before).next);
  }
  template <class Id>
  void erase(Id& head, Id id) {
    const Id previous = at(id).previous;
    const Id next = at(id).next;
    (previous ? edit(previous).next : head) = next;
    if (next) edit(next).previous = previous;
  }
  template <class Id>
  bool for_each_listed(Id head, auto&& visitor) const {
    for (Id id = head; id; id = at(id).next) {
      if (!proceed(visitor, id)) return false;
    }
    return true;
  }

  /// The first stage of every check: each free list is sound, and each link leads to a live record.
  [[nodiscard]] std::optional<Violation> check_links() const {
    std::optional<Violation> violation;
    static_cast<void>(((violation = check_pool<Records>()) || ...));
    return violation;
  }

  /// `fault(id, record)` returns what is wrong with a live record, or nullptr.
  template <class Id>
  [[nodiscard]] std::optional<Violation> check_each(auto fault) const {
    const auto& records = pool<Id>();
    for (std::uint32_t slot = 0; slot < records.limit(); ++slot) {
      if (!records.is_live(slot)) continue;
      const auto& record = records[Id{slot}];
      if (const char* message = fault(Id{slot}, record)) {
        return broken_record(record.name, slot, message);
      }
    }
    return {};
  }

  /// Checks the list at `head` of each `Owner`: its back links agree, so that it ends, and
  /// `owner_of(record)` is that owner. Every record that has an owner must be in such a list.
  template <class Owner, class OwnerRecord, class Id>
  [[nodiscard]] std::optional<Violation> check_lists(Id OwnerRecord::* head, auto owner_of) const {
    std::size_t listed = 0;
    std::optional<Violation> violation =
        check_each<Owner>([&](Owner owner, const auto& record) -> const char* {
          Id previous;
          for (Id id = record.*head; id; previous = id, id = at(id).next, ++listed) {
            if (at(id).previous != previous) return "a back link in one of its lists is wrong";
            if (owner_of(at(id)) != owner) return "it lists a record that has another owner";
          }
          return nullptr;
        });
    if (violation) return violation;
    return check_each<Id>([&](Id /*id*/, const auto& record) -> const char* {
      return owner_of(record) && listed-- == 0 ? "not all of this type are listed" : nullptr;
    });
  }

 private:
  template <class Id>
  void link_between(Id before, Id id, Id after) {
    edit(id).previous = before;
    edit(id).next = after;
    if (before) edit(before).next = id;
    if (after) edit(after).previous = id;
  }

  /// A place, or a handle without a pool of its own, is left to the check of the steps.
  template <class Link>
  [[nodiscard]] bool leads_to_live(Link link) const {
    if constexpr (IdAmong<Link, Records...>) {
      return contains(link);
    } else if constexpr (requires { link.visit([](auto) { return true; }); }) {
      return link.visit([&](auto target) { return leads_to_live(target); });
    } else {
      return static_cast<bool>(link);
    }
  }

  template <class Record>
  [[nodiscard]] std::optional<Violation> check_pool() const {
    using Id = typename Record::Id;
    if (!pool<Id>().is_sound()) {
      return records_violation(std::string{Record::name} + ": the free list is broken");
    }
    std::optional<Violation> violation = check_each<Id>([&](Id /*id*/, const Record& record) {
      const char* broken = nullptr;
      for_each_field<Record>([&](const char* name, FieldKind, Presence presence, auto member) {
        if constexpr (!std::is_null_pointer_v<decltype(member)>) {
          const auto link = link_in(record, member);
          if ((link || presence == Presence::required) && !leads_to_live(link)) broken = name;
        }
      });
      return broken;
    });
    if (violation) violation->message += " leads to no live record";
    return violation;
  }

  Pools<Records...> pools_;
};

}  // namespace brepbench
