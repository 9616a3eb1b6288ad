// The linear relaxation and the search for worst cases, against enumeration. The API's tests
// compare the relaxation with HiGHS.
#include <algorithm>
#include <cmath>

#include "model/gains.hpp"
#include "relax/relax.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "twostage/error.hpp"
#include "worst_case/worst_case.hpp"

using namespace twostage;
using namespace twostage::testing;

TEST_SUITE_BEGIN("research");

TEST_CASE("the relaxation lies between the optimum and wait-and-see, and is exact if it is whole") {
  const auto check = [](const Instance& instance) {
    const Enumeration all(instance);
    if (!all.each_scenario_feasible()) {
      return check_refusal([&] { internal::relax(instance); }, "infeasible", "scenario");
    }
    if (!all.feasible()) return;
    const auto [bound, first] = internal::relax(instance);
    require_no_worse(instance, bound, all.optimum());
    // A bound from the duals is rounded outward, by some last bits of the largest weight.
    double largest = 0;
    for (const auto* weights : {&instance.data().first, &instance.data().second}) {
      for (const double weight : *weights) {
        if (std::isfinite(weight)) largest = std::max(largest, std::abs(weight));
      }
    }
    const double inner = bound - internal::gain_sign(instance) * 1e-13 * largest;
    require_no_worse(instance, all.wait_and_see(), inner);
    EdgeSet whole;
    for (int edge = 0; edge < instance.edge_count(); ++edge) {
      if (first[edge] > 0 && first[edge] < 1) return;
      if (first[edge] == 1) whole.push_back(edge);
    }
    require_no_worse(instance, all.value_of(whole), inner);
  };
  for_awkward(every_problem(), 150, check);
  for_awkward(constrained_problems(), 100, check);
}

TEST_CASE("a worst case has the ratio that enumeration gives it") {
  for (const Problem problem :
       {Problem::matching, Problem::spanning_tree, Problem::full_matching}) {
    internal::WorstCaseOptions options;
    options.problem = problem;
    options.size = 3;
    options.tries = 600;
    SolveOptions apx;
    apx.algorithm = Algorithm::apx;
    const auto [data, ratio] = find_worst_case(apx, options);
    const Instance instance(data);
    CHECK(ratio == about(solve(instance, apx).value / Enumeration(instance).optimum()));
    CHECK(ratio < 0.9);
  }
}

TEST_SUITE_END();
