# The table of the released interface: every header that a release has installed, and every name
# that has changed since. The forwarding headers and the aliases are generated from it, so the source
# holds neither. scripts/test-released checks the result against the released commit.

# released_headers(<folder> [MOVED_TO <folder>] <name>...)
function(released_headers folder)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" MOVED_TO "")
  foreach(name IN LISTS arg_UNPARSED_ARGUMENTS)
    if(arg_MOVED_TO)
      renamed_header(${folder}/${name}.hpp ${arg_MOVED_TO}/${name}.hpp)
    else()
      brepbench_install_header(${folder}/${name}.hpp)
    endif()
  endforeach()
endfunction()

# The old header includes the new ones.
function(renamed_header old)
  list(TRANSFORM ARGN PREPEND brepbench/)
  brepbench_forward_header(${old} ${ARGN})
endfunction()

# The users' copy of the header ends with this code. Parts that are not built are left out.
function(released_code header code)
  if(BREPBENCH_HARNESS OR header MATCHES "^(operators|structures)/")
    brepbench_get_header_text(${header} text)
    brepbench_set_header_text(${header} "${text}\n// For programs that use a released name.\n${code}\n")
  endif()
endfunction()

function(released_names header namespace declarations)
  released_code(${header} "namespace ${namespace} {\n${declarations}\n}")
endfunction()

# A member cannot be added from outside its class, so in the users' copy of the header the
# replacement takes the place of the text. It must keep the layout of the class.
function(released_member header original replacement)
  if(BREPBENCH_HARNESS OR header MATCHES "^(operators|structures)/")
    brepbench_get_header_text(${header} text)
    string(FIND "${text}" "${original}" position)
    if(position EQUAL -1)
      message(FATAL_ERROR "Released.cmake expects '${original}' in ${header}")
    endif()
    string(REPLACE "${original}" "${replacement}" text "${text}")
    brepbench_set_header_text(${header} "${text}")
  endif()
endfunction()

# Headers that are where they were.

released_headers(bench/answers plain_mesh snapshot_answers)
released_headers(bench/metrics build_plan catalogue metric pair_recipes read_trial work_trial)
released_headers(bench offset_arrays)
released_headers(bench/overhead links radial_cycles)
released_headers(bench/peers array_library cgal_lcc cgal_surface_mesh openmesh peer peer_steps)
released_headers(bench/suite build_facts describe run_suite suite)
released_headers(bench/timing timer trial)
released_headers(cli/frame command findings measuring options parser progress selection)
released_headers(cli run)
released_headers(fuzz campaign enumeration summary)
released_headers(fuzz/enumerate calls canonical_graph model_shape)
released_headers(fuzz/libfuzzer operator_input)
released_headers(fuzz/mutation switch)
released_headers(fuzz/parsers parser_input)
released_headers(fuzz/process allowance child pulse shared)
released_headers(fuzz/rapidcheck properties)
released_headers(fuzz/run byte_run cases coverage journal run seeded_run snapshot_log)
released_headers(fuzz/shrink candidates renaming shrink)
released_headers(models/cad cad darts)
released_headers(models/cad/occt shapes)
released_headers(models diagnosis inspection inspection_text load_model mesh model point save_model)
released_headers(models/formats binary_cursor format json_value mesh_checks ply_header readers
  scanner signature text welder writers)
released_headers(models/generators generators meshes)
released_headers(models/geometry box_tree capping connectivity conversion corners enclosure
  exact_geometry faces model_of orientation patches predicates radial_order regions reordering
  shape)
released_headers(operators/euler arguments body_operators face_operators operator pinch_operators
  split_operators wire_operators)
released_headers(operators/reference corners records reference reference_view regions survey table
  trial)
released_headers(reports/analysis catalog comparison metrics)
released_headers(reports/claims claims pointer_sets)
released_headers(reports/document document numbers plot table text)
released_headers(reports/plots gnuplot placement script)
released_headers(reports/render html_style render)
released_headers(reports report)
released_headers(reports/sections layout sections)
released_headers(results diff files merge results statistics)
released_headers(structures/co_edge co_edge records)
released_headers(structures/compact blade_table compact queries records shared_corners sparse_column
  steps)
released_headers(structures/feather feather records)
released_headers(structures/half_edge half_edge records)
released_headers(structures/halfwedge halfwedge records)
released_headers(structures/mesh_joint handles mesh_joint records steps)
released_headers(structures/partial_entity partial_entity records)
released_headers(structures/radial_edge radial_edge records)
released_headers(structures/vbr cusp_steps records vbr)
released_headers(structures/winged_edge records winged_edge)

# Headers that have moved.

