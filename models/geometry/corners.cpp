// A piece of a link cuts the sphere into its disks. Its largest disk is its outside. That joins
// the corner of the smallest other disk that holds the piece, or else the corner outside them all.
#include <brepbench/models/geometry/corners.hpp>
#include <brepbench/operators/model/lists.hpp>

#include <algorithm>

namespace brepbench::models {
namespace {

/// The link of one vertex after another, as drawn on its sphere.
class LinkDrawing {
 public:
  LinkDrawing(const SnapshotIndex& topology, const Patches& patches, Shape& shape)
      : topology_(topology),
        patches_(patches),
        prominences_(patches.prominences()),
        shape_(shape) {}

  /// `disks` are all those of one vertex, piece by piece.
  void add_corners(std::span<const std::uint32_t> disks, Lists<Nook>& corners) {
    draw(disks);
    const std::vector<std::uint32_t> hosts = find_hosts();
    const auto guests = grouped<Nook>(disks_.size() + 1, [&](auto put) {
      for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
        put(hosts[piece], disks_[pieces_[piece].outside].name);
      }
    });
    for (std::size_t host = 0; host < guests.size(); ++host) {
      const bool is_disk = host < disks_.size();
      if (guests[host].size() < (is_disk ? 1 : 2)) continue;
      if (is_disk) corners.items.push_back(disks_[host].name);
      corners.push_back(guests[host]);
    }
  }

 private:
  struct Disk {
    Nook name;
    SphereDomain domain{};
    double area = 0;
    bool is_in_cell = false;
  };
  /// Its disks are those from `first` up to `last`.
  struct Piece {
    std::uint32_t first = 0;
    std::uint32_t last = 0;
    std::uint32_t outside = 0;
    double inner_area = 0;  ///< Of its largest other disk.
    bool has_cells = false;
  };

  void draw(std::span<const std::uint32_t> disks) {
    arcs_.clear();
    disks_.clear();
    pieces_.clear();
    const auto rows = topology_.disks();
    for (std::uint32_t at = 0; at < disks.size(); ++at) {
      if (at == 0 || rows[disks[at]].piece != rows[disks[at - 1]].piece) pieces_.push_back({at});
      pieces_.back().last = at + 1;
      disks_.push_back({rows[disks[at]].name});
      disks_.back().is_in_cell = shape_.looks_into_cell(topology_.part(disks_.back().name));
      if (disks_.back().is_in_cell) pieces_.back().has_cells = true;
      trace(disks_.back().name);
    }
    for (std::size_t at = 0; at < disks_.size(); ++at) disks_[at].domain.boundary = arcs_[at];
    for (Piece& piece : pieces_) measure(piece);
  }

  void trace(Nook disk) {
    if (disk.kind() == NookKind::wire_end) {
      const Point heading = shape_.heading(disk.wire(), disk.end());
      arcs_.items.push_back({heading, heading});
    } else if (disk.kind() == NookKind::ring_side) {
      trace(Fan{disk.ring()}, disk.side());
    } else {
      Feather feather = disk.feather();
      do {
        const bool is_front = feather.side() == Side::front;
        trace(is_front ? feather.blade() : topology_.next(feather.blade()), feather.side());
        feather = topology_.next_in_disk(feather);
      } while (feather != disk.feather());
    }
    arcs_.close_list();
  }

  void trace(Fan fan, Side side) {
    std::size_t arc = arcs_.items.size();
    shape_.add_arcs(topology_, fan, arcs_.items);
    if (side == Side::front) return;
    for (; arc < arcs_.items.size(); ++arc) std::swap(arcs_.items[arc][0], arcs_.items[arc][1]);
  }

