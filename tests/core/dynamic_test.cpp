#include <algorithm>
#include <cmath>
#include <ostream>

#include "exact/shortcuts.hpp"
#include "model/random.hpp"
#include "search/monitor.hpp"
#include "support/checks.hpp"
#include "support/enumeration.hpp"
#include "support/instances.hpp"

using namespace twostage;
using namespace twostage::testing;

namespace {

using Numbers = std::vector<double>;
constexpr double none = -HUGE_VAL;

/// W by equations (7) and (8) as printed, for a chain whose edges are in order.
Numbers printed_recurrence(const Instance& chain) {
  const int links = chain.edge_count();
  std::vector<Numbers> between(links + 1, Numbers(links + 1));  // On the links in [from, to).
  for (int from = 0; from < links; ++from) {
    for (int s = 0; s < chain.scenario_count(); ++s) {
      double shorter = 0;
      double best = 0;
      for (int link = from; link < links; ++link) {
        const double with_link = shorter + chain.second(link, s);
        shorter = best;
        best = std::max(best, with_link);
        between[from][link + 1] += chain.probability(s) * best;
      }
    }
  }
  Numbers w;
  for (int link = 0; link < links; ++link) {
    double before = between[0][std::max(link - 1, 0)];
    for (int j = 0; j + 2 <= link; ++j) before = std::max(before, w[j] + between[j + 2][link - 1]);
    w.push_back(chain.first(link) + before);
  }
  return w;
}

/// The plan behind a cell must be feasible and add up to the cell.
Plan require_cell(const Instance& instance, const Step& step) {
  Result cell;
  cell.value = number_in(step, "value");
  cell.plan.second.resize(instance.scenario_count());
  const std::vector<int> edges = indices_in(step, "edges");
  const std::vector<int> stages = indices_in(step, "stages");
  REQUIRE(edges.size() == stages.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    EdgeSet& stage = stages[i] < 0 ? cell.plan.first : cell.plan.second[stages[i]];
    stage.insert(std::upper_bound(stage.begin(), stage.end(), edges[i]), edges[i]);
  }
  if (cell.value != none) require_sound(instance, cell);
  return cell.plan;
}

bool touches(const Instance& instance, const EdgeSet& edges, int vertex) {
  return std::any_of(edges.begin(), edges.end(), [&](int edge) {
    return instance.edge(edge).u == vertex || instance.edge(edge).v == vertex;
  });
}

Instance star(int scenarios) {
  const Numbers ones(scenarios, 1);
  return instance_of({{0, 1, 1, ones}, {0, 2, 1, ones}, {0, 3, 1, ones}});
}

}  // namespace

TEST_SUITE_BEGIN("dynamic programs");

TEST_CASE("every cell of Table 1") {
  const Result result = run_recorded(paper_chain(), Algorithm::chain_dp);
  REQUIRE(result.tables->chains.size() == 1);
  const ChainTable& table = result.tables->chains[0];
  CHECK(table.vertices == std::vector{0, 1, 2, 3, 4, 5, 6});
  CHECK(table.w1 == Numbers{5, 3, 5, 9, 8.5, 12});
  CHECK(table.w2 == Numbers{none, none, 7, 11, 11, 17});
  CHECK(table.w == Numbers{5, 3, 7, 11, 11, 17});
  CHECK(table.opt1 == 8.5);
  CHECK(table.opt2 == 17);
  CHECK(result.value == 17);
  CHECK(result.plan.first == EdgeSet{0, 3, 5});
  CHECK(result.plan.second == std::vector<EdgeSet>{{}, {}});

  // The terms inside each maximum. For k = 6 the paper starts the first from 3, not W(2) = 5.
  const std::vector<Numbers> terms{{}, {}, {5}, {5, 3}, {6.5, 3, 7}, {8, 5.5, 7, 11}};
  const std::vector<Step> steps = steps_of(result, "chain-w2");
  REQUIRE(steps.size() == terms.size());
  for (std::size_t i = 0; i < steps.size(); ++i) CHECK(numbers_in(steps[i], "terms") == terms[i]);
  CHECK(numbers_in(steps_of(result, "chain-opt2")[0], "between") ==
        Numbers{5.5, 5, 2.5, 2.5, 0, 0});
}

