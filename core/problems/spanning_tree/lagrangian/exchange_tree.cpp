#include "problems/spanning_tree/lagrangian/exchange_tree.hpp"

#include "model/disjoint_sets.hpp"

namespace twostage::internal::lagrangian {

ExchangeTree::ExchangeTree(int vertex_count, std::vector<Edge> edges, const std::vector<int>& order)
    : edges_(std::move(edges)),
      adjacency_(vertex_count, edges_),
      inside_(edges_.size()),
      place_(vertex_count),
      up_(vertex_count, {-1, -1}) {
  DisjointSets joined(vertex_count);
  for (const int edge : order) inside_[edge] = joined.unite(edges_[edge].u, edges_[edge].v) ? 1 : 0;
}

void ExchangeTree::root() {
  order_.clear();
  for (std::vector<int> pending{0}; !pending.empty();) {
    const int vertex = pending.back();
    pending.pop_back();
    place_[vertex] = static_cast<int>(order_.size());
    order_.push_back(vertex);
    for (const auto& [child, edge] : adjacency_.arcs(vertex)) {
      if (!has(edge) || edge == up_[vertex].edge) continue;
      up_[child] = {vertex, edge};
      pending.push_back(child);
    }
  }
  size_.assign(order_.size(), 1);
  for (std::size_t at = order_.size() - 1; at > 0; --at) {
    size_[up_[order_[at]].to] += size_[order_[at]];
  }
  steps_ += 4 * static_cast<std::int64_t>(edges_.size());
  rooted_ = true;
}

}  // namespace twostage::internal::lagrangian
