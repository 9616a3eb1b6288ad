#include "analysis/frontier.hpp"

#include <utility>

#include "analysis/envelope.hpp"
#include "model/completer.hpp"
#include "model/outcomes.hpp"
#include "model/risk.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {
namespace {

std::vector<double> shares_in_tail(const Instance& instance, std::vector<double> outcomes,
                                   double tail) {
  for (double& outcome : outcomes) outcome *= gain_sign(instance);
  const std::vector<double>& probabilities = instance.data().probabilities;
  std::vector<double> shares = RiskMeasure(probabilities, {tail, 1}).worst_probabilities(outcomes);
  for (std::size_t s = 0; s < shares.size(); ++s) shares[s] *= tail > 0 ? tail : probabilities[s];
  return shares;
}

}  // namespace

Frontier find_frontier(const Instance& instance, double tail, double time_limit) {
  Completer completer(instance);
  const auto search = [&](double weight, double seconds) {
    SolveOptions options;
    options.risk = {tail, weight};
    options.time_limit = seconds;
    const Result result = solve(instance, options);
    const Plan plan = completer.complete(result.plan.first);
    const Line value{expected_value(instance, plan), objective_value(instance, plan, {tail, 1})};
    return Probe{plan.first, value, result.bound.value_or(0), result.status == Status::optimal};
  };
  Envelope envelope = find_envelope(instance.sense(), 0, time_limit, search);

  Frontier frontier{{}, envelope.proven};
  for (Envelope::Piece& piece : envelope.pieces) {
    const std::vector<double> outcomes = outcomes_of(instance, completer.complete(piece.first));
    frontier.points.push_back({piece.from, piece.to, piece.value.at_zero, piece.value.at_one,
                               std::move(piece.first), outcomes,
                               shares_in_tail(instance, outcomes, tail)});
  }
  return frontier;
}

}  // namespace twostage::internal
