#include "exact/part.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "approximations/claims.hpp"
#include "model/gains.hpp"
#include "model/lanes.hpp"
#include "model/outcomes.hpp"
#include "model/risk.hpp"
#include "model/rules.hpp"

namespace twostage::internal {
namespace {

constexpr int kNone = -1;

/// `local` is scratch: kNone for every vertex, before and after.
Part make_part(const Instance& instance, const std::vector<int>& scenarios, EdgeSet edges,
               const Risk& risk, std::vector<int>& local) {
  const double sign = gain_sign(instance);
  const ProblemRules& rules = rules_of(instance);
  InstanceData data;
  data.problem = instance.problem();
  for (const int scenario : scenarios) data.probabilities.push_back(instance.probability(scenario));
  std::vector<int> vertices;
  const auto place = [&](int vertex) {
    if (local[vertex] == kNone) {
      local[vertex] = data.vertex_count++;
      vertices.push_back(vertex);
      data.required.push_back(instance.required(vertex));
    }
    return local[vertex];
  };
  data.edges.reserve(edges.size());
  data.first.reserve(edges.size());
  data.second.resize(edges.size() * scenarios.size());
  double* second = data.second.data();
  for (const int edge : edges) {
    const double least = rules.may_leave_out(instance, edge) ? 0 : impossible;
    for (const int s : scenarios) *second++ = larger(least, sign * instance.second(edge, s));
    data.first.push_back(std::max(least, sign * instance.first(edge)));
    data.edges.push_back({place(instance.edge(edge).u), place(instance.edge(edge).v)});
  }
  for (const int vertex : vertices) local[vertex] = kNone;
  Part part(std::move(data));
  part.source_vertex = std::move(vertices);
  part.source_edge = std::move(edges);
  part.risk = risk;
  part.candidates = first_stage_candidates(part, risk);
  return part;
}

}  // namespace

std::vector<Part> split_into_parts(const Instance& instance, const Risk& risk) {
  const bool neutral = RiskMeasure(instance.data().probabilities, risk).neutral();
  const std::vector<int> labels = rules_of(instance).label_parts(instance);
  std::vector<EdgeSet> groups(instance.vertex_count());
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    if (labels[edge] != no_part) groups[neutral ? labels[edge] : 0].push_back(edge);
  }
  const std::vector<int> scenarios = relevant_scenarios(instance);
  std::vector<Part> parts;
  std::vector<int> local(instance.vertex_count(), kNone);
  for (EdgeSet& edges : groups) {
    if (edges.empty()) continue;
    parts.push_back(
        make_part(instance, scenarios, std::move(edges), neutral ? Risk{} : risk, local));
  }
  return parts;
}

Incumbent make_incumbent(const Part& part, const Plan& plan) {
  std::vector<double> shares = part.data().probabilities;
  double value = 0;
  if (part.neutral()) {
    value = expected_value(part, plan);
  } else {
    const std::vector<double> outcomes = outcomes_of(part, plan);
    shares = RiskMeasure(shares, part.risk).worst_probabilities(outcomes);
    value = expectation(shares, outcomes);
  }
  double magnitude = 0;
  for (const int edge : plan.first) magnitude += std::abs(part.first(edge));
  for (int scenario = 0; scenario < part.scenario_count(); ++scenario) {
    for (const int edge : plan.second[scenario]) {
      magnitude += std::abs(shares[scenario] * part.second(edge, scenario));
    }
  }
  return {plan.first, value, magnitude, plan.second};
}

double heaviest_edge_bound(const Part& part, const std::vector<VertexShare>& shares) {
  const std::size_t scenarios = part.scenario_count();
  std::vector<double> heaviest(part.vertex_count() * scenarios,
                               std::numeric_limits<double>::lowest());
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    double* at_u = &heaviest[part.edge(edge).u * scenarios];
    double* at_v = &heaviest[part.edge(edge).v * scenarios];
    for (int scenario = 0; scenario < part.scenario_count(); ++scenario) {
      const double best = larger(part.worth(edge, scenario),
                                 weighted(part.probability(scenario), part.first(edge)));
      at_u[scenario] = larger(at_u[scenario], best);
      at_v[scenario] = larger(at_v[scenario], best);
    }
  }
  double sum = 0;
  double magnitude = 0;
  for (std::size_t at = 0; at < heaviest.size(); ++at) {
    const auto [share, optional] = shares[at / scenarios];
    const double best = optional ? larger(heaviest[at], 0.0) : heaviest[at];
    sum += share * best;
    magnitude += std::abs(best);
  }
  const double rounding =
      std::numeric_limits<double>::epsilon() * static_cast<double>(heaviest.size()) * magnitude;
  return sum + rounding;
}

}  // namespace twostage::internal
