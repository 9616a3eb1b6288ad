// What the calls give when a limit or a stop cuts their oracle calls short. Work is counted here;
// the benchmark's section `limits` has the times.

#include <cmath>
#include <ostream>

#include "approximations/approximations.hpp"
#include "exact/exact.hpp"
#include "model/random.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"
#include "twostage/analyze.hpp"
#include "twostage/generate.hpp"
#include "twostage/sample.hpp"

using namespace twostage;
using namespace twostage::testing;
using internal::Budget;
using internal::Completer;

namespace {

/// It refuses once this many steps are done.
Budget budget_of_steps(double steps) {
  Budget budget(0);
  budget.allows(Budget::steps_between_checks - steps - 1);
  return budget;
}

/// Costs of a rate times a length, on which augmenting paths are long. Now costs a little more than
/// later does on average, so the optimum waits and is quickly proven. A `pool` is one side alone.
Instance rate_times_length(int size, int scenarios, bool pool = false) {
  internal::Random random(size);
  std::vector<double> factors(2 * static_cast<std::size_t>(size) * scenarios);
  for (double& factor : factors) factor = 1 + random.below(1000);
  std::vector<Row> rows;
  for (int u = 0; u < size; ++u) {
    for (int v = pool ? u + 1 : size; v < (pool ? size : 2 * size); ++v) {
      Row& row = rows.emplace_back(Row{u, v, 1, {}});
      for (int s = 0; s < scenarios; ++s) {
        row.second.push_back(factors[u * scenarios + s] * factors[v * scenarios + s]);
        row.first += row.second.back() / scenarios;
      }
    }
  }
  InstanceData data = data_of(rows, Problem::full_matching);
  data.sense = Sense::min;
  return Instance(std::move(data));
}

void require_within(double value, double low, double high) {
  REQUIRE(low <= value + 1e-9 * std::abs(value));
  REQUIRE(value <= high + 1e-9 * std::abs(value));
}

/// Returns whether the plan may fall short.
bool check_interrupted_completion(const Instance& instance, const EdgeSet& first, double steps) {
  const std::optional<Plan> best = Completer(instance).try_complete(first);
  Budget budget = budget_of_steps(steps);
  Completer completer(instance, budget);
  Plan plan{first, {}};
  double shortfall = 0;
  for (int s = 0; s < instance.scenario_count(); ++s) {
    const std::optional<EdgeSet> edges = completer.try_complete(first, s);
    if (!edges) break;
    plan.second.push_back(*edges);
    shortfall += instance.probability(s) * completer.oracle().shortfall();
  }
  REQUIRE(best.has_value() == (static_cast<int>(plan.second.size()) == instance.scenario_count()));
  if (!best) return false;
  REQUIRE(find_violation(instance, plan).value_or("") == "");
  const double bound = expected_value(instance, plan) + internal::gain_sign(instance) * shortfall;
  require_no_worse(instance, bound, expected_value(instance, *best));
  return shortfall > 0;
}

}  // namespace

TEST_SUITE_BEGIN("limits");

TEST_CASE("an interrupted oracle finds a solution if there is one, and bounds what it misses") {
  int cut_short = 0;
  internal::Random random(1);
  const auto check = [&](const Instance& instance) {
    const std::vector<EdgeSet> stages = Enumeration(instance).first_stages();
    const int choice = random.below(static_cast<int>(stages.size()) + 1);
    const EdgeSet first = choice > 0 ? stages[choice - 1] : EdgeSet{};
    const double steps = random.below(3 * instance.edge_count() + 1);
    cut_short += static_cast<int>(check_interrupted_completion(instance, first, steps));
  };
  for_awkward(every_problem(), 300, check);
  for_awkward(constrained_problems(), 300, check);
  CHECK(cut_short > 500);
}

TEST_CASE("so it does in the middle of a large matrix, of lists and of blossoms") {
  GenerateOptions market;
  market.family = Family::market;
  market.problem = Problem::full_matching;
  market.sense = Sense::min;
  market.size = 400;
  market.scenarios = 1;
  for (const Instance& instance :
       {rate_times_length(100, 1), generate(market).instance, rate_times_length(120, 1, true)}) {
    Budget whole;
    Completer(instance, whole).try_complete({});
    for (const double share : {0.0, 0.1, 0.3, 0.5, 0.7}) {
      CAPTURE(share);
      CHECK(check_interrupted_completion(instance, {}, share * whole.steps()));
    }
  }
}

