#include "problems/matching/dynamic/shape.hpp"

#include <algorithm>

#include "model/places.hpp"
#include "model/wording.hpp"

namespace twostage::internal::dynamic {
namespace {

using Reason = std::optional<std::string>;

/// The most scenarios that tree_dp takes on this many vertices: a few seconds for the n 3^r
/// steps, and under 300 MB for the n 2^r cells. It stores a set of scenarios in 16 bits.
int tree_scenario_limit(int vertices) {
  constexpr double max_steps = 4e9;
  constexpr double max_cells = 3.2e7;
  int scenarios = 0;
  double steps = vertices;
  double cells = vertices;
  for (; scenarios < 16 && 3 * steps <= max_steps && 2 * cells <= max_cells; ++scenarios) {
    steps *= 3;
    cells *= 2;
  }
  return scenarios;
}

/// What the refusals are made from.
struct Survey {
  int edge_on_cycle = -1;
  int branching_vertex = -1;
  int linked_vertices = 0;
};

Survey survey(const Instance& instance) {
  const Forest forest = breadth_first_forest(Adjacency(instance));
  Survey found;
  for (int edge = 0; edge < instance.edge_count() && found.edge_on_cycle < 0; ++edge) {
    const auto [u, v] = instance.edge(edge);
    if (u != v && forest.parent[u] != v && forest.parent[v] != u) found.edge_on_cycle = edge;
  }
  std::vector<int> neighbours(instance.vertex_count());
  for (const int vertex : forest.order) {
    if (forest.parent[vertex] < 0) continue;
    for (const int end : {forest.parent[vertex], vertex}) {
      if (++neighbours[end] == 1) ++found.linked_vertices;
      if (neighbours[end] == 3 && found.branching_vertex < 0) found.branching_vertex = end;
    }
  }
  return found;
}

Reason why_not_forest(const Instance& instance, const Survey& found, const std::string& algorithm,
                      const char* shape) {
  switch (instance.problem()) {
    case Problem::spanning_tree:
      return algorithm +
             " is for matching, and this is a spanning-tree problem. Use exact instead.";
    case Problem::full_matching:
      return algorithm + " may leave any vertex unmatched, and a full matching must cover the " +
             "required ones. Use exact instead.";
    case Problem::matching:
      break;
  }
  if (!is_plain(instance)) {
    return algorithm + " gives each vertex one place and no penalty. Use exact instead.";
  }
  if (found.edge_on_cycle < 0) return std::nullopt;
  return algorithm + " needs a " + shape + ", but " +
         edge_text(instance.data(), found.edge_on_cycle) + " lies on a cycle. Use exact instead.";
}

}  // namespace

Reason why_not_chain_dp(const Instance& instance) {
  const Survey found = survey(instance);
  if (Reason reason = why_not_forest(instance, found, "chain-dp", "chain")) return reason;
  if (found.branching_vertex < 0) return std::nullopt;
  const bool tree_dp_fits = instance.scenario_count() <= tree_scenario_limit(found.linked_vertices);
  return "chain-dp needs a chain, but vertex " +
         vertex_text(instance.data(), found.branching_vertex) +
         " has more than two neighbours. Use " + (tree_dp_fits ? "tree-dp or exact" : "exact") +
         " instead.";
}

Reason why_not_tree_dp(const Instance& instance) {
  const Survey found = survey(instance);
  if (Reason reason = why_not_forest(instance, found, "tree-dp", "tree")) return reason;
  const int limit = tree_scenario_limit(found.linked_vertices);
  if (instance.scenario_count() <= limit) return std::nullopt;
  return "tree-dp triples its work with every scenario: on " +
         std::to_string(found.linked_vertices) + " vertices it takes at most " +
         std::to_string(limit) + " scenarios, and this instance has " +
         std::to_string(instance.scenario_count()) + ". Use " +
         (found.branching_vertex < 0 ? "chain-dp or exact" : "exact") + " instead.";
}

std::vector<std::vector<int>> chains_of(const Adjacency& adjacency) {
  const auto neighbour_besides = [&](int vertex, int known) {
    for (const auto& arc : adjacency.arcs(vertex)) {
      if (arc.to != known) return arc.to;
    }
    return -1;
  };
  std::vector<std::vector<int>> chains;
  std::vector<bool> ends_a_chain(adjacency.vertex_count());
  for (int end = 0; end < adjacency.vertex_count(); ++end) {
    int next = neighbour_besides(end, -1);
    if (ends_a_chain[end] || next < 0 || neighbour_besides(end, next) >= 0) continue;
    std::vector<int>& chain = chains.emplace_back(1, end);
    while (next >= 0) {
      const int previous = chain.back();
      chain.push_back(next);
      next = neighbour_besides(next, previous);
    }
    ends_a_chain[chain.back()] = true;
  }
  return chains;
}

Link::Link(const Instance& instance, const Adjacency& adjacency, int from, int to)
    : instance_(instance) {
  for (const auto& arc : adjacency.arcs(from)) {
    if (arc.to == to) edges_.push_back(arc.edge);
  }
}

int Link::edge_now() const {
  return *std::max_element(edges_.begin(), edges_.end(),
                           [&](int a, int b) { return instance_.first(a) < instance_.first(b); });
}

int Link::edge_in(int scenario) const {
  return *std::max_element(edges_.begin(), edges_.end(), [&](int a, int b) {
    return instance_.second(a, scenario) < instance_.second(b, scenario);
  });
}

}  // namespace twostage::internal::dynamic
