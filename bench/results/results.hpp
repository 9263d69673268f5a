// All that a run measured, as a plain value. A report is rendered from this alone.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace brepbench {

/// Where and how a run was made.
struct Environment {
  std::string version;  ///< Of brepbench.
  std::string commit;
  std::string compiler;
  std::string build_type;
  std::string flags;
  std::string cpu;
  std::uint32_t cores = 0;
  std::string system;
  std::string date;  ///< ISO 8601, in UTC.
  std::uint64_t seed = 0;
  std::uint32_t repetitions = 0;
  /// Drawn at random, and never 0 in a file. Samples of one run can be compared in pairs.
  std::uint32_t run = 0;
  std::vector<std::string> command_line{};
  std::string filter{};
  /// Of the models, orders, metrics and structures. The shards of one suite share it.
  std::string suite_hash{};
  std::vector<std::string> libraries{};  ///< Such as "Google Benchmark 1.7.1".
  std::vector<std::string> caches{};     ///< The processor's, such as "L1 Data 32K".
  /// The cache in which misses were counted. Empty without counted costs.
  std::string simulated_cache{};
  /// How many cores other processes kept busy, on average over the run.
  double load = 0;
  friend bool operator==(const Environment&, const Environment&) = default;
};

enum class Role : std::uint8_t {
  structure,  ///< One of the project's, or a user's own.
  peer,       ///< Another library.
  limit,      ///< Read-only arrays: a bound to compare with, and no candidate for "best".
};

struct StructureInfo {
  std::string name;
  std::string source;
  std::string domain;  ///< As to_string(Domain).
  Role role = Role::structure;
  bool stores_corners = false;
  std::vector<std::string> operators;  ///< Those that it offers, as scripts write them.
  /// How its timed loops were compiled. Empty if that is not known.
  std::string compiler{};
  std::string flags{};
  std::string library{};  ///< Of a peer: its name and version.
  friend bool operator==(const StructureInfo&, const StructureInfo&) = default;
};

struct ModelCounts {
  std::uint64_t vertices = 0;
  std::uint64_t edges = 0;
  std::uint64_t blades = 0;
  std::uint64_t loops = 0;
  std::uint64_t faces = 0;
  std::uint64_t shells = 0;
  std::uint64_t bounded_regions = 0;
  std::uint64_t wire_edges = 0;
  std::uint64_t boundary_edges = 0;
  std::uint64_t nonmanifold_edges = 0;
  friend bool operator==(const ModelCounts&, const ModelCounts&) = default;
};

struct ModelInfo {
  std::string name;       ///< As the user wrote it, made printable().
  std::string generator;  ///< Such as "hex-torus", shared by all its sizes. Empty for a file.
  std::string model_class;
  bool capped = false;  ///< Faces were added to close its boundaries.
  ModelCounts counts;
  /// Of the topology and the points, whatever the file is called. Empty in format 1.
  std::string hash{};
  /// Sentences on what the loader left out, repaired or guessed.
  std::vector<std::string> notices{};
  friend bool operator==(const ModelInfo&, const ModelInfo&) = default;
};

struct StoredField {
  std::string name;
  std::string kind;  ///< "link", "back-link" or "geometry": see FieldKind.
  friend bool operator==(const StoredField&, const StoredField&) = default;
};

/// All records of one type. The figures are totals, not per face.
struct StoredRecords {
  std::string name;
  std::vector<StoredField> fields;
  std::uint64_t live = 0;
  std::uint64_t stored_links = 0;
  std::uint64_t paper_links = 0;
  std::uint64_t heap_bytes = 0;
  friend bool operator==(const StoredRecords&, const StoredRecords&) = default;
};

/// One freshly loaded model in one structure.
struct StorageBreakdown {
  std::string model;
  std::string structure;
  std::vector<StoredRecords> records;
  friend bool operator==(const StorageBreakdown&, const StorageBreakdown&) = default;
};

enum class Status : std::uint8_t { ok, unsupported };

/// Samples that were taken in a row. Within a comparison, the samples of rounds with the same run
/// and number took turns, so the first of one pairs with the first of the other, and so on.
struct SampleRound {
  std::uint32_t run = 0;
  std::uint32_t number = 0;
  std::uint32_t size = 0;
  /// The nanoseconds that a fixed loop took then, as a measure of the machine's speed. 0 if
  /// unknown.
  double reference = 0;
  friend bool operator==(const SampleRound&, const SampleRound&) = default;
};

