#include "rewrite/pins.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/disjoint_sets.hpp"

namespace twostage::internal {
namespace {

std::vector<int> first_numbers(int count) {
  std::vector<int> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

void close_edge(InstanceData& data, int edge) {
  const std::size_t scenarios = data.probabilities.size();
  data.first[edge] = unavailable(data.sense);
  std::fill_n(&data.second[edge * scenarios], scenarios, unavailable(data.sense));
}

/// A vertex that is full stays as a plain one with closed edges, so that a plain instance stays so.
void use_places(const Instance& instance, const EdgeSet& take, InstanceData& data) {
  data.capacity.resize(data.vertex_count, 1);
  for (const int edge : take) {
    for (const int end : {data.edges[edge].u, data.edges[edge].v}) --data.capacity[end];
  }
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    const auto [u, v] = data.edges[edge];
    if (data.capacity[u] == 0 || data.capacity[v] == 0) close_edge(data, edge);
  }
  data.required.resize(data.vertex_count);
  for (int vertex = 0; vertex < data.vertex_count; ++vertex) {
    data.required[vertex] = instance.required(vertex) && data.capacity[vertex] > 0;
    if (data.capacity[vertex] > 0) continue;
    data.capacity[vertex] = 1;
    if (!data.penalty.empty()) data.penalty[vertex].clear();
  }
}

/// Returns what each new vertex stands for: the first of those that it joins.
std::vector<int> contract(const EdgeSet& take, InstanceData& data) {
  DisjointSets joined(data.vertex_count);
  for (const int edge : take) joined.unite(data.edges[edge].u, data.edges[edge].v);
  std::vector<int> vertex_of;
  std::vector<int> number(data.vertex_count, -1);
  for (int vertex = 0; vertex < data.vertex_count; ++vertex) {
    int& own = number[joined.find(vertex)];
    if (own >= 0) continue;
    own = static_cast<int>(vertex_of.size());
    vertex_of.push_back(vertex);
  }
  for (Edge& edge : data.edges) edge = {number[joined.find(edge.u)], number[joined.find(edge.v)]};
  data.vertex_count = static_cast<int>(vertex_of.size());
  data.vertex_names.clear();
  data.required.clear();
  data.capacity.clear();
  data.penalty.clear();
  return vertex_of;
}

}  // namespace

Rewriting with_pins(const Instance& instance, const EdgeSet& take, const EdgeSet& avoid) {
  InstanceData data = instance.data();
  for (const int edge : avoid) data.first[edge] = unavailable(data.sense);
  std::vector<int> vertex_of = first_numbers(data.vertex_count);
  switch (data.problem) {
    case Problem::matching:
    case Problem::full_matching:
      use_places(instance, take, data);
      break;
    case Problem::spanning_tree:
      vertex_of = contract(take, data);
  }
  return {Instance(std::move(data)), first_numbers(instance.edge_count()), std::move(vertex_of),
          take};
}

}  // namespace twostage::internal