TEST_CASE("every cell of Table 2") {
  const Result result = run_recorded(paper_tree(), Algorithm::tree_dp);
  // By vertex, in the paper's order of rows: 000, 100, 010, 001, 011.
  const std::vector<Numbers> printed{
      {9, 7, 9.4, 6.6, 7}, {0, 3, 1.6, 2.4, 4}, {0, 5, 0.4, 1.2, 1.6}};
  REQUIRE(result.tables->trees.size() == 7);
  for (const TreeTable& table : result.tables->trees) {
    CAPTURE(table.vertex);
    Numbers rows = table.later;
    rows.insert(rows.begin() + 1, table.now);
    REQUIRE(rows.size() == 5);
    if (table.vertex > 2) {
      CHECK(rows == Numbers{0, none, none, none, none});
      continue;
    }
    for (int row = 0; row < 5; ++row) CHECK(rows[row] == about(printed[table.vertex][row]));
  }
  CHECK(result.value == about(9.4));
  CHECK(result.plan.first == EdgeSet{5});
  CHECK(result.plan.second == std::vector<EdgeSet>{{0}, {3}});
}

TEST_CASE("both programs are optimal on shuffled graphs with several components") {
  for (const Shape shape : {Shape::chains, Shape::forest}) {
    for_awkward({{Problem::matching, shape, 10, 11, 5}, {Problem::matching, shape, 10, 11, 5, 0.5}},
                500, [&](const Instance& instance) {
                  const double optimum = Enumeration(instance).optimum();
                  for (const Algorithm algorithm : {Algorithm::chain_dp, Algorithm::tree_dp}) {
                    if (algorithm == Algorithm::chain_dp && shape != Shape::chains) continue;
                    const Result result = run(instance, algorithm);
                    require_sound(instance, result);
                    require_equal(instance, result.value, optimum);
                    REQUIRE(result.status == Status::optimal);
                    REQUIRE_FALSE(result.tables.has_value());
                  }
                });
  }
}

TEST_CASE("on long chains, dropping hopeless stretches changes no cell") {
  for (int seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    // Nearly level weights make a scenario remember where its stretch began for a long way.
    internal::Random random(seed);
    const double spread = seed % 2 == 0 ? 10 : 0.5;
    std::vector<Row> rows;
    for (int link = 0; link < 90; ++link) {
      Row& row = rows.emplace_back(Row{link, link + 1, 0, Numbers(1 + seed % 4)});
      row.first = 10 + 0.2 * (seed % 5) * spread * random.uniform(-1, 1);
      for (double& weight : row.second) weight = 10 + spread * random.uniform(-1, 1);
    }
    const Instance chain = instance_of(rows);
    const Result result = run_recorded(chain, Algorithm::chain_dp, 0);
    const Numbers expected = printed_recurrence(chain);
    for (std::size_t i = 0; i < expected.size(); ++i) {
      REQUIRE(result.tables->chains[0].w[i] == about(expected[i]));
    }
    REQUIRE(result.value == about(run(chain, Algorithm::tree_dp).value));
  }
}

TEST_CASE("each traced cell of a chain comes with a plan of its value") {
  for_awkward({{Problem::matching, Shape::chains, 10, 12, 4, 0.3}}, 150,
              [](const Instance& instance) {
                const Result result = run_recorded(instance, Algorithm::chain_dp);
                double total = 0;
                for (const Step& step : result.trace.steps()) {
                  if (step.kind == "chain" || number_in(step, "value") == none) continue;
                  const Plan plan = require_cell(instance, step);
                  if (step.kind == "chain-w1") REQUIRE(plan.first.size() == 1);
                  if (step.kind == "chain-opt1") REQUIRE(plan.first.empty());
                  if (step.kind == "chain-best") total += number_in(step, "value");
                }
                require_equal(instance, total, result.value);
              });
}

