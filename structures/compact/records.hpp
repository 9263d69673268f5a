// The records of `compact`, apart from its edges and blades.
#pragma once

#include <brepbench/structures/compact/blade_table.hpp>
#include <brepbench/structures/shared/shell_tree.hpp>

#include <bit>

namespace brepbench::compact {

using Hole = Handle<struct HoleTag>;
using Ring = Handle<struct RingTag>;
/// A group is the faces of one block that lie between the same two shells. Its front and back are
/// in the slots 2n and 2n + 1.
using GroupSide = Handle<struct GroupSideTag>;

/// Faces form blocks of this many, by their handles.
inline constexpr std::uint32_t block_size = 8;

enum class VertexForm : std::uint8_t {
  circle,  ///< Its link is one circle of regular edges. It names a blade that leaves it.
  listed,  ///< Any link. It names the first of a list of all its spokes.
  ring,    ///< Its link is one ring, which it names.
  lone,    ///< It names its shell.
};

/// A vertex's one word. None while an operator has yet to give the vertex a form.
class VertexWord {
 public:
  constexpr VertexWord() = default;
  template <class Target>
  constexpr VertexWord(VertexForm form, Target target)
      : bits_(std::bit_cast<std::uint32_t>(target) << 2U | static_cast<std::uint32_t>(form)) {}

  /// `lone` if it is none.
  [[nodiscard]] constexpr VertexForm form() const { return static_cast<VertexForm>(bits_ & 3U); }
  template <class Target>
  [[nodiscard]] constexpr Target get() const {
    return std::bit_cast<Target>(bits_ >> 2U);
  }
  constexpr explicit operator bool() const { return bits_ != Vertex::none_index; }
  friend constexpr bool operator==(VertexWord, VertexWord) = default;

 private:
  std::uint32_t bits_ = Vertex::none_index;
};

struct VertexRecord {
  using Id = Vertex;
  static constexpr std::string_view name = "vertex";

  VertexWord link{};

  static constexpr void fields(auto&& field) {
    field.link("link", &VertexRecord::link);
    field.geometry("point");
  }
};

/// A face is its own outer loop.
struct FaceRecord {
  using Id = Face;
  static constexpr std::string_view name = "face";

  Either<Blade, Ring> first{};
  Flagged<GroupSide, bool> group{};  ///< Its front, and whether the face has holes.

  /// Tests both words at once.
  [[nodiscard]] bool is_one_loop_of_blades() const {
    return (std::bit_cast<std::uint64_t>(*this) &
            std::bit_cast<std::uint64_t>(FaceRecord{Ring{0}, {GroupSide{0}, true}})) == 0;
  }

  static constexpr void fields(auto&& field) {
    field.link("first", &FaceRecord::first);
    field.link("group", &FaceRecord::group);
    field.geometry("surface");
  }
};

struct HoleRecord {
  using Id = Hole;
  static constexpr std::string_view name = "hole";

  Either<Blade, Ring> first{};
  Face face{};
  Hole next{};
  Hole previous{};

  static constexpr void fields(auto&& field) {
    field.link("first", &HoleRecord::first);
    field.link("face", &HoleRecord::face);
    field.optional("next", &HoleRecord::next);
    field.back("previous", &HoleRecord::previous);
  }
};

struct RingRecord {
  using Id = Ring;
  static constexpr std::string_view name = "ring";

  Vertex vertex{};
  Spoke next_spoke{};

  static constexpr void fields(auto&& field) {
    field.link("vertex", &RingRecord::vertex);
    field.optional("next_spoke", &RingRecord::next_spoke);
  }
};

struct WireRecord {
  using Id = Wire;
  static constexpr std::string_view name = "wire";

  Edge edge{};
  Shell shell{};
  Wire next{};
  Wire previous{};

  static constexpr void fields(auto&& field) {
    field.link("edge", &WireRecord::edge);
    field.link("shell", &WireRecord::shell);
    field.optional("next", &WireRecord::next);
    field.back("previous", &WireRecord::previous);
  }
};

struct GroupSideRecord {
  using Id = GroupSide;
  static constexpr std::string_view name = "group side";

  Shell shell{};
  GroupSide next{};
  GroupSide previous{};

  static constexpr void fields(auto&& field) {
    field.link("shell", &GroupSideRecord::shell);
    field.optional("next", &GroupSideRecord::next);
    field.back("previous", &GroupSideRecord::previous);
  }
};

struct ShellRecord {
  using Id = Shell;
  static constexpr std::string_view name = "shell";

  Region region{};
  Shell next{};
  Shell previous{};
  GroupSide group{};
  Wire wire{};
  Vertex lone_vertex{};

  static constexpr void fields(auto&& field) {
    field.link("region", &ShellRecord::region);
    field.optional("next", &ShellRecord::next);
    field.back("previous", &ShellRecord::previous);
    field.optional("group", &ShellRecord::group);
    field.optional("wire", &ShellRecord::wire);
    field.optional("lone_vertex", &ShellRecord::lone_vertex);
  }
};

using Store = RecordStore<VertexRecord, FaceRecord, HoleRecord, RingRecord, WireRecord,
                          GroupSideRecord, ShellRecord, RegionRecord>;

}  // namespace brepbench::compact
