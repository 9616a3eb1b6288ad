#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

#include "model/random.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "twostage/analyze.hpp"
#include "twostage/error.hpp"
#include "twostage/sample.hpp"

namespace twostage::testing {
namespace {

using internal::Random;

/// An awkward matching in which some vertices have from 0 to many places, and some a penalty.
Instance with_places(int seed) {
  AwkwardOptions options;
  options.problem = seed % 2 == 0 ? Problem::matching : Problem::full_matching;
  options.shape = seed % 3 == 0 ? Shape::any : Shape::bipartite;
  options.max_edges = 9;
  options.most_unavailable = seed % 5 < 2 ? 0.3 : 0;
  InstanceData data = awkward_instance(seed, options).data();
  Random random(seed);
  data.capacity.assign(data.vertex_count, 1);
  data.penalty.resize(data.vertex_count);
  for (int vertex = 0; vertex < data.vertex_count; ++vertex) {
    const bool beside_several = std::any_of(data.edges.begin(), data.edges.end(), [&](Edge edge) {
      return (edge.u == vertex || edge.v == vertex) && data.capacity[edge.u + edge.v - vertex] > 1;
    });
    constexpr std::array<int, 8> capacities{0, 1, 1, 2, 2, 3, 3, 1000};
    const int capacity = capacities[random.below(8)];
    if (capacity <= 1 || !beside_several) data.capacity[vertex] = capacity;
    if (seed % 7 < 2 || random.below(2) == 0) continue;
    data.penalty[vertex].resize(random.below(2) == 0 ? 1 : data.probabilities.size());
    for (double& price : data.penalty[vertex]) {
      price = random.below(12) == 0 ? HUGE_VAL : random.below(4) * (1 + random.below(5));
    }
  }
  if (random.below(2) == 0) data.required.clear();
  return Instance(std::move(data));
}

Risk risk_of(int seed) {
  const std::array<Risk, 4> risks{Risk{}, Risk{0.3, 1}, Risk{}, Risk{0, 0.5}};
  return risks[seed / 2 % 4];
}

bool holds(const EdgeSet& edges, int edge) {
  return std::find(edges.begin(), edges.end(), edge) != edges.end();
}

bool obeys(const EdgeSet& first, const SolveOptions& pins) {
  const auto chosen = [&](int edge) { return holds(first, edge); };
  return std::all_of(pins.take.begin(), pins.take.end(), chosen) &&
         std::none_of(pins.avoid.begin(), pins.avoid.end(), chosen);
}

/// NaN if no plan obeys the pins.
double best_obeying(const Instance& instance, const SolveOptions& pins) {
  const Enumeration all(instance, pins.risk);
  const double sign = instance.sense() == Sense::max ? 1 : -1;
  double best = std::nan("");
  for (const EdgeSet& first : all.first_stages()) {
    if (obeys(first, pins) && !(sign * all.value_of(first) <= sign * best))
      best = all.value_of(first);
  }
  return best;
}

SolveOptions draw_pins(const Instance& instance, int seed) {
  Random random(seed + 1);
  SolveOptions pins;
  pins.risk = risk_of(seed);
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    const int draw = random.below(7);
    if (draw < 2) (draw == 0 ? pins.take : pins.avoid).push_back(edge);
  }
  return pins;
}

/// Nothing if the algorithm finds no plan.
std::optional<Result> try_algorithm(const Instance& instance, const SolveOptions& options) {
  try {
    return solve(instance, options);
  } catch (const Error& error) {
    REQUIRE((error.code() == "no-plan" || error.code() == "infeasible"));
    return std::nullopt;
  }
}

void require_honest_approximations(const Instance& instance, SolveOptions options, double optimum) {
  for (const Algorithm algorithm :
       {Algorithm::myopic, Algorithm::apx, Algorithm::refined, Algorithm::heuristic}) {
    options.algorithm = algorithm;
    const std::optional<Result> result = try_algorithm(instance, options);
    if (!result) continue;
    require_sound(instance, *result);
    REQUIRE(obeys(result->plan.first, options));
    require_no_worse(instance, optimum, result->objective);
    if (result->bound) require_no_worse(instance, *result->bound, optimum);
    if (result->guarantee) require_no_worse(instance, result->value, *result->guarantee * optimum);
  }
}

/// Ann has two places. Three jobs cost 10 each if nobody does them, and the last may not turn up.
InstanceData depot() {
  InstanceData data;
  data.problem = Problem::full_matching;
  data.sense = Sense::min;
  data.vertex_count = 4;
  data.vertex_names = {"Ann", "Pump", "Gate", "Lift"};
  data.edges = {{0, 1}, {0, 2}, {0, 3}};
  data.probabilities = {0.5, 0.5};
  data.first = {1, 4, 2};
  data.second = {3, 3, 5, 5, 3, HUGE_VAL};
  data.capacity = {2, 1, 1, 1};
  data.penalty = {{}, {10}, {10}, {10, 0}};
  return data;
}

}  // namespace