released_headers(bench/loops MOVED_TO bench/kernels checksum edit_loops make_loops mesh_algorithms
  read_loops timed_loops work_loops)
released_headers(bench/results MOVED_TO results diff files merge results statistics)
released_headers(bench/timing MOVED_TO bench/heap heap_counter)
released_headers(fit MOVED_TO bench/fit body curve feature_template fit fitting inputs site stroke
  umbrella voxel_grid)
released_headers(fit MOVED_TO operators/generic/procedures refinement subdivision)
released_headers(fuzz/draw MOVED_TO fuzz/generation choices cycles generator kinds opening picker
  proposals tamper)
released_headers(operators/checked MOVED_TO operators/checking/checked bindings checked_model checks
  expectation fault remaking run_script)
released_headers(operators/conditions MOVED_TO operators/generic/conditions arguments conditions
  space_conditions surface_conditions)
released_headers(operators/core MOVED_TO operators/model domain handles input_error lists places
  refusal violation)
released_headers(operators/edits MOVED_TO operators/generic/edits body_edits edge_pinch_edits
  face_edits split_edits vertex_pinch_edits wire_edits)
released_headers(operators/invariants MOVED_TO operators/model/snapshot betti rank)
released_headers(operators/invariants MOVED_TO operators/model/invariants checks invariants)
released_headers(operators/navigation MOVED_TO operators/generic/navigation concepts cycles floods
  marks steps)
released_headers(operators/plugin MOVED_TO operators/checking/plugin check_steps instances
  make_plugin plugin read reading_builder required_members subject tabled_subject)
released_headers(operators/plugin MOVED_TO operators/model storage)
released_headers(operators/primitives MOVED_TO operators/generic/primitives anchors bulk_load
  cell_edits concepts shell_edits smaller)
released_headers(operators/procedures MOVED_TO operators/generic/procedures blueprint bodies
  edge_procedures gluing mesh_conditions mesh_edits pattern placement planarity profile
  published_sequences rebuild solids surface_sequences sweeps)
released_headers(operators/queries MOVED_TO operators/generic/queries cell_queries queries
  shell_queries)
released_headers(operators/script MOVED_TO operators/checking/script script start_model values)
released_headers(operators/snapshot MOVED_TO operators/model/snapshot canonical classification
  components counts coupling disjoint_sets domains index json shells side_colouring snapshot steps
  traits)
released_headers(operators/support MOVED_TO operators/model/support files suggestion)
released_headers(structures/records MOVED_TO structures/shared bodies corner_lists fields links
  loop_lists pool record_store shell_tree side_lists two_sided_faces)

renamed_header(bench/contender.hpp bench/timed_plugin.hpp)
renamed_header(bench/loops/workpiece.hpp bench/kernels/workload_data.hpp)
renamed_header(bench/metrics/entrant.hpp bench/metrics/loaded_structure.hpp)
renamed_header(bench/metrics/scene.hpp bench/metrics/bench_model.hpp)
renamed_header(bench/overhead/rivals.hpp bench/overhead/query_pairs.hpp)
renamed_header(bench/suite/agenda.hpp bench/suite/suite_plan.hpp)
renamed_header(bench/suite/field.hpp bench/suite/model_run.hpp)
renamed_header(fuzz/accounts.hpp fuzz/failure_report.hpp)
renamed_header(fuzz/draw/arena.hpp fuzz/generation/search_space.hpp)
renamed_header(fuzz/run/crew.hpp fuzz/run/worker_pool.hpp)
renamed_header(models/geometry/grouping.hpp operators/model/lists.hpp)
renamed_header(operators/checked/count_change.hpp operators/euler/operator.hpp)
renamed_header(operators/checked/follower.hpp operators/checking/checked/lockstep_structure.hpp)
renamed_header(operators/edits/sheet_edits.hpp operators/generic/edits/span_edits.hpp)
renamed_header(operators/euler/euler.hpp operators/generic/apply.hpp)
renamed_header(operators/euler/sheet_operators.hpp operators/euler/span_operators.hpp)
renamed_header(operators/navigation/link_walks.hpp
  operators/generic/navigation/vertex_link_walks.hpp)
renamed_header(operators/navigation/visitor_ref.hpp operators/model/visitor.hpp)
renamed_header(operators/primitives/link_edits.hpp
  operators/generic/primitives/vertex_link_edits.hpp)
renamed_header(operators/primitives/seams.hpp operators/generic/primitives/blade_pairs.hpp)
renamed_header(operators/procedures/calls.hpp operators/checking/script/procedure_table.hpp)
renamed_header(operators/reference/sheets.hpp operators/reference/spanning.hpp)
renamed_header(structures/mesh_joint/rings.hpp structures/mesh_joint/circular_lists.hpp)

