#include "exact/exact.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <ostream>
#include <vector>

#include "exact/granularity.hpp"
#include "exact/part.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::testing;
using internal::solve_exact;

namespace {

Instance drawn(Family family, int size, int scenarios, std::uint64_t seed, Problem problem) {
  GenerateOptions options;
  options.family = family;
  options.size = size;
  options.seed = seed;
  if (scenarios > 0) {
    options.scenarios = scenarios;
    options.problem = problem;
  }
  return generate(options).instance;
}

/// Instances on which the search has to branch, or at least to iterate for a while.
std::vector<Instance> searched(std::uint64_t seed) {
  return {drawn(Family::assignment, 9, 12, seed, Problem::matching),
          drawn(Family::general, 15, 7, seed, Problem::matching),
          drawn(Family::general, 10, 9, seed, Problem::spanning_tree),
          drawn(Family::theorem_1, 12, 0, seed, Problem::spanning_tree),
          drawn(Family::theorem_3, 12, 0, seed, Problem::matching),
          drawn(Family::theorem_4, 16, 0, seed, Problem::matching)};
}

Instance scaled(const Instance& instance, double factor) {
  InstanceData data = instance.data();
  for (double& weight : data.first) weight *= factor;
  for (double& weight : data.second) weight *= factor;
  return Instance(std::move(data));
}

/// By branch and bound alone: `exact` would hand a long chain or tree to its dynamic program.
double searched_optimum(const Instance& instance) {
  internal::Steering steering;
  steering.shortcuts = false;
  const Result result = solve_exact(instance, {}, {}, steering);
  REQUIRE(result.status == Status::optimal);
  REQUIRE(result.nodes > 0);
  return result.value;
}

/// The plan is no better than the optimum, and the bound no worse.
void require_bracket(const Instance& instance, double value, double optimum, double bound) {
  require_no_worse(instance, optimum, value);
  require_no_worse(instance, bound, optimum);
}

/// Stops the search at ever later points, until it ends by itself. Returns how often it stopped.
int check_every_stop(const Instance& instance, double optimum) {
  const double start = run(instance, Algorithm::heuristic).value;
  int stops = 0;
  for (double work = 0;; work = std::max(1e-7, 3 * work), ++stops) {
    CAPTURE(work);
    const Result result = solve_exact(instance, {}, {work});
    require_sound(instance, result);
    require_no_worse(instance, result.value, start);
    require_bracket(instance, result.value, optimum, result.bound.value_or(NAN));
    if (result.status != Status::optimal) continue;
    require_equal(instance, result.value, optimum);
    return stops;
  }
}

}  // namespace

TEST_CASE("exact agrees with enumeration on awkward instances") {
  for_awkward(every_problem(), 1200, [](const Instance& instance) {
    const Result result = solve(instance);
    require_sound(instance, result);
    REQUIRE(result.status == Status::optimal);
    REQUIRE(result.bound == result.value);
    require_equal(instance, result.value, Enumeration(instance).optimum());
  });
}

TEST_CASE("a search that is short of memory for its open nodes finds the same optimum") {
  int other_orders = 0;
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    const Instance instance = drawn(Family::assignment, 24, 12, seed, Problem::matching);
    const Result roomy = solve(instance);
    for (const std::size_t bytes : {0, 20'000}) {
      internal::SearchLimits limits;
      limits.open_node_bytes = bytes;
      const Result result = solve_exact(instance, {}, limits);
      REQUIRE(result.status == Status::optimal);
      require_equal(instance, result.value, roomy.value);
      other_orders += result.nodes != roomy.nodes ? 1 : 0;
    }
  }
  CHECK(other_orders > 0);
}

TEST_CASE("wherever exact stops, the optimum lies between its plan and its bound") {
  int stops = 0;
  for_awkward(every_problem(), 150, [&](const Instance& instance) {
    stops += check_every_stop(instance, Enumeration(instance).optimum());
  });
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    for (const Instance& instance : searched(seed)) {
      stops += check_every_stop(instance, solve(instance).value);
    }
  }
  CHECK(stops > 300);
}

TEST_CASE("the search agrees with the dynamic programs beyond the reach of enumeration") {
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    CAPTURE(seed);
    for (const int size : {60, 300}) {
      const Instance chain = drawn(Family::chain, size, 11, seed, Problem::matching);
      require_equal(chain, searched_optimum(chain), run(chain, Algorithm::chain_dp).value);
      const Instance tree = drawn(Family::tree, size, 5, seed, Problem::matching);
      require_equal(tree, searched_optimum(tree), run(tree, Algorithm::tree_dp).value);
    }
  }
}

TEST_CASE("long chains, trees and single scenarios need no search") {
  CHECK(solve(drawn(Family::chain, 3000, 20, 1, Problem::matching)).nodes == 0);
  CHECK(solve(drawn(Family::tree, 3000, 4, 1, Problem::matching)).nodes == 0);
  CHECK(solve(drawn(Family::general, 30, 1, 1, Problem::matching)).nodes == 0);
  CHECK(solve(drawn(Family::grid, 9, 1, 1, Problem::spanning_tree)).nodes == 0);
}

