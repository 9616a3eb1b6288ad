#pragma once

#include <vector>

#include "exact/part.hpp"
#include "model/risk.hpp"

namespace twostage::internal::lagrangian {

inline constexpr double unbounded = -impossible;

/// A part's objective, for gains that may be infinite. Each function takes one gain a scenario,
/// and gives -inf if any of them is, and otherwise +inf if any is, whatever its probability.
class Objective {
 public:
  explicit Objective(const Part& part)
      : probabilities_(part.data().probabilities), measure_(probabilities_, part.risk) {}

  bool neutral() const { return measure_.neutral(); }
  const std::vector<double>& probabilities() const { return probabilities_; }
  const RiskMeasure& measure() const { return measure_; }

  /// The least and the greatest q · gains over the q that the risk allows. Without a risk both are
  /// the expectation. Adding the gains to any outcomes moves their objective by between the two.
  double least(const double* gains) const { return extreme(gains, 1); }
  double greatest(const double* gains) const { return extreme(gains, -1); }

  /// The q at which these finite outcomes have their objective.
  std::vector<double> weights_for(const std::vector<double>& outcomes) const {
    return neutral() ? probabilities_ : measure_.worst_probabilities(outcomes);
  }

 private:
  double extreme(const double* gains, double sign) const;

  std::vector<double> probabilities_;
  RiskMeasure measure_;
};

}  // namespace twostage::internal::lagrangian