  void measure(Piece& piece) {
    const std::span<Disk> disks = std::span{disks_}.subspan(piece.first, piece.last - piece.first);
    for (Disk& disk : disks) disk.area = disk.domain.area();
    // The pole's disk comes out negative, unless the others have no area.
    Disk& polar = *std::ranges::max_element(disks, {}, [&](const Disk& disk) {
      return std::pair{disk.area < -1e-12 ? -disk.area : 0,
                       prominences_[patches_.of(topology_.part(disk.name))]};
    });
    polar.domain.holds_pole = true;
    polar.area = polar.domain.area();

    const Disk& outside = *std::ranges::max_element(
        disks, {}, [](const Disk& disk) { return std::pair{!disk.is_in_cell, disk.area}; });
    piece.outside = static_cast<std::uint32_t>(&outside - disks_.data());
    for (const Disk& disk : disks) {
      if (&disk != &outside) piece.inner_area = std::max(piece.inner_area, disk.area);
    }
  }

  /// By piece: the disk that it lies in, or disks_.size(). A host is larger than every inner disk
  /// of its guest, which rules out cycles.
  std::vector<std::uint32_t> find_hosts() {
    std::vector<BoxTree::Item> inner_disks;
    for (const Piece& piece : pieces_) {
      for (std::uint32_t at = piece.first; at < piece.last; ++at) {
        if (at == piece.outside || disks_[at].domain.boundary.empty()) continue;
        const Box box = disks_[at].domain.box();
        inner_disks.push_back({box.grown(box.diagonal() / 100), at, disks_[at].area});
      }
    }
    std::vector<std::uint32_t> hosts(pieces_.size(), static_cast<std::uint32_t>(disks_.size()));
    if (inner_disks.empty()) return hosts;

    const BoxTree tree(std::move(inner_disks));
    for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
      // Sorted, so that the samples do not depend on the order of the faces.
      const std::span<Arc> outline = arcs_[pieces_[piece].outside];
      std::ranges::sort(outline);
      Box box;
      for (const Arc& arc : outline) box.add(unit(arc[0]));
      const auto holds = [&](std::uint32_t disk) {
        if (pieces_[piece].has_cells && disks_[disk].is_in_cell) return false;
        return surrounds(disks_[disk].domain, outline);
      };
      hosts[piece] =
          tree.smallest_holding(box, pieces_[piece].inner_area, holds).value_or(hosts[piece]);
    }
    return hosts;
  }

  static bool surrounds(const SphereDomain& domain, std::span<const Arc> outline) {
    Location location =
        majority(outline.size(), [&](std::size_t arc) { return domain.locate(outline[arc][0]); });
    if (location == Location::boundary) {
      location = majority(outline.size(), [&](std::size_t arc) {
        return domain.locate(outline[arc][0] + outline[arc][1]);
      });
    }
    return location == Location::inside;
  }

  const SnapshotIndex& topology_;
  const Patches& patches_;
  std::vector<std::uint64_t> prominences_;
  Shape& shape_;
  Lists<Arc> arcs_;  ///< By disk.
  std::vector<Disk> disks_;
  std::vector<Piece> pieces_;
};

}  // namespace

Lists<std::uint32_t> disks_of_pinched_vertices(const SnapshotIndex& topology) {
  const auto disks = topology.disks();
  return grouped<std::uint32_t>(topology.snapshot().vertices.size(), [&](auto put) {
    for (std::uint32_t disk = 0; disk < disks.size(); ++disk) {
      if (topology.piece_count(disks[disk].vertex) > 1) put(disks[disk].vertex.index(), disk);
    }
  });
}

Lists<Nook> corners_by_position(const SnapshotIndex& topology, const Patches& patches,
                                Shape& shape) {
  Lists<Nook> corners;
  Lists<std::uint32_t> disks = disks_of_pinched_vertices(topology);

  LinkDrawing drawing(topology, patches, shape);
  for (std::size_t vertex = 0; vertex < disks.size(); ++vertex) {
    if (disks[vertex].empty()) continue;
    std::ranges::sort(disks[vertex], {}, [&](std::uint32_t disk) {
      return std::pair{topology.disks()[disk].piece, disk};
    });
    drawing.add_corners(disks[vertex], corners);
  }
  return corners;
}

}  // namespace brepbench::models
