// Each rule that decides an edge of a spanning tree without branching, against enumeration.

#include <algorithm>
#include <cmath>
#include <functional>
#include <ostream>

#include "exact/exact.hpp"
#include "model/random.hpp"
#include "problems/settings.hpp"
#include "problems/spanning_tree/lagrangian/disputed.hpp"
#include "problems/spanning_tree/lagrangian/exchanges.hpp"
#include "problems/spanning_tree/lagrangian/plans.hpp"
#include "problems/spanning_tree/lagrangian/pocket_solver.hpp"
#include "problems/spanning_tree/lagrangian/pockets.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::testing;
using namespace twostage::internal;

namespace {

GenerateOptions tree_options(Family family, int size, int scenarios, std::uint64_t seed) {
  GenerateOptions options;
  options.family = family;
  options.problem = Problem::spanning_tree;
  options.sense = Sense::min;
  options.size = size;
  options.scenarios = scenarios;
  options.seed = seed;
  return options;
}

/// Up to 10 edges in a few classes of cost, with later costs near today's. The classes make ties
/// and pockets, and edges pay now just often enough to leave something to decide.
Instance tied_instance(Random& random) {
  InstanceData data;
  data.problem = Problem::spanning_tree;
  data.sense = random.below(4) == 0 ? Sense::max : Sense::min;
  data.vertex_count = 4 + random.below(4);
  const int scenarios = 2 + random.below(3);
  data.probabilities.assign(scenarios, 1.0 / scenarios);
  const double shift = data.probabilities[0] * random.below(5) / 4;
  data.probabilities[0] -= shift;
  data.probabilities[1] += shift;
  const int classes = 1 + random.below(3);
  const double closed = random.below(3) == 0 ? 0.25 : 0;
  const double sign = data.sense == Sense::max ? 1 : -1;
  const auto weight = [&](double cost) {
    return random.uniform() < closed ? unavailable(data.sense) : -sign * cost;
  };
  for (int edge = 0; edge < 10; ++edge) {
    const int v = edge + 1 < data.vertex_count ? edge + 1 : 1 + random.below(data.vertex_count - 1);
    data.edges.push_back({random.below(v), v});
    const double cost = 1 + 20 * random.below(classes) + random.below(2);
    data.first.push_back(weight(cost));
    for (int s = 0; s < scenarios; ++s) data.second.push_back(weight(cost - 1 + random.below(7)));
  }
  return Instance(std::move(data));
}

/// A part with its kernel, and the true value of each of its first stages.
class Case {
 public:
  explicit Case(const Part& part)
      : part(part),
        objective(part),
        kernel(lagrangian::make_kernel(part, objective, settings, monitor)),
        choices(part.edge_count(), Choice::later),
        enumeration_(part, part.risk),
        first_stages_(enumeration_.first_stages()) {
    for (const int edge : kernel.open) choices[edge] = Choice::open;
  }

  /// The best value that agrees with the choices, and with one more if it is given.
  double best(int edge = 0, Choice choice = Choice::open) const {
    unsigned now = choice == Choice::now ? 1U << static_cast<unsigned>(edge) : 0;
    unsigned later = choice == Choice::later ? 1U << static_cast<unsigned>(edge) : 0;
    for (unsigned other = 0; other < choices.size(); ++other) {
      if (choices[other] == Choice::now) now |= 1U << other;
      if (choices[other] == Choice::later) later |= 1U << other;
    }
    double best = impossible;
    for (const EdgeSet& first : first_stages_) {
      unsigned taken = 0;
      for (const unsigned other : first) taken |= 1U << other;
      const bool agrees = (taken & now) == now && (taken & later) == 0;
      if (agrees) best = std::max(best, enumeration_.value_of(first));
    }
    return best;
  }

  std::optional<lagrangian::Ranges> shrink() { return lagrangian::shrink(kernel, choices, budget); }

  const Part& part;
  Budget budget = endless_budget();
  lagrangian::Settings settings;
  Monitor monitor;
  lagrangian::Objective objective;
  lagrangian::Kernel kernel;
  std::vector<Choice> choices;

