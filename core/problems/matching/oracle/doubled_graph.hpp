#pragma once

#include <vector>

#include "problems/lemon.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// Two copies of a graph, with each optional vertex joined to its twin. It has a perfect matching
/// exactly if the graph has a matching that covers the required vertices.
class DoubledGraph {
 public:
  using Graph = lemon::SmartGraph;
  using Matching = lemon::MaxMatching<Graph>;

  /// Of the `usable` edges that are no loops and touch no `fixed` edge.
  DoubledGraph(const Instance& instance, const std::vector<bool>& required, const EdgeSet& fixed,
               const EdgeSet& usable);

  /// Vertex v is node 2v, and its twin node 2v + 1.
  const Graph& graph() const { return graph_; }

  /// Changes a matching of those edges, along augmenting paths, into one that covers the required
  /// vertices. False if there is none. The edges must have been given in ascending order.
  bool cover_required(EdgeSet& matched) const;

 private:
  Graph graph_;
  int twin_edges_ = 0;  ///< They come first, and then both copies of each of `edges_`.
  EdgeSet edges_;
};

}  // namespace twostage::internal
