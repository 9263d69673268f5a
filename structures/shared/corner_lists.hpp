// Corners and their disks, as the structures that store them all have them.
#pragma once

#include <brepbench/operators/generic/conditions/arguments.hpp>
#include <brepbench/operators/generic/navigation/vertex_link_walks.hpp>
#include <brepbench/structures/shared/record_store.hpp>

namespace brepbench {

using Corner = Handle<struct CornerTag>;
using Disk = Handle<struct DiskTag>;

struct CornerRecord {
  using Id = Corner;
  static constexpr std::string_view name = "corner";

  Vertex vertex{};
  Shell shell{};
  Disk disk{};  ///< None in a ball: the one corner of a lone vertex.
  Corner next{};
  Corner previous{};

  static constexpr void fields(auto&& field) {
    field.link("vertex", &CornerRecord::vertex);
    field.link("shell", &CornerRecord::shell);
    field.optional("disk", &CornerRecord::disk);
    field.optional("next", &CornerRecord::next);
    field.back("previous", &CornerRecord::previous);
  }
};

struct DiskRecord {
  using Id = Disk;
  static constexpr std::string_view name = "disk";

  Corner corner{};
  Nook anchor{};
  Disk next{};
  Disk previous{};

  static constexpr void fields(auto&& field) {
    field.link("corner", &DiskRecord::corner);
    field.link("anchor", &DiskRecord::anchor);
    field.optional("next", &DiskRecord::next);
    field.back("previous", &DiskRecord::previous);
  }
};

/// A vertex that knows nothing but its corners.
struct CornerVertexRecord {
  using Id = Vertex;
  static constexpr std::string_view name = "vertex";

  Corner corner{};

  static constexpr void fields(auto&& field) {
    field.link("corner", &CornerVertexRecord::corner);
    field.geometry("point");
  }
};

/// Adds the steps and primitives of corners. The store has the corner and disk records above, or
/// records that derive from them under another name, and a vertex record with `corner`. `Self`
/// keeps each nook's link to its disk, through `Disk disk(Nook) const` and `void set_disk(Nook,
/// Disk)`.
template <class Self, class Base>
class CornerLists : public Base {
 public:
  bool for_each_corner(Vertex vertex, auto&& visitor) const {
    return this->for_each_listed(this->at(vertex).corner, [&](Corner corner) {
      const Disk first = this->at(corner).disk;
      return !first || proceed(visitor, this->at(first).anchor);
    });
  }
  bool for_each_disk(Vertex /*vertex*/, Nook nook, auto&& visitor) const {
    return this->for_each_listed(this->at(corner_of(nook)).disk, [&](Disk disk) {
      return proceed(visitor, this->at(disk).anchor);
    });
  }

  /// Corners know their shell, which is the short way from a vertex to shells and regions.
  void query(Query<Vertex, Shell> /*query*/, Vertex vertex, auto&& visitor) const {
    Marks<Shell> seen;
    this->for_each_listed(this->at(vertex).corner, [&](Corner corner) {
      if (seen.insert(this->at(corner).shell)) visitor(this->at(corner).shell);
    });
  }

  void add_corner(Vertex vertex, Nook anchor, Shell shell) {
    make_disk(make_corner(vertex, shell), anchor);
  }
  void add_disk(Vertex /*vertex*/, Nook host, Nook anchor) { make_disk(corner_of(host), anchor); }
  void remove_disk(Vertex /*vertex*/, Nook anchor) {
    const Corner corner = corner_of(anchor);
    const Disk disk = self().disk(anchor);
    this->erase(this->edit(corner).disk, disk);
    this->kill(disk);
    if (!this->at(corner).disk) kill_corner(corner);
  }
  void extend_disk(Nook member, Nook fresh) { self().set_disk(fresh, self().disk(member)); }
  void retire_nook(Vertex /*vertex*/, Nook dying, Nook heir) {
    Nook& anchor = this->edit(self().disk(dying)).anchor;
    if (anchor == dying) anchor = heir;
  }

  // A structure with lone vertices has `ball` in its shell record.
  void make_ball(Vertex vertex, Shell shell) {
    this->edit(shell).ball = make_corner(vertex, shell);
  }
  void kill_ball(Vertex vertex) {
    const Corner ball = this->at(vertex).corner;
    // While shells merge or part, one may briefly hold two balls and name only the later.
    Corner& named = this->edit(this->at(ball).shell).ball;
    if (named == ball) named = {};
    kill_corner(ball);
  }