TEST_CASE("after a refusal an approximation takes at most one more search, and one pass") {
  const Instance instance = rate_times_length(120, 4);
  for (const Algorithm algorithm :
       {Algorithm::myopic, Algorithm::apx, Algorithm::refined, Algorithm::heuristic}) {
    Trace off;
    Budget whole;
    Completer unhurried(instance, whole);
    internal::approximate(unhurried, algorithm, 0.8, off);
    for (const double share : {0.01, 0.3, 0.6}) {
      Budget budget = budget_of_steps(share * whole.steps());
      Completer completer(instance, budget);
      const Plan plan = internal::approximate(completer, algorithm, 0.8, off).plan.value_or(Plan{});
      CHECK(find_violation(instance, plan).value_or("") == "");
      CHECK(budget.interrupted());
      CHECK(budget.steps() < Budget::steps_between_checks + 3 * instance.edge_count());
    }
  }
}

TEST_CASE("one scenario takes one oracle call, and a bound if that is cut short") {
  const Instance instance = rate_times_length(300, 1);
  Budget once;
  const double optimum = expected_value(instance, Completer(instance, once).complete({}));
  Budget used;
  Completer completer(instance, used);
  Trace off;
  CHECK(internal::approximate(completer, Algorithm::heuristic, 0.8, off).shortfall == 0.0);
  CHECK(used.steps() == once.steps());

  internal::Statistics statistics;
  internal::Steering steering;
  steering.statistics = &statistics;
  const Result proven = internal::solve_exact(instance, {}, {}, steering);
  CHECK(proven.status == Status::optimal);
  CHECK(proven.value == optimum);
  CHECK(statistics.at("one scenario").plans.empty());

  for (const Algorithm algorithm : {Algorithm::exact, Algorithm::apx}) {
    SolveOptions options;
    options.algorithm = algorithm;
    options.time_limit = 0;
    const Result stopped = solve(instance, options);
    require_sound(instance, stopped);
    CHECK(stopped.status == Status::feasible);
    require_within(optimum, stopped.bound.value_or(NAN), stopped.value);
  }
}

TEST_CASE("a search whose oracle is interrupted keeps its best plan whole, and a true bound") {
  GenerateOptions options;
  options.size = 70;
  options.scenarios = 12;
  options.correlated = true;
  const Instance instance = generate(options).instance;
  const double optimum = solve(instance).value;
  const double heuristic = run(instance, Algorithm::heuristic).value;
  for (double work = 1e-4; work < 0.03; work *= 2.5) {
    CAPTURE(work);
    const Result stopped = internal::solve_exact(instance, {}, {work});
    require_sound(instance, stopped);
    require_within(optimum, stopped.value, stopped.bound.value_or(NAN));
    require_no_worse(instance, stopped.value, heuristic);
  }
}

TEST_CASE("an analysis that is interrupted has intervals for all its values") {
  // The first is cut short within the mean-value plan, and the second within wait-and-see.
  for (const int size : {220, 150}) {
    const Instance instance = rate_times_length(size, 3);
    const Analysis known = analyze(instance);
    REQUIRE(known.status == Status::optimal);
    SolveOptions options;
    options.time_limit = 0;
    const Analysis cut = analyze(instance, options);
    CHECK(cut.status == Status::feasible);
    CHECK(cut.wait_and_see_interval.low < cut.wait_and_see_interval.high);
    for (const auto& [value, interval] :
         {std::pair(known.optimum, cut.optimum_interval), std::pair(known.evpi, cut.evpi_interval),
          std::pair(known.wait_and_see, cut.wait_and_see_interval),
          std::pair(known.mean_value_plan, cut.mean_value_interval),
          std::pair(known.vss, cut.vss_interval)}) {
      require_within(value, interval.low, interval.high);
    }
    require_no_worse(instance, evaluate(instance, cut.first).value, cut.optimum);
  }
}

TEST_CASE("an assessment hears a stop within its first batch, and its intervals still hold") {
  const Instance instance = rate_times_length(300, 1);
  const double truth = evaluate(instance, {0}).value;
  const double optimum = solve(instance).value;
  AssessOptions options;
  std::vector<int> heard;
  options.on_progress = [&](int done) {
    heard.push_back(done);
    return false;
  };
  const Assessment found = assess(instance, {0}, options);
  CHECK(heard == std::vector<int>{0});
  CHECK(found.batches == 2);
  CHECK(found.unproven == 2);
  require_within(truth, found.value.low, found.value.high);
  require_within(truth - optimum, 0, found.gap.high);
}

TEST_SUITE_END();