# Names that have changed.

released_names(operators/model/violation.hpp brepbench [[using Finding = std::optional<Violation>;]])
released_names(operators/model/refusal.hpp brepbench [[using Objection = std::optional<Refusal>;]])
released_names(operators/model/invariants/invariants.hpp brepbench [[
constexpr bool needs_embedding(Invariant invariant) {
  return invariant == Invariant::link_sphere || invariant == Invariant::corner_tree ||
         invariant == Invariant::betti_numbers || invariant == Invariant::coupling_equations;
}]])
released_names(operators/model/lists.hpp brepbench::models [[using brepbench::grouped;]])
released_code(operators/generic/navigation/concepts.hpp
              "#include <brepbench/operators/generic/hooks.hpp>")
released_names(operators/generic/conditions/arguments.hpp brepbench::detail [[
template <StoresRegions M>
Objection objection_to_voids(const M& m, const RegionSplit& split, Shell shell) {
  return unless_voids(m, split, shell);
}
template <Navigable M>
Objection objection_to_opening(const M& m, Part dying, Part other) {
  return unless_openable(m, dying, other);
}]])
released_names(operators/generic/conditions/surface_conditions.hpp brepbench::detail [[
template <Navigable M>
Objection unless_seam(const M& m, Blade blade) { return unless_paired(m, blade); }
inline Objection objection_to_whole(bool whole, Fan from, Fan to) {
  return unless_whole_applies(whole, from, to);
}]])
released_names(operators/generic/conditions/space_conditions.hpp brepbench::detail [[
template <Navigable M>
Objection objection_to_cycle(const M& m, std::span<const Passage> cycle, const RegionSplit* split) {
  return unless_cycle(m, cycle, split);
}
template <Navigable M, class Op>
auto objection(const M& m, const Op& op) -> decltype(precondition(m, op)) {
  return precondition(m, op);
}]])
released_names(operators/generic/conditions/conditions.hpp brepbench [[
template <Navigable M, class Op>
Objection local_objection(const M& m, const Op& op) {
  if constexpr (requires { detail::precondition(m, op); }) {
    return local_refusal(m, op);
  } else {
    return detail::missing_in(m, op);
  }
}]])
released_names(operators/generic/primitives/blade_pairs.hpp brepbench::detail [[
using Seam = BladePair;
template <Navigable M>
Seam seam_of(const M& m, Blade leaving) { return blade_pair_of(m, leaving); }
template <ByPrimitives M>
Seam make_seam(M& m, const Gap& from, Vertex to, Sense sense) {
  return make_blade_pair(m, from, to, sense);
}
template <ByPrimitives M>
void kill_seam(M& m, const Seam& seam) { kill_blade_pair(m, seam); }]])
released_names(operators/generic/primitives/vertex_link_edits.hpp brepbench::detail [[
template <class M>
concept KeepsLinks = KeepsVertexLinks<M>;]])
released_names(operators/generic/procedures/refinement.hpp brepbench::fit
               [[using Refinement = brepbench::Refinement;]])
