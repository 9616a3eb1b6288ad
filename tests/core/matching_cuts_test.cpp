// A cut must hold for every plan, whatever the point that it was found at.

#include <algorithm>
#include <cstddef>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "exact/exact.hpp"
#include "exact/part.hpp"
#include "model/random.hpp"
#include "problems/matching/dense/iteration.hpp"
#include "problems/matching/dense/odd_sets.hpp"
#include "problems/settings.hpp"
#include "support/checks.hpp"
#include "support/fractional_point.hpp"
#include "support/instances.hpp"
#include "twostage/generate.hpp"

using namespace twostage;
using namespace twostage::internal;
using namespace twostage::testing;

namespace {

/// Few edges, some parallel, with few distinct weights and uneven probabilities.
Instance sparse_tied_instance(Random& random) {
  InstanceData data;
  data.vertex_count = 6 + random.below(5);
  data.probabilities = {0.25, 0.125, 0.0625, 0.5, 0.0625};
  const bool bipartite = random.below(2) == 0;
  while (data.edges.size() < 12) {
    const int u = random.below(data.vertex_count);
    const int v = random.below(data.vertex_count);
    if (u == v || (bipartite && u % 2 == v % 2)) continue;
    data.edges.push_back({u, v});
    data.first.push_back(1 + random.below(3));
    for (int s = 0; s < 5; ++s) data.second.push_back(random.below(2) * 4);
  }
  return Instance(std::move(data));
}

/// A cut's left side, by stage. The last stage is the first.
struct CutSide {
  struct Column {
    unsigned ends;
    int coefficient;
  };
  std::vector<std::vector<Column>> stages;

  CutSide(const dense::MatchingModel& model, const dense::Shortlist& shortlist,
          const dense::MatchingCut& cut, const dense::CutTerms& terms, int place) {
    const auto ends = [](int u, int v) { return 1U << u | 1U << v; };
    stages.resize(model.part.scenario_count() + 1);
    for (const auto& [u, v, cost] : model.candidates) stages.back().push_back({ends(u, v), 0});
    for (const auto& [candidate, at, weight] : terms.first()) {
      if (at == place) stages.back()[candidate].coefficient += static_cast<int>(weight);
    }
    for (const auto& [vertex, at, weight] : terms.covers()) {
      for (Column& column : stages.back()) {
        const bool covers = at == place && (column.ends >> vertex & 1U) != 0;
        if (covers) column.coefficient += static_cast<int>(weight);
      }
    }
    std::map<int, int> times;
    for (const auto& [column, at, weight] : terms.second()) {
      if (at != place) continue;
      const int scenario = shortlist[column].near % model.width;
      REQUIRE(weight * model.scaling.mass[scenario] == model.scaling.mass[cut.scenario]);
      ++times[column];
    }
    for (const auto [column, coefficient] : times) {
      const auto [near, far, cost] = shortlist[column];
      stages[near % model.width].push_back(
          {ends(near / model.width, far / model.width), coefficient});
    }
  }

  /// The most that any plan gives it, by trying every matching of every stage.
  int largest() const { return best(stages.back(), 0, 0); }

  int best(const std::vector<Column>& stage, std::size_t at, unsigned covered) const {
    if (at == stage.size()) {
      if (&stage != &stages.back()) return 0;
      int sum = 0;
      for (std::size_t s = 0; s + 1 < stages.size(); ++s) sum += best(stages[s], 0, covered);
      return sum;
    }
    const int without = best(stage, at + 1, covered);
    const auto [ends, coefficient] = stage[at];
    if ((covered & ends) != 0) return without;
    return std::max(without, coefficient + best(stage, at + 1, covered | ends));
  }
};

double root_bound(const Part& part, bool cycles) {
  const dense::MatchingModel model(part);
  const std::vector<Choice> choices(model.vertex_count, Choice::open);
  const Exclusion none{std::vector<bool>(model.vertex_count), 0, false};
  Monitor monitor;
  dense::Iteration iteration(model, none, monitor);
  dense::LpPoint point = iteration.cold_start();
  Budget budget = endless_budget();
  for (int round = 0; round < 15; ++round) {
    iteration.advance(point, choices, {25, dense::Round::Phase::steady, cycles}, budget);
  }
  return iteration.bound(point, choices);
}

}  // namespace

