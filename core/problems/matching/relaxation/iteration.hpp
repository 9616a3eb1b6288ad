#pragma once

#include <vector>

#include "exact/budget.hpp"
#include "problems/matching/relaxation/pricer.hpp"
#include "problems/matching/relaxation/working_lp.hpp"

namespace twostage::internal {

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
      : model_(model), exclusion_(exclusion), pricer_(model), lp_(model) {}

  LpPoint<Real> cold_start() { return pricer_.cold_start(); }

  /// One round. Returns an estimate of the optimum, as a gain. `gap` is the size of the gains that
  /// are still in question. A `cold` round is a short one with no cuts, for a point far from home.
  double advance(LpPoint<Real>& point, const std::vector<Choice>& choices, double gap, bool cold,
                 Budget& budget);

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
  Selection selection_;
};

}  // namespace twostage::internal
