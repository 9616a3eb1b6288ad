#include <cmath>
#include <limits>
#include <ostream>
#include <utility>

#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"

using namespace twostage;
using namespace twostage::testing;

namespace {

InstanceData triangle(Problem problem = Problem::matching) {
  InstanceData data = data_of({{0, 1, 1, {2, 3}}, {1, 2, 4, {5, 6}}, {2, 0, 7, {8, 9}}}, problem);
  data.vertex_names = {"a", "b", "c"};
  return data;
}

void check_invalid(const std::function<void(InstanceData&)>& spoil, const std::string& words,
                   const std::string& code = "invalid-instance") {
  InstanceData data = triangle();
  spoil(data);
  check_refusal([&] { static_cast<void>(Instance(data)); }, code, words);
}

}  // namespace

TEST_SUITE_BEGIN("model");

TEST_CASE("an instance refuses weights that are not finite, and names the place") {
  check_invalid([](auto& data) { data.first[1] = std::nan(""); },
                R"(edge 1 ("b"–"c") in the first stage is NaN)");
  check_invalid([](auto& data) { data.second[5] = HUGE_VAL; },
                R"(edge 2 ("c"–"a") in scenario 1 is Infinity)");
  check_invalid([](auto& data) { data.first.assign(3, std::numeric_limits<double>::max()); },
                "too large to add");
}

TEST_CASE("an instance refuses probabilities that are not a distribution") {
  check_invalid([](auto& data) { data.probabilities = {0.5, 0.4}; }, "sum to 0.9");
  check_invalid([](auto& data) { data.probabilities = {1.5, -0.5}; }, "scenario 1 is -0.5");
  check_invalid([](auto& data) { data.probabilities[0] = std::nan(""); }, "scenario 0 is NaN");
  check_invalid([](auto& data) { data.probabilities.clear(); }, "at least one scenario");
}

TEST_CASE("an instance refuses parts that do not fit together") {
  check_invalid([](auto& data) { data.edges[2].v = 3; }, "Edge 2 ends at vertex 3");
  check_invalid([](auto& data) { data.edges[0].u = -1; }, "Edge 0 ends at vertex -1");
  check_invalid([](auto& data) { data.second.pop_back(); }, "one weight for each scenario");
  check_invalid([](auto& data) { data.vertex_names.pop_back(); }, "every vertex has a name");
  check_invalid([](auto& data) { data.sense = Sense::min; }, "full-matching");
  check_invalid([](auto& data) { data.vertex_count = 200'001; }, "200001 vertices", "too-large");
  check_invalid([](auto& data) { data.probabilities.resize(10'001); }, "scenarios", "too-large");
  check_invalid(
      [](auto& data) {
        data.problem = Problem::spanning_tree;
        data.vertex_names.emplace_back("island");
        ++data.vertex_count;
      },
      R"(no path joins "a" to "island")", "disconnected");
}

TEST_CASE("the feasibility check names each kind of fault") {
  const Instance matching(triangle());
  const Instance tree(
      data_of({{0, 1, 1, {1}}, {1, 2, 1, {1}}, {2, 0, 1, {1}}, {2, 3, 1, {1}}, {3, 3, 1, {1}}},
              Problem::spanning_tree));
  const auto fault = [](const Instance& instance, const Plan& plan) {
    return find_violation(instance, plan).value_or("none");
  };
  CHECK(fault(matching, {{}, {{0}, {1}}}) == "none");
  CHECK(fault(matching, {{}, {{}}}) == "The plan has 1 scenarios and the instance 2.");
  CHECK(fault(matching, {{0}, {{}, {1}}}) == "In scenario 1, vertex 1 is matched twice.");
  CHECK(fault(matching, {{0}, {{0}, {}}}) == "In scenario 0, edge 0 is chosen twice.");
  CHECK(fault(matching, {{3}, {{}, {}}}) == "In scenario 0, edge 3 does not exist.");
  CHECK(fault(tree, {{0}, {{1, 3}}}) == "none");
  CHECK(fault(tree, {{0}, {{1, 2}}}) == "In scenario 0, the edges contain a cycle.");
  CHECK(fault(tree, {{0}, {{1, 4}}}) == "In scenario 0, edge 4 is a loop.");
  CHECK(fault(tree, {{0}, {{1}}}) ==
        "In scenario 0, there are 2 edges where a spanning tree has 3.");
}

TEST_CASE("the feasibility check and evaluate accept just the edge sets that enumeration does") {
  const std::vector<AwkwardOptions> kinds{{Problem::matching, Shape::any, 6, 5},
                                          {Problem::spanning_tree, Shape::any, 5, 5}};
  for_awkward(kinds, 25, [](const Instance& instance) {
    const Enumeration enumeration(instance);
    for (int subset = 0; subset < 1 << instance.edge_count(); ++subset) {
      Plan plan{{}, std::vector<EdgeSet>(instance.scenario_count())};
      for (int edge = 0; edge < instance.edge_count(); ++edge) {
        if ((subset >> edge) % 2 == 1) plan.first.push_back(edge);
      }
      const bool possible = !std::isnan(enumeration.value_of(plan.first));
      const bool whole = instance.problem() == Problem::matching ||
                         static_cast<int>(plan.first.size()) == instance.vertex_count() - 1;
      REQUIRE(find_violation(instance, plan).has_value() != (possible && whole));
      if (!possible) check_refusal([&] { evaluate(instance, plan.first); }, "infeasible", "edge");
    }
  });
}

TEST_CASE("evaluate says which edges are at fault") {
  const Instance matching(triangle());
  const Instance tree(triangle(Problem::spanning_tree));
  check_refusal([&] { evaluate(matching, {1, 0}); }, "infeasible", R"(share vertex "b")");
  check_refusal([&] { evaluate(tree, {0, 1, 2}); }, "infeasible", "form a cycle");
  check_refusal([&] { evaluate(tree, {1, 1}); }, "invalid-option", "twice");
  check_refusal([&] { evaluate(tree, {3}); }, "invalid-option", "no edge 3");
}

TEST_CASE("a value keeps a tiny weight between huge ones that cancel") {
  const Instance path = instance_of({{0, 1, 1e15, {0}}, {1, 2, 1e-9, {0}}, {2, 3, 0, {-1e15}}},
                                    Problem::spanning_tree);
  CHECK(expected_value(path, {{0, 1}, {{2}}}) == 1e-9);
}

TEST_CASE("solve refuses options that are out of range") {
  const auto check_option = [](double SolveOptions::*option, double value, const char* words) {
    SolveOptions options;
    options.*option = value;
    check_refusal([&] { solve(paper_chain(), options); }, "invalid-option", words);
  };
  check_option(&SolveOptions::alpha, 1.5, "alpha must be between 0 and 1, not 1.5");
  check_option(&SolveOptions::alpha, std::nan(""), "not NaN");
  check_option(&SolveOptions::time_limit, -1, "time limit");
  check_option(&SolveOptions::gap, -0.1, "gap");
}

TEST_SUITE_END();
