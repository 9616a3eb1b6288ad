#include "problems/spanning_tree/rules.hpp"

#include <algorithm>
#include <utility>

#include "exact/part.hpp"
#include "model/disjoint_sets.hpp"
#include "model/gains.hpp"
#include "model/graph.hpp"
#include "model/wording.hpp"
#include "problems/lemon.hpp"
#include "problems/settings.hpp"
#include "problems/spanning_tree/lagrangian/decomposition.hpp"
#include "problems/spanning_tree/oracle.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {

void SpanningTreeRules::check(const InstanceData& data) const {
  DisjointSets parts(data.vertex_count);
  for (const Edge& edge : data.edges) parts.unite(edge.u, edge.v);
  if (parts.set_count() <= 1) return;
  int stranded = 1;
  while (parts.find(stranded) == parts.find(0)) ++stranded;
  throw Error("disconnected",
              "A spanning tree needs a connected graph, but this one is disconnected: it has " +
                  std::to_string(parts.set_count()) + " components, and no path joins " +
                  vertex_text(data, 0) + " to " + vertex_text(data, stranded) + ".");
}

std::unique_ptr<Oracle> SpanningTreeRules::make_oracle(const Instance& instance) const {
  return make_spanning_tree_oracle(instance);
}

std::optional<Conflict> SpanningTreeRules::find_conflict(const Instance& instance,
                                                         const EdgeSet& edges) const {
  DisjointSets parts(instance.vertex_count());
  for (auto closing = edges.begin(); closing != edges.end(); ++closing) {
    const auto [u, v] = instance.edge(*closing);
    if (parts.unite(u, v)) continue;
    const Forest forest = breadth_first_forest(Adjacency(instance, {edges.begin(), closing}), u);
    EdgeSet cycle{*closing};
    for (int at = v; at != u; at = forest.parent[at]) cycle.push_back(forest.parent_edge[at]);
    return Conflict{Conflict::Kind::cycle, std::move(cycle), u};
  }
  return std::nullopt;
}

std::optional<Obstacle> SpanningTreeRules::find_obstacle(const Instance& instance,
                                                         const EdgeSet& fixed,
                                                         const EdgeSet& usable,
                                                         int /*scenario*/) const {
  DisjointSets parts(instance.vertex_count());
  for (const EdgeSet* edges : {&fixed, &usable}) {
    for (const int edge : *edges) parts.unite(instance.edge(edge).u, instance.edge(edge).v);
  }
  if (parts.set_count() <= 1) return std::nullopt;
  std::vector<int> sizes(instance.vertex_count());
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) ++sizes[parts.find(vertex)];
  const auto largest = std::max_element(sizes.begin(), sizes.end()) - sizes.begin();
  Obstacle obstacle{Obstacle::Kind::cut_off, {}, {}};
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    if (parts.find(vertex) != largest) obstacle.vertices.push_back(vertex);
  }
  return obstacle;
}

EdgeSet SpanningTreeRules::take_greedily(const Instance& instance,
                                         const std::vector<int>& edges) const {
  EdgeSet taken;
  DisjointSets parts(instance.vertex_count());
  for (const int edge : edges) {
    const bool joined = parts.unite(instance.edge(edge).u, instance.edge(edge).v);
    if (joined) taken.push_back(edge);
  }
  std::sort(taken.begin(), taken.end());
  return taken;
}

std::optional<int> SpanningTreeRules::guarantee_order(const Instance& instance,
                                                      int scenarios) const {
  for (const auto* weights : {&instance.data().first, &instance.data().second}) {
    if (!std::all_of(weights->begin(), weights->end(), is_available)) return std::nullopt;
  }
  return scenarios;
}

std::vector<int> SpanningTreeRules::label_parts(const Instance& instance) const {
  using Graph = lemon::SmartGraph;
  Graph graph;
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) graph.addNode();
  // LEMON's routine is given a simple graph; parallel edges share a block.
  std::vector<std::pair<std::pair<int, int>, int>> sorted;
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    const auto [u, v] = instance.edge(edge);
    if (u != v) sorted.emplace_back(std::minmax(u, v), edge);
  }
  std::sort(sorted.begin(), sorted.end());
  std::vector<int> labels(instance.edge_count(), no_part);
  for (std::size_t at = 0; at < sorted.size(); ++at) {
    const auto& [ends, edge] = sorted[at];
    if (at == 0 || ends != sorted[at - 1].first) {
      graph.addEdge(Graph::nodeFromId(ends.first), Graph::nodeFromId(ends.second));
    }
    labels[edge] = graph.maxEdgeId();
  }
  Graph::EdgeMap<int> blocks(graph);
  lemon::biNodeConnectedComponents(graph, blocks);
  for (int& label : labels) {
    if (label != no_part) label = blocks[Graph::edgeFromId(label)];
  }
  return labels;
}

double SpanningTreeRules::quick_bound(const Part& part) const {
  std::vector<VertexShare> shares(part.vertex_count(), {1, false});
  shares[0].share = 0;
  return heaviest_edge_bound(part, shares);
}

std::unique_ptr<Method> SpanningTreeRules::make_method(const Part& part,
                                                       const Context& context) const {
  return lagrangian::make_method(part, context.settings.lagrangian, context.monitor);
}

}  // namespace twostage::internal
