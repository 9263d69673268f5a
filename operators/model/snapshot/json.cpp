#include <brepbench/operators/model/snapshot/counts.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>

namespace brepbench {
namespace {

/// Writes the values in the order of the calls, and puts the commas between them.
class SnapshotJson {
 public:
  explicit SnapshotJson(const Snapshot& snapshot) : model_(snapshot) {}

  std::string write() && {
    text_ = "{";
    member("format", snapshot_format);
    if (model_.has_regions()) member("regions", model_.region_count);
    objects("vertices", model_.vertices.size(),
            [&](std::size_t at) { member_if_any("region", model_.vertices[at].region); });
    objects("edges", model_.edges.size(), [&](std::size_t at) { edge(at); });
    objects("blades", model_.blades.size(), [&](std::size_t at) { blade(model_.blades[at]); });
    objects("faces", model_.faces.size(), [&](std::size_t at) { face(model_.faces[at]); });
    if (model_.has_corners) corners();
    counts(counts_of(model_));
    text_ += '}';
    return std::move(text_);
  }

 private:
  void value(std::string_view token) {
    if (text_.back() != '{' && text_.back() != '[' && text_.back() != ':') text_ += ',';
    text_ += token;
  }

  void key(std::string_view name) {
    value("\"");
    text_.append(name).append("\":");
  }

  void member(std::string_view name, std::int64_t number) {
    key(name);
    value(std::to_string(number));
  }

  void member_if_any(std::string_view name, Element element) {
    if (element) member(name, element.index);
  }

  void numbers(std::string_view name, const auto& handles) {
    key(name);
    value("[");
    for (const auto handle : handles) value(std::to_string(handle.index()));
    text_ += ']';
  }

  void objects(std::size_t count, const auto& members) {
    value("[");
    for (std::size_t at = 0; at < count; ++at) {
      value("{");
      members(at);
      text_ += '}';
    }
    text_ += ']';
  }

  void objects(std::string_view name, std::size_t count, const auto& members) {
    key(name);
    objects(count, members);
  }

  void edge(std::size_t at) {
    numbers("ends", model_.edges[at].ends);
    numbers("radial", model_.radial[at]);
    member_if_any("region", model_.edges[at].region);
  }

  void blade(const Snapshot::BladeRow& row) {
    member_if_any("edge", row.edge);
    key("forward");
    value(row.sense == Sense::forward ? "true" : "false");
  }

  void face(const Snapshot::FaceRow& row) {
    member_if_any("front", row.regions[0]);
    member_if_any("back", row.regions[1]);
    objects("loops", row.loop_count, [&](std::size_t at) {
      const std::size_t loop = row.first_loop.index() + at;
      member_if_any("vertex", model_.loops[loop].ring_vertex);
      if (!model_.loop_blades[loop].empty()) numbers("blades", model_.loop_blades[loop]);
    });
  }

  void corners() {
    key("shared_corners");
    value("[");
    for (std::size_t corner = 0; corner < model_.shared_corners.size(); ++corner) {
      const auto nooks = model_.shared_corners[corner];
      objects(nooks.size(), [&](std::size_t at) { disk(nooks[at]); });
    }
    text_ += ']';
  }

  void disk(Nook nook) {
    if (nook.kind() == NookKind::wire_end) {
      member("wire", nook.wire().index());
      member("end", index(nook.end()));
      return;
    }
    if (nook.is_feather()) {
      member("blade", nook.blade().index());
    } else {
      const Face owner = model_.loops[nook.ring().index()].face;
      member("face", owner.index());
      member("loop", nook.ring().index() - model_.faces[owner.index()].first_loop.index());
    }
    key("side");
    value(nook.side() == Side::front ? R"("front")" : R"("back")");
  }

  void counts(const Counts& of) {
    key("counts");
    value("{");
    member("vertices", of.vertices);
    member("edges", of.edges);
    member("faces", of.faces);
    member("hole_loops", of.hole_loops);
    member("components", of.components);
    member("cycles", of.cycles);
    member("bounded_regions", of.bounded_regions);
    text_ += '}';
  }

  const Snapshot& model_;
  std::string text_;
};

}  // namespace

std::string to_json(const Snapshot& snapshot) { return SnapshotJson{snapshot}.write(); }

}  // namespace brepbench
