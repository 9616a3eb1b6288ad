#pragma once

#include <optional>
#include <vector>

#include "model/completer.hpp"
#include "twostage/plan.hpp"
#include "twostage/trace.hpp"

// The plans among which the approximations choose: the paper's S¹, S² and S³.
namespace twostage::internal {

struct Candidate {
  int number = 0;  ///< 1, 2 or 3, as in the paper.
  Plan plan;
  double value = 0;
  bool completed = false;  ///< Whether each scenario chose its edges for itself.
};

/// Values a plan, and records it in the trace.
Candidate make_candidate(const Instance& instance, int number, Plan plan, Trace& trace);

/// Each edge's expected gain later: the sum of p_s w_s. An edge that some scenario lacks counts as
/// 0 there if it may be left out, and otherwise cannot be counted on at all.
std::vector<double> mean_gains(const Instance& instance);

/// The best solution under w¹ = max(w_0, expected weight), split by the stage that is better.
struct MeanValueSolution {
  EdgeSet now;
  EdgeSet later;  ///< Ties are here: waiting keeps the choice open.

  /// Those of `later` that the scenario has. They complete `now`.
  EdgeSet later_in(const Instance& instance, int scenario) const;
};

/// Nothing if the edges that are available now or in every scenario hold no solution.
std::optional<MeanValueSolution> mean_value_solution(Completer& completer, Trace& trace);

/// The refined S¹: each scenario completes the solution's first stage for itself. It keeps the
/// solution's own later edges if the oracle is interrupted, or if Claim 1 says that they are best.
Plan refined_plan(Completer& completer, const MeanValueSolution& solution, Trace& trace);

/// Records what a scenario adds to the first stage of the candidate with this number.
void record_completion(const Instance& instance, int number, int scenario, const EdgeSet& edges,
                       Trace& trace);

/// What the edges at each vertex contribute.
struct Potentials {
  std::vector<double> now;    ///< Φ₁, to the first stage of S¹.
  std::vector<double> later;  ///< Φ₂, in expectation, to S².
};

Potentials vertex_potentials(const Instance& instance, const EdgeSet& first, const Plan& waiting);

/// The heuristic's test of a vertex: Φ₁ >= α Φ₂. For costs it is mirrored to α Φ₁ <= Φ₂, so that
/// a greater α is stricter in both senses.
bool passes_threshold(const Instance& instance, const Potentials& potentials, int vertex,
                      double alpha);

/// The edges of `first` whose ends both pass the test: the first stage of S³.
EdgeSet edges_kept(const Instance& instance, const EdgeSet& first, const Potentials& potentials,
                   double alpha, Trace& trace);

}  // namespace twostage::internal