  /// Run by the check of the steps, once those are known to be sound: each nook links to the disk
  /// whose cycle it is in, and each corner to the vertex and the shell of its nooks.
  [[nodiscard]] std::optional<Violation> check_labels() const {
    return this->template check_each<Disk>([&](Disk disk, const DiskRecord& record) -> const char* {
      const CornerRecord& corner = this->at(record.corner);
      if (!for_each_in_disk(self(), record.anchor,
                            [&](Nook nook) { return self().disk(nook) == disk; })) {
        return "a member of its cycle links to another disk";
      }
      if (vertex_of(self(), record.anchor) != corner.vertex)
        return "its corner is at another vertex";
      return shell_of(self(), record.anchor) == corner.shell ? nullptr
                                                             : "its corner is in another shell";
    });
  }

 protected:
  [[nodiscard]] Corner corner_of(Nook nook) const { return this->at(self().disk(nook)).corner; }

  /// The anchor of each disk of each corner.
  bool for_each_anchor(Vertex vertex, auto&& visitor) const {
    return this->for_each_listed(this->at(vertex).corner, [&](Corner corner) {
      return this->for_each_listed(this->at(corner).disk, [&](Disk disk) {
        return proceed(visitor, this->at(disk).anchor);
      });
    });
  }

  Corner make_corner(Vertex vertex, Shell shell) {
    const Corner corner = this->template pool<Corner>().make({});
    this->edit(corner).vertex = vertex;
    this->edit(corner).shell = shell;
    this->push_front(this->edit(vertex).corner, corner);
    return corner;
  }
  void kill_corner(Corner corner) {
    this->erase(this->edit(this->at(corner).vertex).corner, corner);
    this->kill(corner);
  }

  /// Each takes the name, and so the disk, that the other had.
  void swap_nooks(Nook first, Nook second) {
    const Disk of_first = self().disk(first);
    const Disk of_second = self().disk(second);
    const bool second_anchors = this->at(of_second).anchor == second;
    if (this->at(of_first).anchor == first) this->edit(of_first).anchor = second;
    if (second_anchors) this->edit(of_second).anchor = first;
    self().set_disk(first, of_second);
    self().set_disk(second, of_first);
  }

  /// Moves the corners along one side of a face to the shell.
  void move_corners(Face face, Side side, Shell shell) {
    for_each_loop(self(), face, [&](Loop loop) {
      if (is_ring(self(), loop)) this->edit(corner_of({loop, side})).shell = shell;
      for_each_blade(self(), loop,
                     [&](Blade blade) { this->edit(corner_of({blade, side})).shell = shell; });
    });
  }

  /// A corner without a disk is the only one of its vertex, and the only one of its shell.
  [[nodiscard]] std::optional<Violation> check_balls() const {
    return this->template check_each<Corner>([&](Corner id, const CornerRecord& corner) {
      const Corner ball = this->at(corner.shell).ball;
      if (corner.disk) return ball ? "it shares its shell with a ball" : nullptr;
      const bool is_alone = !corner.next && !corner.previous;
      return is_alone && ball == id ? nullptr : "it has no disk, and is no ball";
    });
  }

  /// For a structure that walks from a vertex along its disks, whose anchors must be sound first.
  [[nodiscard]] std::optional<Violation> check_anchors() const {
    return this->template check_each<Disk>([&](Disk id, const DiskRecord& disk) {
      const bool is_own = disk.anchor.kind() != NookKind::lone_vertex &&
                          !detail::missing(self(), disk.anchor) && self().disk(disk.anchor) == id;
      return is_own ? nullptr : "its anchor is not its own";
    });
  }

  [[nodiscard]] std::optional<Violation> check_corner_lists() const {
    using VertexRecord = std::remove_cvref_t<decltype(this->at(Vertex{}))>;
    if (auto found = this->template check_lists<Vertex>(
            &VertexRecord::corner, [](const CornerRecord& corner) { return corner.vertex; })) {
      return found;
    }
    return this->template check_lists<Corner>(&CornerRecord::disk,
                                              [](const DiskRecord& disk) { return disk.corner; });
  }

 private:
  friend Self;
  CornerLists() = default;

  Self& self() { return static_cast<Self&>(*this); }
  [[nodiscard]] const Self& self() const { return static_cast<const Self&>(*this); }

  void make_disk(Corner corner, Nook anchor) {
    const Disk disk = this->template pool<Disk>().make({});
    this->edit(disk).corner = corner;
    this->edit(disk).anchor = anchor;
    this->push_front(this->edit(corner).disk, disk);
    self().set_disk(anchor, disk);
  }
};

}  // namespace brepbench
