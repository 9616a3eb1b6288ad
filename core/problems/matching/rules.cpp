#include "problems/matching/rules.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "exact/part.hpp"
#include "model/disjoint_sets.hpp"
#include "model/gains.hpp"
#include "model/graph.hpp"
#include "model/places.hpp"
#include "problems/matching/oracle/oracle.hpp"
#include "problems/matching/with_places.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

/// Whether some optimal plan may need the edge.
bool is_useful(const Instance& instance, int edge) {
  const bool optional = rules_of(instance).may_leave_out(instance, edge);
  const auto helps = [&](double weight) {
    return gain_sign(instance) * weight > (optional ? 0 : impossible);
  };
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    if (optional && instance.probability(scenario) == 0) continue;
    if (helps(instance.second(edge, scenario))) return true;
  }
  return helps(instance.first(edge));
}

}  // namespace

void MatchingRules::check(const InstanceData& data) const {
  if (data.sense == Sense::max) return;
  throw Error("invalid-instance",
              R"(The sense "min" needs the problem "full-matching" or "spanning-tree": )"
              "the cheapest plain matching would leave everyone unmatched.");
}

std::unique_ptr<Oracle> MatchingRules::make_oracle(const Instance& instance) const {
  if (!is_plain(instance)) return make_places_oracle(instance);
  std::vector<bool> required(instance.vertex_count());
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    required[vertex] = instance.required(vertex);
  }
  return make_covering_oracle(instance, required);
}

std::optional<Conflict> MatchingRules::find_conflict(const Instance& instance,
                                                     const EdgeSet& edges) const {
  std::vector<int> filled(instance.vertex_count());
  for (auto last = edges.begin(); last != edges.end(); ++last) {
    for (const int end : {instance.edge(*last).u, instance.edge(*last).v}) {
      if (++filled[end] <= instance.capacity(end)) continue;
      Conflict conflict{Conflict::Kind::shared_vertex, {}, end};
      std::copy_if(edges.begin(), last + 1, std::back_inserter(conflict.edges), [&](int edge) {
        return instance.edge(edge).u == end || instance.edge(edge).v == end;
      });
      return conflict;
    }
  }
  return std::nullopt;
}

std::optional<Obstacle> MatchingRules::find_obstacle(const Instance& instance, const EdgeSet& fixed,
                                                     const EdgeSet& usable, int scenario) const {
  if (is_plain(instance)) return std::nullopt;
  return obstacle_among_places(instance, fixed, usable, scenario);
}

EdgeSet MatchingRules::take_greedily(const Instance& instance,
                                     const std::vector<int>& edges) const {
  EdgeSet taken;
  std::vector<int> filled(instance.vertex_count());
  for (const int edge : edges) {
    const auto [u, v] = instance.edge(edge);
    if (u == v || filled[u] == instance.capacity(u) || filled[v] == instance.capacity(v)) continue;
    ++filled[u];
    ++filled[v];
    taken.push_back(edge);
  }
  std::sort(taken.begin(), taken.end());
  return taken;
}

std::optional<int> MatchingRules::guarantee_order(const Instance& instance, int scenarios) const {
  // A penalty is a negative weight. Copies of a vertex leave the ratio in r alone.
  if (instance.has_penalties()) return std::nullopt;
  if (instance.has_capacities()) return scenarios;
  const Adjacency adjacency(instance);
  if (bipartition(adjacency)) return std::clamp(max_degree(adjacency), 1, scenarios);
  if (has_parallel_edges(adjacency)) return scenarios;
  return std::min(max_degree(adjacency) + 1, scenarios);
}

std::vector<int> MatchingRules::label_parts(const Instance& instance) const {
  std::vector<int> labels(instance.edge_count(), no_part);
  DisjointSets components(instance.vertex_count());
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    const auto [u, v] = instance.edge(edge);
    if (u == v || !is_useful(instance, edge)) continue;
    components.unite(u, v);
    labels[edge] = u;
  }
  for (int& label : labels) {
    if (label != no_part) label = components.find(label);
  }
  return labels;
}

double MatchingRules::quick_bound(const Part& part) const {
  std::vector<VertexShare> shares(part.vertex_count());
  for (int vertex = 0; vertex < part.vertex_count(); ++vertex) {
    shares[vertex] = {0.5, !part.required(vertex)};
  }
  return heaviest_edge_bound(part, shares);
}

}  // namespace twostage::internal
