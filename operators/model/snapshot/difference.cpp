#include <brepbench/operators/model/snapshot/canonical.hpp>

#include <algorithm>

namespace brepbench {
namespace {

std::string answer_text(std::size_t count) { return std::to_string(count); }
std::string answer_text(Sense sense) { return std::string{to_string(sense)}; }
std::string answer_text(Element element) { return to_string(element); }
std::string answer_text(Nook nook) { return to_string(nook); }

template <class T>
std::string answer_text(std::span<const T> list) {
  std::string text = "[";
  for (const T item : list) text.append(text.size() > 1 ? " " : "").append(answer_text(item));
  return text + ']';
}

/// Keeps the first pair of answers that differ.
class AnswerPairs {
 public:
  template <class T>
  void compare(const char* what, Element element, T expected, T found) {
    if (!same(expected, found)) note(what, element, answer_text(expected), answer_text(found));
  }

  [[nodiscard]] const std::optional<Violation>& violation() const { return violation_; }

 private:
  static bool same(auto a, auto b) { return a == b; }
  template <class T>
  static bool same(std::span<const T> a, std::span<const T> b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
  }

  void note(const char* what, Element element, const std::string& expected,
            const std::string& found) {
    if (violation_) return;
    violation_ = {Invariant::snapshot, what + (": expected " + expected) + ", found " + found};
    if (element) violation_->elements.push_back(element);
  }

  std::optional<Violation> violation_;
};

void compare_sizes(const Snapshot& a, const Snapshot& b, AnswerPairs& pairs) {
  pairs.compare("number of vertices", {}, a.vertices.size(), b.vertices.size());
  pairs.compare("number of edges", {}, a.edges.size(), b.edges.size());
  pairs.compare("number of blades", {}, a.blades.size(), b.blades.size());
  pairs.compare("number of faces", {}, a.faces.size(), b.faces.size());
  pairs.compare("number of loops", {}, a.loops.size(), b.loops.size());
}

void compare_cells(const Snapshot& a, const Snapshot& b, AnswerPairs& pairs) {
  for (std::size_t at = 0; at < a.edges.size(); ++at) {
    pairs.compare<std::span<const Vertex>>("ends", Edge{at}, a.edges[at].ends, b.edges[at].ends);
    pairs.compare("radial cycle", Edge{at}, a.radial[at], b.radial[at]);
  }
  for (std::size_t at = 0; at < a.blades.size(); ++at) {
    pairs.compare("edge", Blade{at}, a.blades[at].edge, b.blades[at].edge);
    pairs.compare("sense", Blade{at}, a.blades[at].sense, b.blades[at].sense);
  }
  for (std::size_t at = 0; at < a.faces.size(); ++at) {
    pairs.compare<std::size_t>("number of loops", Face{at}, a.faces[at].loop_count,
                               b.faces[at].loop_count);
  }
  for (std::size_t at = 0; at < a.loops.size(); ++at) {
    const Face face = a.loops[at].face;
    pairs.compare("blades of a loop", face, a.loop_blades[at], b.loop_blades[at]);
    pairs.compare("vertex of a ring", face, a.loops[at].ring_vertex, b.loops[at].ring_vertex);
  }
}

void compare_regions(const Snapshot& a, const Snapshot& b, AnswerPairs& pairs) {
  pairs.compare<std::size_t>("number of regions", {}, a.region_count, b.region_count);
  for (std::size_t at = 0; at < a.faces.size(); ++at) {
    pairs.compare("region in front", Face{at}, a.faces[at].regions[0], b.faces[at].regions[0]);
    pairs.compare("region behind", Face{at}, a.faces[at].regions[1], b.faces[at].regions[1]);
  }
  for (std::size_t at = 0; at < a.edges.size(); ++at) {
    pairs.compare("region", Edge{at}, a.edges[at].region, b.edges[at].region);
  }
  for (std::size_t at = 0; at < a.vertices.size(); ++at) {
    pairs.compare("region", Vertex{at}, a.vertices[at].region, b.vertices[at].region);
  }
}

void compare_corners(const Lists<Nook>& a, const Lists<Nook>& b, AnswerPairs& pairs) {
  for (std::size_t at = 0; at < std::max(a.size(), b.size()); ++at) {
    const auto expected = at < a.size() ? a[at] : std::span<const Nook>{};
    const auto found = at < b.size() ? b[at] : std::span<const Nook>{};
    const auto named = expected.empty() ? found : expected;
    pairs.compare("disks of a shared corner", named.empty() ? Element{} : element_of(named.front()),
                  expected, found);
  }
}

}  // namespace

std::optional<Violation> first_difference(const Snapshot& expected, const Snapshot& found) {
  AnswerPairs pairs;
  compare_sizes(expected, found, pairs);
  if (pairs.violation()) return pairs.violation();
  compare_cells(expected, found, pairs);
  if (expected.has_regions() && found.has_regions()) compare_regions(expected, found, pairs);
  if (expected.has_corners && found.has_corners) {
    compare_corners(expected.shared_corners, found.shared_corners, pairs);
  }
  return pairs.violation();
}

}  // namespace brepbench
