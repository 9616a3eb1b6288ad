#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "model/graph.hpp"
#include "twostage/instance.hpp"

namespace twostage::internal::lagrangian {

/// A spanning tree of a connected graph that lists the edges with which an edge can be exchanged.
class ExchangeTree {
 public:
  /// The tree that Kruskal's algorithm builds from the edges in this order.
  ExchangeTree(int vertex_count, std::vector<Edge> edges, const std::vector<int>& order);

  bool has(int edge) const { return inside_[edge] != 0; }

  /// Puts the edge in or out. The edges must be a tree again by the next call of visit_exchanges.
  void flip(int edge) {
    inside_[edge] ^= 1U;
    rooted_ = false;
  }

  /// Calls `visit` with the edges outside the tree that cross this tree edge's cut, or with the
  /// tree edges on the cycle that this outside edge closes.
  template <class Visit>
  void visit_exchanges(int edge, const Visit& visit) {
    if (!rooted_) root();
    auto [u, v] = edges_[edge];
    if (has(edge)) return visit_cut(up_[u].edge == edge ? u : v, visit);
    for (; u != v; u = up_[u].to, ++steps_) {
      if (place_[u] < place_[v]) std::swap(u, v);
      visit(up_[u].edge);
    }
  }

  /// The vertices and edges that it has gone through since this was last called.
  double take_steps() { return static_cast<double>(std::exchange(steps_, 0)); }

 private:
  /// Goes through the smaller side: the subtree, which is one range of `order_`, or all the rest.
  template <class Visit>
  void visit_cut(int top, const Visit& visit) {
    const int begin = place_[top];
    const int end = begin + size_[top];
    const auto cross = [&](int from, int to, bool into_subtree) {
      for (int at = from; at < to; ++at) {
        for (const auto& [other, edge] : adjacency_.arcs(order_[at])) {
          const bool in_subtree = place_[other] >= begin && place_[other] < end;
          if (in_subtree == into_subtree && !has(edge)) visit(edge);
        }
        steps_ += adjacency_.degree(order_[at]);
      }
    };
    const int vertices = adjacency_.vertex_count();
    if (2 * size_[top] <= vertices) return cross(begin, end, false);
    cross(0, begin, true);
    cross(end, vertices, true);
  }

  void root();

  std::vector<Edge> edges_;
  Adjacency adjacency_;
  std::vector<std::uint8_t> inside_;
  bool rooted_ = false;
  std::vector<int> order_;  ///< The vertices, depth first from the root.
  // By vertex.
  std::vector<int> place_;  ///< In `order_`.
  std::vector<int> size_;   ///< Of its subtree.
  std::vector<Adjacency::Arc> up_;
  std::int64_t steps_ = 0;
};

}  // namespace twostage::internal::lagrangian
