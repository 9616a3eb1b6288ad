#include "problems/spanning_tree/lagrangian/kruskal.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

namespace twostage::internal::lagrangian {

void sort_offers(std::vector<Offer>& offers) {
  const auto precedes = [](const Offer& a, const Offer& b) {
    return a.price > b.price || (a.price == b.price && a.at < b.at);
  };
  std::size_t moves = 0;
  for (std::size_t next = 1; next < offers.size(); ++next) {
    const Offer offer = offers[next];
    std::size_t at = next;
    for (; at > 0 && precedes(offer, offers[at - 1]); --at) offers[at] = offers[at - 1];
    offers[at] = offer;
    moves += next - at;
    if (moves > 32 * next + 1024) {
      std::sort(offers.begin(), offers.end(), precedes);
      return;
    }
  }
}

Kruskal::Late Kruskal::run(const ScenarioGraph& graph, double weight, std::vector<Offer>& offers) {
  joined_.reset(graph.vertex_count);
  Late late;
  auto offer = offers.begin();
  for (const auto& [u, v, gain] : graph.late) {
    if (joined_.set_count() == 1) break;
    const double worth = weighted(weight, gain);
    for (; offer != offers.end() && offer->price > worth; ++offer) {
      const Edge ends = graph.early[offer->at];
      offer->taken = joined_.unite(ends.u, ends.v) ? 1 : 0;
    }
    if (!joined_.unite(u, v)) continue;
    late.gain += gain;
    late.magnitude += std::abs(gain);
  }
  for (; offer != offers.end(); ++offer) offer->taken = 0;
  return late;
}

void RecordedTree::build(const ScenarioGraph& graph, double weight,
                         const std::vector<Offer>& offers) {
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
  for (const auto& [u, v, gain] : graph.late) {
    const double worth = weighted(weight, gain);
    for (; offer != offers.end() && offer->price > worth; ++offer) see_offer();
    see({u, v, worth, -1});
  }
  for (; offer != offers.end(); ++offer) see_offer();
}

int RecordedTree::bottleneck_rank(int u, int v) const {
  int last = 0;
  while (u != v) {
    int& earlier = absorbed_by_[u] < absorbed_by_[v] ? u : v;
    last = absorbed_by_[earlier];
    earlier = absorber_[earlier];
  }
  return last;
}

/// Peels leaves. A vertex's edges are kept as their exclusive or, which at a leaf is its one edge.
/// `height_` is the order of peeling, so it rises from every vertex to its parent.
void RecordedTree::root() {
  const int vertex_count = static_cast<int>(size_.size());
  degree_.assign(vertex_count, 0);
  up_edge_.assign(vertex_count, 0);
  up_.resize(vertex_count);
  height_.assign(vertex_count, vertex_count);
  skip_.resize(vertex_count);
  std::iota(skip_.begin(), skip_.end(), 0);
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

int RecordedTree::top(int vertex) {
  while (skip_[vertex] != vertex) {
    skip_[vertex] = skip_[skip_[vertex]];
    vertex = skip_[vertex];
  }
  return vertex;
}

void RecordedTree::thresholds(std::vector<double>& prices) {
  root();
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

bool RecordedTree::unite_rivals(const double* floors, std::size_t stride, DisjointSets& rivals) {
  root();
  std::size_t steps_left = 256 * (inside_.size() + outside_.size());
  for (const Seen& edge : outside_) {
    int previous = edge.at;
    int a = top(edge.u);
    int b = top(edge.v);
    while (a != b) {
      if (steps_left == 0) return false;
      --steps_left;
      if (height_[a] > height_[b]) std::swap(a, b);
      const int at = inside_[up_edge_[a]].at;
      if (at >= 0 && floors[at * stride] < edge.weight) {
        if (previous >= 0) rivals.unite(previous, at);
        previous = at;
      } else {
        skip_[a] = up_[a];  // The edges to come are lighter still.
      }
      a = top(up_[a]);
    }
  }
  return true;
}

}  // namespace twostage::internal::lagrangian
