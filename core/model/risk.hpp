#pragma once

#include <vector>

#include "twostage/plan.hpp"

namespace twostage::internal {

/// Throws Error unless the tail and the weight are between 0 and 1.
void check_risk(const Risk& risk);

/// A Risk over some probabilities p, as a function ρ of each scenario's gain.
///
/// ρ(g) is the least q · g over Q = {(1 - weight) p + weight t : 0 <= t <= p / tail, Σ t = 1}
/// (Artzner et al. 1999). So any q in Q turns a bound on an expectation into a bound on ρ, and
/// ρ(g + h) >= ρ(g) + ρ(h). A scenario of probability 0 has q = 0 throughout.
class RiskMeasure {
 public:
  RiskMeasure(const std::vector<double>& probabilities, const Risk& risk);

  /// Whether ρ is the plain expectation.
  bool neutral() const { return neutral_; }

  /// Q is the box from least(s) to most(s), cut by Σ q = 1.
  double least(int scenario) const { return least_[scenario]; }
  double most(int scenario) const { return least_[scenario] + room_[scenario]; }

  /// The q in Q with the least q · gains. Of equal gains, the earlier counts as the worse.
  std::vector<double> worst_probabilities(const std::vector<double>& gains) const;

  /// ρ(gains), which must be finite.
  double of(const std::vector<double>& gains) const;

  /// Moves q to the nearest point of Q, in O(r log r) time.
  void project(std::vector<double>& q) const;

 private:
  void shift_into_set(std::vector<double>& q) const;

  bool neutral_;
  double spare_ = 0;  ///< What Σ least leaves to share out.
  std::vector<double> least_;
  std::vector<double> room_;
};

}  // namespace twostage::internal