 private:
  Enumeration enumeration_;
  std::vector<EdgeSet> first_stages_;
};

/// Calls `test` on the parts of tied and of awkward instances, a third of them under a risk.
void for_cases(int count, const std::function<void(Case&, Random&)>& test) {
  AwkwardOptions awkward;
  awkward.problem = Problem::spanning_tree;
  awkward.most_unavailable = 0.4;
  for (int seed = 1; seed <= count; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance =
        seed % 4 == 0 ? awkward_instance(seed, awkward) : tied_instance(random);
    const Risk risk = seed % 3 == 0 ? Risk{random.below(4) / 4.0, 1.0 / (1 + seed % 2)} : Risk{};
    for (const Part& part : split_into_parts(instance, risk)) {
      if (part.candidates.size() < 2) continue;
      Case drawn(part);
      test(drawn, random);
    }
  }
}

void check_bound_and_penalties(const Case& drawn, lagrangian::Lagrangian& dual) {
  require_no_worse(drawn.part, dual.best_bound(), drawn.best());
  const auto penalties = dual.penalties();
  for (int at = 0; at < drawn.kernel.size(); ++at) {
    for (const Choice choice : {Choice::now, Choice::later}) {
      const double best = drawn.best(drawn.kernel.open[at], choice);
      const double penalty = choice == Choice::now ? penalties[at].now : penalties[at].later;
      if (best == impossible) continue;
      require_no_worse(drawn.part, dual.best_bound() - penalty / (1 + 1e-9), best);
    }
  }
}

}  // namespace

TEST_CASE("the exchange arguments keep an optimal plan, after any branching") {
  int decided = 0;
  int impossible_nodes = 0;
  for_cases(3000, [&](Case& drawn, Random& random) {
    for (const int edge : drawn.kernel.open) {
      if (random.below(8) > 0) continue;
      drawn.choices[edge] = random.below(2) == 0 ? Choice::now : Choice::later;
    }
    const double before = drawn.best();
    const auto open = std::count(drawn.choices.begin(), drawn.choices.end(), Choice::open);
    const bool feasible = drawn.shrink().has_value();
    REQUIRE(feasible == (before != impossible));
    if (feasible) {
      require_equal(drawn.part, drawn.best(), before);
      decided += static_cast<int>(open) - drawn.kernel.size();
    } else {
      ++impossible_nodes;
    }
  });
  CHECK(decided > 5000);
  CHECK(impossible_nodes > 50);
}

TEST_CASE("any prices bound the optimum, and the penalties bound each choice") {
  int checked = 0;
  for_cases(2000, [&](Case& drawn, Random& random) {
    const std::optional<lagrangian::Ranges> ranges = drawn.shrink();
    if (!ranges || drawn.kernel.open.empty()) return;
    lagrangian::Lagrangian dual(drawn.kernel, *ranges,
                                lagrangian::wait_and_see_prices(drawn.kernel, *ranges));
    const double level = drawn.best() - random.below(2);
    dual.evaluate();
    for (int steps = random.below(12); steps > 0 && dual.step(level); --steps) dual.evaluate();
    check_bound_and_penalties(drawn, dual);
    ++checked;
  });
  CHECK(checked > 800);
}

TEST_CASE("pockets that are solved apart make an optimal plan together") {
  int split = 0;
  for_cases(3000, [&](Case& drawn, Random& /*random*/) {
    // Only the edges that never pay are dropped, so that more pockets are left.
    if (!drawn.objective.neutral() || !lagrangian::contract(drawn.kernel, drawn.choices)) return;
    const double optimum = drawn.best();
    const lagrangian::Ranges all(drawn.kernel);
    for (int at = 0; at < drawn.kernel.size(); ++at) {
      if (!all.pays(at)) drawn.choices[drawn.kernel.open[at]] = Choice::later;
    }
    lagrangian::contract(drawn.kernel, drawn.choices);
    if (drawn.kernel.open.empty()) return;
    const lagrangian::Ranges ranges(drawn.kernel);
    const auto pockets = lagrangian::find_pockets(drawn.kernel, ranges);
    split += static_cast<int>(pockets.size() > 1);

    lagrangian::PocketSolver solver(
        drawn.kernel, lagrangian::wait_and_see_prices(drawn.kernel, ranges), pockets, 0);
    Incumbent incumbent;
    Subproblem node{drawn.choices, nullptr, lagrangian::unbounded};
    bool solved = false;
    while (!solved) solved = solver.advance(node, incumbent, drawn.budget);
    drawn.choices = node.choices;
    require_equal(drawn.part, drawn.best(), optimum);
    require_equal(drawn.part, incumbent.value(), optimum);
  });
  CHECK(split > 500);
}

