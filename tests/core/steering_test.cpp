#include <ostream>
#include <stdexcept>
#include <vector>

#include "exact/exact.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::internal;
using namespace twostage::testing;

namespace {

Instance branching_assignment() {
  GenerateOptions options;
  options.family = Family::assignment;
  options.size = 16;
  options.scenarios = 10;
  options.seed = 3;
  return generate(options).instance;
}

Result solve_from(const Instance& instance, EdgeSet start, const SearchLimits& limits = {}) {
  Steering steering;
  steering.start = std::move(start);
  return solve_exact(instance, {}, limits, steering);
}

void require_optimum_from_any_start(const Instance& instance) {
  const Enumeration truth(instance);
  const std::vector<EdgeSet> starts = truth.first_stages();
  for (std::size_t at = 0; at < starts.size(); at += 1 + starts.size() / 4) {
    const Result result = solve_from(instance, starts[at]);
    require_sound(instance, result);
    REQUIRE(result.status == Status::optimal);
    require_equal(instance, result.value, truth.optimum());
  }
}

}  // namespace

TEST_CASE("a search finds the optimum from any first stage") {
  for_awkward(every_problem(), 100, require_optimum_from_any_start);
  for_awkward(constrained_problems(), 60, require_optimum_from_any_start);
}

TEST_CASE("a search keeps a good start, and ignores one that is no plan") {
  const Instance instance = branching_assignment();
  const Result best = solve(instance);
  const SearchLimits brief{1e-7};
  const double unaided = solve_exact(instance, {}, brief).value;
  REQUIRE(unaided < best.value);
  CHECK(solve_from(instance, best.plan.first, brief).value == about(best.value));
  for (const EdgeSet& start : {EdgeSet{-1}, EdgeSet{1 << 20}, EdgeSet{0, 0}, EdgeSet{0, 1}}) {
    CHECK(solve_from(instance, start, brief).value == unaided);
  }
}

TEST_CASE("the statistics name each part's method and the source of its plan") {
  const Instance instance = branching_assignment();
  Statistics statistics;
  Steering steering;
  steering.statistics = &statistics;
  const Result result = solve_exact(instance, {}, {}, steering);
  REQUIRE(statistics.size() == 1);
  const RouteStatistics& dense = statistics.at("dense");
  CHECK(dense.work.at("parts") == 1);
  CHECK(dense.work.at("nodes") == result.nodes);
  CHECK(dense.plans.at("rounding") >= 1);
  CHECK(dense.best == Counts{{"rounding", 1}});

  statistics.clear();
  steering.start = result.plan.first;
  solve_exact(instance, {}, {}, steering);
  CHECK(statistics.at("dense").plans.empty());
  CHECK(statistics.at("dense").best == Counts{{"given", 1}});
}
