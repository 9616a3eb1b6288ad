#include "analysis/probability_sweep.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "approximations/foresight.hpp"
#include "model/gains.hpp"
#include "model/outcomes.hpp"
#include "model/wording.hpp"
#include "twostage/error.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {
namespace {

using Bound = ProbabilitySweep::Bound;

/// The probabilities if the scenario is ruled out.
std::vector<double> probabilities_without(const Instance& instance, int scenario) {
  std::vector<double> shares = instance.data().probabilities;
  shares[scenario] = 0;
  if (*std::max_element(shares.begin(), shares.end()) == 0) {
    shares.assign(shares.size(), 1);
    shares[scenario] = 0;
  }
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  for (double& share : shares) share /= total;
  return shares;
}

/// The optimum is convex, so a bound that lies beyond the chord of its neighbours says nothing.
void add_bound(std::vector<Bound>& bounds, const Bound& next, double sign) {
  const auto slope = [&](const Bound& from, const Bound& to) {
    return sign * (to.value - from.value) / (to.probability - from.probability);
  };
  while (bounds.size() >= 2 &&
         slope(bounds[bounds.size() - 2], bounds.back()) >= slope(bounds.back(), next)) {
    bounds.pop_back();
  }
  bounds.push_back(next);
}

}  // namespace

ProbabilitySweep sweep_probability(const Instance& instance, int scenario, double time_limit) {
  require_option(scenario >= 0 && scenario < instance.scenario_count(), "scenario",
                 "the index of a scenario", scenario);
  if (instance.scenario_count() == 1) {
    throw Error("not-applicable", "The probability of the only scenario cannot change.");
  }
  const double sign = gain_sign(instance);
  const std::vector<double> others = probabilities_without(instance, scenario);
  Completer completer(instance);
  const auto line_of = [&](const std::vector<double>& outcomes) {
    return Line{expectation(others, outcomes), outcomes[scenario]};
  };
  const auto search = [&](double probability, double seconds) {
    InstanceData data = instance.data();
    for (std::size_t s = 0; s < others.size(); ++s) {
      data.probabilities[s] = (1 - probability) * others[s];
    }
    data.probabilities[scenario] = probability;
    SolveOptions options;
    options.time_limit = seconds;
    const Result result = solve(Instance(std::move(data)), options);
    // The search may neglect scenarios that are impossible here, and elsewhere they count.
    const Line value = line_of(outcomes_of(instance, completer.complete(result.plan.first)));
    return Probe{result.plan.first, value, result.bound.value_or(sign * HUGE_VAL),
                 result.status == Status::optimal};
  };
  const double present = std::min(instance.probability(scenario), 1.0);
  Envelope envelope = find_envelope(instance.sense(), present, time_limit, search);

  ProbabilitySweep sweep{
      std::move(envelope.pieces), {}, line_of(foreseen_outcomes(completer)), envelope.proven};
  for (const auto& [probability, bound] : envelope.bounds) {
    const double foreseen = sweep.wait_and_see.at(probability);
    add_bound(sweep.bounds, {probability, sign * bound < sign * foreseen ? bound : foreseen}, sign);
  }
  return sweep;
}

}  // namespace twostage::internal
