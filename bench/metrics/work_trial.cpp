#include <brepbench/bench/metrics/work_trial.hpp>

#include <algorithm>

namespace brepbench::bench {
namespace {

/// Sums are taken in each structure's own order.
constexpr double point_tolerance = 1e-9;

Polygons in_normal_order(Polygons faces) {
  for (std::vector<Vertex>& face : faces) {
    std::vector<Vertex> least = face;
    const auto smallest = std::min_element(face.begin(), face.end());
    for (auto first = smallest; first != face.end();
         first = std::find(first + 1, face.end(), *smallest)) {
      std::vector<Vertex> turned(face.size());
      std::rotate_copy(face.begin(), first, face.end(), turned.begin());
      least = std::min(least, turned);
    }
    face = std::move(least);
  }
  std::sort(faces.begin(), faces.end());
  return faces;
}

/// The input's workload data, with these handles for its vertices and edges.
WorkloadData load_template(const BenchModel& input, const Numbering& handles) {
  WorkloadData piece;
  std::vector<Edge> rising = handles.edges;
  std::sort(rising.begin(), rising.end());
  for (const Edge edge : handles.edges) {
    const auto rank = std::lower_bound(rising.begin(), rising.end(), edge) - rising.begin();
    piece.edge_ranks.push_back(static_cast<std::uint32_t>(rank));
  }
  for (std::size_t number = 0; number < handles.vertices.size(); ++number) {
    piece.add(handles.vertices[number], input.model.points[number]);
  }
  for (const auto& edge : input.snapshot.edges) {
    piece.ends.push_back({edge.ends[0].index(), edge.ends[1].index()});
  }
  return piece;
}

void expect_points(const WorkloadData& expected, const WorkloadData& found) {
  if (found.vertices.size() != expected.vertices.size()) {
    throw WrongAnswer("it made the wrong number of vertices");
  }
  double extent = 0;
  for (const models::Point point : expected.points) extent = std::max(extent, length(point));
  for (std::size_t number = 0; number < found.vertices.size(); ++number) {
    const Vertex vertex = found.vertices[number];
    if (!vertex && !expected.vertices[number]) continue;
    if (vertex && expected.vertices[number] &&
        length(found.points[vertex.index()] - expected.points[number]) <=
            point_tolerance * extent) {
      continue;
    }
    throw WrongAnswer("a vertex is not where it should be: " + to_string(Element{Vertex{number}}));
  }
}

void expect_topology(const WorkAnswer& answer, const Subject& subject, const WorkloadData& piece) {
  Numbering order = subject.handles();
  order.vertices.clear();
  std::vector<Vertex> numbers;
  for (std::size_t number = 0; number < piece.vertices.size(); ++number) {
    if (!piece.vertices[number]) continue;
    order.vertices.push_back(piece.vertices[number]);
    numbers.emplace_back(number);
  }
  const Snapshot found = read_checked(subject, order).snapshot;
  Polygons faces = polygons_of(found);
  for (std::vector<Vertex>& face : faces) {
    for (Vertex& vertex : face) vertex = numbers[vertex.index()];
  }
  if (in_normal_order(std::move(faces)) != answer.faces) throw WrongAnswer("the faces are wrong");
  if (found.edges.size() != answer.edge_count) throw WrongAnswer("the edges are wrong");
  if (found.has_regions() && found.region_count != answer.region_count) {
    throw WrongAnswer("the regions are wrong");
  }
}

/// Each batch works on copies of its own.
class WorkTrial final : public Trial {
 public:
  WorkTrial(WorkLoop loop, std::unique_ptr<Subject> subject, WorkloadData piece,
            const WorkAnswer& answer, std::size_t items)
      : loop_(loop), start_{std::move(subject), std::move(piece)}, answer_(answer), items_(items) {}

  [[nodiscard]] std::size_t items() const override { return items_; }
  void prepare(std::size_t batches) override {
    while (copies_.size() < batches) copies_.push_back({start_.subject->clone(), start_.piece});
  }
  void run(std::size_t batch) override { loop_(*copies_[batch].subject, copies_[batch].piece); }
  void check() override {
    expect_points(answer_.piece, copies_.back().piece);
    expect_topology(answer_, *copies_.back().subject, copies_.back().piece);
  }
  void release() override { copies_.clear(); }

 private:
  struct State {
    std::unique_ptr<Subject> subject;
    WorkloadData piece;
  };

  WorkLoop loop_;
  State start_;
  const WorkAnswer& answer_;
  std::size_t items_;
  std::vector<State> copies_;
};

}  // namespace

Polygons polygons_of(const Snapshot& snapshot) {
  const SnapshotSteps steps(snapshot);
  Polygons faces;
  for (const auto& face : snapshot.faces) {
    std::vector<Vertex>& corners = faces.emplace_back();
    for (const Blade blade : snapshot.loop_blades[face.first_loop.index()]) {
      corners.push_back(steps.start(blade));
    }
  }
  return faces;
}

WorkAnswer answer_before_work(const BenchModel& input) {
  const Snapshot& snapshot = input.snapshot;
  if (input.model.points.size() != snapshot.vertices.size()) {
    throw Unsupported("the model has no points");
  }
  Numbering own;
  while (own.vertices.size() < snapshot.vertices.size())
    own.vertices.emplace_back(own.vertices.size());
  return {load_template(input, own), polygons_of(snapshot), snapshot.edges.size(),
          snapshot.region_count};
}

WorkComparison::WorkComparison(const BenchModel& input, Workload workload)
    : input_(input), workload_(workload) {
  try {
    answer_ = workload.answer(input);
    answer_.faces = in_normal_order(std::move(answer_.faces));
  } catch (const Unsupported& reason) {
    obstacle_ = reason.what();
  }
}

Comparison::Labels WorkComparison::labels() const {
  return {workload_.from_nothing == nullptr ? input_.per_size("ns") : "ns/face"};
}

Entry WorkComparison::enter(const LoadedStructure& loaded) const {
  if (!obstacle_.empty()) throw Unsupported(obstacle_);
  const WorkLoop loop = loaded.loops().*workload_.loop;
  if (loop == nullptr) throw Unsupported("it lacks operators that this needs");
  if (workload_.from_nothing != nullptr) {
    return std::make_unique<WorkTrial>(loop, loaded.plugin().make(), workload_.from_nothing(input_),
                                       answer_, answer_.faces.size());
  }
  if (loaded.plugin().declines) {
    // A library's own guards may decline what the workload asks, which is no wrong answer.
    try {
      WorkloadData piece = load_template(input_, loaded.numbering());
      loop(*loaded.subject().clone(), piece);
    } catch (const RefusedError& error) {
      throw Unsupported(std::string{"it declined an edit: "} + error.what());
    }
  }
  return std::make_unique<WorkTrial>(loop, loaded.subject().clone(),
                                     load_template(input_, loaded.numbering()), answer_,
                                     input_.size());
}

}  // namespace brepbench::bench
