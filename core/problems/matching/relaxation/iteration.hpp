#pragma once

#include <vector>

#include "exact/budget.hpp"
#include "problems/matching/relaxation/odd_cycles.hpp"
#include "problems/matching/relaxation/pricer.hpp"
#include "problems/matching/relaxation/working_lp.hpp"

namespace twostage::internal {

/// What one call of Iteration::advance does.
struct Round {
  int sweeps = 0;
  /// For a point far from home: no cuts, and the point's penalty stays as it is.
  bool cold = false;
  bool cycles = false;  ///< Whether it looks for odd cycles. There must be no risk.
  /// A factor on the penalty for this round. More takes the duals further, and less settles them.
  double lean = 1;
};

/// Moves a point toward the relaxation's optimum in rounds.
///
/// A round renews the cuts, selects the columns whose reduced cost is within about a penalty of 0,
/// which is as far as a dual moves, and sweeps over them. It then steers the penalty toward like
/// movement of the primal and the dual, as Applegate et al. do their primal weight in "Practical
/// large-scale linear programming using primal-dual hybrid gradient" (2021).
class Iteration {
 public:
  /// Refers to the model and to the exclusion, which may change between calls.
  Iteration(const MatchingModel& model, const Exclusion& exclusion);

  LpPoint cold_start() { return pricer_.cold_start(); }

  /// Returns an estimate of the optimum, as a gain. `gap` is the size of the gains that are still
  /// in question.
  double advance(LpPoint& point, const std::vector<Choice>& choices, double gap, const Round& round,
                 Budget& budget);

  /// Pricer::bound, as a gain.
  double bound(const LpPoint& point, const std::vector<Choice>& choices) {
    return model_.to_gain(pricer_.bound(point, choices, exclusion_));
  }

  /// What the columns of its points and cuts are numbered by.
  Shortlist& shortlist() { return shortlist_; }

 private:
  const MatchingModel& model_;
  const Exclusion& exclusion_;
  Shortlist shortlist_;
  CutTerms terms_;
  Pricer pricer_;
  WorkingLp lp_;
  OddCycles cycles_;
  Selection selection_;
};

}  // namespace twostage::internal
