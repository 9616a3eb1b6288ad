#include "approximations/candidates.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "approximations/claims.hpp"
#include "model/accurate_sum.hpp"
#include "model/gains.hpp"
#include "model/step_fields.hpp"

namespace twostage::internal {
namespace {

std::vector<double> as_weights(const Instance& instance, std::vector<double> gains) {
  for (double& gain : gains) gain = weight_of(instance, gain);
  return gains;
}

}  // namespace

Candidate make_candidate(const Instance& instance, int number, Plan plan, Trace& trace) {
  const double value = expected_value(instance, plan);
  trace.record([&] {
    return Step{
        "candidate",
        {field("plan", number), field("first", plan.first),
         field("firstWeight", first_stage_weight(instance, plan.first)), field("value", value)}};
  });
  return {number, std::move(plan), value};
}

std::vector<double> mean_gains(const Instance& instance) {
  const ProblemRules& rules = rules_of(instance);
  const double sign = gain_sign(instance);
  const auto mean_gain = [&](int edge) {
    AccurateSum mean;
    for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
      const double weight = instance.second(edge, scenario);
      if (is_available(weight)) {
        mean.add(instance.probability(scenario) * weight);
      } else if (!rules.may_leave_out(instance, edge)) {
        return impossible;
      }
    }
    return sign * mean.value();
  };
  std::vector<double> gains(instance.edge_count());
  for (int edge = 0; edge < instance.edge_count(); ++edge) gains[edge] = mean_gain(edge);
  return gains;
}

std::optional<MeanValueSolution> mean_value_solution(Completer& completer, Trace& trace) {
  const Instance& instance = completer.instance();
  const std::vector<double> later = mean_gains(instance);
  std::vector<double> merged = first_gains(instance);
  for (std::size_t edge = 0; edge < merged.size(); ++edge) {
    merged[edge] = std::max(merged[edge], later[edge]);
  }
  trace.record([&] {
    return Step{"merge-weights",
                {field("means", as_weights(instance, later)),
                 field("weights", as_weights(instance, merged))}};
  });

  const std::optional<EdgeSet> found = completer.oracle().try_complete(merged, {});
  if (!found) return std::nullopt;
  const EdgeSet& edges = *found;
  trace.record([&] {
    double gain = 0;
    for (const int edge : edges) gain += merged[edge];
    return Step{"merged-solution",
                {field("edges", edges), field("weight", weight_of(instance, gain))}};
  });

  MeanValueSolution solution;
  for (const int edge : edges) {
    const bool now = better_now(gain_sign(instance) * instance.first(edge), later[edge]);
    (now ? solution.now : solution.later).push_back(edge);
  }
  trace.record([&] {
    return Step{"split", {field("now", solution.now), field("later", solution.later)}};
  });
  return solution;
}

EdgeSet MeanValueSolution::later_in(const Instance& instance, int scenario) const {
  EdgeSet edges;
  std::copy_if(later.begin(), later.end(), std::back_inserter(edges),
               [&](int edge) { return is_available(instance.second(edge, scenario)); });
  return edges;
}

Plan refined_plan(Completer& completer, const MeanValueSolution& solution, Trace& trace) {
  const Instance& instance = completer.instance();
  const int only = only_scenario(instance).value_or(-1);
  Plan plan{solution.now, {}};
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    const bool asks = scenario != only && !completer.oracle().interrupted();
    EdgeSet edges = asks ? completer.complete(plan.first, scenario) : EdgeSet{};
    if (!asks || completer.oracle().shortfall() > 0) edges = solution.later_in(instance, scenario);
    record_completion(instance, 1, scenario, edges, trace);
    plan.second.push_back(std::move(edges));
  }
  return plan;
}

void record_completion(const Instance& instance, int number, int scenario, const EdgeSet& edges,
                       Trace& trace) {
  trace.record([&] {
    return Step{"complete",
                {field("plan", number), field("scenario", scenario), field("edges", edges),
                 field("weight", scenario_weight(instance, edges, scenario))}};
  });
}

Potentials vertex_potentials(const Instance& instance, const EdgeSet& first, const Plan& waiting) {
  const auto credit = [&](std::vector<double>& potential, int edge, double weight) {
    potential[instance.edge(edge).u] += weight;
    potential[instance.edge(edge).v] += weight;
  };
  const std::vector<double> zeros(instance.vertex_count());
  Potentials potentials{zeros, zeros};
  for (const int edge : first) credit(potentials.now, edge, instance.first(edge));
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    for (const int edge : waiting.second[scenario]) {
      credit(potentials.later, edge,
             instance.probability(scenario) * instance.second(edge, scenario));
    }
  }
  return potentials;
}

bool passes_threshold(const Instance& instance, const Potentials& potentials, int vertex,
                      double alpha) {
  const double now = potentials.now[vertex];
  const double later = potentials.later[vertex];
  return instance.sense() == Sense::max ? now >= alpha * later : alpha * now <= later;
}

EdgeSet edges_kept(const Instance& instance, const EdgeSet& first, const Potentials& potentials,
                   double alpha, Trace& trace) {
  EdgeSet kept;
  for (const int edge : first) {
    const Edge& ends = instance.edge(edge);
    const bool u_passes = passes_threshold(instance, potentials, ends.u, alpha);
    const bool v_passes = passes_threshold(instance, potentials, ends.v, alpha);
    if (u_passes && v_passes) kept.push_back(edge);
    trace.record([&] {
      std::vector<int> failing;
      if (!u_passes) failing.push_back(ends.u);
      if (!v_passes) failing.push_back(ends.v);
      return Step{"threshold",
                  {field("edge", edge), field("alpha", alpha),
                   field("ends", std::vector<int>{ends.u, ends.v}), field("failing", failing)}};
    });
  }
  return kept;
}

}  // namespace twostage::internal
