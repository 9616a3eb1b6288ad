#include "problems/matching/dense/iteration.hpp"

#include <algorithm>
#include <cmath>

#include "problems/matching/dense/odd_sets.hpp"

namespace twostage::internal::dense {
namespace {

// These settings were measured on the benchmark's families. They change the speed, never the value.

/// The WorkingLp::imbalance() to steer toward.
constexpr double kImbalance = 2.1;
/// The penalty is at least this, until so many times the gap for each edge is less.
constexpr double kLightest = 0.035;
constexpr double kLightestInGaps = 10;
/// The most that it may be. A free dual may have far to go: to a cost that is meant as a ban and
/// yet cannot be avoided, or without end in a node that has no solution.
constexpr double kHeaviest = 4;
constexpr double kHeaviestWithEquations = 1e12;
/// Factors on the point's penalty, for one round. A closing round then leaves it lighter.
constexpr double kBranchedLean = 2.3;
constexpr double kClosingLean = 0.45;
constexpr double kCooling = 0.6;
/// Factors on gamma, after a round in which the rows' excesses grew and after any other. Long steps
/// are quicker, but dense ties make them diverge.
constexpr float kRetreat = 0.7F;
constexpr float kAdvance = 1.07F;
constexpr float kLeastRelaxation = 0.4F;
constexpr float kMostRelaxation = 1.8F;

using Phase = Round::Phase;

double lean_of(Phase phase) {
  if (phase == Phase::branched) return kBranchedLean;
  return phase == Phase::closing ? kClosingLean : 1;
}

}  // namespace

Iteration::Iteration(const MatchingModel& model, const Exclusion& exclusion)
    : model_(model),
      exclusion_(exclusion),
      shortlist_(model),
      terms_(shortlist_),
      pricer_(model, shortlist_, terms_),
      lp_(model, shortlist_),
      cycles_(model, shortlist_) {}

double Iteration::advance(LpPoint& point, const std::vector<Choice>& choices, double gap,
                          const Round& round, Budget& budget) {
  point.drop_idle_cuts();
  const bool cold = round.phase == Phase::cold;
  if (!model_.bipartite && !cold) add_odd_sets(model_, shortlist_, choices, point);
  if (round.cycles) cycles_.separate(point);
  const double lean = lean_of(round.phase);
  const double margin = point.penalty * std::sqrt(lean);
  pricer_.select(point, choices, exclusion_, margin, selection_);
  lp_.load(point, terms_, selection_, choices, exclusion_, point.penalty * lean);
  lp_.run(round.sweeps);
  const double estimate = model_.to_gain(lp_.store(point));
  const auto walked = static_cast<double>(round.cycles ? point.second.size() : 0);
  budget.spend((15.0 + 0.7 * round.sweeps) * lp_.size() + 3.0 * shortlist_.size() + 40 * walked);
  if (!std::isfinite(estimate + lp_.imbalance())) {
    // The sweeps have overflowed, and a bound needs finite duals.
    point = cold_start();
    return bound(point, choices);
  }
  point.relaxation = std::clamp(point.relaxation * (lp_.decay() > 1 ? kRetreat : kAdvance),
                                kLeastRelaxation, kMostRelaxation);
  if (round.phase == Phase::closing) point.penalty *= kCooling;
  if (cold || round.phase == Phase::closing) return estimate;

  const double gap_per_edge = gap / (model_.scaling.unit * model_.vertex_count / 2);
  const double change = std::sqrt(std::clamp(lp_.imbalance() / kImbalance, 0.25, 4.0));
  point.penalty =
      std::clamp(point.penalty * change, std::min(kLightest, kLightestInGaps * gap_per_edge),
                 model_.any_required ? kHeaviestWithEquations : kHeaviest);
  return estimate;
}

}  // namespace twostage::internal::dense
