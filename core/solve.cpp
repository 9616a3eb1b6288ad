#include "twostage/solve.hpp"

#include "approximations/approximations.hpp"
#include "approximations/claims.hpp"
#include "approximations/guarantee.hpp"
#include "exact/exact.hpp"
#include "model/wording.hpp"
#include "problems/completer.hpp"
#include "problems/first_stage.hpp"
#include "problems/matching/dynamic/chain.hpp"
#include "problems/matching/dynamic/tree.hpp"
#include "twostage/error.hpp"

namespace twostage {
namespace {

void check_options(const SolveOptions& options) {
  using internal::require_option;
  require_option(options.alpha >= 0 && options.alpha <= 1, "alpha", "between 0 and 1",
                 options.alpha);
  require_option(options.time_limit >= 0, "The time limit", "at least 0 seconds",
                 options.time_limit);
  require_option(options.gap >= 0, "The gap", "at least 0", options.gap);
}

Plan approximate_plan(const Instance& instance, const SolveOptions& options, Trace& trace) {
  internal::Completer completer(instance);
  switch (options.algorithm) {
    case Algorithm::myopic:
      return internal::myopic(completer, trace);
    case Algorithm::apx:
      return internal::two_stage_apx(completer, trace);
    case Algorithm::refined:
      return internal::refined_apx(completer, trace);
    default:
      return internal::heuristic(completer, options.alpha, trace);
  }
}

Result approximate(const Instance& instance, const SolveOptions& options) {
  Result result;
  result.trace = Trace(options.trace_steps);
  result.plan = approximate_plan(instance, options, result.trace);
  result.value = expected_value(instance, result.plan);
  result.guarantee = internal::approximation_guarantee(instance, options.algorithm);
  // Claim 1 holds for weights of any sign and in either sense, where the ratios do not.
  const bool solves_single_scenario =
      options.algorithm != Algorithm::myopic && internal::possible_scenario_count(instance) == 1;
  if (solves_single_scenario || result.guarantee == 1.0) {
    result.status = Status::optimal;
    result.bound = result.value;
  } else if (result.guarantee) {
    result.bound = result.value / *result.guarantee;
  }
  return result;
}

Result run_dynamic_program(const Instance& instance, const SolveOptions& options) {
  Result result;
  result.trace = Trace(options.trace_steps);
  Tables* tables = options.tables ? &result.tables.emplace() : nullptr;
  result.plan = options.algorithm == Algorithm::chain_dp
                    ? internal::chain_dp(instance, result.trace, tables)
                    : internal::tree_dp(instance, result.trace, tables);
  result.value = expected_value(instance, result.plan);
  result.status = Status::optimal;
  result.bound = result.value;
  result.guarantee = 1;
  return result;
}

}  // namespace

Result solve(const Instance& instance, const SolveOptions& options) {
  check_options(options);
  switch (options.algorithm) {
    case Algorithm::exact:
      return internal::solve_exact(instance, options);
    case Algorithm::chain_dp:
    case Algorithm::tree_dp:
      return run_dynamic_program(instance, options);
    default:
      return approximate(instance, options);
  }
}

Result evaluate(const Instance& instance, const EdgeSet& first) {
  const EdgeSet checked = internal::checked_first_stage(instance, first);
  Result result;
  result.plan = internal::Completer(instance).complete(checked);
  result.value = expected_value(instance, result.plan);
  return result;
}

}  // namespace twostage
