// The search is right however slowly its bounds converge, so only a count of its nodes notices
// when they stop converging. The counts are the same on every machine.

#include <cmath>
#include <functional>
#include <limits>
#include <ostream>

#include "exact/exact.hpp"
#include "problems/matching/dense/neighbourhood.hpp"
#include "support/checks.hpp"
#include "twostage/generate.hpp"

using namespace twostage;

namespace {

using Change = std::function<void(InstanceData&)>;

void check_few_nodes(Family family, int size, int scenarios, int seeds, const Change& change,
                     const Risk& risk = {}, int most_nodes = 150) {
  GenerateOptions options;
  options.family = family;
  options.size = size;
  options.scenarios = scenarios;
  if (family == Family::costs) options.sense = Sense::min;
  SolveOptions solving;
  solving.risk = risk;
  for (options.seed = 1; options.seed <= static_cast<std::uint64_t>(seeds); ++options.seed) {
    InstanceData data = generate(options).instance.data();
    change(data);
    const Result result = internal::solve_exact(Instance(std::move(data)), solving, {0.2});
    CAPTURE(size);
    CAPTURE(options.seed);
    CHECK(result.status == Status::optimal);
    CHECK(result.nodes < most_nodes);
  }
}

void change_weights(InstanceData& data, const std::function<double(double)>& change) {
  for (double& weight : data.first) weight = change(weight);
  for (double& weight : data.second) weight = change(weight);
}

void check_both_kinds(const Change& change) {
  check_few_nodes(Family::assignment, 14, 7, 3, change);
  check_few_nodes(Family::general, 25, 7, 3, change);
}

}  // namespace

TEST_CASE("no small random instance makes the iteration diverge") {
  check_few_nodes(Family::assignment, 10, 20, 40, [](InstanceData&) {});
  check_few_nodes(Family::general, 17, 10, 100, [](InstanceData&) {});
}

TEST_CASE("equal weights on an odd number of vertices take few nodes") {
  check_both_kinds([](InstanceData& data) {
    for (double& weight : data.first) weight = std::sqrt(10.0);
    for (double& weight : data.second) weight = 3;
  });
  check_both_kinds([](InstanceData& data) {
    for (double& weight : data.first) weight = std::sqrt(0.26);
    for (double& weight : data.second) weight = std::fmod(std::floor(7 * weight), 2);
  });
}

TEST_CASE("weights that share a large offset take few nodes") {
  for (const double offset : {1e3, 1e6, 1e9}) {
    CAPTURE(offset);
    const Change add = [&](InstanceData& data) {
      change_weights(data, [&](double weight) { return weight + offset; });
    };
    check_both_kinds(add);
    check_few_nodes(Family::costs, 12, 7, 3, add);
  }
}

TEST_CASE("one huge weight among ordinary ones takes few nodes") {
  check_both_kinds([](InstanceData& data) { data.first[3] = 1e7; });
  check_both_kinds([](InstanceData& data) { data.second[3] = 1e7; });
}

TEST_CASE("huge costs that stand for bans take few nodes, whether or not they can be avoided") {
  for (const double most_allowed : {70, 25, 15}) {
    CAPTURE(most_allowed);
    const Change ban = [&](InstanceData& data) {
      change_weights(data, [&](double cost) { return cost <= most_allowed ? cost : 1e7; });
    };
    // Where fractions avoid a ban and no plan does, only branching shows it.
    check_few_nodes(Family::costs, 12, 7, 4, ban, {}, 1000);
  }
}

TEST_CASE("the worst probabilities settle within few nodes") {
  for (const Risk risk : {Risk{0, 1}, Risk{0.2, 1}, Risk{0.5, 0.5}}) {
    CAPTURE(risk.tail);
    for (const Family family : {Family::assignment, Family::general, Family::costs}) {
      check_few_nodes(
          family, 12, 10, 4, [](InstanceData&) {}, risk);
    }
  }
}

// Neighbourhoods promise no optimum, and whether they reach it on one seed turns on any change to
// the sweeps. So this asks for a share of the loss over ten seeds.
TEST_CASE("a few neighbourhoods of the root win back most of what its rounding loses") {
  using namespace internal;
  GenerateOptions options;
  options.size = 30;
  options.scenarios = 12;
  double lost_before = 0;
  double lost_after = 0;
  for (options.seed = 1; options.seed <= 10; ++options.seed) {
    const Instance instance = generate(options).instance;
    const Part part = split_into_parts(instance)[0];
    const double endless = std::numeric_limits<double>::infinity();
    Budget budget = testing::endless_budget();
    Monitor monitor;
    dense::NodeSolver solver(part, {}, monitor);
    Incumbent incumbent;
    Subproblem root{std::vector<Choice>(part.vertex_count(), Choice::open), nullptr, endless};
    solver.solve(root, incumbent, budget);
    if (!root.warm) continue;

    const double optimum = solve(instance, {}).value;
    lost_before += optimum - incumbent.value();
    dense::NeighbourhoodSearch search;
    for (int run = 0; run < 3; ++run) search.run(solver, root, incumbent, budget);
    lost_after += optimum - incumbent.value();
  }
  CHECK(lost_before > 5);
  CHECK(lost_after < lost_before / 4);
}
