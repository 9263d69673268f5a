#include <brepbench/fuzz/run/byte_run.hpp>

#include <brepbench/fuzz/generation/opening.hpp>

namespace brepbench::fuzz {
namespace {

constexpr std::size_t bytes_per_move = 4;

std::uint64_t number_in(std::string_view bytes) {
  std::uint64_t number = 0;
  for (const char byte : bytes) number = number << 8U | static_cast<unsigned char>(byte);
  return number;
}

SearchSpace search_space_for(std::span<const Plugin> structures, Domain domain, Choices& choices) {
  std::vector<SearchSpace> search_spaces = search_spaces_of(structures);
  std::erase_if(search_spaces,
                [&](const SearchSpace& search_space) { return search_space.domain != domain; });
  return search_spaces.empty() ? whole_search_space(domain) : choices.pick(search_spaces);
}

// The first byte is read in rows of one value for each kind: five rows of calls, one of bad calls,
// and what is left for the other moves.
void play_move(Run& run, std::string_view move) {
  const std::uint64_t code = number_in(move.substr(0, 1));
  const std::size_t kind = code % operator_count;
  const std::size_t row = code / operator_count;
  Choices choices{number_in(move.substr(1))};
  if (row == 5 && run.miscall(kind, choices)) return;
  if (row == 6 && (kind % 2 == 0 ? run.undo() : run.invert())) return;
  if (row == 7 && run.stray(choices.below(operator_count), choices)) return;
  run.call_any(kind, choices);
}

}  // namespace

void play_bytes(const Setting& setting, Domain domain, std::string_view bytes, Journal& journal) {
  if (bytes.empty()) return;
  journal.begin({});
  Choices choices{number_in(bytes.substr(0, 1))};
  const Generator generator{search_space_for(setting.structures, domain, choices),
                            with_room_for(size_of(Reference{}), 8U << choices.below(4))};
  std::optional<Snapshot> start;
  if (needs_opening(generator.search_space) || choices.one_in(4)) {
    start = draw_opening(generator, 1 + choices.below(20), choices);
  }
  Run run{setting, generator, start, journal};
  for (std::size_t at = 1; at < bytes.size(); at += bytes_per_move) {
    play_move(run, bytes.substr(at, bytes_per_move));
  }
  run.finish();
}

}  // namespace brepbench::fuzz
