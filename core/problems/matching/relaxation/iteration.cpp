#include "problems/matching/relaxation/iteration.hpp"

#include <algorithm>
#include <cmath>

#include "problems/matching/relaxation/odd_sets.hpp"

namespace twostage::internal {
namespace {

// These settings were measured on the benchmark's families. They change the speed, never the value.

/// The WorkingLp::density() and imbalance() to steer toward.
constexpr double kDensity = 2.5;
constexpr double kImbalance = 1.6;
/// The most that the primal weight may be. A free dual may have far to go: to a cost that is meant
/// as a ban and yet cannot be avoided, or without end in a node that has no solution.
constexpr double kHeaviest = 4;
constexpr double kHeaviestWithEquations = 1e12;

}  // namespace

template <class Real>
double Iteration<Real>::advance(LpPoint<Real>& point, const std::vector<Choice>& choices,
                                double gap, const Round& round, Budget& budget) {
  auto& cuts = point.cuts;
  cuts.erase(
      std::remove_if(cuts.begin(), cuts.end(), [](const auto& held) { return held.dual <= 0; }),
      cuts.end());
  if (!model_.bipartite && !round.cold) add_odd_sets(model_, choices, point);
  if (round.cycles) cycles_.separate(point);
  pricer_.select(point, choices, exclusion_, selection_);
  const Real weight = point.primal_weight;
  point.primal_weight = static_cast<Real>(weight * round.lean);
  lp_.load(point, selection_, pricer_.costs(), choices, exclusion_);
  point.primal_weight = weight;
  lp_.run(round.steps);
  const double estimate = model_.to_gain(lp_.store(point));
  const auto columns = static_cast<double>(model_.links.size()) * model_.groups;
  const auto walked = static_cast<double>(round.cycles ? point.second.size() : 0);
  budget.spend((60.0 + 4.0 * round.steps) * lp_.size() + 3 * columns + 100 * walked);

  const double gap_per_edge = gap / (model_.scaling.unit * model_.vertex_count / 2);
  const double widening = std::clamp(kDensity / std::max(1.0, lp_.density()), 0.5, 1.5);
  const double widest = std::max(1.0, point.primal_weight / kHeaviest);
  point.margin = std::clamp(point.margin * widening, std::min(1e-4, gap_per_edge), widest);
  if (round.cold) return estimate;

  // To the power 3/4, by square roots since those round alike on every platform.
  const double root = std::sqrt(std::clamp(lp_.imbalance() / kImbalance, 0.25, 4.0));
  point.primal_weight =
      std::clamp(point.primal_weight * root * std::sqrt(root), std::min(0.05, 10 * gap_per_edge),
                 model_.any_required ? kHeaviestWithEquations : kHeaviest);
  return estimate;
}

template class Iteration<float>;
template class Iteration<double>;

}  // namespace twostage::internal
