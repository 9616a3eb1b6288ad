#include "twostage/solve.hpp"

#include <optional>
#include <string>
#include <utility>

#include "approximations/approximations.hpp"
#include "approximations/guarantee.hpp"
#include "exact/starting_plan.hpp"
#include "model/budget.hpp"
#include "model/completer.hpp"
#include "model/first_stage.hpp"
#include "model/obstacles.hpp"
#include "model/places.hpp"
#include "model/reporter.hpp"
#include "model/risk.hpp"
#include "model/wording.hpp"
#include "problems/matching/dynamic/chain.hpp"
#include "problems/matching/dynamic/tree.hpp"
#include "rewrite/places.hpp"
#include "rewrite/through.hpp"
#include "steered.hpp"
#include "twostage/error.hpp"

namespace twostage {
namespace {

void check_options(const SolveOptions& options) {
  using internal::require_option;
  require_option(options.alpha >= 0 && options.alpha <= 1, "alpha", "between 0 and 1",
                 options.alpha);
  require_option(options.gap >= 0, "The gap", "at least 0", options.gap);
  internal::check_risk(options.risk);
}

bool is_neutral(const Instance& instance, const Risk& risk) {
  return internal::RiskMeasure(instance.data().probabilities, risk).neutral();
}

void set_plan(Result& result, const Instance& instance, Plan plan, const Risk& risk) {
  result.plan = std::move(plan);
  result.value = expected_value(instance, result.plan);
  result.objective = objective_value(instance, result.plan, risk);
}

[[noreturn]] void explain_no_plan(const Instance& instance, Algorithm algorithm) {
  internal::check_each_scenario(instance);
  const std::string edges = algorithm == Algorithm::myopic ? "now" : "now or in every scenario";
  throw Error("no-plan", "This algorithm finds no plan: the edges that are available " + edges +
                             " hold no " + internal::rules_of(instance).name() +
                             ", and some scenario has none if everything waits. " +
                             R"(The algorithm "exact" finds a plan if there is one.)");
}

Result approximate(const Instance& instance, const SolveOptions& options) {
  Progress best = internal::no_progress(instance);
  std::optional<internal::Reporter> reporter;
  internal::Budget budget(options.time_limit, internal::Budget::unlimited, [&] {
    if (reporter->due()) reporter->tell(best);
    return !reporter->stopped();
  });
  reporter.emplace(options, budget);
  const auto watch = [&](const Plan& plan) {
    if (!reporter->wanted()) return;
    best.value = objective_value(instance, plan, options.risk);
    best.first = plan.first;
  };

  Result result;
  result.trace = Trace(options.trace_steps);
  internal::Completer completer(instance, budget);
  auto [plan, shortfall] =
      internal::approximate(completer, options.algorithm, options.alpha, result.trace, watch);
  if (!plan) explain_no_plan(instance, options.algorithm);
  set_plan(result, instance, std::move(*plan), options.risk);
  if (!budget.interrupted() && is_neutral(instance, options.risk)) {
    result.guarantee = internal::approximation_guarantee(instance, options.algorithm);
  }
  // Claim 1 holds for weights of any sign and in either sense, where the ratios do not.
  if (shortfall) {
    result.bound = result.value + internal::gain_sign(instance) * *shortfall;
  } else if (result.guarantee) {
    result.bound = result.value / *result.guarantee;
  }
  if (shortfall == 0.0 || result.guarantee == 1.0) result.status = Status::optimal;
  return result;
}

/// A dynamic program has no plan until it ends. This is what it reports meanwhile, and what it
/// returns if it is stopped: the heuristic's result, found when it is first needed.
class Fallback {
 public:
  Fallback(const Instance& instance, const SolveOptions& options)
      : instance_(instance),
        options_(options),
        budget_(options.time_limit, internal::Budget::unlimited, [this] { return report(); }),
        reporter_(options, budget_) {}

  internal::Budget& budget() { return budget_; }

