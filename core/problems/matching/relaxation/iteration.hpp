#pragma once

#include <vector>

#include "exact/budget.hpp"
#include "problems/matching/relaxation/odd_cycles.hpp"
#include "problems/matching/relaxation/pricer.hpp"
#include "problems/matching/relaxation/working_lp.hpp"

namespace twostage::internal {

/// What one call of Iteration::advance does.
struct Round {
  int steps = 0;
  /// For a point far from home: no cuts, and the primal weight stays as it is.
  bool cold = false;
  bool cycles = false;  ///< Whether it looks for odd cycles. There must be no risk.
  /// A factor on the primal weight for this round. After a branching the duals have further to go.
  double lean = 1;
};

/// Moves a point toward the relaxation's optimum in rounds, in one precision.
///
/// A round renews the cuts, selects the columns whose reduced cost is within the point's margin,
/// and takes one run of steps on them. It then steers the margin toward a few columns a row, and
/// the primal weight toward equal movement of the primal and the dual, after Applegate et al.,
/// "Practical large-scale linear programming using primal-dual hybrid gradient" (2021).
template <class Real>
class Iteration {
 public:
  /// Refers to the model and to the exclusion, which may change between calls.
  Iteration(const MatchingModel& model, const Exclusion& exclusion)
      : model_(model), exclusion_(exclusion), pricer_(model), lp_(model), cycles_(model) {}

  LpPoint<Real> cold_start() { return pricer_.cold_start(); }

  /// Returns an estimate of the optimum, as a gain. `gap` is the size of the gains that are still
  /// in question.
  double advance(LpPoint<Real>& point, const std::vector<Choice>& choices, double gap,
                 const Round& round, Budget& budget);

  /// Pricer::bound, as a gain.
  double bound(const LpPoint<Real>& point, const std::vector<Choice>& choices) {
    return model_.to_gain(pricer_.bound(point, choices, exclusion_));
  }

  /// The gain to which the last bound's rounding error is in proportion.
  double magnitude() const { return model_.scaling.unit * pricer_.magnitude(); }

 private:
  const MatchingModel& model_;
  const Exclusion& exclusion_;
  Pricer<Real> pricer_;
  WorkingLp<Real> lp_;
  OddCycles cycles_;
  Selection selection_;
};

}  // namespace twostage::internal
