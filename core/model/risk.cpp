#include "model/risk.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/outcomes.hpp"
#include "model/wording.hpp"

namespace twostage::internal {

void check_risk(const Risk& risk) {
  require_option(risk.tail >= 0 && risk.tail <= 1, "The risk's tail", "between 0 and 1", risk.tail);
  require_option(risk.weight >= 0 && risk.weight <= 1, "The risk's weight", "between 0 and 1",
                 risk.weight);
}

RiskMeasure::RiskMeasure(const std::vector<double>& probabilities, const Risk& risk)
    : least_(probabilities), room_(probabilities.size()) {
  const auto possible =
      std::count_if(probabilities.begin(), probabilities.end(), [](double p) { return p > 0; });
  neutral_ = risk.tail == 1 || risk.weight == 0 || possible == 1;
  if (neutral_) return;
  spare_ = risk.weight;
  // Probabilities may sum to a little under 1, and a tail cannot be more than all of them.
  const double tail = risk.tail * std::accumulate(probabilities.begin(), probabilities.end(), 0.0);
  for (std::size_t s = 0; s < probabilities.size(); ++s) {
    const double p = probabilities[s];
    least_[s] = (1 - risk.weight) * p;
    if (p > 0) room_[s] = risk.weight * (p >= tail ? 1 : p / tail);
  }
}

std::vector<double> RiskMeasure::worst_probabilities(const std::vector<double>& gains) const {
  std::vector<std::pair<double, int>> worst_first;
  worst_first.reserve(gains.size());
  for (std::size_t s = 0; s < gains.size(); ++s) worst_first.emplace_back(gains[s], s);
  std::sort(worst_first.begin(), worst_first.end());
  std::vector<double> q = least_;
  double left = spare_;
  for (const auto& [gain, s] : worst_first) {
    // What rounding leaves over must not give a share to a far better outcome.
    if (left <= 1e-14 * spare_) break;
    const double share = std::min(left, room_[s]);
    q[s] += share;
    left -= share;
  }
  return q;
}

double RiskMeasure::of(const std::vector<double>& gains) const {
  return expectation(worst_probabilities(gains), gains);
}

void RiskMeasure::project(std::vector<double>& q) const {
  const bool far =
      std::any_of(q.begin(), q.end(), [](double share) { return std::abs(share) > 2; });
  shift_into_set(q);
  // A long way loses digits, and a bound is only as safe as the sum of q is exact.
  if (far) shift_into_set(q);
}

// The nearest point is clamp(q + shift) for one shift. Its sum is piecewise linear in the shift,
// with a bend wherever a scenario leaves its least or reaches its most.
void RiskMeasure::shift_into_set(std::vector<double>& q) const {
  std::vector<std::pair<double, int>> bends;
  bends.reserve(2 * q.size());
  for (std::size_t s = 0; s < q.size(); ++s) {
    bends.emplace_back(least_[s] - q[s], 1);
    bends.emplace_back(least_[s] - q[s] + room_[s], -1);
  }
  std::sort(bends.begin(), bends.end());
  double shift = bends.front().first;
  double left = spare_;
  int slope = 0;
  for (const auto& [at, change] : bends) {
    const double rise = slope * (at - shift);
    if (slope > 0 && rise >= left) {
      shift += left / slope;
      break;
    }
    left -= rise;
    shift = at;
    slope += change;
  }
  for (int s = 0; s < static_cast<int>(q.size()); ++s) {
    q[s] = std::clamp(q[s] + shift, least(s), most(s));
  }
}

}  // namespace twostage::internal
