#include "model/risk.hpp"

#include <cmath>
#include <numeric>
#include <ostream>

#include "analysis/frontier.hpp"
#include "model/random.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"

using namespace twostage;
using namespace twostage::testing;

namespace {

/// Goes round tails and weights, the awkward ones included.
Risk next_risk() {
  static int turn = 0;
  const std::vector<double> tails{0, 0.01, 0.2, 1.0 / 3, 0.5, 0.75, 0.999};
  const std::vector<double> weights{1, 0.5, 1, 0.05, 0.9};
  ++turn;
  return {tails[turn % tails.size()], weights[turn % weights.size()]};
}

Result solve_under(const Instance& instance, const Risk& risk,
                   Algorithm algorithm = Algorithm::exact) {
  SolveOptions options;
  options.algorithm = algorithm;
  options.risk = risk;
  return solve(instance, options);
}

double tail_of(const std::vector<double>& outcomes, const std::vector<double>& probabilities,
               Sense sense, double tail) {
  InstanceData data = data_of({{0, 1, 0, outcomes}}, Problem::spanning_tree, probabilities);
  data.sense = sense;
  return evaluate(Instance(data), {}, {tail, 1}).objective;
}

}  // namespace

TEST_CASE("the mean of the tail is what mpi-sppy and SDDP.jl have in their tests") {
  CHECK(tail_of({10, 20, 30, 40}, {}, Sense::max, 0.4) == about(13.75));
  CHECK(tail_of({10, 20, 30, 40}, {}, Sense::min, 0.4) == about(36.25));
  CHECK(tail_of({1, 2, 3, 4}, {0.1, 0.2, 0.3, 0.4}, Sense::max, 0.2) == about(1.5));
  CHECK(tail_of({1, 2, 3}, {0, 0.5, 0.5}, Sense::max, 0) == 2);
}

TEST_CASE("a tail or a weight out of range is refused") {
  check_refusal(
      [] {
        solve_under(paper_chain(), {1.5, 1});
      },
      "invalid-option", "tail must be between 0 and 1");
  check_refusal(
      [] {
        evaluate(paper_chain(), {}, {0.5, std::nan("")});
      },
      "invalid-option", "weight must be between 0 and 1");
  check_refusal(
      [] {
        solve_under(paper_chain(), {0.5, 1}, Algorithm::chain_dp);
      },
      "not-applicable", "exact");
}

TEST_CASE("the projection is the nearest point of Q") {
  internal::Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const internal::RiskMeasure measure({0.1, 0, 0.4, 0.3, 0.2}, next_risk());
    std::vector<double> from(5);
    for (double& share : from) share = random.uniform(-1, 1);
    std::vector<double> q = from;
    measure.project(q);
    REQUIRE(std::accumulate(q.begin(), q.end(), 0.0) == about(1));
    // No point of Q lies further than q in the direction from q to where it came from.
    std::vector<double> away(5);
    for (int s = 0; s < 5; ++s) away[s] = q[s] - from[s];
    REQUIRE(measure.of(away) >= std::inner_product(q.begin(), q.end(), away.begin(), 0.0) - 1e-12);
  }
}

TEST_CASE("a projection from far away still sums to 1") {
  const internal::RiskMeasure measure({0.375, 0.375, 0.125, 0.125}, {0.75, 0.9});
  std::vector<double> q{-3e9, -3e9 + 0.1, -1e9, -7e9};
  measure.project(q);
  CHECK(std::abs(std::accumulate(q.begin(), q.end(), 0.0) - 1) < 1e-15);
}

TEST_CASE("weights that differ in their eighth digit are told apart under a risk") {
  const auto near = [](int last) { return 1 + 1e-7 * last; };
  const auto row = [&](int u, int v, int now, int a, int b, int c) {
    return Row{u, v, near(now), {near(a), near(b), near(c)}};
  };
  require_exact(instance_of({row(3, 2, 2, 1, 0, 3), row(0, 6, 1, 2, 1, 2), row(2, 0, 1, 0, 3, 2),
                             row(0, 5, 0, 3, 3, 1), row(3, 5, 3, 0, 3, 2), row(7, 6, 2, 1, 3, 0),
                             row(7, 6, 0, 2, 1, 1)}),
                {0, 0.9});
}

TEST_CASE("an approximation reports its plan's objective and claims nothing") {
  for_awkward(every_problem(), 60, [](const Instance& instance) {
    const Risk risk = next_risk();
    const Result result = solve_under(instance, risk, Algorithm::heuristic);
    REQUIRE(result.value == run(instance, Algorithm::heuristic).value);
    require_equal(instance, result.objective,
                  Enumeration(instance, risk).value_of(result.plan.first));
    if (internal::RiskMeasure(instance.data().probabilities, risk).neutral()) return;
    REQUIRE(!result.guarantee);
    REQUIRE(!result.bound);
  });
}

TEST_CASE("exact agrees with enumeration across tails and weights") {
  const auto agrees = [](const Instance& instance) { require_exact(instance, next_risk()); };
  for_awkward(every_problem(), 400, agrees);
  for_awkward(constrained_problems(), 300, agrees);
}

TEST_CASE("huge weights in a scenario outside the tail hide no better tree") {
  const Instance instance(data_of({{0, 1, 0.25, {6e14, 0, 5e5}},
                                   {2, 3, 0, {0.75, 0.75, 6e5}},
                                   {2, 0, 0, {0, 0.5, 0}},
                                   {4, 1, 0.125, {0, 0, 8e14}},
                                   {1, 5, 0, {0, 0.5, 2e5}},
                                   {1, 3, 7e5, {1, 0.5, 3e14}}},
                                  Problem::spanning_tree));
  // The second scenario is the worst, and gains most with edges 3 and 5 taken now.
  CHECK(solve_under(instance, {0, 1}).objective == 7e5 + 0.125 + 0.75 + 0.5 + 0.5);
}

TEST_CASE("a whole tail, or no weight, gives the plain optimum") {
  for_awkward(every_problem(), 30, [](const Instance& instance) {
    const Result plain = solve(instance);
    REQUIRE(plain.objective == plain.value);
    REQUIRE(solve_under(instance, {1, 0.7}).objective == plain.value);
    REQUIRE(solve_under(instance, {0.2, 0}).objective == plain.value);
  });
}

TEST_CASE("the frontier holds the best plan for every weight") {
  int bends = 0;
  for_awkward(every_problem(), 50, [&](const Instance& instance) {
    const double tail = next_risk().tail;
    const internal::Frontier frontier = internal::find_frontier(instance, tail, HUGE_VAL);
    REQUIRE(frontier.proven);
    double reached = 0;
    for (const auto& point : frontier.points) {
      REQUIRE(point.from == reached);
      reached = point.to;
      const double weight = (point.from + point.to) / 2;
      require_equal(instance, (1 - weight) * point.expected + weight * point.tail,
                    Enumeration(instance, {tail, weight}).optimum());
    }
    REQUIRE(reached == 1);
    bends += static_cast<int>(frontier.points.size()) - 1;
  });
  CHECK(bends > 20);
}
