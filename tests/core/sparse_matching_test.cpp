// Left to itself, `exact` gives a small part to the dense method without its cycles. These tests
// force each method, and each phase of the sparse one, on parts that can be enumerated.

#include <cmath>
#include <map>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "exact/exact.hpp"
#include "problems/matching/sparse/local_search.hpp"
#include "problems/settings.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::internal;
using namespace twostage::testing;

namespace {

using Ways = std::map<std::string, MethodSettings>;

Ways forced_ways() {
  MethodSettings dense;
  dense.matching.forced = MatchingChoice::Forced::dense;
  MethodSettings cycles = dense;
  cycles.dense.cycles.from = 0;

  MethodSettings cutting;
  cutting.matching.forced = MatchingChoice::Forced::sparse;
  // A poor guess and no cuts leave more for the later phases.
  MethodSettings branching = cutting;
  branching.sparse.linear.guess.most_batches = 0;
  branching.sparse.linear.parity.effort = -1;
  MethodSettings local = branching;
  local.sparse.local.least_turn = 0;
  local.sparse.local.share = local.sparse.local.least_share = 100;

  MethodSettings stalled = branching;
  stalled.sparse.hand_over = {0, 0, 1e9, 1e9, 1000, 0};
  MethodSettings unsolved = stalled;
  unsolved.sparse.linear.work_per_entry = 0;
  return {{"dense", dense}, {"cycles", cycles},   {"cutting", cutting},  {"branching", branching},
          {"local", local}, {"stalled", stalled}, {"unsolved", unsolved}};
}

/// Solves in each forced way, and keeps the statistics of each.
class ForcedSolver {
 public:
  /// From the plan that waits, which leaves the most to do.
  Result solve(const Instance& instance, const std::string& way, const Plan* optimum,
               double work = HUGE_VAL) {
    Steering steering;
    steering.start = EdgeSet{};
    steering.shortcuts = false;
    steering.methods = &ways_.at(way);
    steering.optimum = optimum;
    steering.statistics = &statistics_[way];
    return solve_exact(instance, {}, {work}, steering);
  }

  void require_every_way(const Instance& instance, double optimum, const Plan* audited) {
    for (const auto& way : ways_) {
      CAPTURE(way.first);
      const Result result = solve(instance, way.first, audited);
      REQUIRE(result.status == Status::optimal);
      require_equal(instance, result.value, optimum);
    }
  }

  void require_enumerated(const Instance& instance, bool audit) {
    const Enumeration truth(instance);
    if (truth.feasible()) {
      const Plan plan = solve(instance, "cycles", nullptr).plan;
      require_every_way(instance, truth.optimum(), audit ? &plan : nullptr);
      return;
    }
    for (const auto& way : ways_) {
      check_refusal([&] { solve(instance, way.first, nullptr); }, "infeasible", "");
    }
  }

  void keep_only(const std::string& one, const std::string& other) {
    ways_ = {{one, ways_.at(one)}, {other, ways_.at(other)}};
  }

  /// How often `what` was counted on this route of this way.
  std::int64_t count(const std::string& way, const std::string& route, const char* what = "parts") {
    return statistics_[way][route].work[what];
  }

 private:
  Ways ways_ = forced_ways();
  std::map<std::string, Statistics> statistics_;
};

/// Few distinct weights, and most edges worthless in most scenarios.
Instance tied_instance(std::uint64_t seed) {
  Random random(seed);
  InstanceData data;
  data.vertex_count = 7 + random.below(3);
  data.probabilities = {0.25, 0.25, 0.25, 0.25};
  while (data.edges.size() < 10) {
    const int u = random.below(data.vertex_count);
    const int v = random.below(data.vertex_count);
    if (u == v || (seed % 2 == 0 && u % 2 == v % 2)) continue;
    data.edges.push_back({u, v});
    data.first.push_back(1 + random.below(2));
    for (int s = 0; s < 4; ++s) data.second.push_back(random.below(3) == 0 ? 4 : 0);
  }
  return Instance(std::move(data));
}

/// An odd ring with a chord or two and like weights, whose relaxation is seldom whole.
Instance ring_instance(std::uint64_t seed) {
  Random random(seed);
  InstanceData data;
  const int size = data.vertex_count = 5 + 2 * random.below(2);
  data.probabilities = {0.5, 0.25, 0.25};
  for (int at = 0; at < size + 2; ++at) {
    const int u = at < size ? at : random.below(size);
    data.edges.push_back({u, (u + (at < size ? 1 : 2)) % size});
    data.first.push_back(5 + random.below(2));
    for (int s = 0; s < 3; ++s) data.second.push_back(3 + random.below(4));
  }
  return Instance(std::move(data));
}

Instance drawn(Family family, int size, int scenarios, std::uint64_t seed) {
  GenerateOptions options;
  options.family = family;
  options.size = size;
  options.seed = seed;
  if (family == Family::costs) options.sense = Sense::min;
  if (scenarios > 0) options.scenarios = scenarios;
  return generate(options).instance;
}

Part largest_part(const Instance& instance) {
  std::vector<Part> parts = split_into_parts(instance);
  return std::move(*std::max_element(parts.begin(), parts.end(), [](const Part& a, const Part& b) {
    return a.edge_count() < b.edge_count();
  }));
}

}  // namespace

