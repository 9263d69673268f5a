#include <brepbench/fuzz/generation/search_space.hpp>

#include <algorithm>

namespace brepbench::fuzz {

SearchSpace whole_search_space(Domain domain) {
  const Family last = has_wires(domain)     ? Family::space
                      : is_manifold(domain) ? Family::surface
                                            : Family::pinch;
  SearchSpace search_space{domain};
  for (std::size_t kind = 0; kind < operator_count; ++kind) {
    search_space.operators[kind] = operator_infos()[kind].family <= last;
  }
  return search_space;
}

bool includes(Domain outer, Domain inner) {
  return outer == inner || outer == Domain::complex ||
         (outer == Domain::manifold && inner == Domain::polygons);
}

std::vector<SearchSpace> search_spaces_of(std::span<const Plugin> structures) {
  std::vector<SearchSpace> search_spaces;
  const auto add = [&](const SearchSpace& search_space) {
    if (std::ranges::find(search_spaces, search_space) == search_spaces.end())
      search_spaces.push_back(search_space);
  };
  for (const Domain domain : all_domains) {
    if (structures.empty()) add(whole_search_space(domain));
    for (const Plugin& plugin : structures) {
      if (plugin.domain == domain || (has_regions(domain) && includes(plugin.domain, domain))) {
        add({domain, plugin.offers & whole_search_space(domain).operators,
             plugin.holds_whole_domain ? std::nullopt : plugin.holds});
      }
    }
  }
  return search_spaces;
}

}  // namespace brepbench::fuzz
