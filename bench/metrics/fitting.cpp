// workload.fit: the input model is a template, designed on a ball in its middle and fitted to a
// larger one.
#include <brepbench/bench/fit/fit.hpp>
#include <brepbench/bench/metrics/work_trial.hpp>
#include <brepbench/models/generators/meshes.hpp>
#include <brepbench/operators/model/input_error.hpp>

namespace brepbench::bench {
namespace {

constexpr fit::Settings one_level{.levels = 1, .iterations = 10};

/// Its radius is a share of the box's diagonal, and its one feature point is its top. It lies off
/// the centre, so that the symmetries of a model bring no ties.
fit::Body ball_in(const models::Box& box, double share) {
  constexpr int rings = 12;
  const double radius = share * box.diagonal();
  const models::Point centre =
      (box.low + box.high) / 2 + radius * models::Point{0.031, 0.017, 0.023};
  const auto at = [&](int ring, int step) {
    const models::Point latitude = models::on_circle(0.5 * ring / rings, radius);
    const double width = ring % rings == 0 ? 0 : latitude.y;
    return centre + models::on_circle(0.5 * (step % (2 * rings)) / rings, width, latitude.x);
  };
  fit::Body ball{.size = 3.5 * radius,
                 .features = {{"top", {at(0, 0), {0, 0, 1}, {1, 0, 0}, {0, 1, 0}}}}};
  for (int ring = 0; ring < rings; ++ring) {
    for (int step = 0; step < 2 * rings; ++step) {
      ball.skin.push_back({at(ring, step), at(ring + 1, step), at(ring + 1, step + 1)});
      ball.skin.push_back({at(ring, step), at(ring + 1, step + 1), at(ring, step + 1)});
    }
  }
  return ball;
}

/// What a structure should report, with the snapshot's numbers as handles.
Refinement plain_refinement(const Snapshot& coarse, const WorkAnswer& fine) {
  Refinement refinement;
  for (std::size_t edge = 0; edge < coarse.edges.size(); ++edge) {
    const Vertex middle{coarse.vertices.size() + edge};
    refinement.splits.push_back({coarse.edges[edge].ends, middle});
    if (!coarse.radial[edge].empty()) continue;
    for (const Vertex end : coarse.edges[edge].ends) refinement.wires.push_back({end, middle});
  }
  for (const auto& face : fine.faces) refinement.triangles.push_back({face[0], face[1], face[2]});
  return refinement;
}

/// What all structures are given, and what they should make of it.
struct FitTask {
  FitTask(const BenchModel& input, const WorkAnswer& fine)
      : box(models::box_of(input.model.points)),
        design(fit::template_of(input.model, ball_in(box, 0.12))),
        body(ball_in(box, 0.14)),
        grid(body, 0),
        expected(run({{fine.piece.vertices.begin(),
                       fine.piece.vertices.begin() + std::ssize(design.anchors)},
                      [&] { return plain_refinement(input.snapshot, fine); }})) {}

  models::Mesh run(const fit::LoadedTemplate& piece) {
    return fit::fit(design, body, &grid, piece, one_level).mesh;
  }

  models::Box box;
  fit::FeatureTemplate design;
  fit::Body body;
  fit::VoxelGrid grid;
  models::Mesh expected;
};

class FitTrial final : public Trial {
 public:
  FitTrial(const LoadedStructure& loaded, FitTask& task, std::size_t items)
      : loaded_(loaded), task_(task), items_(items) {}

  [[nodiscard]] std::size_t items() const override { return items_; }
  void prepare(std::size_t batches) override {
    while (copies_.size() < batches) copies_.push_back(loaded_.subject().clone());
  }
  void run(std::size_t batch) override {
    found_ = task_.run(
        {loaded_.numbering().vertices, [&] { return loaded_.loops().refine(*copies_[batch]); }});
  }
  void check() override {
    read_checked(*copies_.back(), copies_.back()->handles());
    const models::Mesh& expected = task_.expected;
    if (found_.polygons != expected.polygons || found_.lines != expected.lines) {
      throw WrongAnswer("the fitted mesh has the wrong triangles or wires");
    }
    const auto is_near = [&](models::Point a, models::Point b) {
      return length(a - b) <= 1e-9 * (task_.box.diagonal() + length(a));
    };
    if (!std::ranges::equal(found_.points, expected.points, is_near)) {
      throw WrongAnswer("a fitted vertex is not where it should be");
    }
  }
  void release() override { copies_.clear(); }

 private:
  const LoadedStructure& loaded_;
  FitTask& task_;
  std::size_t items_;
  std::vector<std::unique_ptr<Subject>> copies_;
  models::Mesh found_;
};

class FitComparison final : public Comparison {
 public:
  explicit FitComparison(const BenchModel& input) : input_(input) {
    try {
      const WorkAnswer fine = subdivided(input);
      if (models::box_of(input.model.points).diagonal() < 1e-12)
        throw Unsupported("the model has no extent");
      task_ = std::make_unique<FitTask>(input, fine);
    } catch (const Unsupported& reason) {
      obstacle_ = reason.what();
    } catch (const InputError& reason) {
      obstacle_ = reason.what();
    }
  }

  [[nodiscard]] Labels labels() const override { return {input_.per_size("ns")}; }
  [[nodiscard]] Entry enter(const LoadedStructure& loaded) const override {
    if (!task_) throw Unsupported(obstacle_);
    if (loaded.loops().refine == nullptr) throw Unsupported("it lacks operators that this needs");
    return std::make_unique<FitTrial>(loaded, *task_, input_.size());
  }

 private:
  const BenchModel& input_;
  std::unique_ptr<FitTask> task_;
  std::string obstacle_;
};

}  // namespace

void add_fitting_metric(std::vector<Metric>& metrics) {
  metrics.push_back(metric_of<FitComparison>("workload.fit"));
}

}  // namespace brepbench::bench
