#include "teaching/apart.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "model/completer.hpp"
#include "model/first_stage.hpp"
#include "model/gains.hpp"
#include "model/limits.hpp"
#include "model/outcomes.hpp"
#include "model/places.hpp"
#include "model/risk.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

constexpr int most_rounds = 300;
/// A round reads every weight, and the rounds end once they have read this many.
constexpr double most_read_in_rounds = 1e6;
/// θ is halved after this many rounds without a better bound.
constexpr int patience = 10;
/// θ after the first step. Overshooting lands among the prices that prove a plan, not beside them.
constexpr double overshoot = 1.8;

bool exceeds(double gain, double other) {
  return gain - other > optimality_tolerance * std::max(std::abs(gain), std::abs(other));
}

void check_prices(const Instance& instance, const Prices& prices) {
  const auto fits = [&](const std::vector<double>& own) {
    return static_cast<int>(own.size()) == instance.edge_count();
  };
  if (static_cast<int>(prices.size()) != instance.scenario_count() ||
      !std::all_of(prices.begin(), prices.end(), fits)) {
    throw Error("invalid-option", "There must be a price for each scenario and edge.");
  }
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    double mean = 0;
    double size = 0;
    for (int s = 0; s < instance.scenario_count(); ++s) {
      mean += instance.probability(s) * prices[s][edge];
      size += std::abs(prices[s][edge]);
    }
    if (!std::isfinite(size) || std::abs(mean) > optimality_tolerance * size) {
      throw Error("invalid-option", "Each edge's prices must average 0.");
    }
  }
}

ForeseenPlan solve_alone(Completer& completer, int scenario, const std::vector<double>& prices,
                         const EdgeSet& like) {
  const Instance& instance = completer.instance();
  const double sign = gain_sign(instance);
  std::vector<double> now = first_gains(instance);
  for (std::size_t edge = 0; edge < now.size(); ++edge) now[edge] += sign * prices[edge];
  ForeseenPlan best = foreseen_plan(completer, scenario, now);

  const std::optional<EdgeSet> added = completer.try_complete(like, scenario);
  if (!added) return best;
  double gain = sign * (scenario_weight(instance, *added, scenario) +
                        penalty_weight(instance, like, *added, scenario));
  for (const int edge : like) gain += now[edge];
  return exceeds(sign * best.outcome, gain) ? best : ForeseenPlan{like, *added, best.outcome};
}

std::vector<double> outcomes_in(const Apart& apart) {
  std::vector<double> outcomes;
  outcomes.reserve(apart.plans.size());
  for (const ForeseenPlan& plan : apart.plans) outcomes.push_back(plan.outcome);
  return outcomes;
}

Apart solve_all(Completer& completer, Prices prices, const EdgeSet& like) {
  const Instance& instance = completer.instance();
  Apart apart;
  std::vector<double> taken(instance.edge_count());
  std::vector<int> takers(instance.edge_count());
  int possible = 0;
  for (int s = 0; s < instance.scenario_count(); ++s) {
    apart.plans.push_back(solve_alone(completer, s, prices[s], like));
    if (instance.probability(s) == 0) continue;
    ++possible;
    for (const int edge : apart.plans[s].first) {
      taken[edge] += instance.probability(s);
      ++takers[edge];
    }
  }
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    if (takers[edge] == 0 || takers[edge] == possible) continue;
    apart.disputed.push_back(edge);
    apart.shares.push_back(taken[edge]);
  }
  apart.bound = expectation(instance.data().probabilities, outcomes_in(apart));
  apart.prices = std::move(prices);
  return apart;
}

Prices no_prices(const Instance& instance) {
  return Prices(instance.scenario_count(), std::vector<double>(instance.edge_count()));
}

/// The prices after a step that would change the bound by `change`, if no scenario changed its
/// mind.
Prices moved_prices(const Apart& apart, double change) {
  double norm = 0;
  for (const double share : apart.shares) norm += share * (1 - share);
  Prices prices = apart.prices;
  for (std::size_t s = 0; s < prices.size(); ++s) {
    const EdgeSet& first = apart.plans[s].first;
    for (std::size_t i = 0; i < apart.disputed.size(); ++i) {
      const int edge = apart.disputed[i];
      const double takes = std::binary_search(first.begin(), first.end(), edge) ? 1 : 0;
      prices[s][edge] += change * (takes - apart.shares[i]) / std::max(norm, optimality_tolerance);
    }
  }
  return prices;
}

}  // namespace

Apart solve_apart(const Instance& instance, const Prices& prices, const EdgeSet& like) {
  if (!prices.empty()) check_prices(instance, prices);
  Completer completer(instance);
  return solve_all(completer, prices.empty() ? no_prices(instance) : prices,
                   checked_first_stage(instance, like));
}

std::vector<Apart> price_rounds(const Instance& instance, const EdgeSet& target, const Risk& risk) {
  check_risk(risk);
  const EdgeSet like = checked_first_stage(instance, target);
  Completer completer(instance);
  Apart apart = solve_all(completer, no_prices(instance), like);
  if (!RiskMeasure(instance.data().probabilities, risk).neutral()) {
    apart.bound = objective_of(instance, outcomes_in(apart), risk);
    return {apart};
  }

  const double sign = gain_sign(instance);
  const double value = expected_value(instance, completer.complete(like));
  const double affordable =
      most_read_in_rounds / static_cast<double>(instance.data().second.size());
  std::vector<Apart> shown{apart};
  double theta = 1;
  int stalled = 0;
  for (int round = 1; round <= most_rounds && round <= affordable; ++round) {
    if (apart.disputed.empty() || !exceeds(sign * apart.bound, sign * value)) break;
    apart = solve_all(completer, moved_prices(apart, theta * (value - apart.bound)), like);
    apart.round = round;
    // Prices far larger than the value cancel only to their rounding error.
    if (sign * apart.bound < sign * value) apart.bound = value;
    if (round == 1) theta = overshoot;
    if (exceeds(sign * shown.back().bound, sign * apart.bound)) {
      if (shown.size() == 3) shown.pop_back();
      shown.push_back(apart);
      stalled = 0;
    } else if (++stalled == patience) {
      theta /= 2;
      stalled = 0;
    }
  }
  return shown;
}

}  // namespace twostage::internal
