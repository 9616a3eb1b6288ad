#include "problems/spanning_tree/lagrangian/objective.hpp"

#include <algorithm>
#include <cmath>

#include "model/accurate_sum.hpp"

namespace twostage::internal::lagrangian {

double Objective::extreme(const double* gains, double sign) const {
  const double* end = gains + probabilities_.size();
  AccurateSum sum;
  for (std::size_t s = 0; s < probabilities_.size(); ++s) sum.add(probabilities_[s] * gains[s]);
  if (!std::isfinite(sum.value())) {
    return std::find(gains, end, impossible) == end ? unbounded : impossible;
  }
  if (neutral()) return sum.value();
  std::vector<double> signed_gains(gains, end);
  for (double& gain : signed_gains) gain *= sign;
  return sign * measure_.of(signed_gains);
}

}  // namespace twostage::internal::lagrangian