TEST_CASE("no plan violates an odd set or an odd cycle of the first-order method") {
  Random random(1);
  int sets = 0;
  int tight_across_scenarios = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    CAPTURE(trial);
    for (const Part& part : split_into_parts(sparse_tied_instance(random))) {
      const dense::MatchingModel model(part);
      dense::Shortlist shortlist(model);
      dense::LpPoint point = fractional_point(model, shortlist, random);
      const std::vector<Choice> choices(model.vertex_count, Choice::open);
      if (!model.bipartite) dense::add_odd_sets(model, shortlist, choices, point);
      sets += static_cast<int>(point.cuts.size());
      dense::OddCycles(model, shortlist).separate(point);
      dense::CutTerms terms(shortlist);
      terms.list(point);
      for (int at = 0; at < static_cast<int>(point.cuts.size()); ++at) {
        const dense::MatchingCut& cut = point.cuts[at];
        const CutSide side(model, shortlist, cut, terms, at);
        const int largest = side.largest();
        REQUIRE(largest <= cut.capacity);
        const auto scenarios = std::count_if(side.stages.begin(), side.stages.end() - 1,
                                             [](const auto& stage) { return !stage.empty(); });
        tight_across_scenarios += scenarios > 1 && largest == cut.capacity ? 1 : 0;
      }
    }
  }
  CHECK(sets > 1000);
  CHECK(tight_across_scenarios > 1000);
}

TEST_CASE("a cut keeps its terms when idle cuts before it are dropped") {
  dense::LpPoint point;
  for (const double dual : {0.0, 2.0, 0.0, 3.0}) {
    const int place = static_cast<int>(point.cuts.size());
    point.cuts.emplace_back().dual = dual;
    for (auto* list : {&point.terms.second, &point.terms.first, &point.terms.covers}) {
      list->push_back({10 + place, place, 1});
    }
  }
  point.drop_idle_cuts();
  REQUIRE(point.cuts.size() == 2);
  for (const auto& list : {point.terms.second, point.terms.first, point.terms.covers}) {
    std::map<int, double> duals;
    for (const dense::CutTerm& term : list) duals[term.index] = point.cuts.at(term.cut).dual;
    CHECK(duals == std::map<int, double>{{11, 2}, {13, 3}});
  }
}

TEST_CASE("a large odd set takes little memory, which the points that hold it share") {
  auto set = std::make_shared<dense::OddSet>();
  std::vector<int> added;
  for (int link = 5; link < 6000; link += 2) {
    set->links.add(link);
    added.push_back(link);
  }
  std::vector<int> visited;
  set->links.for_each([&](int link) { visited.push_back(link); });
  CHECK(visited == added);
  const std::size_t bytes = set->bytes();
  CHECK(bytes > added.size() / 8);
  CHECK(bytes < added.size());

  dense::LpPoint parent;
  parent.cuts.emplace_back().set = std::move(set);
  parent.pack();
  CHECK(parent.bytes() > sizeof(parent) + bytes);
  dense::LpPoint child = parent;
  child.pack();
  CHECK(parent.bytes() - child.bytes() == bytes - bytes / 2);
}

TEST_CASE("odd cycles close over a third of the gap of assignments") {
  GenerateOptions options;
  options.size = 24;
  options.scenarios = 12;
  double plain = 0;
  double cut = 0;
  for (options.seed = 1; options.seed <= 5; ++options.seed) {
    const Part part = split_into_parts(generate(options).instance)[0];
    const double optimum = solve(part).value;
    plain += root_bound(part, false) - optimum;
    cut += root_bound(part, true) - optimum;
  }
  CHECK(plain > 5);
  CHECK(cut >= 0);
  CHECK(cut < plain * 2 / 3);
}

TEST_CASE("an audit passes the dense method's cuts, and stops at one that loses the plan") {
  GenerateOptions options;
  options.family = Family::general;
  options.size = 21;
  options.scenarios = 8;
  MethodSettings settings;
  settings.dense.cycles.from = 0;
  Statistics statistics;
  Steering steering;
  steering.methods = &settings;
  steering.statistics = &statistics;
  for (options.seed = 1; options.seed <= 10; ++options.seed) {
    const Instance instance = generate(options).instance;
    const Result best = solve(instance);
    steering.optimum = &best.plan;
    CHECK(solve_exact(instance, {}, {}, steering).value == about(best.value));
  }
  CHECK(statistics.at("dense").work.at("odd sets") > 100);
  CHECK(statistics.at("dense").work.at("odd cycles") > 10);

  const Part part = split_into_parts(instance_of({{0, 1, 6, {3, 4}}, {1, 2, 4, {6, 1}}}))[0];
  const Plan plan = solve(part).plan;
  REQUIRE(plan.first == EdgeSet{0});
  const dense::MatchingModel model(part);
  const Exclusion none{std::vector<bool>(3), 0, false};
  Monitor monitor;
  monitor.set_optimum(&plan);
  dense::Iteration iteration(model, none, monitor);
  dense::LpPoint point = iteration.cold_start();
  point.cuts.emplace_back().dual = 1;
  point.terms.covers.push_back({0, 0, 1});  // z_0 <= 0
  Budget budget = endless_budget();
  CHECK_THROWS_WITH(iteration.advance(point, std::vector<Choice>(3, Choice::open), {14}, budget),
                    "An odd cycle loses the optimal plan.");
}