  const Result& result() {
    if (!result_) {
      SolveOptions heuristic;
      heuristic.algorithm = Algorithm::heuristic;
      heuristic.alpha = options_.alpha;
      heuristic.time_limit = budget_.seconds_left();
      result_ = approximate(instance_, heuristic);
    }
    return *result_;
  }

 private:
  bool report() {
    if (!reporter_.due()) return true;
    const Result& best = result();
    reporter_.tell(
        {best.value, best.bound.value_or(internal::Budget::unlimited), 0, 0, best.plan.first});
    return !reporter_.stopped();
  }

  const Instance& instance_;
  const SolveOptions& options_;
  internal::Budget budget_;
  internal::Reporter reporter_;
  std::optional<Result> result_;
};

Result run_dynamic_program(const Instance& instance, const SolveOptions& options) {
  if (!is_neutral(instance, options.risk)) {
    throw Error("not-applicable", R"(The dynamic programs optimise the expected value only. )"
                                  R"(Under a risk, use the algorithm "exact".)");
  }
  Result result;
  result.trace = Trace(options.trace_steps);
  Tables* tables = options.tables ? &result.tables.emplace() : nullptr;
  Fallback fallback(instance, options);
  internal::Budget& budget = fallback.budget();
  std::optional<Plan> plan =
      options.algorithm == Algorithm::chain_dp
          ? internal::dynamic::chain_dp(instance, result.trace, tables, budget)
          : internal::dynamic::tree_dp(instance, result.trace, tables, budget);
  if (!plan) return fallback.result();
  set_plan(result, instance, std::move(*plan), options.risk);
  result.status = Status::optimal;
  result.bound = result.value;
  result.guarantee = 1;
  return result;
}

/// A start in the edges of the rewritten instance. Nothing if it is no first stage at all.
std::optional<EdgeSet> rewritten_start(const Instance& instance, const SolveOptions& options,
                                       EdgeSet start) {
  if (!internal::is_first_stage(instance, start)) return std::nullopt;
  if (!internal::has_pins(options))
    return internal::Places(instance, instance.scenario_count()).seat(start);
  const auto is_taken = [&](int edge) {
    return std::find(options.take.begin(), options.take.end(), edge) != options.take.end();
  };
  start.erase(std::remove_if(start.begin(), start.end(), is_taken), start.end());
  return start;
}

Result solve_rewritten(const Instance& instance, const SolveOptions& options,
                       internal::Steering steering) {
  Result result;
  internal::work_on_rewritten(instance, options, [&](const auto& rewriting, const auto& rest) {
    if (steering.start) steering.start = rewritten_start(instance, options, *steering.start);
    Result found = internal::solve_steered(rewriting.instance, rest, steering);
    result = internal::result_back(rewriting, instance, std::move(found), options.risk);
  });
  return result;
}

}  // namespace

Result solve(const Instance& instance, const SolveOptions& options) {
  return internal::solve_steered(instance, options, {});
}

Result internal::solve_steered(const Instance& instance, const SolveOptions& options,
                               const Steering& steering) {
  check_options(options);
  // The approximations need only the oracle, which knows of places.
  const bool searches_places =
      options.algorithm == Algorithm::exact && !internal::is_plain(instance);
  if (internal::has_pins(options) || searches_places)
    return solve_rewritten(instance, options, steering);
  switch (options.algorithm) {
    case Algorithm::exact:
      return solve_exact(instance, options, {}, steering);
    case Algorithm::chain_dp:
    case Algorithm::tree_dp:
      return run_dynamic_program(instance, options);
    default:
      return twostage::approximate(instance, options);
  }
}

Result evaluate(const Instance& instance, const EdgeSet& first) {
  return evaluate(instance, first, {});
}

Result evaluate(const Instance& instance, const EdgeSet& first, const Risk& risk) {
  internal::check_risk(risk);
  const EdgeSet checked = internal::checked_first_stage(instance, first);
  Result result;
  set_plan(result, instance, internal::Completer(instance).complete(checked), risk);
  return result;
}

}  // namespace twostage
