// Inputs that have broken other libraries. tests/api/hard-inputs.test.mjs has more of them, on
// the smaller call stack of JavaScript.
#include <algorithm>
#include <cmath>
#include <ostream>

#include "model/random.hpp"
#include "support/checks.hpp"
#include "support/instances.hpp"
#include "twostage/analyze.hpp"

using namespace twostage;
using namespace twostage::testing;

namespace {

void check_optimum(const Instance& instance, double optimum,
                   const std::vector<Algorithm>& algorithms = {
                       Algorithm::refined, Algorithm::heuristic, Algorithm::exact}) {
  for (const Algorithm algorithm : algorithms) {
    CAPTURE(static_cast<int>(algorithm));
    const Result result = run(instance, algorithm);
    require_sound(instance, result);
    CHECK(result.value == about(optimum));
  }
}

}  // namespace

TEST_SUITE_BEGIN("hard inputs");

TEST_CASE("an empty graph, a single vertex and a lone loop are worth 0") {
  for (const Problem problem : {Problem::matching, Problem::spanning_tree}) {
    InstanceData single = data_of({}, problem, {0.5, 0.5});
    single.vertex_count = 1;
    for (const InstanceData& data :
         {data_of({}, problem, {0.5, 0.5}), single, data_of({{0, 0, 9, {9, 9}}}, problem)}) {
      const Instance instance(data);
      check_optimum(instance, 0);
      check_optimum(instance, 0, {Algorithm::myopic, Algorithm::apx});
      if (problem == Problem::matching) {
        check_optimum(instance, 0, {Algorithm::chain_dp, Algorithm::tree_dp});
      }
      CHECK(analyze(instance).wait_and_see == 0);
    }
  }
}

TEST_CASE("weights of any scale give the same plan's value") {
  // From the least subnormals, past 32 and 64 bits, to near the limit.
  for (const double unit : {0x1p-1070, 1e-9, 1.0, 0x1p31, 0x1p63, 1e298}) {
    CAPTURE(unit);
    const auto row = [&](int u, int v, double now, double dry, double wet) {
      return Row{u, v, now * unit, {dry * unit, wet * unit}};
    };
    const std::vector<Row> rows{row(0, 1, 0, 4, 0), row(1, 2, 0, 0, 6), row(2, 0, 1, 2, 2),
                                row(2, 3, 0, 0, 0), row(3, 4, 8, 2, 2)};
    check_optimum(instance_of(rows), 13 * unit);
    check_optimum(instance_of(rows, Problem::spanning_tree), 15 * unit);
  }
}

TEST_CASE("a complete graph with all weights equal") {
  std::vector<Row> rows;
  for (int v = 0; v < 31; ++v) {
    for (int u = 0; u < v; ++u) rows.push_back({u, v, 1, {1, 1}});
  }
  check_optimum(instance_of(rows), 15);
  check_optimum(instance_of(rows, Problem::spanning_tree), 30);
}

TEST_CASE("shuffling, reversing and repeating edges changes no optimum") {
  for_awkward(every_problem(), 100, [](const Instance& instance) {
    std::vector<Row> rows;
    for (int edge = 0; edge < instance.edge_count(); ++edge) {
      const auto [u, v] = instance.edge(edge);
      Row row{v, u, instance.first(edge), {}};
      for (int s = 0; s < instance.scenario_count(); ++s) {
        row.second.push_back(instance.second(edge, s));
      }
      rows.push_back(row);
      if (edge % 2 == 0) rows.push_back({u, v, row.first, row.second});
    }
    internal::Random(1).shuffle(rows);
    InstanceData data = data_of(rows, instance.problem(), instance.data().probabilities);
    data.sense = instance.sense();
    require_equal(instance, run(Instance(data), Algorithm::exact).value,
                  run(instance, Algorithm::exact).value);
  });
}

TEST_CASE("a path of 100,000 vertices") {
  // Every other edge is worth 2 now, and nothing is worth more than 1 later.
  std::vector<Row> rows;
  for (int v = 1; v < 100'000; ++v) rows.push_back({v - 1, v, v % 2 * 2.0, {1, 0}});
  check_optimum(instance_of(rows), 100'000,
                {Algorithm::apx, Algorithm::chain_dp, Algorithm::tree_dp});
  check_optimum(instance_of(rows, Problem::spanning_tree), 100'000 + 49'999 / 2.0,
                {Algorithm::apx});
}

TEST_CASE("thousands of nested blossoms") {
  // Each level closes a lighter odd cycle through the blossom so far.
  constexpr int levels = 2000;
  std::vector<Row> rows;
  double optimum = 0;
  for (int level = 1; level <= levels; ++level) {
    const double weight = 3 * levels - level;
    const int a = 2 * level - 1;
    rows.insert(rows.end(), {{a - 1, a, 0, {weight}},
                             {a, a + 1, 0, {weight}},
                             {a + 1, std::max(a - 2, 0), 0, {weight}}});
    optimum += weight;
  }
  const Instance instance = instance_of(rows);
  const Result result = evaluate(instance, {});
  require_sound(instance, result);
  CHECK(result.value == optimum);
}

TEST_SUITE_END();
