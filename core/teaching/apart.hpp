#pragma once

#include <vector>

#include "approximations/foresight.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

// A bound that a student can follow. Each scenario s is solved alone, with a first stage of its
// own, under the weights w_0 + λ_s now and w_s later. If Σ p_s λ_s = 0 on every edge, the prices λ
// cancel for any real plan, so the scenarios' expected total is a bound on the optimum. This is the
// Lagrangian relaxation of the rule that all scenarios share one first stage. With λ = 0 it is the
// wait-and-see value.
namespace twostage::internal {

/// By scenario, what is added to each edge's weight now.
using Prices = std::vector<std::vector<double>>;

/// Prices and values are in the instance's own sense.
struct Apart {
  int round = 0;  ///< How often the prices have been moved.
  Prices prices;
  std::vector<ForeseenPlan> plans;  ///< Their outcomes include the prices.
  EdgeSet disputed;            ///< Taken now by some of the possible scenarios, and not by all.
  std::vector<double> shares;  ///< For each of those, the probability of the scenarios that do.
  double bound = 0;
};

/// Solves each scenario alone, at no prices if `prices` is empty. A scenario that can do as well
/// with the first stage `like` takes that, so a tie never reads as a dispute. Makes 2r oracle
/// calls.
///
/// Throws Error if a scenario has no solution, or the prices do not fit or do not cancel.
Apart solve_apart(const Instance& instance, const Prices& prices, const EdgeSet& like);

/// The rounds worth showing: no prices, the first prices that tighten the bound, and the best
/// found. Polyak's subgradient steps aim at the value of `target`, a feasible first stage:
///
///   λ_s ← λ_s − t (x_s − x̄),   t = θ (bound − value) / Σ p_s |x_s − x̄|²,
///
/// where x_s marks the edges that scenario s takes now and x̄ is their mean.
///
/// Prices cancel only in an expectation. So under a risk there is one round, with no prices, whose
/// bound is the objective of the scenarios' own totals.
std::vector<Apart> price_rounds(const Instance& instance, const EdgeSet& target, const Risk& risk);

}  // namespace twostage::internal
