#pragma once

#include <cstdint>
#include <vector>

#include "model/budget.hpp"
#include "problems/matching/dense/dual_scan.hpp"
#include "problems/matching/dense/odd_cycles.hpp"
#include "problems/matching/dense/working_lp.hpp"
#include "search/monitor.hpp"

namespace twostage::internal::dense {

/// What one call of Iteration::advance does.
struct Round {
  enum class Phase : std::uint8_t {
    cold,  ///< Far from home: no odd sets, and the penalty stays as it is.
    steady,
    branched,  ///< The duals have a way to go, which a heavier penalty shortens.
    closing,   ///< Only the bound has yet to follow the estimate. A falling penalty settles it.
  };

  int sweeps = 0;
  Phase phase = Phase::steady;
  bool cycles = false;  ///< Whether it looks for odd cycles. There must be no risk.
};

/// Moves a point toward the relaxation's optimum in rounds.
///
/// A round renews the cuts, selects the columns whose reduced cost is within about a penalty of 0,
/// which is as far as a dual moves, and sweeps over them. It then steers the penalty toward like
/// movement of the primal and the dual, as Applegate et al. do their primal weight in "Practical
/// large-scale linear programming using primal-dual hybrid gradient" (2021).
class Iteration {
 public:
  /// Refers to all three. The exclusion may change between calls.
  Iteration(const MatchingModel& model, const Exclusion& exclusion, Monitor& monitor);

  LpPoint cold_start() { return scan_.cold_start(); }

  /// Returns an estimate of the optimum, as a gain.
  double advance(LpPoint& point, const std::vector<Choice>& choices, const Round& round,
                 Budget& budget);

  /// DualScan::bound, as a gain.
  double bound(const LpPoint& point, const std::vector<Choice>& choices) {
    return model_.to_gain(scan_.bound(point, choices, exclusion_));
  }

  /// What the columns of its points and cuts are numbered by.
  Shortlist& shortlist() { return shortlist_; }

 private:
  void renew_cuts(LpPoint& point, const std::vector<Choice>& choices, const Round& round);
  /// Sets gamma and the penalty for the next round.
  void steer(LpPoint& point, Round::Phase phase) const;
  void audit_cuts(const LpPoint& point, const Plan& plan) const;

  const MatchingModel& model_;
  const Exclusion& exclusion_;
  Monitor& monitor_;
  Shortlist shortlist_;
  CutTerms terms_;
  DualScan scan_;
  WorkingLp lp_;
  OddCycles cycles_;
  Selection selection_;
};

}  // namespace twostage::internal::dense
