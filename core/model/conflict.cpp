#include "model/conflict.hpp"

#include <algorithm>
#include <utility>

#include "model/disjoint_sets.hpp"
#include "model/graph.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

std::optional<Conflict> find_shared_vertex(const Instance& instance, const EdgeSet& edges) {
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

std::optional<Conflict> find_cycle(const Instance& instance, const EdgeSet& edges) {
  DisjointSets parts(instance.vertex_count());
  for (auto closing = edges.begin(); closing != edges.end(); ++closing) {
    const auto [u, v] = instance.edge(*closing);
    if (parts.unite(u, v)) continue;
    const Forest forest = breadth_first_forest(Adjacency(instance, {edges.begin(), closing}), u);
    EdgeSet cycle{*closing};
    for (int at = v; at != u; at = forest.parent[at]) cycle.push_back(forest.parent_edge[at]);
    return Conflict{Conflict::Kind::cycle, std::move(cycle), u};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Conflict> find_conflict(const Instance& instance, const EdgeSet& first) {
  for (const int edge : first) {
    const auto [u, v] = instance.edge(edge);
    if (u == v) return Conflict{Conflict::Kind::loop, {edge}, u};
  }
  return instance.problem() == Problem::matching ? find_shared_vertex(instance, first)
                                                 : find_cycle(instance, first);
}

std::string conflict_text(const Instance& instance, const Conflict& conflict) {
  constexpr std::size_t most_named = 6;
  const std::size_t count = conflict.edges.size();
  std::string text;
  for (std::size_t i = 0; i < std::min(count, most_named); ++i) {
    if (i > 0) text += i + 1 == count ? " and " : ", ";
    text += edge_text(instance.data(), conflict.edges[i]);
  }
  if (count > most_named) text += " and " + std::to_string(count - most_named) + " more";

  if (conflict.kind == Conflict::Kind::loop) return text + " is a loop";
  if (conflict.kind == Conflict::Kind::cycle) return text + " form a cycle";
  return text + " share vertex " + vertex_text(instance.data(), conflict.vertex);
}

EdgeSet checked_edges(const Instance& instance, EdgeSet edges) {
  std::sort(edges.begin(), edges.end());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (edges[i] < 0 || edges[i] >= instance.edge_count()) {
      throw Error("invalid-option",
                  "There is no edge " + std::to_string(edges[i]) + ": the instance has " +
                      std::to_string(instance.edge_count()) + " edges, counted from 0.");
    }
    if (i > 0 && edges[i] == edges[i - 1]) {
      throw Error("invalid-option",
                  "The first stage lists " + edge_text(instance.data(), edges[i]) + " twice.");
    }
  }
  return edges;
}

EdgeSet checked_first_stage(const Instance& instance, EdgeSet first) {
  first = checked_edges(instance, std::move(first));
  if (const auto conflict = find_conflict(instance, first)) {
    throw Error("infeasible",
                "No plan has this first stage: " + conflict_text(instance, *conflict) + ".");
  }
  return first;
}

}  // namespace twostage::internal