released_names(operators/generic/procedures/subdivision.hpp brepbench::fit [[
using brepbench::subdivide;
namespace detail {
using brepbench::detail::ends_of;
using brepbench::detail::live_handles;
}]])
released_names(operators/reference/survey.hpp brepbench::reference [[using Links = VertexLinks;]])
released_names(operators/reference/trial.hpp brepbench::reference [[
using brepbench::Objection;
inline Objection stray_argument(const Records& records, const Operator& op) {
  return dead_argument(records, op);
}
inline Objection stray(const Records& records, Nook nook) { return unless_live(records, nook); }
inline Objection stray(const Records& records, Part part) { return unless_live(records, part); }]])
released_code(operators/reference/reference_view.hpp [[
#if __has_include(<brepbench/operators/generic/navigation/cycles.hpp>)
#include <brepbench/operators/generic/navigation/concepts.hpp>
#endif]])
foreach(header IN ITEMS operators/navigation/visitor_ref operators/generic/primitives/smaller
                        structures/compact/shared_corners)
  released_code(${header}.hpp "#include <brepbench/operators/generic/navigation/concepts.hpp>")
endforeach()
released_member(operators/generic/procedures/published_sequences.hpp
                [[Blueprint::Use add_inner_edge(]] [[
Blueprint::Use add_seam(std::size_t from, std::size_t to) { return add_inner_edge(from, to); }
  Blueprint::Use add_inner_edge(]])
released_names(operators/checking/checked/lockstep_structure.hpp brepbench::checked
               [[using Follower = LockstepStructure;]])

released_names(structures/compact/records.hpp brepbench::compact [[
using SheetSide = GroupSide;
using SheetSideTag = GroupSideTag;
using SheetSideRecord = GroupSideRecord;
using VertexLink = VertexWord;]])
released_member(structures/compact/records.hpp [[Flagged<GroupSide, bool> group{};]]
                [[union { Flagged<GroupSide, bool> group{}, sheet; };]])
released_member(structures/compact/records.hpp [[ GroupSide group{};]]
                [[ union { GroupSide group{}, sheet; };]])
released_member(structures/compact/steps.hpp group_members_ sheet_members_)
released_names(structures/mesh_joint/circular_lists.hpp brepbench::mesh_joint [[
using Rings = CircularLists;
using BorderRing = InChain;
template <auto Next, auto Previous>
using RingThrough = ListThrough<Next, Previous>;]])

released_names(fuzz/failure_report.hpp brepbench::fuzz [[
inline std::string account_of(const Failure& failure, const std::string& path = {}) {
  return report_of(failure, path);
}]])
released_names(fuzz/generation/search_space.hpp brepbench::fuzz [[
using Arena = SearchSpace;
inline Arena whole_arena(Domain domain) { return whole_search_space(domain); }
inline std::vector<Arena> arenas_of(std::span<const Plugin> structures) {
  return search_spaces_of(structures);
}]])
foreach(header IN ITEMS enumeration generation/generator run/seeded_run)
  released_member(fuzz/${header}.hpp [[SearchSpace search_space;]]
                  [[union { SearchSpace search_space{}, arena; };]])
endforeach()
released_names(fuzz/run/seeded_run.hpp brepbench::fuzz [[using Itinerary = RunPlan;]])
released_names(fuzz/run/worker_pool.hpp brepbench::fuzz [[using Crew = WorkerPool;]])

released_names(bench/timed_plugin.hpp brepbench::bench [[
using Contender = TimedPlugin;
inline std::span<const Contender> registered_contenders() { return timed_plugins(); }]])
released_member(bench/heap/heap_counter.hpp " public:" " public:\n  struct Ledger;")
released_names(bench/kernels/workload_data.hpp brepbench::bench [[using Workpiece = WorkloadData;]])
released_names(bench/metrics/bench_model.hpp brepbench::bench [[using Scene = BenchModel;]])
released_names(bench/metrics/loaded_structure.hpp brepbench::bench [[
using Entrant = LoadedStructure;
inline Reading expect_scene(const Scene& scene, const Subject& subject, const Numbering& order) {
  return expect_model(scene, subject, order);
}]])
released_names(bench/metrics/read_trial.hpp brepbench::bench [[using Quiz = QuerySet;]])
released_names(bench/suite/model_run.hpp brepbench::bench [[using Field = ModelRun;]])
released_names(bench/suite/suite_plan.hpp brepbench::bench [[
using Agenda = SuitePlan;
inline Agenda agenda_of(const Suite& suite) { return plan_of(suite); }]])
released_names(bench/overhead/query_pairs.hpp brepbench::bench [[
using Rivals = QueryPair;
using RivalledStructure = HandWrittenStructure;
template <class M, class ByHand>
using RivalsOf = QueryPairsOf<M, ByHand>;
inline std::vector<RivalledStructure>& rivalled_structures() { return hand_written_structures(); }]])
released_names(bench/fit/fit.hpp brepbench::fit [[
using Workpiece = LoadedTemplate;
inline Workpiece workpiece_of(const FeatureTemplate& design, const Plugin& plugin, Subdivide subdivide) {
  return load_template(design, plugin, subdivide);
}]])
released_member(bench/fit/site.hpp "struct Site {" [[struct Site {
  bool is_node() const { return nodes[1] == no_node; }]])

released_code(results/statistics.hpp [[
#include <algorithm>
namespace brepbench {
inline constexpr double least_uncertainty = 0.05;
inline double uncertainty(const Measurement& measurement) {
  if (measurement.samples.empty()) return 0;
  return std::max(2 * measurement.spread, least_uncertainty * measurement.value);
}
}]])

released_names(reports/analysis/comparison.hpp brepbench::reports [[
inline bool is_contender(const StructureInfo& structure) { return is_ranked(structure); }]])
released_code(reports/render/render.hpp [[
#include <brepbench/operators/model/support/xml.hpp>
namespace brepbench::reports {
using brepbench::escape_xml;
}]])

# Targets that have changed their names.

if(BREPBENCH_HARNESS)
  add_library(brepbench_contenders INTERFACE)
  add_library(brepbench::contenders ALIAS brepbench_contenders)
  target_link_libraries(brepbench_contenders INTERFACE brepbench::bench_registry)
endif()