/// One figure. Less is better in every metric. Those that share model, order and metric form one
/// comparison. The metrics are
///
///     storage.{fields,paper_fields,heap_bytes,edited_heap_bytes}
///     query.X.Y and random.X.Y, with X and Y from V E L F S R
///     step.{next_side,radial_next,next_in_disk}
///     operator.<name>, such as operator.split_face: the operator with its inverse
///     build.{load,operators}
///     workload.<name>, such as workload.trace_shells and workload.subdivide
///     instructions.M, misses.M and reads.M: the counted costs of the timed metric M
struct Measurement {
  std::string model;
  std::string order;  ///< "given", "shuffled" or "sorted".
  std::string structure;
  std::string metric;
  /// "links/face", "bytes/face", "ns/result", "ns/call", "ns/step", "ns/pair" or "ns/face".
  /// A model without faces has "edge" in place of "face", and one without edges "vertex".
  /// A counted cost has its own name in place of "ns".
  std::string unit;
  Status status = Status::ok;
  std::string reason;           ///< Why it is unsupported. It then has no value.
  double value = 0;             ///< The median of the samples, or an exact count.
  double spread = 0;            ///< In the unit of the value: see summarize().
  std::vector<double> samples;  ///< As they were taken. Empty for an exact count.
  bool sampled = false;         ///< The sweep stopped before it had visited every element.
  bool per_call = false;        ///< The query has no results on this model.
  /// Divides the samples, in order. If it is empty, only the value and the spread are compared.
  std::vector<SampleRound> rounds{};

  [[nodiscard]] bool ok() const { return status == Status::ok; }
  friend bool operator==(const Measurement&, const Measurement&) = default;
};

struct NamedCount {
  std::string name;
  std::uint64_t count = 0;
  friend bool operator==(const NamedCount&, const NamedCount&) = default;
};

/// The fuzzing that went before the timing.
struct FuzzSummary {
  std::uint64_t seed = 0;
  std::uint64_t runs = 0;
  std::uint64_t steps = 0;
  double seconds = 0;
  std::vector<std::string> structures;
  std::vector<std::string> failures;   ///< One line each.
  std::vector<NamedCount> operators;   ///< How often each was applied.
  std::vector<NamedCount> situations;  ///< How often each was reached, such as "self-loop".
  friend bool operator==(const FuzzSummary&, const FuzzSummary&) = default;
};

struct Results {
  Environment environment;
  /// False if the run was interrupted. Every comparison that is present is whole.
  bool complete = true;
  /// The shards that it holds, such as "2/4". Empty for a suite that was not split.
  std::vector<std::string> shards;
  std::vector<StructureInfo> structures;
  std::vector<ModelInfo> models;
  std::vector<StorageBreakdown> storage;
  std::vector<Measurement> measurements;
  /// Wrong answers, one line each. They have no measurement.
  std::vector<std::string> faults;
  std::optional<FuzzSummary> fuzz;
  /// Each of the runs that were merged. Empty for a single run.
  std::vector<Environment> runs{};
  /// Sentences on what was merged although it does not belong together.
  std::vector<std::string> warnings{};

  /// Each is null if there is none.
  [[nodiscard]] const StructureInfo* find_structure(std::string_view name) const;
  [[nodiscard]] const ModelInfo* find_model(std::string_view name) const;
  [[nodiscard]] const Measurement* find(std::string_view model, std::string_view order,
                                        std::string_view structure, std::string_view metric) const;

  friend bool operator==(const Results&, const Results&) = default;
};

/// Whether two records stand for one model: by their hashes, or else by their names and counts.
bool is_same_model(const ModelInfo& a, const ModelInfo& b);

/// 16 hexadecimal digits that change with the bytes: 64-bit FNV-1a, which is not cryptographic.
std::string content_hash(std::string_view bytes);

/// The beginnings of the names of counted costs.
inline constexpr std::string_view instructions_prefix = "instructions.";
inline constexpr std::string_view misses_prefix = "misses.";
inline constexpr std::string_view reads_prefix = "reads.";

/// The timed metric whose cost `metric` counts. Empty if it is no counted cost.
std::string_view timed_metric_of(std::string_view metric);

std::string_view to_string(Role role);
std::string_view to_string(Status status);

}  // namespace brepbench
