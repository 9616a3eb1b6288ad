#include "model/places.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "model/accurate_sum.hpp"
#include "model/gains.hpp"
#include "model/limits.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

[[noreturn]] void refuse_places(const std::string& message) {
  throw Error("invalid-instance", message);
}

void check_penalties(const InstanceData& data, int vertex) {
  const std::vector<double>& penalties = data.penalty[vertex];
  const auto refuse = [&](const std::string& cause) {
    refuse_places("The penalty of vertex " + vertex_text(data, vertex) + " " + cause + ".");
  };
  if (penalties.size() > 1 && penalties.size() != data.probabilities.size()) {
    refuse("has " + std::to_string(penalties.size()) +
           " numbers; give one, or one for each of the " +
           std::to_string(data.probabilities.size()) + " scenarios");
  }
  const auto places = static_cast<double>(capacity_in(data, vertex));
  for (const double penalty : penalties) {
    if (!(penalty >= 0)) refuse("is " + number_text(penalty) + "; it must be at least 0");
    if (std::isfinite(penalty) && penalty * places > max_total_weight / (2.0 * max_vertices)) {
      refuse("is too large to add safely. Use a larger unit");
    }
  }
}

}  // namespace

bool any_penalty(const InstanceData& data) {
  return std::any_of(data.penalty.begin(), data.penalty.end(),
                     [](const std::vector<double>& penalties) { return !penalties.empty(); });
}

void check_places(const InstanceData& data) {
  if (data.capacity.empty() && data.penalty.empty()) return;
  for (const std::size_t size : {data.capacity.size(), data.penalty.size()}) {
    if (size == 0 || size == static_cast<std::size_t>(data.vertex_count)) continue;
    refuse_places("`capacity` and `penalty` must be empty, or have one entry for each vertex.");
  }
  for (int vertex = 0; vertex < data.vertex_count; ++vertex) {
    if (capacity_in(data, vertex) < 0) {
      refuse_places("The capacity of vertex " + vertex_text(data, vertex) + " is " +
                    std::to_string(capacity_in(data, vertex)) + "; it must be at least 0.");
    }
    if (!data.penalty.empty()) check_penalties(data, vertex);
  }
  for (int edge = 0; edge < static_cast<int>(data.edges.size()); ++edge) {
    const auto [u, v] = data.edges[edge];
    if (u == v || capacity_in(data, u) <= 1 || capacity_in(data, v) <= 1) continue;
    refuse_places("Both ends of " + edge_text(data, edge) + " have a capacity above 1. " +
                  "Every edge needs one end with at most one place.");
  }
}

double mean_penalty(const Instance& instance, int vertex) {
  AccurateSum mean;
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    const double penalty = instance.penalty(vertex, scenario);
    if (std::isinf(penalty)) return penalty;
    mean.add(instance.probability(scenario) * penalty);
  }
  return mean.value();
}

double penalty_weight(const Instance& instance, const EdgeSet& first, const EdgeSet& added,
                      int scenario) {
  if (!instance.has_penalties()) return 0;
  std::vector<int> filled(instance.vertex_count());
  for (const EdgeSet* edges : {&first, &added}) {
    for (const int edge : *edges) {
      ++filled[instance.edge(edge).u];
      ++filled[instance.edge(edge).v];
    }
  }
  AccurateSum total;
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    const auto empty = static_cast<double>(instance.capacity(vertex) - filled[vertex]);
    if (empty > 0) total.add(empty * instance.penalty(vertex, scenario));
  }
  return weight_of(instance, -total.value());
}

}  // namespace twostage::internal
