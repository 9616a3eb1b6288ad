#include <algorithm>
#include <array>
#include <ostream>

#include "approximations/claims.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::testing;

namespace {

constexpr std::array approximations{Algorithm::myopic, Algorithm::apx, Algorithm::refined,
                                    Algorithm::heuristic};

Instance tight(Family family, int size, double epsilon = 0.01) {
  GenerateOptions options;
  options.family = family;
  options.size = size;
  options.epsilon = epsilon;
  return generate(options).instance;
}

/// Edges of weight 1 in ten scenarios.
InstanceData unit_graph(const std::vector<Edge>& edges, Problem problem = Problem::matching) {
  std::vector<Row> rows;
  rows.reserve(edges.size());
  for (const auto& [u, v] : edges) rows.push_back({u, v, 1, std::vector<double>(10, 1)});
  return data_of(rows, problem);
}

/// 0 for none.
double guarantee_on(const InstanceData& data, Algorithm algorithm = Algorithm::apx) {
  return run(Instance(data), algorithm).guarantee.value_or(0);
}

}  // namespace

TEST_SUITE_BEGIN("approximations");

TEST_CASE("plans are feasible, each algorithm improves on the last, and every claim made holds") {
  int guaranteed = 0;
  int short_of_optimum = 0;
  for_awkward(every_problem(), 500, [&](const Instance& instance) {
    const double optimum = Enumeration(instance).optimum();
    double previous = 0;
    for (const Algorithm algorithm : approximations) {
      const Result result = run(instance, algorithm);
      require_sound(instance, result);
      require_no_worse(instance, optimum, result.value);
      if (algorithm != Algorithm::myopic) require_no_worse(instance, result.value, previous);
      if (result.guarantee) require_no_worse(instance, result.value, *result.guarantee * optimum);
      if (result.bound) require_no_worse(instance, *result.bound, optimum);
      if (result.status == Status::optimal) require_equal(instance, result.value, optimum);
      previous = result.value;
      guaranteed += static_cast<int>(result.guarantee.has_value());
      short_of_optimum += static_cast<int>(result.value < 0.99 * optimum);
    }
  });
  CHECK(guaranteed > 3000);
  CHECK(short_of_optimum > 300);
}

TEST_CASE("myopic and apx are worth what their definitions say") {
  for_awkward(every_problem(), 150, [](const Instance& instance) {
    const bool max = instance.sense() == Sense::max;
    const auto better = [&](double a, double b) { return max ? std::max(a, b) : std::min(a, b); };
    // The deterministic optimum is that of an instance whose stages all have the same weights.
    const auto deterministic = [&](bool merged) {
      InstanceData data = instance.data();
      for (int edge = 0; merged && edge < instance.edge_count(); ++edge) {
        double mean = 0;
        for (int s = 0; s < instance.scenario_count(); ++s) {
          mean += instance.probability(s) * instance.second(edge, s);
        }
        data.first[edge] = better(data.first[edge], mean);
      }
      data.probabilities = {1};
      data.second = data.first;
      return Enumeration(Instance(data)).optimum();
    };
    const double waiting = Enumeration(instance).value_of({});
    require_equal(instance, run(instance, Algorithm::myopic).value,
                  better(deterministic(false), waiting));
    require_equal(instance, run(instance, Algorithm::apx).value,
                  better(deterministic(true), waiting));
  });
}

TEST_CASE("the tight star has the known values, and only the heuristic escapes it") {
  const Instance star = tight(Family::tight_star, 4);
  CHECK(Enumeration(star).optimum() == about(7));
  CHECK(run(star, Algorithm::myopic).value == about(4.01));
  CHECK(run(star, Algorithm::apx).value == about(4.01));
  CHECK(run(star, Algorithm::refined).value == about(4.01));
  CHECK(run(star, Algorithm::heuristic).value == about(7));
  // At the centre, Φ₁ / Φ₂ = 1.01 / 4.
  CHECK(run(star, Algorithm::heuristic, 0.25).value == about(4.01));
  CHECK(run(star, Algorithm::heuristic, 0.26).value == about(7));
}

TEST_CASE("apx meets its guarantee on both tight families as ε vanishes") {
  CHECK(Enumeration(tight(Family::tight_clique, 4)).optimum() == about(18));
  CHECK(run(tight(Family::tight_clique, 4), Algorithm::apx).value == about(10.02));
  for (const int size : {2, 4, 6, 10}) {
    for (const Family family : {Family::tight_star, Family::tight_clique}) {
      const Instance instance = tight(family, size, 1e-9);
      const double optimum = family == Family::tight_star ? 2 * size - 1 : size * (size + 0.5);
      const Result result = run(instance, Algorithm::apx);
      CHECK(run(instance, Algorithm::exact).value == about(optimum));
      CHECK(result.value / optimum == doctest::Approx(result.guarantee.value_or(0)).epsilon(1e-8));
    }
  }
}

