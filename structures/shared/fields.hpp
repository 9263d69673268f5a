// A record declares its fields once, and both the storage counts and the check of its links come
// from that declaration:
//
//   static constexpr void fields(auto&& field) {
//     field.link("face", &LoopRecord::face);             // leads to a live record
//     field.optional("next", &LoopRecord::next);         // may be none
//     field.back("previous", &LoopRecord::previous);     // may be none; the papers do not count it
//     field.pair("start", "end", &EdgeRecord::vertex);   // an array of two links
//     field.geometry("point");                           // the papers count it; it is not stored
//   }
#pragma once

#include <brepbench/operators/model/storage.hpp>

#include <array>

namespace brepbench {

enum class Presence : std::uint8_t { required, optional };

/// One link in a record's array of two.
template <class Member>
struct HalfOfPair {
  Member member;
  std::size_t which = 0;
};

constexpr auto link_in(const auto& record, auto member) { return record.*member; }
template <class Member>
constexpr auto link_in(const auto& record, HalfOfPair<Member> half) {
  return (record.*half.member)[half.which];
}

/// Passes each declared field to `visitor(name, kind, presence, member)`.
template <class Visitor>
struct FieldReader {
  Visitor visitor;

  constexpr void link(const char* name, auto member) {
    visitor(name, FieldKind::link, Presence::required, member);
  }
  template <class Member>
  constexpr void pair(const char* first, const char* second, Member member) {
    link(first, HalfOfPair<Member>{member, 0});
    link(second, HalfOfPair<Member>{member, 1});
  }
  constexpr void optional(const char* name, auto member) {
    visitor(name, FieldKind::link, Presence::optional, member);
  }
  constexpr void back(const char* name, auto member) {
    visitor(name, FieldKind::back_link, Presence::optional, member);
  }
  constexpr void geometry(const char* name) {
    visitor(name, FieldKind::geometry, Presence::optional, nullptr);
  }
};

template <class Record, class Visitor>
constexpr void for_each_field(Visitor visitor) {
  Record::fields(FieldReader<Visitor>{visitor});
}

template <class Record>
consteval std::size_t count_fields(FieldKind of_kind) {
  std::size_t count = 0;
  for_each_field<Record>([&](const char*, FieldKind kind, Presence, auto) {
    if (kind == of_kind) ++count;
  });
  return count;
}

template <class Record>
inline constexpr std::size_t stored_field_count =
    count_fields<Record>(FieldKind::link) + count_fields<Record>(FieldKind::back_link);

template <class Record>
inline constexpr auto declared_fields = [] {
  std::array<FieldInfo, stored_field_count<Record> + count_fields<Record>(FieldKind::geometry)> all;
  std::size_t position = 0;
  for_each_field<Record>(
      [&](const char* name, FieldKind kind, Presence, auto) { all[position++] = {name, kind}; });
  return all;
}();

/// A record is its declared 32-bit links and nothing else, so that it can hide no state.
template <class Record>
concept DeclaredRecord = sizeof(Record) == 4 * stored_field_count<Record>;

}  // namespace brepbench
