// Full matchings, and edges that cannot be chosen.
#include <algorithm>
#include <cmath>
#include <optional>
#include <ostream>
#include <set>

#include "model/first_stage.hpp"
#include "model/obstacles.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"
#include "teaching/hint.hpp"
#include "twostage/analyze.hpp"
#include "twostage/error.hpp"

using namespace twostage;
using namespace twostage::testing;
using internal::Obstacle;

namespace {

constexpr double no = unavailable(Sense::min);

InstanceData costs(const std::vector<Row>& rows, Problem problem = Problem::full_matching) {
  InstanceData data = data_of(rows, problem);
  data.sense = Sense::min;
  return data;
}

std::vector<int> required_in(const Instance& instance) {
  std::vector<int> vertices;
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    if (instance.required(vertex)) vertices.push_back(vertex);
  }
  return vertices;
}

std::optional<Result> try_run(const Instance& instance, Algorithm algorithm) {
  try {
    return run(instance, algorithm);
  } catch (const Error& error) {
    const bool alone = Enumeration(instance).each_scenario_feasible();
    REQUIRE(error.code() == (alone ? "no-plan" : "infeasible"));
    return std::nullopt;
  }
}

/// Checks the obstacle from its definition.
void require_proof(const Instance& instance, const Obstacle& obstacle) {
  const std::set<int> inside(obstacle.vertices.begin(), obstacle.vertices.end());
  std::set<int> neighbours;
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    const auto [u, v] = instance.edge(edge);
    if (std::isinf(instance.first(edge)) && std::isinf(instance.second(edge, obstacle.scenario))) {
      continue;
    }
    if (inside.count(u) != inside.count(v)) neighbours.insert(inside.count(u) > 0 ? v : u);
    if (obstacle.kind == Obstacle::Kind::too_few_partners && u != v) {
      REQUIRE(inside.count(u) + inside.count(v) < 2);
    }
  }
  REQUIRE(std::vector<int>(neighbours.begin(), neighbours.end()) == obstacle.partners);
  REQUIRE(inside.size() > neighbours.size());
  if (obstacle.kind == Obstacle::Kind::cut_off) return;
  for (const int vertex : inside) REQUIRE(instance.required(vertex));
  REQUIRE((inside.size() + neighbours.size()) % 2 == 1);
}

}  // namespace

TEST_CASE("the smaller side is required, unless the sides mix or the vertices say") {
  const Row a{0, 1, 1, {1}};
  CHECK(required_in(Instance(costs({a}))) == std::vector<int>{0});
  CHECK(required_in(Instance(costs({a, {2, 1, 1, {1}}}))) == std::vector<int>{1});
  CHECK(required_in(Instance(costs({a, {1, 2, 1, {1}}}))) == std::vector<int>{0, 1, 2});
  InstanceData data = costs({a});
  data.required = {false, true};
  CHECK(required_in(Instance(data)) == std::vector<int>{1});
  data.problem = Problem::spanning_tree;
  CHECK(required_in(Instance(data)).empty());
}

TEST_CASE("only the infinity that nobody would choose means unavailable") {
  check_refusal([] { Instance{costs({{0, 1, -no, {1}}})}; }, "invalid-instance", "-Infinity");
  check_refusal([] { instance_of({{0, 1, 1, {no}}}); }, "invalid-instance", "Infinity");
  check_refusal(
      [] {
        Instance{costs({{0, 1, 1, {1}}}, Problem::matching)};
      },
      "invalid-instance", "full-matching");
}

TEST_CASE("the feasibility check sees an uncovered vertex and an unavailable edge") {
  const Instance instance(costs({{0, 1, no, {1, no}}}));
  CHECK(find_violation(instance, {{}, {{}, {}}}) ==
        "In scenario 0, the required vertex 0 is not matched.");
  CHECK(find_violation(instance, {{}, {{0}, {0}}}) == "In scenario 1, edge 0 is unavailable.");
  CHECK(find_violation(instance, {{0}, {{}, {}}}).has_value());
}