TEST_CASE(
    "with capacities and penalties, every call agrees with an enumeration that copies no vertex") {
  int feasible = 0;
  for (int seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    const Instance instance = with_places(seed);
    require_exact(instance, risk_of(seed));
    const Enumeration all(instance);
    if (!all.feasible()) continue;
    ++feasible;
    require_honest_approximations(instance, {}, all.optimum());
    const std::vector<EdgeSet> stages = all.first_stages();
    const EdgeSet& first = stages[seed % stages.size()];
    require_equal(instance, evaluate(instance, first).value, all.value_of(first));
    const Analysis analysis = analyze(instance);
    require_equal(instance, analysis.wait_and_see, all.wait_and_see());
    if (!analysis.has_mean_value_plan) continue;
    require_equal(instance, analysis.mean_value_plan, all.value_of(analysis.mean_value_first));
  }
  CHECK(feasible > 1000);
}

TEST_CASE("under pins, the plan is the best of those that obey them") {
  int feasible = 0;
  for (int seed = 0; seed < 2400; ++seed) {
    CAPTURE(seed);
    const auto& kinds = seed % 3 == 1 ? every_problem() : constrained_problems();
    const Instance instance =
        seed % 3 == 0 ? with_places(seed) : awkward_instance(seed, kinds[seed / 3 % kinds.size()]);
    SolveOptions pins = draw_pins(instance, seed);
    const double best = best_obeying(instance, pins);
    if (std::isnan(best)) {
      check_refusal([&] { solve(instance, pins); }, "infeasible", "plan");
      continue;
    }
    ++feasible;
    pins.trace_steps = 100;
    const Result result = solve(instance, pins);
    require_sound(instance, result);
    REQUIRE(obeys(result.plan.first, pins));
    REQUIRE(result.status == Status::optimal);
    require_equal(instance, result.objective, best);
    for (const Step& step : steps_of(result, "incumbent"))
      REQUIRE(obeys(indices_in(step, "first"), pins));
    require_honest_approximations(instance, pins, best);
    if (pins.risk.tail == 1) require_equal(instance, analyze(instance, pins).optimum, best);
  }
  CHECK(feasible > 1000);
}

TEST_CASE("a trace names only the instance's own edges and vertices") {
  int branched = 0;
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    InstanceData data;
    data.vertex_count = 9;
    data.capacity = {2, 2, 2, 1, 1, 1, 1, 1, 1};
    data.probabilities.assign(4, 0.25);
    for (int edge = 0; edge < 18; ++edge) {
      data.edges.push_back({edge / 6, 3 + edge % 6});
      data.first.push_back(14 + random.below(6));
      for (int s = 0; s < 4; ++s) data.second.push_back(random.below(25));
    }
    const Result result = run_recorded(Instance(data), Algorithm::exact);
    for (const int edge : indices_in(steps_of(result, "presolve")[0], "candidates"))
      REQUIRE(edge < 18);
    REQUIRE(indices_in(steps_of(result, "incumbent").back(), "first") == result.plan.first);
    for (const Step& node : steps_of(result, "node")) {
      REQUIRE(number_in(node, "branch") < 9);
      REQUIRE(number_in(node, "item") < 9);
      branched += static_cast<int>(number_in(node, "branch") >= 0);
    }
  }
  CHECK(branched > 0);
}

