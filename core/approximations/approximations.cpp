#include "approximations/approximations.hpp"

#include <initializer_list>
#include <utility>

#include "approximations/candidates.hpp"
#include "model/gains.hpp"
#include "model/step_fields.hpp"

namespace twostage::internal {
namespace {

Plan choose(const Instance& instance, std::initializer_list<Candidate*> candidates, Trace& trace) {
  const double sign = gain_sign(instance);
  Candidate* best = *candidates.begin();
  for (Candidate* candidate : candidates) {
    if (sign * candidate->value > sign * best->value) best = candidate;
  }
  trace.record([&] {
    return Step{"choose", {field("plan", best->number), field("value", best->value)}};
  });
  return std::move(best->plan);
}

/// The candidate with this first stage, copied if one of the known ones has it already. A trace
/// shows the algorithm as it is printed, so it takes no such short cut.
Candidate candidate_for(Completer& completer, int number, const EdgeSet& first,
                        std::initializer_list<const Candidate*> known, Trace& trace) {
  for (const Candidate* candidate : known) {
    if (!trace.enabled() && candidate->plan.first == first) {
      return {number, candidate->plan, candidate->value};
    }
  }
  return completed_candidate(completer, number, first, trace);
}

/// The better of a plan that adds the same edges in every scenario, and waiting.
Plan against_waiting(Completer& completer, const EdgeSet& now, const EdgeSet& later, Trace& trace) {
  const Instance& instance = completer.instance();
  Plan plan{now, std::vector<EdgeSet>(instance.scenario_count(), later)};
  Candidate committed = make_candidate(instance, 1, std::move(plan), trace);
  Candidate waiting = completed_candidate(completer, 2, {}, trace);
  return choose(instance, {&committed, &waiting}, trace);
}

/// The refined S¹, and S².
std::pair<Candidate, Candidate> refined_candidates(Completer& completer, Trace& trace) {
  const EdgeSet first = mean_value_solution(completer, trace).now;
  Candidate committed = completed_candidate(completer, 1, first, trace);
  Candidate waiting = candidate_for(completer, 2, {}, {&committed}, trace);
  return {std::move(committed), std::move(waiting)};
}

}  // namespace

Plan myopic(Completer& completer, Trace& trace) {
  const Instance& instance = completer.instance();
  const EdgeSet edges = completer.oracle().complete(first_gains(instance), {});
  trace.record([&] {
    return Step{"first-solution",
                {field("edges", edges), field("weight", first_stage_weight(instance, edges))}};
  });
  return against_waiting(completer, edges, {}, trace);
}

Plan two_stage_apx(Completer& completer, Trace& trace) {
  const MeanValueSolution solution = mean_value_solution(completer, trace);
  return against_waiting(completer, solution.now, solution.later, trace);
}

Plan refined_apx(Completer& completer, Trace& trace) {
  auto [committed, waiting] = refined_candidates(completer, trace);
  return choose(completer.instance(), {&committed, &waiting}, trace);
}

Plan heuristic(Completer& completer, double alpha, Trace& trace) {
  const Instance& instance = completer.instance();
  auto [committed, waiting] = refined_candidates(completer, trace);
  const Potentials potentials = vertex_potentials(instance, committed.plan.first, waiting.plan);
  trace.record([&] {
    return Step{"potentials", {field("now", potentials.now), field("later", potentials.later)}};
  });
  const EdgeSet kept = edges_kept(instance, committed.plan.first, potentials, alpha, trace);
  Candidate cautious = candidate_for(completer, 3, kept, {&committed, &waiting}, trace);
  return choose(instance, {&committed, &waiting, &cautious}, trace);
}

}  // namespace twostage::internal
