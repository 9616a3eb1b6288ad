#include <algorithm>
#include <cmath>
#include <ostream>

#include "analysis/alpha_sweep.hpp"
#include "analysis/probability_sweep.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"
#include "twostage/analyze.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::testing;
using internal::ProbabilitySweep;

namespace {

constexpr double unlimited = HUGE_VAL;

/// Edge 0 is safe now. It blocks edges 1 and 2, each of which pays well in one scenario.
Instance safe_or_windfall() {
  return instance_of({{0, 1, 6, {0, 0}}, {0, 2, 0, {10, 0}}, {0, 3, 0, {0, 4}}});
}

Instance generated(Family family, int size, int seed, Sense sense = Sense::max) {
  GenerateOptions options;
  options.family = family;
  options.size = size;
  options.seed = seed;
  options.sense = sense;
  options.weights = Weights::real;
  return generate(options).instance;
}

Instance with_probability(const Instance& instance, int scenario, double probability) {
  InstanceData data = instance.data();
  const double rest = 1 - instance.probability(scenario);
  for (double& share : data.probabilities) {
    share = (1 - probability) * (rest > 0 ? share / rest : 1.0 / (instance.scenario_count() - 1));
  }
  data.probabilities[scenario] = probability;
  return Instance(data);
}

void require_cover(const ProbabilitySweep& sweep) {
  double reached = 0;
  for (const auto& piece : sweep.pieces) {
    REQUIRE(piece.from == reached);
    REQUIRE(piece.to > piece.from);
    reached = piece.to;
  }
  REQUIRE(reached == 1);
}

}  // namespace

TEST_SUITE_BEGIN("analysis");

TEST_CASE("a case worked by hand") {
  const Analysis analysis = analyze(safe_or_windfall());
  CHECK(analysis.optimum == 7);
  CHECK(analysis.wait_and_see == 8);
  CHECK(analysis.mean_value_plan == 6);
  CHECK(analysis.evpi == 1);
  CHECK(analysis.vss == 1);
  CHECK(analysis.first.empty());
  CHECK(analysis.mean_value_first == EdgeSet{0});
  CHECK(analysis.outcomes.optimum == std::vector<double>{10, 4});
  CHECK(analysis.outcomes.wait_and_see == std::vector<double>{10, 6});
  CHECK(analysis.outcomes.mean_value_plan == std::vector<double>{6, 6});

  // Waiting is worth 4 + 6p, which passes the safe 6 at p = 1/3.
  const ProbabilitySweep sweep = internal::sweep_probability(safe_or_windfall(), 0, unlimited);
  REQUIRE(sweep.pieces.size() == 2);
  CHECK(sweep.pieces[0].first == EdgeSet{0});
  CHECK(sweep.pieces[0].to == about(1.0 / 3));
  CHECK(sweep.pieces[1].first.empty());
  CHECK(sweep.wait_and_see.at(0.5) == 8);
}

TEST_CASE("the analysis agrees with enumeration in both senses") {
  for_awkward(every_problem(), 200, [](const Instance& instance) {
    const Enumeration enumeration(instance);
    const Analysis analysis = analyze(instance);
    const double sign = instance.sense() == Sense::max ? 1 : -1;
    REQUIRE(analysis.status == Status::optimal);
    require_equal(instance, analysis.optimum, enumeration.optimum());
    require_equal(instance, analysis.wait_and_see, enumeration.wait_and_see());
    require_equal(instance, analysis.mean_value_plan,
                  enumeration.value_of(analysis.mean_value_first));
    require_equal(instance, analysis.optimum + sign * analysis.evpi, analysis.wait_and_see);
    require_equal(instance, analysis.mean_value_plan + sign * analysis.vss, analysis.optimum);
    REQUIRE(std::min(analysis.evpi, analysis.vss) >= 0);
    REQUIRE(analysis.evpi_interval.low == analysis.evpi_interval.high);
    const Step refined = steps_of(run_recorded(instance, Algorithm::refined), "candidate")[0];
    REQUIRE(analysis.mean_value_plan == number_in(refined, "value"));
  });
}

TEST_CASE("without time for a proof, the intervals hold the true values") {
  int unproven = 0;
  for (int seed = 0; seed < 6; ++seed) {
    const Instance instance = seed % 2 == 0 ? generated(Family::assignment, 8, seed)
                                            : generated(Family::grid, 4, seed, Sense::min);
    SolveOptions hurried;
    hurried.time_limit = 0;
    const Analysis rough = analyze(instance, hurried);
    const Analysis truth = analyze(instance);
    const auto holds = [](const Interval& interval, double value) {
      return interval.low >= 0 && interval.low - 1e-7 <= value && value <= interval.high + 1e-7;
    };
    CHECK(holds(rough.optimum_interval, truth.optimum));
    CHECK(holds(rough.evpi_interval, truth.evpi));
    CHECK(holds(rough.vss_interval, truth.vss));
    unproven += static_cast<int>(rough.status == Status::feasible);
  }
  CHECK(unproven >= 4);
}

