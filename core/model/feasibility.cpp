// The check works from the definitions alone, with no helper that a solver uses, so that one
// fault cannot both make a wrong plan and pass it.
#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "twostage/plan.hpp"

namespace twostage {
namespace {

using Violation = std::optional<std::string>;

Violation check_edges(const Instance& instance, std::vector<int> edges) {
  std::sort(edges.begin(), edges.end());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const int edge = edges[i];
    const char* fault = nullptr;
    if (edge < 0 || edge >= instance.edge_count()) {
      fault = " does not exist";
    } else if (i > 0 && edge == edges[i - 1]) {
      fault = " is chosen twice";
    } else if (instance.edge(edge).u == instance.edge(edge).v) {
      fault = " is a loop";
    }
    if (fault != nullptr) return "edge " + std::to_string(edge) + fault;
  }
  return std::nullopt;
}

Violation check_matching(const Instance& instance, const std::vector<int>& edges, int scenario) {
  std::vector<int> degree(instance.vertex_count());
  for (const int edge : edges) {
    ++degree[instance.edge(edge).u];
    ++degree[instance.edge(edge).v];
  }
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    const bool must = instance.required(vertex) || std::isinf(instance.penalty(vertex, scenario));
    if (!must || degree[vertex] >= instance.capacity(vertex)) continue;
    return "the required vertex " + std::to_string(vertex) +
           (degree[vertex] == 0 ? " is not matched" : " has an empty place");
  }
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    if (degree[vertex] <= instance.capacity(vertex)) continue;
    return "vertex " + std::to_string(vertex) +
           (instance.capacity(vertex) == 1 ? " is matched twice" : " has more edges than places");
  }
  return std::nullopt;
}

Violation check_available(const Instance& instance, const Plan& plan, int scenario) {
  for (const int edge : plan.first) {
    if (std::isinf(instance.first(edge))) {
      return "edge " + std::to_string(edge) + " is unavailable in the first stage";
    }
  }
  for (const int edge : plan.second[scenario]) {
    if (std::isinf(instance.second(edge, scenario))) {
      return "edge " + std::to_string(edge) + " is unavailable";
    }
  }
  return std::nullopt;
}

Violation check_spanning_tree(const Instance& instance, const std::vector<int>& edges) {
  const int needed = std::max(instance.vertex_count() - 1, 0);
  if (static_cast<int>(edges.size()) != needed) {
    return "there are " + std::to_string(edges.size()) + " edges where a spanning tree has " +
           std::to_string(needed);
  }
  // Pluck leaves: n - 1 edges are a tree exactly if none is left. The exclusive-or of a leaf's
  // neighbours is its one neighbour.
  std::vector<int> degree(instance.vertex_count());
  std::vector<int> neighbours(instance.vertex_count());
  for (const int edge : edges) {
    const auto [u, v] = instance.edge(edge);
    ++degree[u];
    ++degree[v];
    neighbours[u] ^= v;
    neighbours[v] ^= u;
  }
  int plucked = 0;
  for (int start = 0; start < instance.vertex_count(); ++start) {
    for (int leaf = start; degree[leaf] == 1; leaf = neighbours[leaf]) {
      degree[leaf] = 0;
      --degree[neighbours[leaf]];
      neighbours[neighbours[leaf]] ^= leaf;
      ++plucked;
    }
  }
  if (plucked == needed) return std::nullopt;
  return "the edges contain a cycle";
}

Violation check_solution(const Instance& instance, const std::vector<int>& edges, int scenario) {
  switch (instance.problem()) {
    case Problem::matching:
    case Problem::full_matching:
      return check_matching(instance, edges, scenario);
    case Problem::spanning_tree:
      return check_spanning_tree(instance, edges);
  }
  return "the problem is unknown";
}

}  // namespace

std::optional<std::string> find_violation(const Instance& instance, const Plan& plan) {
  if (static_cast<int>(plan.second.size()) != instance.scenario_count()) {
    return "The plan has " + std::to_string(plan.second.size()) + " scenarios and the instance " +
           std::to_string(instance.scenario_count()) + ".";
  }
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    std::vector<int> edges = plan.first;
    edges.insert(edges.end(), plan.second[scenario].begin(), plan.second[scenario].end());
    Violation violation = check_edges(instance, edges);
    if (!violation) violation = check_available(instance, plan, scenario);
    if (!violation) violation = check_solution(instance, edges, scenario);
    if (violation) return "In scenario " + std::to_string(scenario) + ", " + *violation + ".";
  }
  return std::nullopt;
}

}  // namespace twostage
