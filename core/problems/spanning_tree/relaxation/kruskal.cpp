#include "problems/spanning_tree/relaxation/kruskal.hpp"

#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace twostage::internal {

Kruskal::Total Kruskal::run(const ScenarioGraph& graph, std::vector<Offer>& offers) {
  joined_.reset(graph.vertex_count);
  Total total;
  const auto take = [&](int u, int v, double weight) {
    if (!joined_.unite(u, v)) return false;
    total.value += weight;
    total.magnitude += std::abs(weight);
    return true;
  };
  auto offer = offers.begin();
  for (const auto& [u, v, worth] : graph.late) {
    if (joined_.set_count() == 1) break;
    for (; offer != offers.end() && offer->price > worth; ++offer) {
      const Edge ends = graph.early[offer->at];
      offer->taken = take(ends.u, ends.v, offer->price) ? 1 : 0;
    }
    take(u, v, worth);
  }
  for (; offer != offers.end(); ++offer) offer->taken = 0;
  return total;
}

void Kruskal::run_recorded(const ScenarioGraph& graph, const std::vector<Offer>& offers) {
  absorber_.assign(graph.vertex_count, -1);
  absorbed_by_.assign(graph.vertex_count, std::numeric_limits<int>::max());
  size_.assign(graph.vertex_count, 1);
  inside_.clear();
  outside_.clear();
  const auto see = [&](const Seen& edge) {
    int a = edge.u;
    int b = edge.v;
    while (absorber_[a] >= 0) a = absorber_[a];
    while (absorber_[b] >= 0) b = absorber_[b];
    if (a == b) {
      outside_.push_back(edge);
      return;
    }
    if (size_[a] < size_[b]) std::swap(a, b);
    size_[a] += size_[b];
    absorber_[b] = a;
    absorbed_by_[b] = static_cast<int>(inside_.size());
    inside_.push_back(edge);
  };
  auto offer = offers.begin();
  const auto see_offer = [&] {
    see({graph.early[offer->at].u, graph.early[offer->at].v, offer->price, offer->at});
  };
  for (const auto& [u, v, worth] : graph.late) {
    for (; offer != offers.end() && offer->price > worth; ++offer) see_offer();
    see({u, v, worth, -1});
  }
  for (; offer != offers.end(); ++offer) see_offer();
}

double Kruskal::bottleneck(int u, int v) const {
  int last = 0;
  while (u != v) {
    int& earlier = absorbed_by_[u] < absorbed_by_[v] ? u : v;
    last = absorbed_by_[earlier];
    earlier = absorber_[earlier];
  }
  return inside_[last].weight;
}

/// Peels leaves. A vertex's edges are kept as their exclusive or, which at a leaf is its one edge.
/// `height_` is the order of peeling, so it rises from every vertex to its parent.
void Kruskal::root_tree(int vertex_count) {
  degree_.assign(vertex_count, 0);
  up_edge_.assign(vertex_count, 0);
  up_.resize(vertex_count);
  height_.assign(vertex_count, vertex_count);
  for (int at = 0; at < static_cast<int>(inside_.size()); ++at) {
    for (const int end : {inside_[at].u, inside_[at].v}) {
      ++degree_[end];
      up_edge_[end] ^= at;
    }
  }
  int peeled = 0;
  for (int start = 0; start < vertex_count; ++start) {
    for (int leaf = start; degree_[leaf] == 1; leaf = up_[leaf]) {
      const int parent = inside_[up_edge_[leaf]].u + inside_[up_edge_[leaf]].v - leaf;
      up_[leaf] = parent;
      height_[leaf] = peeled++;
      degree_[leaf] = 0;
      --degree_[parent];
      up_edge_[parent] ^= up_edge_[leaf];
    }
  }
}

void Kruskal::thresholds(const ScenarioGraph& graph, const std::vector<Offer>& offers,
                         std::vector<double>& prices) {
  run_recorded(graph, offers);
  root_tree(graph.vertex_count);
  prices.resize(offers.size());
  skip_.resize(graph.vertex_count);
  std::iota(skip_.begin(), skip_.end(), 0);
  const auto top = [&](int vertex) {
    while (skip_[vertex] != vertex) vertex = skip_[vertex] = skip_[skip_[vertex]];
    return vertex;
  };
  // Heaviest first, each outside edge is the best stand-in for the tree edges on its cycle that
  // have none yet. The late edges span the graph, so every offer in the tree gets one.
  for (const Seen& edge : outside_) {
    if (edge.at >= 0) prices[edge.at] = bottleneck(edge.u, edge.v);
    int a = top(edge.u);
    int b = top(edge.v);
    while (a != b) {
      if (height_[a] > height_[b]) std::swap(a, b);
      const int at = inside_[up_edge_[a]].at;
      if (at >= 0) prices[at] = edge.weight;
      skip_[a] = up_[a];
      a = top(a);
    }
  }
}

}  // namespace twostage::internal
