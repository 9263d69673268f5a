#include <brepbench/bench/counting/counted_costs.hpp>
#include <brepbench/bench/offset_arrays.hpp>
#include <brepbench/bench/suite/build_facts.hpp>
#include <brepbench/bench/suite/describe.hpp>
#include <brepbench/bench/suite/machine.hpp>
#include <brepbench/models/generators/generators.hpp>
#include <brepbench/operators/model/snapshot/classification.hpp>
#include <brepbench/operators/model/snapshot/json.hpp>
#include <brepbench/operators/model/snapshot/traits.hpp>
#include <brepbench/operators/model/support/printable.hpp>

#include <sys/utsname.h>
#include <unistd.h>

#include <algorithm>
#include <bit>
#include <ctime>
#include <fstream>
#include <random>

namespace brepbench::bench {
namespace {

std::string cpu_name(const utsname& system) {
  std::ifstream facts("/proc/cpuinfo");
  for (std::string line; std::getline(facts, line);) {
    const std::size_t colon = line.find(": ");
    if (line.starts_with("model name") && colon != std::string::npos) return line.substr(colon + 2);
  }
  return system.machine;
}

std::string utc_now() {
  const std::time_t now = std::time(nullptr);
  std::tm parts{};
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%FT%TZ", gmtime_r(&now, &parts));
  return text.data();
}

std::string generator_of(const std::string& spec) {
  if (access(spec.c_str(), F_OK) == 0) return "";
  for (const models::Generator& generator : models::generators()) {
    if (spec.substr(0, spec.find(':')) == generator.name) return std::string(generator.name);
  }
  return "";
}

std::vector<std::string> library_versions(const Suite& suite) {
  std::vector<std::string> libraries{"Google Benchmark " +
                                     std::string(build_facts().google_benchmark)};
#ifdef _GLIBCXX_RELEASE
  libraries.push_back("libstdc++ " + std::to_string(_GLIBCXX_RELEASE));
#endif
#ifdef _CS_GNU_LIBC_VERSION
  std::array<char, 64> glibc{};
  if (confstr(_CS_GNU_LIBC_VERSION, glibc.data(), glibc.size()) > 0) {
    libraries.emplace_back(glibc.data());
  }
#endif
  for (const TimedPlugin& timed : suite.contenders) {
    const std::string library(timed.build.library);
    if (!library.empty() && std::ranges::count(libraries, library) == 0)
      libraries.push_back(library);
  }
  if (suite.counts) libraries.push_back(valgrind_version());
  return libraries;
}

/// CMake joins the flags with spaces even where some are empty.
std::string flags_of(const TimedPlugin& timed) {
  const std::string_view flags = timed.build.flags;
  return std::string(flags.substr(std::min(flags.find_first_not_of(' '), flags.size())));
}

/// The flags of the timed code, if one line can stand for all of it, and otherwise the harness's.
std::string common_flags(const Suite& suite) {
  const std::string first = suite.contenders.empty() ? "" : flags_of(suite.contenders.front());
  const bool are_shared = std::ranges::all_of(suite.contenders, [&](const TimedPlugin& timed) {
    return timed.is_peer || flags_of(timed) == first;
  });
  return are_shared && !first.empty() ? first : std::string(build_facts().flags);
}

/// Coordinates count to 23 bits, so that the last bit of a sine does not make another model.
std::string hash_of(const models::Model& model) {
  std::string bytes = to_json(model.snapshot);
  for (const models::Point& point : model.points) {
    for (const double coordinate : {point.x, point.y, point.z}) {
      const auto bits = (std::bit_cast<std::uint64_t>(coordinate) + (1U << 28U)) >> 29U;
      for (unsigned shift = 0; shift < 40; shift += 8) bytes += static_cast<char>(bits >> shift);
    }
  }
  return content_hash(bytes);
}

}  // namespace

Environment describe_environment(const Suite& suite) {
  utsname system{};
  uname(&system);
  const BuildFacts build = build_facts();
  return {.version = std::string(build.version),
          .commit = std::string(build.commit),
          .compiler = std::string(build.compiler),
          .build_type = std::string(build.build_type),
          .flags = common_flags(suite),
          .cpu = cpu_name(system),
          .cores = static_cast<std::uint32_t>(sysconf(_SC_NPROCESSORS_ONLN)),
          .system = std::string(system.sysname) + ' ' + system.machine,
          .date = utc_now(),
          .seed = suite.seed,
          .repetitions = suite.pace.repetitions,
          .run = std::random_device{}() | 1U,
          .command_line = own_command_line(),
          .filter = printable(suite.filter),
          .libraries = library_versions(suite),
          .caches = processor_caches(),
          .simulated_cache = suite.counts ? simulated_cache : ""};
}

std::vector<StructureInfo> describe_structures(const Suite& suite) {
  std::vector<StructureInfo> structures;
  for (const TimedPlugin& timed : suite.contenders) {
    const Plugin& plugin = timed.plugin;
    structures.push_back({.name = std::string(plugin.name),
                          .source = std::string(plugin.source),
                          .domain = std::string(to_string(plugin.domain)),
                          .role = timed.is_peer ? Role::peer : Role::structure,
                          .stores_corners = plugin.stores_corners,
                          .compiler = std::string(timed.build.compiler),
                          .flags = flags_of(timed),
                          .library = std::string(timed.build.library)});
    for (std::size_t op = 0; op < operator_count; ++op) {
      if (plugin.offers[op]) structures.back().operators.emplace_back(operator_infos()[op].name);
    }
  }
  if (suite.with_limit) {
    structures.push_back({.name = std::string(OffsetArrays::name),
                          .source = std::string(OffsetArrays::source),
                          .domain = std::string(to_string(Domain::complex)),
                          .role = Role::limit});
  }
  return structures;
}

ModelInfo describe_model(const models::Model& model) {
  const Snapshot& snapshot = model.snapshot;
  const Traits traits = traits_of(snapshot);
  const bool capped = model.mending.caps > 0;
  return {.name = model.name,
          .generator = generator_of(model.name),
          .model_class = to_string(classify(snapshot)),
          .capped = capped,
          .counts = {.vertices = snapshot.vertices.size(),
                     .edges = snapshot.edges.size(),
                     .blades = snapshot.blades.size(),
                     .loops = snapshot.loops.size(),
                     .faces = snapshot.faces.size(),
                     .shells = shells_of(snapshot).rows.size(),
                     .bounded_regions = snapshot.region_count - 1,
                     .wire_edges = traits.wire_edges,
                     .boundary_edges = traits.boundary_edges,
                     .nonmanifold_edges = traits.nonmanifold_edges},
          .hash = hash_of(model),
          .notices = model.notices};
}

std::vector<StoredRecords> describe_storage(const Storage& storage) {
  constexpr std::array kind_names{"link", "back-link", "geometry"};
  std::vector<StoredRecords> records;
  for (const RecordUsage& usage : storage) {
    records.push_back({.name = std::string(usage.name),
                       .live = usage.live,
                       .stored_links = usage.stored_links(),
                       .paper_links = usage.paper_links(),
                       .heap_bytes = usage.heap_bytes});
    for (const FieldInfo& field : usage.fields) {
      records.back().fields.push_back(
          {std::string(field.name), kind_names.at(static_cast<std::size_t>(field.kind))});
    }
  }
  return records;
}

}  // namespace brepbench::bench
