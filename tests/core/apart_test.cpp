#include "teaching/apart.hpp"

#include <doctest/doctest.h>

#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "twostage/error.hpp"

using namespace twostage;
using namespace twostage::internal;
using namespace twostage::testing;

namespace {

/// Alone, the first scenario waits with the edge and earns 11. The second takes it now, for 7.
Instance one_dispute() {
  return Instance({Problem::matching, Sense::max, 2, {{0, 1}}, {0.5, 0.5}, {7}, {11, 1}, {}});
}

void check_rounds(const Instance& instance, const Risk& risk) {
  SolveOptions options;
  options.risk = risk;
  Result best;
  try {
    best = solve(instance, options);
  } catch (const Error& error) {
    REQUIRE(error.code() == "infeasible");
    return;
  }
  const std::vector<Apart> rounds = price_rounds(instance, best.plan.first, risk);
  for (const Apart& round : rounds) {
    require_no_worse(instance, round.bound, best.objective);
    require_no_worse(instance, rounds.front().bound, round.bound);
  }
  if (risk.tail < 1) return;
  require_equal(instance, rounds.front().bound, Enumeration(instance).wait_and_see());
  CHECK_NOTHROW(solve_apart(instance, rounds.back().prices, {}));  // The prices cancel.
}

}  // namespace

TEST_CASE("a price settles a dispute, and the bound meets the optimum") {
  const std::vector<Apart> rounds = price_rounds(one_dispute(), {0}, {});
  REQUIRE(rounds.size() == 2);
  CHECK(rounds[0].bound == 9);
  CHECK(rounds[0].disputed == EdgeSet{0});
  CHECK(rounds[0].shares == std::vector<double>{0.5});
  CHECK(rounds[1].prices == Prices{{4}, {-4}});
  CHECK(rounds[1].bound == 7);
  CHECK(rounds[1].disputed.empty());
}

TEST_CASE("prices that give no bound are refused") {
  check_refusal([] { solve_apart(one_dispute(), {{4}, {-3}}, {}); }, "invalid-option", "average 0");
  check_refusal([] { solve_apart(one_dispute(), {{4}}, {}); }, "invalid-option", "each scenario");
}

TEST_CASE("every round of prices bounds the optimum") {
  for (const auto& kinds : {every_problem(), constrained_problems()}) {
    for_awkward(kinds, 40, [](const Instance& instance) {
      check_rounds(instance, {});
      check_rounds(instance, {0.4, 0.5});
    });
  }
}
