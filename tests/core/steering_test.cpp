#include <functional>
#include <memory>
#include <numeric>
#include <ostream>
#include <stdexcept>
#include <utility>
#include <vector>

#include "exact/audit.hpp"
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

/// Does one thing to each node.
class FaultyMethod final : public Method {
 public:
  explicit FaultyMethod(std::function<void(Subproblem&)> fault) : fault_(std::move(fault)) {}
  std::vector<Choice> root_choices() const override { return {}; }
  Verdict tighten(Subproblem& node, Incumbent& /*incumbent*/, Budget& /*budget*/) override {
    fault_(node);
    return {};
  }

 private:
  std::function<void(Subproblem&)> fault_;
};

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

TEST_CASE("an audit fails at a bound, a decision or a prune that loses the optimal plan") {
  const Part part = split_into_parts(branching_assignment())[0];
  const Result best = solve(part);
  const Audit audit(part, best.plan);
  const int covered = part.edge(best.plan.first[0]).u;
  Incumbent incumbent = make_incumbent(part, evaluate(part, {}).plan);
  const auto visit = [&](const std::function<void(Subproblem&)>& fault, Choice given) {
    Subproblem node{std::vector(part.vertex_count(), Choice::open), nullptr, best.value, 1};
    node.choices[covered] = given;
    Budget budget = endless_budget();
    audit.watch(std::make_unique<FaultyMethod>(fault))->tighten(node, incumbent, budget);
  };
  const auto lower = [](Subproblem& node) { node.bound -= 1e-6; };
  const auto decide = [&](Subproblem& node) { node.choices[covered] = Choice::later; };
  const auto idle = [](Subproblem& /*node*/) {};

  CHECK_NOTHROW(visit(idle, Choice::open));
  CHECK_NOTHROW(visit(lower, Choice::later));
  CHECK_THROWS_WITH(visit(lower, Choice::now), "The bound at depth 1 loses the optimal plan.");
  CHECK_THROWS_AS(visit(decide, Choice::open), std::logic_error);
  incumbent.set_granularity(2 * (best.value - incumbent.value()));
  CHECK_THROWS_WITH(visit(idle, Choice::open), "Closing a node at depth 1 loses the optimal plan.");
}

TEST_CASE("an audit follows trees and risks, and notices a value that the search cannot reach") {
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    for (const Family family : {Family::grid, Family::general, Family::assignment}) {
      for (const double tail : {1.0, 0.3}) {
        GenerateOptions drawing;
        drawing.family = family;
        drawing.size = family == Family::grid ? 5 : 12;
        drawing.scenarios = 8;
        drawing.weights = Weights::real;
        drawing.seed = seed;
        const Instance instance = generate(drawing).instance;
        SolveOptions options;
        options.risk.tail = tail;
        Plan plan = solve(instance, options).plan;
        Steering steering;
        steering.optimum = &plan;
        CHECK_NOTHROW(solve_exact(instance, options, {}, steering));
        for (EdgeSet& added : plan.second) {
          added.resize(instance.edge_count());
          std::iota(added.begin(), added.end(), 0);
        }
        CHECK_THROWS_AS(solve_exact(instance, options, {}, steering), std::logic_error);
      }
    }
  }
}