TEST_CASE("the optimum scales with the weights") {
  for (const Instance& instance : searched(4)) {
    const double optimum = solve(instance).value;
    for (const double factor : {1e-9, 1 / 3.0, 1e12}) {
      const Instance other = scaled(instance, factor);
      const Result result = solve(other);
      CHECK(result.status == Status::optimal);
      require_equal(other, result.value, factor * optimum);
    }
  }
}

TEST_CASE("exact tells apart plans that differ by far less than single precision") {
  for_awkward(every_problem(), 200, [](const Instance& instance) {
    InstanceData data = instance.data();
    int at = 0;
    for (double& weight : data.first) weight = 1 + 2e-8 * (++at * 7 % 5);
    for (double& weight : data.second) weight = (weight > 0 ? 1 : 0.5) + 3e-8 * (++at * 5 % 7);
    const Instance close(std::move(data));
    require_equal(close, solve(close).value, Enumeration(close).optimum());
  });
}

TEST_CASE("with no room for open nodes the search still proves the optimum") {
  std::int64_t nodes = 0;
  for (const Instance& instance : searched(5)) {
    const Result result = solve_exact(instance, {}, {INFINITY, 0});
    CHECK(result.status == Status::optimal);
    require_equal(instance, result.value, solve(instance).value);
    nodes += result.nodes;
  }
  CHECK(nodes > 20);
}

TEST_CASE("watching or tracing the search does not change its plan") {
  for (const Instance& instance : searched(6)) {
    const Result plain = solve(instance);
    SolveOptions options;
    options.trace_steps = 50;
    options.on_progress = [](const Progress&) { return true; };
    const Result watched = solve(instance, options);
    CHECK(watched.plan.first == plain.plan.first);
    CHECK(watched.plan.second == plain.plan.second);
  }
}

TEST_CASE("progress names a real plan, and a refusal to go on keeps it") {
  for (const Instance& instance : searched(7)) {
    const double optimum = solve(instance).value;
    std::vector<Progress> reports;
    SolveOptions options;
    options.on_progress = [&](const Progress& progress) {
      reports.push_back(progress);
      return false;
    };
    const Result result = solve(instance, options);
    REQUIRE(reports.size() == 1);
    CHECK(result.status == Status::feasible);
    CHECK(result.plan.first == reports[0].first);
    require_equal(instance, evaluate(instance, reports[0].first).value, reports[0].value);
    require_bracket(instance, reports[0].value, optimum, reports[0].bound);
  }
}

TEST_CASE("a gap stops the search once it is met") {
  const Instance instance = drawn(Family::theorem_3, 24, 0, 1, Problem::matching);
  const Result proven = solve(instance);
  SolveOptions options;
  options.gap = 0.05;
  const Result result = solve(instance, options);
  const double bound = result.bound.value_or(NAN);
  CHECK(result.nodes < proven.nodes);
  CHECK(bound - result.value <= 0.05 * result.value);
  require_bracket(instance, result.value, proven.value, bound);
}

TEST_CASE("the trace is a whole tree whose leaves cannot beat the optimum") {
  for (const Instance& instance : searched(8)) {
    const Result result = run_recorded(instance, Algorithm::exact, 100000);
    const std::vector<Step> nodes = steps_of(result, "node");
    CHECK(static_cast<std::int64_t>(nodes.size()) == result.nodes);
    for (const Step& node : nodes) {
      const auto children = std::count_if(nodes.begin(), nodes.end(), [&](const Step& other) {
        return number_in(other, "parent") == number_in(node, "id");
      });
      CHECK(children == (number_in(node, "branch") < 0 ? 0 : 2));
      if (children == 0 && number_in(result.trace.steps().front(), "parts") == 1) {
        require_no_worse(instance, result.value, number_in(node, "bound"));
      }
    }
  }
}

TEST_CASE("a part's granularity divides the differences between its plans") {
  int granular = 0;
  for_awkward(every_problem(), 200, [&](const Instance& instance) {
    for (const internal::Part& part : internal::split_into_parts(instance)) {
      const double step = internal::granularity(part);
      if (step == 0) continue;
      ++granular;
      const Enumeration all(part);
      for (const EdgeSet& first : all.first_stages()) {
        const double behind = all.optimum() - all.value_of(first);
        REQUIRE(std::abs(behind - step * std::round(behind / step)) <=
                1e-3 * step + tolerance(part, all.optimum()));
      }
    }
  });
  CHECK(granular > 50);
}

TEST_CASE("on millions of weights a refusal is heard before the heuristic is over") {
  // Two million weights are read in the second of the heuristic's three passes.
  const Instance instance = drawn(Family::assignment, 60, 320, 1, Problem::matching);
  SolveOptions options;
  int reports = 0;
  options.on_progress = [&](const Progress&) {
    ++reports;
    return false;
  };
  options.trace_steps = 10;
  internal::SearchLimits limits;
  limits.report_interval = 0;
  const Result result = solve_exact(instance, options, limits);
  CHECK(reports == 1);
  require_sound(instance, result);
  // The first pass commits, and the second would have found that waiting is better.
  CHECK(result.value < evaluate(instance, {}).value);
  require_no_worse(instance, result.bound.value_or(NAN), evaluate(instance, {}).value);
}
