// `solve` leaves small parts to the first-order method without its cycles, so these tests search
// with the other methods themselves.

#include <cmath>
#include <memory>
#include <ostream>
#include <utility>
#include <vector>

#include "exact/exact.hpp"
#include "problems/matching/dense/dense.hpp"
#include "problems/matching/sparse/local_search.hpp"
#include "problems/matching/sparse/sparse.hpp"
#include "problems/settings.hpp"
#include "search/search.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::internal;
using namespace twostage::testing;

namespace {

struct Searched {
  Incumbent incumbent;
  std::vector<double> bounds;  ///< After each step.
};

Monitor unread;

std::unique_ptr<Method> make_dense(const Part& part) {
  return dense::make_method(part, default_method_settings().dense, unread);
}

std::unique_ptr<Method> make_with_cycles(const Part& part) {
  static dense::Settings settings;
  settings.cycles_from = 0;
  return dense::make_method(part, settings, unread);
}

std::unique_ptr<Method> make_sparse(const Part& part) {
  return sparse::make_method(part, default_method_settings().sparse, unread,
                             [&part] { return make_dense(part); });
}

/// From no plan at all.
Searched search_with(std::unique_ptr<Method> method, const Part& part) {
  std::int64_t next_id = 0;
  Search search(std::move(method), rules_of(part).quick_bound(part), 1U << 24U, next_id);
  Budget budget = endless_budget();
  Searched searched;
  Incumbent& incumbent = searched.incumbent;
  while (!search.finished()) {
    search.step(incumbent, budget);
    if (incumbent.has_plan()) incumbent.set_tolerance(1e-10 * std::abs(incumbent.value()));
    searched.bounds.push_back(std::max(search.bound(), incumbent.cutoff()));
  }
  return searched;
}

/// Returns how many parts took more than a guess and one solve.
int require_enumerated_optima(const Instance& instance) {
  int laborious = 0;
  for (const Part& part : split_into_parts(instance)) {
    const Enumeration truth(part);
    if (!truth.each_scenario_feasible()) continue;
    for (const auto make : {make_sparse, make_with_cycles}) {
      const Searched searched = search_with(make(part), part);
      REQUIRE(searched.incumbent.has_plan() == truth.feasible());
      if (!truth.feasible()) continue;
      require_equal(part, searched.incumbent.value(), truth.optimum());
      for (const double bound : searched.bounds) require_no_worse(part, bound, truth.optimum());
      laborious += make == make_sparse && searched.bounds.size() > 2 ? 1 : 0;
    }
  }
  return laborious;
}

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
  int laborious = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    laborious += require_enumerated_optima(tied_instance(seed));
  }
  CHECK(laborious > 50);
}

TEST_CASE("they agree with enumeration on awkward and constrained instances") {
  std::vector<AwkwardOptions> kinds;
  for (const auto* list : {&every_problem(), &constrained_problems()}) {
    for (const AwkwardOptions& kind : *list) {
      if (kind.problem != Problem::spanning_tree) kinds.push_back(kind);
    }
  }
  for_awkward(kinds, 250, require_enumerated_optima);
}

TEST_CASE("the sparse and the first-order methods agree beyond the reach of enumeration") {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    CAPTURE(seed);
    for (const Instance& instance :
         {drawn(Family::market, 50, 5, seed), drawn(Family::rides, 25, 8, seed),
          drawn(Family::general, 14, 5, seed), drawn(Family::theorem_4, 8, 0, seed),
          drawn(Family::assignment, 12, 6, seed), drawn(Family::costs, 8, 5, seed),
          drawn(Family::ratings, 14, 5, seed)}) {
      const Part part = largest_part(instance);
      const double optimum = search_with(make_sparse(part), part).incumbent.value();
      for (const auto make : {make_dense, make_with_cycles}) {
        require_equal(part, search_with(make(part), part).incumbent.value(), optimum);
      }
    }
  }
}

TEST_CASE("large markets and the paper's reductions take few nodes") {
  for (const Instance& instance :
       {drawn(Family::market, 1000, 3, 1), drawn(Family::theorem_3, 60, 0, 1),
        drawn(Family::theorem_4, 60, 0, 1)}) {
    const Result result = solve_exact(instance, {}, {1});
    CHECK(result.status == Status::optimal);
    CHECK(result.nodes < 60);
  }
}

TEST_CASE("local search alone takes waiting to near the optimum") {
  const Part part = largest_part(drawn(Family::market, 80, 4, 2));
  const double optimum = solve(part).value;
  Incumbent incumbent = make_incumbent(part, evaluate(part, {}).plan);
  REQUIRE(incumbent.value() < 0.99 * optimum);
  const sparse::Formulation formulation(part);
  Budget budget = endless_budget();
  sparse::LocalSearch search(formulation, linear::guess_optimum(formulation.program(), budget));
  Rounding rounding(part);
  for (int turn = 0; turn < 4; ++turn) search.run(10'000'000, rounding, incumbent, budget);
  CHECK(incumbent.value() > 0.998 * optimum);
  require_no_worse(part, optimum, incumbent.value());
}