TEST_CASE("searching some edges with the others at their prices bounds the optimum") {
  int lowered = 0;
  for_cases(3000, [&](Case& drawn, Random& random) {
    const std::optional<lagrangian::Ranges> ranges = drawn.shrink();
    if (!ranges || drawn.kernel.open.empty() || !lagrangian::DisputedSearch::suits(drawn.objective))
      return;
    lagrangian::Lagrangian dual(drawn.kernel, *ranges,
                                lagrangian::wait_and_see_prices(drawn.kernel, *ranges));
    Subproblem node{drawn.choices, nullptr, dual.evaluate()};
    std::vector<bool> disputed(drawn.kernel.size());
    std::generate(disputed.begin(), disputed.end(), [&] { return random.below(3) == 0; });
    lagrangian::DisputedSearch search(drawn.kernel, dual.best_prices(), disputed);
    Incumbent incumbent;
    for (bool done = false; !done;) {
      done = search.advance(node, incumbent, drawn.budget);
      require_no_worse(drawn.part, node.bound, drawn.best());
    }
    if (incumbent.has_plan()) require_no_worse(drawn.part, drawn.best(), incumbent.value());
    lowered += static_cast<int>(node.bound < dual.best_bound() - 1e-6);
  });
  // Every case checks the bound. This only shows that some are not trivial: on ten edges the
  // exchange rules and the first prices leave few bounds that could be lowered at all.
  CHECK(lowered > 40);
}

TEST_CASE("exact agrees with enumeration on tied trees, with closed edges and under risks") {
  for (int seed = 1; seed <= 1500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Instance instance = tied_instance(random);
    require_exact(instance, seed % 2 == 0 ? Risk{} : Risk{random.below(4) / 4.0, 1});
  }
}

TEST_CASE("no rule, bound or side search loses the optimal plan of a large tree") {
  Counts work;
  for (std::uint64_t seed = 1; seed <= 9; ++seed) {
    CAPTURE(seed);
    const int scenarios = seed % 3 == 0 ? 2 : 6;
    GenerateOptions options =
        tree_options(Family::streets, seed % 3 == 1 ? 6 : 12, scenarios, seed);
    options.max_weight = 1;
    options.weights = Weights::real;
    InstanceData data = generate(options).instance.data();
    // The audit needs the optimum to be unique.
    Random random(seed);
    for (double& weight : data.first) weight += random.uniform(0, 1e-3);
    const Instance instance(std::move(data));
    SolveOptions solving;
    if (seed % 3 == 1) solving.risk = {0.4, 1};

    MethodSettings methods;
    methods.lagrangian.root_steps = 6;
    methods.lagrangian.most_root_visits = 2;
    methods.lagrangian.least_size_for_disputes = 20;
    const Result best = solve(instance, solving);
    Statistics statistics;
    Steering audited;
    audited.methods = &methods;
    audited.optimum = &best.plan;
    audited.statistics = &statistics;
    CHECK(solve_exact(instance, solving, {}, audited).objective == about(best.objective));
    for (const auto& [what, times] : statistics["lagrangian"].work) work[what] += times;
  }
  for (const char* what : {"pockets", "searches of disputed edges", "augmenting paths"}) {
    CAPTURE(what);
    CHECK(work[what] > 0);
  }
  CHECK(work["nodes"] > 20);
}

TEST_CASE("where every edge is dearer later, the root proves the plain minimum tree") {
  for (const int max_weight : {1, 3, 40}) {
    GenerateOptions options = tree_options(Family::streets, 15, 5, max_weight);
    options.max_weight = max_weight;
    InstanceData data = generate(options).instance.data();
    for (std::size_t at = 0; at < data.second.size(); ++at) {
      data.second[at] = std::max(data.second[at], data.first[at / 5]) * 1.01;
    }
    const Instance instance(std::move(data));
    for (const Risk& risk : {Risk{}, Risk{0.2, 1}}) {
      SolveOptions solving;
      solving.risk = risk;
      const Result result = solve_exact(instance, solving, {0.01});
      CHECK(result.status == Status::optimal);
      CHECK(result.nodes == 1);
      CHECK(result.value == about(run(instance, Algorithm::myopic).value));
    }
  }
}

TEST_CASE("large streets take little work, and stopping among their pockets leaves a true bound") {
  for (std::uint64_t seed = 1; seed <= 3; ++seed) {
    CAPTURE(seed);
    const Instance instance = generate(tree_options(Family::streets, 25, 10, seed)).instance;
    const Result proven = solve_exact(instance, {}, {0.1});
    REQUIRE(proven.status == Status::optimal);
    for (double work = 1e-3; work < 0.02; work *= 1.6) {
      const Result stopped = solve_exact(instance, {}, {work});
      require_sound(instance, stopped);
      require_no_worse(instance, proven.value, stopped.value);
      require_no_worse(instance, stopped.bound.value_or(NAN), proven.value);
    }
  }
}