TEST_CASE("the guarantee is the best that is proven for the instance") {
  const std::vector<Edge> triangle{{0, 1}, {1, 2}, {2, 0}};
  const InstanceData path = unit_graph({{0, 1}, {1, 2}, {2, 3}});
  CHECK(guarantee_on(path, Algorithm::myopic) == 0.5);
  CHECK(guarantee_on(path) == about(2.0 / 3));
  CHECK(guarantee_on(path, Algorithm::heuristic) == about(2.0 / 3));
  CHECK(guarantee_on(unit_graph({{0, 1}, {1, 2}, {1, 1}})) == about(2.0 / 3));
  CHECK(guarantee_on(unit_graph({{0, 1}, {1, 0}, {1, 2}})) == about(3.0 / 5));
  CHECK(guarantee_on(unit_graph(triangle)) == about(3.0 / 5));
  // Vizing's theorem needs a simple graph, and Theorem 7 is about matching.
  CHECK(guarantee_on(unit_graph({{0, 1}, {1, 2}, {2, 0}, {1, 0}})) == about(10.0 / 19));
  InstanceData tree = unit_graph(triangle, Problem::spanning_tree);
  CHECK(guarantee_on(tree) == about(10.0 / 19));

  tree.probabilities = {0.5, 0.5, 0, 0, 0, 0, 0, 0, 0, 0};
  tree.second[9] = -1;
  CHECK(guarantee_on(tree) == about(2.0 / 3));
  for (const Algorithm algorithm : approximations) {
    InstanceData costs = tree;
    costs.sense = Sense::min;
    CHECK(guarantee_on(costs, algorithm) == 0);
    InstanceData negative = tree;
    negative.second[0] = -1;
    CHECK(guarantee_on(negative, algorithm) == 0);
  }
}

TEST_CASE("an edge that ties with its mean waits, even under thirds") {
  for (int weight = 1; weight <= 50; ++weight) {
    const Instance instance =
        instance_of({{0, 1, 1.0 * weight, {weight - 1.0, 1.0 * weight, weight + 1.0}}});
    CHECK(internal::first_stage_candidates(instance).empty());
    CHECK(run(instance, Algorithm::refined).plan.first.empty());
  }
}

TEST_CASE("Claims 1 to 3 keep the optimum") {
  for_awkward(every_problem(), 200, [](const Instance& instance) {
    const Enumeration enumeration(instance);
    const bool single = internal::only_scenario(instance).has_value();
    REQUIRE(single == (internal::possible_scenario_count(instance) == 1));
    if (single) require_equal(instance, run(instance, Algorithm::apx).value, enumeration.optimum());

    const EdgeSet candidates = internal::first_stage_candidates(instance);
    const Enumeration levelled(internal::with_equal_probabilities(instance));
    const double sign = instance.sense() == Sense::max ? 1 : -1;
    double best = enumeration.value_of({});
    for (const EdgeSet& first : enumeration.first_stages()) {
      if (!std::includes(candidates.begin(), candidates.end(), first.begin(), first.end()))
        continue;
      best = sign * std::max(sign * best, sign * enumeration.value_of(first));
    }
    require_equal(instance, best, enumeration.optimum());
    require_equal(instance, levelled.optimum(), enumeration.optimum());
  });
  // As the paper notes of its tree, only [v1, v3] and [v3, v7] are worth taking now.
  CHECK(internal::first_stage_candidates(paper_tree()) == EdgeSet{1, 5});
}

TEST_CASE("the heuristic's trace on the tight star shows why an edge is dropped") {
  const Result result = run_recorded(tight(Family::tight_star, 2), Algorithm::heuristic);
  std::string kinds;
  for (const Step& step : result.trace.steps()) kinds += step.kind + " ";
  CHECK(kinds ==
        "merge-weights merged-solution split complete complete candidate complete complete "
        "candidate potentials threshold threshold complete complete candidate choose ");
  const int centre = 2;
  const Step potentials = steps_of(result, "potentials")[0];
  CHECK(numbers_in(potentials, "now")[centre] == about(1.01));
  CHECK(numbers_in(potentials, "later") == std::vector<double>{0, 0, 2, 1, 1});
  CHECK(indices_in(steps_of(result, "threshold")[0], "failing").empty());
  CHECK(indices_in(steps_of(result, "threshold")[1], "failing") == std::vector{centre});
  CHECK(number_in(steps_of(result, "choose")[0], "plan") == 3);
}

TEST_CASE("a trace changes no plan, and its candidates are worth what enumeration says") {
  for_awkward(every_problem(), 60, [](const Instance& instance) {
    const Enumeration enumeration(instance);
    for (const Algorithm algorithm : approximations) {
      const Result plain = run(instance, algorithm);
      const Result traced = run_recorded(instance, algorithm);
      REQUIRE(plain.trace.steps().empty());
      REQUIRE(traced.plan.first == plain.plan.first);
      REQUIRE(traced.plan.second == plain.plan.second);
      REQUIRE(number_in(traced.trace.steps().back(), "value") == plain.value);
      if (algorithm == Algorithm::myopic || algorithm == Algorithm::apx) continue;
      for (const Step& step : steps_of(traced, "candidate")) {
        require_equal(instance, number_in(step, "value"),
                      enumeration.value_of(indices_in(step, "first")));
      }
    }
  });
}

TEST_CASE("a trace stops at its capacity, and builds nothing when it is off") {
  const Result capped = run_recorded(paper_chain(), Algorithm::heuristic, 3);
  CHECK(capped.trace.steps().size() == 3);
  CHECK(capped.trace.truncated());
  CHECK(capped.value == 17);
  CHECK_FALSE(run_recorded(paper_chain(), Algorithm::heuristic).trace.truncated());

  Trace off;
  int built = 0;
  off.record([&] { return Step{std::to_string(++built), {}}; });
  CHECK(built == 0);
  CHECK_FALSE(off.truncated());
}

TEST_SUITE_END();
