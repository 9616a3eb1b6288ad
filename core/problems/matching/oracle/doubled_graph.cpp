#include "problems/matching/oracle/doubled_graph.hpp"

#include <algorithm>

namespace twostage::internal {

DoubledGraph::DoubledGraph(const Instance& instance, const std::vector<bool>& required,
                           const EdgeSet& fixed, const EdgeSet& usable) {
  std::vector<bool> taken(instance.vertex_count());
  for (const int edge : fixed) {
    taken[instance.edge(edge).u] = true;
    taken[instance.edge(edge).v] = true;
  }
  graph_.reserveEdge(instance.vertex_count() + 2 * static_cast<int>(usable.size()));
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    const Graph::Node node = graph_.addNode();
    const Graph::Node twin = graph_.addNode();
    if (taken[vertex] || !required[vertex]) graph_.addEdge(node, twin);
  }
  twin_edges_ = graph_.edgeNum();
  for (const int edge : usable) {
    const auto [u, v] = instance.edge(edge);
    if (u == v || taken[u] || taken[v]) continue;
    edges_.push_back(edge);
    for (const int copy : {0, 1}) {
      graph_.addEdge(Graph::nodeFromId(2 * u + copy), Graph::nodeFromId(2 * v + copy));
    }
  }
}

bool DoubledGraph::cover_required(EdgeSet& matched) const {
  Graph::EdgeMap<bool> start(graph_, false);
  for (const int edge : matched) {
    const auto at = std::lower_bound(edges_.begin(), edges_.end(), edge) - edges_.begin();
    for (const int copy : {0, 1}) {
      start[Graph::edgeFromId(twin_edges_ + 2 * static_cast<int>(at) + copy)] = true;
    }
  }
  Matching matching(graph_);
  matching.matchingInit(start);
  matching.startSparse();
  if (2 * matching.matchingSize() < graph_.nodeNum()) return false;
  matched.clear();
  for (int id = 0; id < graph_.nodeNum(); id += 2) {
    const Graph::Node node = Graph::nodeFromId(id);
    const int at = Graph::id(Graph::Edge(matching.matching(node))) - twin_edges_;
    if (at >= 0 && id < Graph::id(matching.mate(node))) matched.push_back(edges_[at / 2]);
  }
  return true;
}

}  // namespace twostage::internal
