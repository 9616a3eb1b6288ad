#include "support/checks.hpp"

#include <algorithm>
#include <cmath>
#include <ostream>
#include <stdexcept>

#include "support/enumeration.hpp"
#include "twostage/error.hpp"

namespace twostage::testing {
namespace {

double penalties_in(const Instance& instance, const Plan& plan, int scenario) {
  double total = 0;
  for (int vertex = 0; instance.has_penalties() && vertex < instance.vertex_count(); ++vertex) {
    const auto meets = [&](int edge) {
      return instance.edge(edge).u == vertex || instance.edge(edge).v == vertex;
    };
    const EdgeSet& added = plan.second[scenario];
    const auto empty = instance.capacity(vertex) -
                       std::count_if(added.begin(), added.end(), meets) -
                       std::count_if(plan.first.begin(), plan.first.end(), meets);
    if (empty > 0) total += static_cast<double>(empty) * instance.penalty(vertex, scenario);
  }
  return instance.sense() == Sense::min ? total : -total;
}

}  // namespace

void require_equal(const Instance& instance, double value, double expected) {
  CAPTURE(value);
  CAPTURE(expected);
  REQUIRE(std::abs(value - expected) <= tolerance(instance, expected));
}

void require_no_worse(const Instance& instance, double value, double other) {
  CAPTURE(value);
  CAPTURE(other);
  const double shortfall = instance.sense() == Sense::max ? other - value : value - other;
  REQUIRE(shortfall <= tolerance(instance, other));
}

void require_sound(const Instance& instance, const Result& result) {
  const Plan& plan = result.plan;
  REQUIRE(find_violation(instance, plan).value_or("feasible") == "feasible");
  REQUIRE(std::is_sorted(plan.first.begin(), plan.first.end()));
  double value = 0;
  for (const int edge : plan.first) value += instance.first(edge);
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    const EdgeSet& added = plan.second[scenario];
    REQUIRE(std::is_sorted(added.begin(), added.end()));
    for (const int edge : added) {
      value += instance.probability(scenario) * instance.second(edge, scenario);
    }
    value += instance.probability(scenario) * penalties_in(instance, plan, scenario);
  }
  require_equal(instance, result.value, value);
}

void check_refusal(const std::function<void()>& call, const std::string& code,
                   const std::string& words) {
  CAPTURE(words);
  try {
    call();
    FAIL_CHECK("nothing was thrown");
  } catch (const Error& error) {
    const std::string message = error.what();
    CAPTURE(message);
    CHECK(error.code() == code);
    CHECK(message.find(words) != std::string::npos);
  }
}

void for_awkward(const std::vector<AwkwardOptions>& kinds, int count,
                 const std::function<void(const Instance&)>& test) {
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    for (int seed = 0; seed < count; ++seed) {
      CAPTURE(kind);
      CAPTURE(seed);
      test(awkward_instance(seed, kinds[kind]));
    }
  }
}

const std::vector<AwkwardOptions>& every_problem() {
  static const std::vector<AwkwardOptions> kinds{{Problem::matching, Shape::any, 8, 9},
                                                 {Problem::matching, Shape::bipartite, 8, 9},
                                                 {Problem::spanning_tree, Shape::any, 6, 9}};
  return kinds;
}

const std::vector<AwkwardOptions>& constrained_problems() {
  static const std::vector<AwkwardOptions> kinds{
      {Problem::matching, Shape::any, 8, 9, 4, 0.5},
      {Problem::full_matching, Shape::any, 6, 9, 4, 0.5},
      {Problem::full_matching, Shape::bipartite, 6, 9, 4, 0.5},
      {Problem::full_matching, Shape::any, 7, 9},
      {Problem::spanning_tree, Shape::any, 5, 9, 4, 0.5}};
  return kinds;
}

void require_exact(const Instance& instance, const Risk& risk) {
  const Enumeration truth(instance, risk);
  SolveOptions options;
  options.risk = risk;
  if (!truth.feasible()) {
    return check_refusal([&] { solve(instance, options); }, "infeasible",
                         truth.each_scenario_feasible() ? "feasible alone" : "In scenario");
  }
  const Result result = solve(instance, options);
  require_sound(instance, result);
  REQUIRE(result.status == Status::optimal);
  REQUIRE(result.bound == result.objective);
  require_equal(instance, result.objective, truth.optimum());
  require_equal(instance, result.objective, truth.value_of(result.plan.first));
}

Result run(const Instance& instance, Algorithm algorithm, double alpha) {
  SolveOptions options;
  options.algorithm = algorithm;
  options.alpha = alpha;
  return solve(instance, options);
}

Result run_recorded(const Instance& instance, Algorithm algorithm, std::size_t steps) {
  SolveOptions options;
  options.algorithm = algorithm;
  options.trace_steps = steps;
  options.tables = true;
  return solve(instance, options);
}

std::vector<Step> steps_of(const Result& result, const std::string& kind) {
  std::vector<Step> steps;
  for (const Step& step : result.trace.steps()) {
    if (step.kind == kind) steps.push_back(step);
  }
  return steps;
}

const Step::Value& field_of(const Step& step, const std::string& name) {
  for (const auto& field : step.fields) {
    if (field.first == name) return field.second;
  }
  throw std::out_of_range("The step " + step.kind + " has no field " + name);
}

}  // namespace twostage::testing