TEST_CASE("each traced cell of a tree comes with a plan that matches the vertex as its row says") {
  for_awkward(
      {{Problem::matching, Shape::forest, 9, 11, 3, 0.3}}, 150, [](const Instance& instance) {
        for (const Step& step : steps_of(run_recorded(instance, Algorithm::tree_dp), "tree-cell")) {
          const Plan plan = require_cell(instance, step);
          if (number_in(step, "value") == none) continue;
          const int vertex = static_cast<int>(number_in(step, "vertex"));
          const int row = static_cast<int>(number_in(step, "row"));
          REQUIRE(touches(instance, plan.first, vertex) == (row < 0));
          for (int s = 0; s < instance.scenario_count(); ++s) {
            REQUIRE(touches(instance, plan.second[s], vertex) == (row > 0 && (row >> s) % 2 == 1));
          }
        }
      });
}

TEST_CASE("a scenario of probability 0 still gets its best matching") {
  const Instance instance(
      data_of({{0, 1, 0, {1, 1}}, {1, 2, 0, {0, 5}}}, Problem::matching, {1, 0}));
  for (const Algorithm algorithm : {Algorithm::chain_dp, Algorithm::tree_dp}) {
    CHECK(run(instance, algorithm).plan.second == std::vector<EdgeSet>{{0}, {1}});
  }
}

TEST_CASE("a long program stops with the heuristic's plan, and a short one ends under any limit") {
  // With rising weights no stretch of a chain is ever hopeless.
  std::vector<Row> rising(6000);
  for (int link = 0; link < 6000; ++link) {
    rising[link] = {link, link + 1, link + 0.5, {link + 1.0, 1.0 * link, link + 0.25}};
  }
  SolveOptions options;
  options.time_limit = 0;
  for (const Algorithm algorithm : {Algorithm::chain_dp, Algorithm::tree_dp}) {
    const Instance instance = algorithm == Algorithm::chain_dp ? instance_of(rising) : star(15);
    options.algorithm = algorithm;
    const Result stopped = solve(instance, options);
    require_sound(instance, stopped);
    CHECK(stopped.status == Status::feasible);
    CHECK(stopped.value == run(instance, Algorithm::heuristic).value);
    CHECK(solve(paper_chain(), options).status == Status::optimal);
  }
}

TEST_CASE("exact can stop a dynamic program that it has started") {
  std::vector<Row> rows;
  for (int tip = 1; tip <= 70; ++tip) rows.push_back({0, tip, 1.0 * tip, Numbers(12, tip - 0.5)});
  const Instance instance = instance_of(rows);
  const internal::Part part = internal::split_into_parts(instance).front();
  int questions = 0;
  internal::Budget budget(HUGE_VAL, HUGE_VAL, [&] { return ++questions < 2; });
  internal::Monitor monitor;
  const internal::Context context{internal::default_method_settings(), monitor, budget};
  CHECK_FALSE(internal::solve_without_search(part, context).has_value());
  CHECK(questions == 2);
}

TEST_CASE("the programs refuse what they cannot solve, and say what to use") {
  const auto check_refused = [](const Instance& instance, Algorithm algorithm, const char* words) {
    check_refusal([&] { run(instance, algorithm); }, "not-applicable", words);
  };
  for (const Algorithm algorithm : {Algorithm::chain_dp, Algorithm::tree_dp}) {
    check_refused(instance_of({{0, 1, 1, {1}}, {1, 2, 1, {1}}, {2, 0, 1, {1}}}), algorithm,
                  "edge 1 (1–2) lies on a cycle. Use exact");
    check_refused(instance_of({{0, 1, 1, {1}}}, Problem::spanning_tree), algorithm,
                  "is for matching");
    check_refused(instance_of({{0, 1, 1, {1}}}, Problem::full_matching), algorithm,
                  "a full matching must cover the required ones");
  }
  check_refused(star(2), Algorithm::chain_dp, "0 has more than two neighbours. Use tree-dp or");
  check_refused(star(40), Algorithm::chain_dp, "Use exact instead");
  check_refused(star(40), Algorithm::tree_dp, "at most 16 scenarios, and this instance has 40");
  check_refused(instance_of({{0, 1, 1, Numbers(40, 1)}}), Algorithm::tree_dp, "Use chain-dp or");
}

TEST_SUITE_END();
