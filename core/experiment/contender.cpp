#include "experiment/contender.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/first_stage.hpp"
#include "model/limits.hpp"
#include "model/risk.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

Attempt failed(const Error& error) {
  Attempt none{Result(), error.what()};
  none.result.value = std::nan("");
  return none;
}

}  // namespace

Result score(const Instance& instance, Proposal proposal, const Risk& risk) {
  if (!proposal.second) return evaluate(instance, proposal.first, risk);
  check_risk(risk);
  Result result;
  result.plan = {checked_first_stage(instance, std::move(proposal.first)),
                 std::move(*proposal.second)};
  for (EdgeSet& edges : result.plan.second) std::sort(edges.begin(), edges.end());
  if (const auto violation = find_violation(instance, result.plan)) {
    throw Error("infeasible", "This is no plan. " + *violation);
  }
  result.value = expected_value(instance, result.plan);
  result.objective = objective_value(instance, result.plan, risk);
  return result;
}

Attempt attempt(const Instance& instance, const Contender& method) {
  Proposal proposal;
  try {
    if (const auto* ours = std::get_if<SolveOptions>(&method)) return {solve(instance, *ours), {}};
    proposal = std::get<OwnAlgorithm>(method)(instance);
  } catch (const Error& error) {
    if (error.code() != "no-plan") throw;
    return failed(error);
  }
  try {
    return {score(instance, std::move(proposal)), {}};
  } catch (const Error& error) {
    return failed(error);
  }
}

double ratio_to(double reference, double value, Sense sense) {
  if (std::isnan(value)) return 0;
  if (std::abs(value - reference) <= optimality_tolerance * std::abs(reference)) return 1;
  const double lesser = sense == Sense::max ? value : reference;
  const double greater = sense == Sense::max ? reference : value;
  return lesser > 0 ? lesser / greater : 0;
}

}  // namespace twostage::internal