TEST_CASE("evaluate agrees with enumeration on every first stage, or names a scenario") {
  for_awkward(constrained_problems(), 60, [](const Instance& instance) {
    const Enumeration truth(instance);
    const std::vector<EdgeSet> stages = truth.first_stages();
    for (const EdgeSet& first : stages) {
      const Result result = evaluate(instance, first);
      require_sound(instance, result);
      require_equal(instance, result.value, truth.value_of(first));
    }
    for (int edge = 0; edge < instance.edge_count(); ++edge) {
      if (!std::isnan(truth.value_of({edge}))) continue;
      const bool conflict = internal::find_conflict(instance, {edge}).has_value();
      check_refusal([&] { evaluate(instance, {edge}); }, "infeasible",
                    conflict ? "edge" : "In scenario");
    }
  });
}

TEST_CASE("an obstacle is found just when a scenario has no solution, and proves it") {
  int found = 0;
  for_awkward(constrained_problems(), 200, [&](const Instance& instance) {
    const auto obstacle = internal::find_obstacle(instance);
    REQUIRE(obstacle.has_value() != Enumeration(instance).each_scenario_feasible());
    if (obstacle) require_proof(instance, *obstacle);
    found += static_cast<int>(obstacle.has_value());
  });
  CHECK(found > 100);
}

TEST_CASE("an approximation gives a sound plan and true claims, or says that it has none") {
  for_awkward(constrained_problems(), 150, [](const Instance& instance) {
    const Enumeration truth(instance);
    for (const Algorithm algorithm :
         {Algorithm::myopic, Algorithm::apx, Algorithm::refined, Algorithm::heuristic}) {
      const std::optional<Result> result = try_run(instance, algorithm);
      if (!result) continue;
      require_sound(instance, *result);
      require_no_worse(instance, truth.optimum(), result->value);
      if (result->bound) require_no_worse(instance, *result->bound, truth.optimum());
      if (instance.problem() == Problem::full_matching) REQUIRE(!result->guarantee);
    }
  });
}

TEST_CASE("exact agrees with enumeration, on instances without a plan too") {
  for_awkward(constrained_problems(), 600,
              [](const Instance& instance) { require_exact(instance); });
}

TEST_CASE("an instance without a plan is explained in its own names") {
  InstanceData data = costs({{0, 3, no, {1, 1}},
                             {1, 3, no, {1, 1}},
                             {1, 4, no, {1, 1}},
                             {2, 4, no, {1, 1}},
                             {2, 5, no, {1, no}}});
  data.vertex_names = {"A", "B", "C", "x", "y", "z"};
  data.scenario_names = {"Sun", "Rain"};
  check_refusal([&] { solve(Instance(data)); }, "infeasible",
                R"(In scenario "Rain", "A", "B" and "C" must be matched but have only 2 )"
                R"(partners between them: "x" and "y".)");
  check_refusal(
      [] {
        solve(Instance(costs({{0, 1, 1, {1, 1}}, {1, 2, no, {1, no}}}, Problem::spanning_tree)));
      },
      "infeasible", "In scenario 1, 2 is cut off");
  check_refusal(
      [] {
        solve(Instance(costs({{0, 1, 1, {1}}, {1, 2, 1, {1}}, {2, 0, 1, {1}}})));
      },
      "infeasible", "odd in number");
}

TEST_CASE("where the mean-value plan does not exist there is no VSS") {
  const Instance instance(costs({{0, 1, no, {1, no}}, {0, 2, no, {no, 3}}}));
  const Analysis analysis = analyze(instance);
  CHECK(analysis.optimum == 2);
  CHECK(analysis.evpi == 0);
  CHECK(!analysis.has_mean_value_plan);
  CHECK(std::isnan(analysis.vss));
  const std::vector<Step> missing =
      steps_of(run_recorded(instance, Algorithm::apx), "no-candidate");
  REQUIRE(missing.size() == 1);
  CHECK(number_in(missing[0], "plan") == 1);
}

TEST_CASE("a hint leads on from a first stage that cannot be completed yet") {
  const Instance instance(costs({{0, 1, 2, {1, no}}}));
  const auto hint = internal::hint_towards(instance, {}, {0});
  REQUIRE(hint);
  CHECK(hint.value_or(internal::Hint{}).take);
  CHECK(!hint.value_or(internal::Hint{}).later);
}
