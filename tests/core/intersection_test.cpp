// Spanning trees with two scenarios, which matroid intersection solves without branching.

#include <algorithm>
#include <array>
#include <cmath>
#include <ostream>

#include "exact/exact.hpp"
#include "model/random.hpp"
#include "problems/settings.hpp"
#include "problems/spanning_tree/lagrangian/intersection.hpp"
#include "problems/spanning_tree/lagrangian/plans.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"

using namespace twostage;
using namespace twostage::testing;
using namespace twostage::internal;

namespace {

enum class Costs : std::uint8_t { tied, whole, real, closed, penalties };
constexpr std::array every_cost{Costs::tied, Costs::whole, Costs::real, Costs::closed,
                                Costs::penalties};

/// Later an edge is either cheaper than now or far dearer, which leaves many edges open.
Instance two_scenario_grid(int rows, int columns, Costs costs, std::uint64_t seed) {
  Random random(seed);
  const auto noise = [&] {
    if (costs == Costs::tied) return 0.0;
    return costs == Costs::whole ? random.below(3) : random.uniform(0, 2);
  };
  const double penalty = std::pow(10.0, 3 + 9 * random.below(8));
  const auto later = [&] {
    if (random.below(3) == 0) return noise();
    if (costs == Costs::closed && random.below(2) == 0) return unavailable(Sense::min);
    return costs == Costs::penalties && random.below(2) == 0 ? penalty : 10 + noise();
  };
  std::vector<Row> edges;
  for (int at = 0; at < rows * columns; ++at) {
    for (const int other : {at % columns > 0 ? at - 1 : -1, at - columns}) {
      if (other >= 0) edges.push_back({other, at, 2 + noise(), {later(), later()}});
    }
  }
  const double share = seed % 2 == 0 ? 0.5 : random.uniform(0.2, 0.8);
  InstanceData data = data_of(edges, Problem::spanning_tree, {share, 1 - share});
  data.sense = Sense::min;
  return Instance(std::move(data));
}

/// From a random split of a kernel that no rule has shrunk. Returns the paths that it took.
std::int64_t check_intersection(const Part& part, Random& random) {
  const lagrangian::Objective objective(part);
  const lagrangian::Settings settings;
  Monitor monitor;
  lagrangian::Kernel kernel = make_kernel(part, objective, settings, monitor);
  Subproblem node{std::vector(part.edge_count(), Choice::open), nullptr, lagrangian::unbounded};
  if (kernel.open.empty() || !lagrangian::Intersection::suits(kernel)) return 0;
  if (!contract(kernel, node.choices)) return 0;
  lagrangian::TreePrices prices{objective.probabilities(), {}};
  for (const double gain : kernel.gains) prices.split.push_back(gain * (random.below(5) - 1) / 2);

  // Its unit follows the incumbent, so a far better plan calls for another run.
  Incumbent incumbent;
  lagrangian::TreePlans(kernel, incumbent).round(std::vector<double>(kernel.size()));
  const double optimum = Enumeration(part).optimum();
  Budget budget;
  for (double before = impossible; incumbent.value() > before;) {
    before = incumbent.value();
    REQUIRE(lagrangian::Intersection(kernel, prices, incumbent).advance(node, incumbent, budget));
    require_no_worse(part, node.bound, optimum);
  }
  require_equal(part, incumbent.value(), optimum);
  // The unit has 80 bits below the largest gain, which no plan need be able to use.
  const std::vector<double>& later = part.data().second;
  const double largest = std::max(*std::max_element(later.begin(), later.end()), 0.0);
  require_no_worse(part, optimum + std::ldexp(largest, -75), node.bound);
  const auto paths = monitor.counts().find("augmenting paths");
  return paths == monitor.counts().end() ? 0 : paths->second;
}

}  // namespace

TEST_SUITE_BEGIN("two scenarios");

TEST_CASE("matroid intersection reaches the optimum from any split, and proves it") {
  AwkwardOptions awkward;
  awkward.problem = Problem::spanning_tree;
  awkward.max_scenarios = 2;
  awkward.most_unavailable = 0.2;
  std::int64_t paths = 0;
  for (int seed = 1; seed <= 3000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = seed % 3 == 0 ? awkward_instance(seed, awkward)
                                            : two_scenario_grid(2, 4, every_cost[seed % 5], seed);
    if (!Enumeration(instance).feasible()) continue;
    for (const Part& part : split_into_parts(instance)) paths += check_intersection(part, random);
  }
  CHECK(paths > 5000);
}

TEST_CASE("two scenarios take one node, and give the optimum that branching does") {
  MethodSettings branching;
  branching.lagrangian.intersection = false;
  Steering without;
  without.methods = &branching;
  int intersected = 0;
  for (int seed = 1; seed <= 100; ++seed) {
    CAPTURE(seed);
    const Instance instance = two_scenario_grid(7, 7 + seed % 4, every_cost[seed % 5], seed);
    Statistics statistics;
    Steering watched;
    watched.statistics = &statistics;
    const Result result = solve_exact(instance, {}, {}, watched);
    require_sound(instance, result);
    REQUIRE(result.status == Status::optimal);
    REQUIRE(result.nodes <= 1);
    intersected += static_cast<int>(statistics["lagrangian"].work["augmenting paths"] > 0);
    const Result other = solve_exact(instance, {}, {0.01}, without);
    require_no_worse(instance, result.value, other.value);
    require_no_worse(instance, other.bound.value_or(NAN), result.value);
  }
  CHECK(intersected > 20);
}

TEST_CASE("a large grid takes little work, and a stop on the way leaves a true bound") {
  for (const Costs costs : every_cost) {
    const Instance instance = two_scenario_grid(30, 30, costs, 2);
    const Result proven = solve_exact(instance, {}, {0.1});
    REQUIRE(proven.status == Status::optimal);
    REQUIRE(proven.nodes == 1);
    for (double work = 2e-3; work < 0.02; work *= 2) {
      const Result stopped = solve_exact(instance, {}, {work});
      require_sound(instance, stopped);
      require_no_worse(instance, proven.value, stopped.value);
      require_no_worse(instance, stopped.bound.value_or(NAN), proven.value);
    }
  }
}

TEST_SUITE_END();