TEST_CASE("a capacity far above the degree costs nothing, and each empty place is paid for") {
  InstanceData data = depot();
  CHECK(solve(Instance(data)).value == about(1 + 0.5 * (3 + 10) + 0.5 * 5));
  data.capacity[0] = 1'000'000'000'000;
  CHECK(solve(Instance(data)).value == about(1 + 4 + 0.5 * 3));
  data.penalty[0] = {1};
  CHECK(solve(Instance(data)).value == about(1 + 4 + 0.5 * (3 + 1) + 1e12 - 3));
}

TEST_CASE("a rewriting past the limits is refused") {
  InstanceData data;
  data.vertex_count = 1001;
  data.capacity.assign(1001, 1);
  data.capacity[0] = 200;
  data.probabilities.assign(100, 0.01);
  for (int job = 1; job <= 1000; ++job) data.edges.push_back({0, job});
  data.first.assign(1000, 1);
  data.second.assign(100'000, 1);
  check_refusal([&] { solve(Instance(data)); }, "too-large", "20200000 weights");
}

TEST_CASE("refusals name the vertices and the pins") {
  const auto refused = [](const InstanceData& data, const char* code, const char* words,
                          EdgeSet take = {}, EdgeSet avoid = {}) {
    SolveOptions options;
    options.take = std::move(take);
    options.avoid = std::move(avoid);
    check_refusal([&] { solve(Instance(data), options); }, code, words);
  };
  InstanceData data = depot();
  refused(data, "infeasible", R"(share vertex "Ann", which has 2 places)", {0, 1, 2});
  refused(data, "invalid-option", R"(edge 1 ("Ann"–"Gate") is both)", {1}, {1});
  data.penalty[1] = {HUGE_VAL};
  refused(data, "infeasible", R"(No plan takes edge 1 ("Ann"–"Gate") and edge 2)", {1, 2});
  data.penalty = {};
  data.required = {false, true, true, true};
  refused(data, "infeasible",
          R"(and "Lift" must be matched, but too few places are free at "Ann")");
  data.required = {true, false, false, false};
  data.capacity[0] = 5;
  refused(data, "infeasible", R"("Ann" must fill 5 places)");
  data.capacity[2] = 2;
  refused(data, "invalid-instance", R"(Both ends of edge 1 ("Ann"–"Gate"))");
  data.capacity[2] = -1;
  refused(data, "invalid-instance", R"(capacity of vertex "Gate")");
  data = depot();
  data.penalty[3] = {1, 2, 3};
  refused(data, "invalid-instance", R"(penalty of vertex "Lift" has 3 numbers)");
  data.penalty[3] = {-1};
  refused(data, "invalid-instance", R"(penalty of vertex "Lift" is -1)");
  data.problem = Problem::spanning_tree;
  CHECK(solve(Instance(data)).value == about(1 + 4 + 2));
}

TEST_CASE("a sample keeps each scenario's penalties, and an absent vertex pays none") {
  const Instance instance(depot());
  SampleOptions options;
  for (const bool modelled : {false, true}) {
    if (modelled) options.model.emplace().vertex_unavailable = 0.3;
    const Instance drawn = sample(instance, options);
    CHECK(drawn.capacity(0) == 2);
    int absences = 0;
    for (int s = 0; s < drawn.scenario_count(); ++s) {
      if (std::isfinite(drawn.second(2, s))) CHECK(drawn.penalty(3, s) == 10);
      absences += static_cast<int>(drawn.penalty(3, s) == 0);
    }
    CHECK(absences > 0);
  }
  const Result best = solve(instance);
  const Assessment found = assess(instance, best.plan.first);
  CHECK((found.value.low < best.value && best.value < found.value.high));
}

}  // namespace twostage::testing
