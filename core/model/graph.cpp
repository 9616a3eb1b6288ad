#include "model/graph.hpp"

#include <algorithm>
#include <numeric>

namespace twostage::internal {
namespace {

EdgeSet all_edges(std::size_t count) {
  EdgeSet edges(count);
  std::iota(edges.begin(), edges.end(), 0);
  return edges;
}

}  // namespace

Adjacency::Adjacency(const Instance& instance)
    : Adjacency(instance.vertex_count(), instance.data().edges) {}

Adjacency::Adjacency(const Instance& instance, const EdgeSet& edges)
    : Adjacency(instance.vertex_count(), instance.data().edges, edges) {}

Adjacency::Adjacency(int vertex_count, const std::vector<Edge>& edges)
    : Adjacency(vertex_count, edges, all_edges(edges.size())) {}

Adjacency::Adjacency(int vertex_count, const std::vector<Edge>& ends, const EdgeSet& edges)
    : start_(vertex_count + 1) {
  for (const int edge : edges) {
    const auto [u, v] = ends[edge];
    if (u == v) continue;
    ++start_[u];
    ++start_[v];
  }
  // Each entry starts at the end of its vertex's arcs, and filling moves it back to their start.
  std::partial_sum(start_.begin(), start_.end(), start_.begin());
  arcs_.resize(start_.back());
  for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
    const auto [u, v] = ends[*edge];
    if (u == v) continue;
    arcs_[--start_[u]] = {v, *edge};
    arcs_[--start_[v]] = {u, *edge};
  }
}

Forest breadth_first_forest(const Adjacency& adjacency, int first_root) {
  constexpr int unseen = -2;
  const int vertices = adjacency.vertex_count();
  Forest forest{{}, std::vector<int>(vertices, unseen), std::vector<int>(vertices, -1)};
  forest.order.reserve(vertices);
  const auto grow = [&](int root) {
    if (forest.parent[root] != unseen) return;
    forest.parent[root] = -1;
    forest.order.push_back(root);
    for (std::size_t next = forest.order.size() - 1; next < forest.order.size(); ++next) {
      const int vertex = forest.order[next];
      for (const auto& arc : adjacency.arcs(vertex)) {
        if (forest.parent[arc.to] != unseen) continue;
        forest.parent[arc.to] = vertex;
        forest.parent_edge[arc.to] = arc.edge;
        forest.order.push_back(arc.to);
      }
    }
  };
  if (vertices > 0) grow(first_root);
  for (int root = 0; root < vertices; ++root) grow(root);
  return forest;
}

std::optional<std::vector<std::uint8_t>> bipartition(const Adjacency& adjacency) {
  const Forest forest = breadth_first_forest(adjacency);
  std::vector<std::uint8_t> side(adjacency.vertex_count());
  for (const int vertex : forest.order) {
    if (forest.parent[vertex] >= 0) side[vertex] = 1 - side[forest.parent[vertex]];
  }
  for (const int vertex : forest.order) {
    for (const auto& arc : adjacency.arcs(vertex)) {
      if (side[arc.to] == side[vertex]) return std::nullopt;
    }
  }
  return side;
}

bool has_parallel_edges(const Adjacency& adjacency) {
  std::vector<int> last_seen_from(adjacency.vertex_count(), -1);
  for (int vertex = 0; vertex < adjacency.vertex_count(); ++vertex) {
    for (const auto& arc : adjacency.arcs(vertex)) {
      if (last_seen_from[arc.to] == vertex) return true;
      last_seen_from[arc.to] = vertex;
    }
  }
  return false;
}

int max_degree(const Adjacency& adjacency) {
  int largest = 0;
  for (int vertex = 0; vertex < adjacency.vertex_count(); ++vertex) {
    largest = std::max(largest, adjacency.degree(vertex));
  }
  return largest;
}

}  // namespace twostage::internal
