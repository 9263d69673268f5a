// The one allocator of all structures: an array of records with a free list.
#pragma once

#include <brepbench/operators/model/handles.hpp>

#include <cstddef>
#include <cstring>
#include <type_traits>
#include <vector>

namespace brepbench {

/// Slots of one size. The slot freed last is the first to be reused, and a free slot's first word
/// is the free list's link. It knows no record type, so that it is compiled once for them all.
class Slots {
 public:
  explicit Slots(std::uint32_t slot_size);
  Slots(const Slots& other);
  Slots(Slots&& other) noexcept;
  Slots& operator=(const Slots& other);
  Slots& operator=(Slots&& other) noexcept;
  ~Slots();

  [[nodiscard]] std::uint32_t limit() const { return limit_; }
  [[nodiscard]] bool is_live(std::uint32_t slot) const {
    return slot < limit_ && (live_[slot / 64] >> (slot % 64) & 1U) != 0;
  }
  [[nodiscard]] std::size_t live_count() const { return live_count_; }
  [[nodiscard]] std::size_t heap_bytes() const;
  /// Whether the free list holds just the slots that are not live, each once.
  [[nodiscard]] bool is_sound() const;

  void reserve(std::size_t count);
  void shrink_to_fit();

 protected:
  static constexpr std::uint32_t no_slot = Vertex::none_index;

  /// A slot beyond all others. Throws std::length_error beyond max_elements.
  std::uint32_t append();

  void mark_live(std::uint32_t slot) {
    live_[slot / 64] |= std::uint64_t{1} << (slot % 64);
    ++live_count_;
  }
  void mark_free(std::uint32_t slot) {
    live_[slot / 64] &= ~(std::uint64_t{1} << (slot % 64));
    --live_count_;
  }

  std::vector<std::byte> bytes_;
  std::uint32_t first_free_ = no_slot;

 private:
  std::vector<std::uint64_t> live_;
  std::uint32_t slot_size_;
  std::uint32_t limit_ = 0;
  std::uint32_t live_count_ = 0;
};

/// A record is a row of links that names its handle type `Id`.
template <class Record>
  requires std::is_trivially_copyable_v<Record>
class Pool : public Slots {
 public:
  using Id = typename Record::Id;

  Pool() : Slots(sizeof(Record)) {}

  Record& operator[](Id id) { return reinterpret_cast<Record*>(bytes_.data())[id.index()]; }
  const Record& operator[](Id id) const {
    return reinterpret_cast<const Record*>(bytes_.data())[id.index()];
  }

  /// May move all records of this type.
  Id make(Record record) {
    Id id{first_free_};
    if (id) {
      std::memcpy(&first_free_, &(*this)[id], sizeof first_free_);
    } else {
      id = Id{append()};
    }
    (*this)[id] = record;
    mark_live(id.index());
    return id;
  }

  void kill(Id id) {
    std::memcpy(static_cast<void*>(&(*this)[id]), &first_free_, sizeof first_free_);
    first_free_ = id.index();
    mark_free(id.index());
  }
};

}  // namespace brepbench