TEST_CASE("each step in α has the value of the heuristic run there") {
  std::size_t most = 0;
  const auto check_sweep = [&](const Instance& instance) {
    const internal::AlphaSweep sweep = internal::sweep_alpha(instance, unlimited);
    REQUIRE(sweep.complete);
    double reached = 0;
    for (const auto& piece : sweep.pieces) {
      REQUIRE(piece.from == reached);
      reached = piece.to;
      // Close to each end, so that a misplaced or missing breakpoint shows.
      for (const double share : {0.01, 0.99}) {
        SolveOptions options;
        options.algorithm = Algorithm::heuristic;
        options.alpha = piece.from + share * (piece.to - piece.from);
        options.trace_steps = 1000;
        const Result result = solve(instance, options);
        const Step cautious = steps_of(result, "candidate")[2];
        REQUIRE(result.value == piece.value);
        REQUIRE(number_in(cautious, "value") == piece.cautious);
        REQUIRE(static_cast<int>(indices_in(cautious, "first").size()) == piece.kept);
      }
    }
    REQUIRE(reached == 1);
    most = std::max(most, sweep.pieces.size());
  };
  for_awkward(every_problem(), 200, check_sweep);
  check_sweep(generated(Family::assignment, 12, 1));
  check_sweep(generated(Family::grid, 4, 1, Sense::min));
  CHECK(most >= 5);
}

TEST_CASE("the optimum against a probability is exact at every breakpoint and between them") {
  std::size_t most = 0;
  for_awkward(every_problem(), 120, [&](const Instance& instance) {
    if (instance.scenario_count() == 1) return;
    const int scenario = instance.edge_count() % instance.scenario_count();
    const ProbabilitySweep sweep = internal::sweep_probability(instance, scenario, unlimited);
    REQUIRE(sweep.proven);
    require_cover(sweep);
    // The optimum is convex, so a line that meets it at both ends of a piece is it throughout.
    // Beside a weight of 1e15 the last bit of a breakpoint matters, so the ends move in a little.
    for (const auto& piece : sweep.pieces) {
      if (piece.to - piece.from < 1e-11) continue;
      for (const double probability : {piece.from + 1e-12, piece.to - 1e-12}) {
        const Enumeration there(with_probability(instance, scenario, probability));
        require_equal(instance, piece.value.at(probability), there.optimum());
        require_equal(instance, there.value_of(piece.first), there.optimum());
        require_equal(instance, sweep.wait_and_see.at(probability), there.wait_and_see());
      }
    }
    most = std::max(most, sweep.pieces.size());
  });
  CHECK(most >= 4);
}

TEST_CASE("sweeps that run out of time say so, and their bounds hold") {
  const Instance instance = generated(Family::assignment, 8, 1);
  const ProbabilitySweep rough = internal::sweep_probability(instance, 1, 0);
  CHECK_FALSE(rough.proven);
  require_cover(rough);
  CHECK(rough.bounds.front().probability == 0);
  CHECK(rough.bounds.back().probability == 1);
  for (std::size_t i = 1; i < rough.bounds.size(); ++i) {
    const auto& [from, start] = rough.bounds[i - 1];
    const auto& [to, end] = rough.bounds[i];
    for (const double share : {0.0, 0.5, 1.0}) {
      const Instance there = with_probability(instance, 1, from + share * (to - from));
      require_no_worse(there, start + share * (end - start), run(there, Algorithm::exact).value);
    }
  }
  const internal::AlphaSweep ends = internal::sweep_alpha(generated(Family::assignment, 30, 1), 0);
  CHECK_FALSE(ends.complete);
  REQUIRE(ends.pieces.size() == 2);
  CHECK(ends.pieces[0].from == 0);
  CHECK(ends.pieces[1].to == 1);
}

TEST_CASE("a sweep needs a scenario whose probability can change") {
  check_refusal([] { internal::sweep_probability(paper_tree(), 2, 1); }, "invalid-option", "not 2");
  check_refusal(
      [] {
        internal::sweep_probability(instance_of({{0, 1, 1, {1}}}), 0, 1);
      },
      "not-applicable", "only scenario");
}

TEST_SUITE_END();
