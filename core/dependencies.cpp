#include "core/dependencies.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace orc::core {

std::vector<DependencyGroup> split_by_dependency(std::vector<Function> functions,
                                                 std::vector<Mention> mentions) {
  std::ranges::sort(mentions);
  const boost::compressed_sparse_row_graph<boost::directedS> graph(boost::edges_are_sorted, mentions.begin(),
                                                                   mentions.end(), functions.size());

  // Tarjan's algorithm takes the vertices in order, and numbers a component after all that it reaches.
  std::vector<std::size_t> component(functions.size());
  std::vector<DependencyGroup> groups(boost::strong_components(
      graph, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, graph))));

  for (std::size_t i = 0; i < functions.size(); ++i) {
    groups[component[i]].functions.push_back(std::move(functions[i]));
  }
  for (const auto& [from, to] : mentions) {
    if (component[from] == component[to]) groups[component[from]].recursive = true;
  }
  return groups;
}

}  // namespace orc::core
