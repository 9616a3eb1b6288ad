#pragma once

#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

// The tests' oracle: tries every subset of the edges, with no code of the solvers.
// It takes O(r m 2^m) time, so keep to about 14 edges.
namespace twostage::testing {

class Enumeration {
 public:
  /// Values are objectives under the risk.
  explicit Enumeration(const Instance& instance, const Risk& risk = {});

  bool feasible() const { return !first_stages().empty(); }
  /// Whether every scenario has a solution if it is known from the start.
  bool each_scenario_feasible() const;

  double optimum() const { return optimum_; }

  /// Every first stage that some plan has.
  std::vector<EdgeSet> first_stages() const;

  /// The value of the best plan with this first stage; NaN if there is none.
  double value_of(const EdgeSet& first) const;

  /// The expected value if the scenario were known from the start.
  double wait_and_see() const { return wait_and_see_; }

 private:
  std::vector<double> values_;  // By subset; NaN where no plan starts so.
  double optimum_ = 0;
  double wait_and_see_ = 0;
};

/// How far two values of this instance near `value` may differ and count as equal: a relative
/// 1e-9, and for spanning trees and full matchings, where large weights can cancel, their rounding
/// error.
double tolerance(const Instance& instance, double value);

}  // namespace twostage::testing
