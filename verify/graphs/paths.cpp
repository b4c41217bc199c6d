#include "verify/graphs/paths.hpp"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace orc::verify {

std::vector<std::uint32_t> distances_to(const Lts& lts, const EdgeFilter& wanted) {
  std::vector<std::uint32_t> distances(lts.state_count(), unreachable);
  std::vector<StateId> queue;
  const auto reach = [&](StateId state, std::uint32_t distance) {
    if (distances[state] != unreachable) return;
    distances[state] = distance;
    queue.push_back(state);
  };
  for (EdgeId edge = 0; edge < lts.edge_count(); ++edge) {
    if (wanted(edge)) reach(lts.source_of(edge), 1);
  }
  if (queue.empty()) return distances;
  const Lts backwards = reversed(lts);
  for (std::size_t next = 0; next != queue.size();) {
    const StateId state = queue[next++];
    for (const EdgeId edge : backwards.edges_from(state)) reach(backwards[edge].target, distances[state] + 1);
  }
  return distances;
}

std::vector<EdgeId> shortest_path(const Lts& lts, StateId from, const EdgeFilter& wanted) {
  std::vector<EdgeId> arrivals(lts.state_count(), unreachable);
  std::vector<StateId> queue{from};
  for (std::size_t next = 0; next != queue.size();) {
    const StateId state = queue[next++];
    for (const EdgeId edge : lts.edges_from(state)) {
      if (wanted(edge)) {
        std::vector<EdgeId> path{edge};
        for (StateId at = state; at != from; at = lts.source_of(path.back())) path.push_back(arrivals[at]);
        std::ranges::reverse(path);
        return path;
      }
      const StateId target = lts[edge].target;
      if (target == from || arrivals[target] != unreachable) continue;
      arrivals[target] = edge;
      queue.push_back(target);
    }
  }
  return {};
}

Components strong_components(const Lts& lts, const EdgeFilter& followed) {
  using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                   boost::no_property, StateId, EdgeId>;
  std::deque<std::pair<StateId, StateId>> edges;
  for (const StateId state : lts.states()) {
    for (const EdgeId edge : lts.edges_from(state)) {
      if (followed(edge)) edges.emplace_back(state, lts[edge].target);
    }
  }
  const Graph graph(boost::edges_are_sorted, edges.begin(), edges.end(), lts.state_count(),
                    static_cast<EdgeId>(edges.size()));
  edges.clear();
  Components components{std::vector<StateId>(lts.state_count())};
  components.count = boost::strong_components(
      graph,
      boost::make_iterator_property_map(components.of.begin(), boost::get(boost::vertex_index, graph)));
  return components;
}

}  // namespace orc::verify