TEST_CASE("the sparse method and odd cycles agree with enumeration on tied instances") {
  ForcedSolver solver;
  solver.keep_only("cutting", "cycles");
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    solver.require_enumerated(tied_instance(seed), true);
  }
  CHECK(solver.count("cutting", "sparse", "pivots") > 50);
}

TEST_CASE("each method, phase and hand-over agrees with enumeration on odd rings") {
  ForcedSolver solver;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    solver.require_enumerated(ring_instance(seed), true);
  }
  CHECK(solver.count("dense", "dense") == 200);
  CHECK(solver.count("cutting", "sparse", "parity cuts") > 50);
  CHECK(solver.count("branching", "sparse", "nodes") > solver.count("branching", "sparse") + 50);
  CHECK(solver.count("local", "sparse", "turns of local search") > 50);
  CHECK(solver.count("stalled", "sparse, dense") > 50);
  CHECK(solver.count("unsolved", "sparse, dense") > 50);
  CHECK(solver.count("unsolved", "sparse, dense", "pivots") <
        solver.count("stalled", "sparse, dense", "pivots"));
}

TEST_CASE("they agree with enumeration on awkward and constrained instances") {
  std::vector<AwkwardOptions> kinds;
  for (const auto* list : {&every_problem(), &constrained_problems()}) {
    for (const AwkwardOptions& kind : *list) {
      if (kind.problem != Problem::spanning_tree) kinds.push_back(kind);
    }
  }
  ForcedSolver solver;
  for_awkward(kinds, 250,
              [&](const Instance& instance) { solver.require_enumerated(instance, false); });
}

TEST_CASE("beyond the reach of enumeration they agree with each other, under audit") {
  ForcedSolver solver;
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    CAPTURE(seed);
    for (const Instance& instance :
         {drawn(Family::market, 50, 5, seed), drawn(Family::rides, 25, 8, seed),
          drawn(Family::general, 14, 5, seed), drawn(Family::theorem_4, 8, 0, seed),
          drawn(Family::assignment, 12, 6, seed), drawn(Family::costs, 8, 5, seed),
          drawn(Family::ratings, 14, 5, seed)}) {
      const Result best = solver.solve(instance, "cutting", nullptr);
      solver.require_every_way(instance, best.value, &best.plan);
    }
  }
}

TEST_CASE("in every way, a stopped search has the optimum between its plan and its bound") {
  ForcedSolver solver;
  const Instance instance = drawn(Family::theorem_4, 12, 0, 1);
  const double optimum = solve(instance).value;
  int stops = 0;
  for (const auto& way : forced_ways()) {
    for (int step = 0; step < 8; ++step) {
      const Result result = solver.solve(instance, way.first, nullptr, 1e-6 * std::pow(3, step));
      require_no_worse(instance, optimum, result.value);
      require_no_worse(instance, result.bound.value_or(NAN), optimum);
      stops += static_cast<int>(result.status != Status::optimal);
    }
  }
  CHECK(stops > 30);
}

TEST_CASE("large markets and the paper's reductions reach HiGHS's optima in few nodes") {
  // The optima are those of HiGHS 1.15, by tests/bench/support/highs.mjs.
  const std::vector<std::pair<Instance, double>> cases{
      {drawn(Family::market, 1000, 3, 1), 70851.21576334785},
      {drawn(Family::market, 500, 10, 2), 35670.51033782486},
      {drawn(Family::theorem_3, 60, 0, 1), 116},
      {drawn(Family::theorem_4, 60, 0, 1), 176}};
  Statistics statistics;
  for (const auto& [instance, optimum] : cases) {
    Steering steering;
    steering.statistics = &statistics;
    const Result result = solve_exact(instance, {}, {1}, steering);
    CHECK(result.status == Status::optimal);
    CHECK(result.nodes < 60);
    require_equal(instance, result.value, optimum);
    steering.optimum = &result.plan;
    CHECK_NOTHROW(solve_exact(instance, {}, {1}, steering));
  }
  CHECK(statistics.at("sparse").work.at("parity cuts") > 100);
}

TEST_CASE("local search alone takes waiting to near the optimum") {
  const Part part = largest_part(drawn(Family::market, 80, 4, 2));
  const double optimum = solve(part).value;
  Incumbent incumbent = make_incumbent(part, evaluate(part, {}).plan);
  REQUIRE(incumbent.value() < 0.99 * optimum);
  const sparse::Formulation formulation(part);
  Budget budget = endless_budget();
  sparse::LocalSearch search(formulation, linear::guess_optimum(formulation.program(), {}, budget),
                             {});
  Rounding rounding(part);
  for (int turn = 0; turn < 4; ++turn) search.run(10'000'000, rounding, incumbent, budget);
  CHECK(incumbent.value() > 0.998 * optimum);
  require_no_worse(part, optimum, incumbent.value());
}
