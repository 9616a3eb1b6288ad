#include "problems/matching/rules.hpp"

#include <algorithm>
#include <cmath>

#include "exact/part.hpp"
#include "model/disjoint_sets.hpp"
#include "model/gains.hpp"
#include "model/graph.hpp"
#include "problems/matching/oracle.hpp"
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
  std::vector<bool> required(instance.vertex_count());
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    required[vertex] = instance.required(vertex);
  }
  return make_covering_oracle(instance, required);
}

std::optional<Conflict> MatchingRules::find_conflict(const Instance& instance,
                                                     const EdgeSet& edges) const {
  std::vector<int> covered_by(instance.vertex_count(), -1);
  for (const int edge : edges) {
    for (const int end : {instance.edge(edge).u, instance.edge(edge).v}) {
      if (covered_by[end] >= 0) {
        return Conflict{Conflict::Kind::shared_vertex, {covered_by[end], edge}, end};
      }
      covered_by[end] = edge;
    }
  }
  return std::nullopt;
}

EdgeSet MatchingRules::take_greedily(const Instance& instance,
                                     const std::vector<int>& edges) const {
  EdgeSet taken;
  std::vector<bool> covered(instance.vertex_count());
  for (const int edge : edges) {
    const auto [u, v] = instance.edge(edge);
    if (u == v || covered[u] || covered[v]) continue;
    covered[u] = true;
    covered[v] = true;
    taken.push_back(edge);
  }
  std::sort(taken.begin(), taken.end());
  return taken;
}

std::optional<int> MatchingRules::guarantee_order(const Instance& instance, int scenarios) const {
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
