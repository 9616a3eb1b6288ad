// Why the required vertices cannot all be matched.
//
// In the Gallai–Edmonds decomposition of the DoubledGraph the odd components
// hold required vertices only, and those that alternating paths reach from one unmatched vertex are
// one more than their neighbours (Lovász and Plummer, Matching Theory, section 3.2).

#include <algorithm>

#include "model/places.hpp"
#include "problems/full_matching/rules.hpp"
#include "problems/matching/oracle/doubled_graph.hpp"

namespace twostage::internal {
namespace {

using Graph = DoubledGraph::Graph;
using Matching = DoubledGraph::Matching;

/// What is reached stays in the root's copy, since a required vertex has no edge to the other.
Obstacle reach_from(const Graph& graph, const Matching& matching, Graph::Node root) {
  Obstacle obstacle{Obstacle::Kind::too_few_partners, {}, {}};
  std::vector<bool> reached(graph.nodeNum());
  std::vector<Graph::Node> pending{root};
  while (!pending.empty()) {
    const Graph::Node node = pending.back();
    pending.pop_back();
    if (reached[Graph::id(node)]) continue;
    reached[Graph::id(node)] = true;
    if (matching.status(node) == Matching::ODD) {
      obstacle.partners.push_back(Graph::id(node) / 2);
      pending.push_back(matching.mate(node));
      continue;
    }
    obstacle.vertices.push_back(Graph::id(node) / 2);
    for (Graph::OutArcIt arc(graph, node); arc != lemon::INVALID; ++arc) {
      pending.push_back(graph.target(arc));
    }
  }
  if (obstacle.vertices.size() > obstacle.partners.size() + 1) {
    obstacle.kind = Obstacle::Kind::odd_groups;
  }
  std::sort(obstacle.vertices.begin(), obstacle.vertices.end());
  std::sort(obstacle.partners.begin(), obstacle.partners.end());
  return obstacle;
}

}  // namespace

std::optional<Obstacle> FullMatchingRules::find_obstacle(const Instance& instance,
                                                         const EdgeSet& fixed,
                                                         const EdgeSet& usable,
                                                         int scenario) const {
  if (!is_plain(instance)) return MatchingRules::find_obstacle(instance, fixed, usable, scenario);
  const DoubledGraph doubled(instance, required_vertices(instance.data()), fixed, usable);
  const Graph& graph = doubled.graph();
  Matching matching(graph);
  matching.run();

  // The smallest of a few is the easiest to read.
  std::optional<Obstacle> smallest;
  int tries_left = 16;
  for (int id = 0; id < graph.nodeNum() && tries_left > 0; ++id) {
    const Graph::Node node = Graph::nodeFromId(id);
    if (matching.matching(node) != lemon::INVALID) continue;
    --tries_left;
    const Obstacle obstacle = reach_from(graph, matching, node);
    if (!smallest || obstacle.vertices.size() < smallest->vertices.size()) smallest = obstacle;
  }
  return smallest;
}

}  // namespace twostage::internal
